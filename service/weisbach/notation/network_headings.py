"""The names of a network's sheets, and its titles beyond those of a pipe (`vocabulary.py`)."""

import re
import unicodedata
from functools import lru_cache

from weisbach.notation import units
from weisbach.notation.headings import (
    MAX_TITLE,
    Heading,
    bracketed,
    is_no_unit,
    read_unit,
    title_words,
    unit_splits,
    without_brackets,
    word_sets,
)
from weisbach.notation.other_titles import is_label
from weisbach.notation.vocabulary import DIMENSIONS, WORDS, Dimensions
from weisbach.notation.words import fold, synonyms, words_of

# A valve's setting is a head, or a flow.
_SETTING = units.Dimension("Setting", units.HEAD.factors | units.FLOW.factors)
NETWORK_DIMENSIONS: Dimensions = DIMENSIONS | {
    **dict.fromkeys(("elevation", "from_elevation", "water_level", "x", "y"), units.LENGTH),
    **dict.fromkeys(("demand", "emitter_flow", "min_flow"), units.FLOW),
    **dict.fromkeys(("head", "min_head", "max_head", "emitter_head"), units.HEAD),
    **dict.fromkeys(("pressure_rating", "npsh_required", "above", "below"), units.HEAD),
    "power": units.POWER,
    "setting": _SETTING,
    "hours": units.Dimension("Time", {"h": 1}),
    **dict.fromkeys(("efficiency", "speed"), units.Dimension("Share", {"%": 1})),
    "kv": units.Dimension("Kv", {"m3/h": 1}),
    "cv": units.Dimension("Cv", {"gpm": 1}),
}

_WORDS = WORDS | synonyms(
    {
        "id": "name nome nombre label code codigo ref identifier identificador",
        "pipe": "pipes reach section segment line trecho tramo tubo tuberia tubulacao linha linea",
        "link": "ligacao enlace",
        "node": "nodes junction point nudo nodo ponto punto",
        "from": "start begin upstream us inlet montante desde origem origen inicio inicial arriba",
        "to": "end downstream ds jusante para ate hasta destino fim fin final abajo",
        "outlet": "outlets zone hydrant hidrante sector setor saida salida toma block bloco",
        "distance": "distancia",
        "elevation": "elev gl nsl ngl cota rl z elevacao elevacion altitude altitud",
        "level": "nivel",
        "ground": "terrain terreno",
        "water": "agua",
        "demand": "demands demanda demandado demandada consumo consumption outflow offtake drawoff "
        "dotacion",
        "head": "carga pressure press pressao presion altura manometrica tdh",
        "min": "minimum least lowest minima minimo",
        "required": "req reqd needed necessaria necesaria requerida requerido "
        "service servico servicio "
        "operating working trabalho trabajo",
        "rating": "rated",
        "shift": "shifts turno turnos",
        "emitter": "sprinkler nozzle emissor aspersor emisor",
        "exponent": "expoente exponente",
        "status": "estado situacao",
        "tag": "etiqueta",
        "type": "tipo kind",
        "setting": "setpoint ajuste consigna regulagem tarado",
        "check": "retencao retencion",
        "valve": "valvula",
        "pump": "bomba",
        "source": "fonte fuente",
        "power": "potencia",
        "speed": "rotacao",
        "efficiency": "rendimento rendimiento eficiencia",
        "submersible": "submersivel submersa sumergible",
        "open": "aberto abertos abierto abiertos",
        "closed": "fechado fechados cerrado cerrados",
        "hours": "horas",
        "above": "acima",
        "below": "abaixo",
        "field": "campo",
        "value": "valor",
        "x": "easting",
        "y": "northing",
        "": "at aguas coord coordinate coordenada base",
    }
)
# Of the fields that a title may mean, the first that its sheet has counts.
_NAMES = {
    "pump": "pump, pump id",
    "valve": "valve, valve id",
    "source": "source, source id",
    "link": "link, link id",
    "node": "node, node id",
    "shift": "shift, shift id, shift number",
    "id": "id, number, pipe, pipe id, pipe number, link, link id, node, node id, node number, "
    "pump, pump id, valve, valve id, source, source id",
    "from": "de, from, from node, from id, from node id, node 1, from number, number 1",
    "to": "a, to, to node, to id, to node id, node 2, to number, number 2",
    "from_elevation": "from elevation, from node elevation, from ground level, from level, "
    "from ground elevation, from number elevation",
    "water_level": "water level, level, water elevation, elevation, static water level",
    "elevation": "elevation, level, ground, ground level, ground elevation, node elevation",
    "demand": "demand, demand flow, node demand, node flow, draw off, required flow, number flow, "
    "outlet flow, valve flow, outlet demand",
    "length": "distance",
    "min_head": "min head, required head, min required head, residual head, min residual head",
    "max_head": "max head",
    "pressure_rating": "head rating, rating, rating head, pipe rating",
    "head": "head",
    "emitter_flow": "emitter flow",
    "emitter_head": "emitter head",
    "emitter_exponent": "emitter exponent, exponent, emitter x",
    "check_valve": "check valve",
    "min_flow": "min flow",
    "npsh_required": "npsh, npshr, npsh required",
    "efficiency_falls_with_speed": "efficiency falls with speed",
    "fixed_direction": "fixed direction",
    "can_fill": "can fill",
    "can_drain": "can drain",
    "type": "type, valve type",
    "open": "open, open node, open outlet",
    "closed": "closed, closed link",
    "field": "field, setting, option",
    "setting": "setting, setting head",
    "speed": "speed, pump speed",
}
_NAMES |= {name: name for name in ("x", "y", "tag", "status", "power", "efficiency", "submersible")}
_NAMES |= {name: name for name in ("kv", "cv", "hours", "above", "below", "value")}
# A table of reaches has these of each reach's downstream end, and their titles may say so.
_OF_THE_END = ("elevation", "demand", "min_head", "max_head", "x", "y")

