"""The titles of a price list or of a maker's series.

They have the words that every table has (`vocabulary.py`), and those of trade besides. Makers add
words freely, as in "Max. working pressure", so a title is read by its key word, and its other words
say whether to believe it.
"""

import re
from dataclasses import dataclass

from weisbach.notation.headings import MAX_TITLE, read_heading, without_brackets
from weisbach.notation.units import is_unit
from weisbach.notation.vocabulary import WORDS
from weisbach.notation.words import synonyms, words_of

CURRENCY = r"R\$|US\$|Rs\.?|[$€₹£]"
_CURRENCY_CODES = "USD|EUR|GBP|BRL|MXN|INR|AUD|CAD|NZD|ZAR|CLP|COP|PEN|ARS|KES|PVP"
_MONEY = re.compile(
    rf"\s*\(?(?:{CURRENCY}|(?i:{_CURRENCY_CODES})\b)(?:\)|\s*(?:/|per |por ).*)?\s*"
)

_WORDS = WORDS | synonyms(
    {
        "price": "prices preco precio cost custo coste costo rate pvp mrp",
        "rating": "pressure press pressao presion pn",
        "wall": "thickness thk espessura espesor esp parede pared",
        "inside": "inner internal id di bore interno interna interior int",
        "outside": "outer external od externo externa exterior ext",
        "nominal": "nom size dn nps nb bitola medida tamanho tamano calibre",
        "class": "classe clase sdr dr rd rde sch schedule cedula",
        "diameter": "d",
        "source": "read fonte fuente",
        "per": "unit uom unidade unidad unid und un",
        "name": "description descricao descripcion item",
        "laterals": "laterais laterales",
    }
)
# Of two key words in a title, the earlier one here counts: a "nominal pressure" is a rating.
_KEYS = (
    *("price", "rating", "wall", "inside", "outside", "roughness", "nominal", "series", "material"),
    *("sources", "source", "length", "per", "class", "hazen", "diameter", "name", "laterals"),
)
_DIMENSIONS = frozenset({"rating", "wall", "inside", "outside", "roughness", "length", "diameter"})
_NAMES_OF_A_PIPE = frozenset({"pipe", "tubo", "tuberia", "product", "produto", "producto"})

# With one of these, a pressure or a dimension is not the pipe's working one.
_ANOTHER_THING = frozenset(
    words_of(
        "burst bursting test testing collapse surge vacuum ruptura rotura rebentamento estouro "
        "reventamiento ensaio ensayo teste prueba colapso socket bell spigot coupler flange bolsa "
        "campana tolerance tolerancia weight peso mass ovality bend bending radius radio raio "
        "product code codigo stock order"
    )
)
# With only these, it is.
_QUALIFIERS = frozenset(
    words_of(
        "min minimum minima minimo max approx approximate calculated standard std working service "
        "operating rated rating trabalho trabajo servico servicio operacao operacion at a c f "
        "coil roll stick rolo rollo barra equivalent o i"
    )
)
_SAME_FIELDS = {"diameter", "outside_diameter", "nominal_size", "size", "wall_thickness", "class"}
_SAME_FIELDS |= {"pn", "sdr", "schedule", "series", "length", "roughness", "material"}


@dataclass(frozen=True)
class CatalogueHeading:
    key: str
    """One of `_KEYS`."""
    doubtful: bool = False
    """Its title has a word that is not known, and that may make it something else."""


def read_catalogue_heading(title: str) -> CatalogueHeading | None:
    title = title[:MAX_TITLE]
    if _MONEY.fullmatch(title):
        return CatalogueHeading("price")
    usual = read_heading(title)
    if usual and usual.field == "hazen_williams_c":
        return CatalogueHeading("hazen")
    if usual and usual.field not in _SAME_FIELDS:
        return None
    written = words_of(without_brackets(title.replace("Ø", " diameter ")))
    words = {_WORDS.get(each, each) for each in written} - {""}
    if len(written) > 1:
        words.discard("per")  # "Unit weight" is no unit of sale
    if written == ["de"] or (usual and usual.field == "outside_diameter"):
        words.add("outside")
    if usual and usual.inside:
        words.add("inside")
    key = next((each for each in _KEYS if each in words), None)
    if key is None:
        is_a_name = not words - _NAMES_OF_A_PIPE and not _NAMES_OF_A_PIPE.isdisjoint(written)
        return CatalogueHeading("name") if is_a_name else None
    if key in _DIMENSIONS and _ANOTHER_THING.intersection(words_of(title)):
        return None
    unknown = words - {*_KEYS} - _QUALIFIERS
    unknown = {each for each in unknown if not (each[0].isdecimal() or is_unit(each))}
    return CatalogueHeading(key, doubtful=key in _DIMENSIONS and bool(unknown) and not usual)