# With one of these, a demand may be the sum of those beyond, a pressure may be the pipe's rating,
# and a length may be a chainage.
_DOUBTFUL_WORDS = {
    "demand": frozenset({"total", "downstream", "jusante", "abajo"}),
    "min_head": frozenset({"working", "operating", "trabalho", "trabajo"}),
    "length": frozenset({"distance", "distancia"}),
}
_A_DIFFERENCE = re.compile(r"\+ ?/ ?-|[±Δ∆]")

_SHEETS = synonyms(
    {
        "sources": "source fontes fonte fuentes fuente reservoirs",
        "nodes": "node junctions nos nudos nodos",
        "pipes": "pipe reaches links trechos tramos tubos tuberias tubulacoes",
        "pumps": "pump bombas bomba",
        "valves": "valve valvulas",
        "shifts": "shift turnos",
        "controls": "controles",
        "curves": "curvas",
        "outlets": "blocks blocos bloques",
        "vertices": "",
        "settings": "options configuracoes opcoes ajustes opciones",
    }
)


def _fields_by_words() -> dict[frozenset[str], list[str]]:
    found: dict[frozenset[str], list[str]] = {}
    for field, names in _NAMES.items():
        ends = ((), ("to",), ("to", "node"), ("to", "number")) if field in _OF_THE_END else ((),)
        for words in dict.fromkeys(name.union(end) for name in word_sets(names) for end in ends):
            found.setdefault(words, []).append(field)
    return found


_FIELDS = _fields_by_words()


@lru_cache(maxsize=4096)
def read_network_heading(title: str, fields: frozenset[str]) -> Heading | None:
    """`fields` are those that this sheet may have."""
    title = " ".join(unicodedata.normalize("NFKC", title).strip('"').split())
    if len(title) > MAX_TITLE or _A_DIFFERENCE.search(title):
        return None

    def named(text: str) -> str | None:
        return next((each for each in _FIELDS.get(_words(text), ()) if each in fields), None)

    for text, rest in unit_splits(title):
        field = named(rest) or ("demand" if _words(rest) == {"outlet"} else None)  # "Zone GPM"
        if field and field in fields and (unit := read_unit(field, text, NETWORK_DIMENSIONS)):
            return Heading(field, unit, doubtful=_is_doubtful(field, title))
    asides = [each for each in bracketed(title) if not is_no_unit(each)]
    if field := named(f"{without_brackets(title)} {' '.join(asides)}"):
        is_a_count = field == "id" and "number" in _words(title) and not is_label(title)
        return None if is_a_count else Heading(field, doubtful=_is_doubtful(field, title))
    if field := named(without_brackets(title)):
        if field in NETWORK_DIMENSIONS:
            return Heading(field, unknown_unit=asides[0])
        # "ID (mm)" is a bore, and "Status (open or closed)" a status.
        return None if units.is_unit(asides[0]) else Heading(field)
    return None


def _is_doubtful(field: str, title: str) -> bool:
    return not _DOUBTFUL_WORDS.get(field, frozenset()).isdisjoint(words_of(title))


def _words(text: str) -> frozenset[str]:
    """Portuguese "nó" folds to "no", so it comes out as "number", which the names allow for."""
    text = re.sub(r"(?i)\b([ud])/s\b", r"\1s", text)
    return frozenset(title_words(text, _WORDS))


def sheet_kind(name: str) -> str | None:
    """Such as `pipes`, for a sheet named "Tramos"."""
    words = [each for each in words_of(fold(name)) if not each.isdecimal()]
    return _SHEETS.get(words[0]) if len(words) == 1 else None
