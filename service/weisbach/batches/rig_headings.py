"""The titles that only a table of measurements has: a volume, a time, two gauges, a manometer, a
gradient and Fanning's f. In a table of pipes, the same words mean other things."""

import re
import unicodedata
from collections.abc import Set
from dataclasses import replace
from functools import lru_cache

from weisbach.notation.headings import (
    MAX_TITLE,
    Heading,
    bracketed,
    is_no_unit,
    read_heading,
    read_unit,
    unit_splits,
    without_brackets,
)
from weisbach.notation.rig_units import READING, Scale, scale_of
from weisbach.notation.vocabulary import RIG_DIMENSIONS
from weisbach.notation.words import fold, synonyms
from weisbach.studies.rig import PAIRS, READINGS

_WORDS = synonyms(
    {
        "volume": "vol volumen",
        "time": "tempo tiempo duration duracao duracion",
        "head": "h carga piezometer piezometro piezo piezometric piezometrica piezometrico column "
        "coluna columna",
        "level": "nivel height altura",
        "tank": "bucket balde tanque",
        "pressure": "p press pressao presion gauge gage transducer transdutor transductor",
        "manometer": "manometro manometric manometrica manometrico",
        "reading": "leitura lectura r",
        "difference": "diff differential diferenca diferencia diferencial delta δ dh dp deflection "
        "deflexao deflexion desnivel",
        "loss": "perda perdida hf hl drop queda caida",
        "mercury": "hg mercurio",
        "inlet": "1 entry entrance upstream entrada ent montante arriba",
        "outlet": "2 out exit downstream saida salida sai sal jusante abajo",
        "initial": "inicial inicio start",
        "final": "fim fin end",
        "gradient": "j gradiente sf",
        "slope": "s declividade pendiente",
        "length": "l dx per por metre meter metro unit comprimento longitud",
        "friction": "atrito friccion rozamiento hydraulic hidraulico hidraulica energy energia",
        "coefficient": "factor fator coeficiente coef f cf ff",
        "": "of the at de del da do na no en em la el a water agua aguas tube tubo tap tapping "
        "tomada toma point ponto punto static estatica mean average avg medio media measured "
        "medido medida collected collection coletado coleta recogido recolectado recoleccion "
        "aforado aforo fill filling enchimento llenado elapsed taken recolhido",
    }
)
# Symbols that are written as one word. The e and s are for entrada, and saída or salida.
_RUN_TOGETHER = {
    **dict.fromkeys(("pin", "hin", "pe"), "head inlet"),
    **dict.fromkeys(("pout", "hout", "ps"), "head outlet"),
}
_ENDS_OF_A_PIPE = {"initial": "inlet", "final": "outlet"}
_INSTRUMENTS = {"head", "level", "pressure", "manometer", "reading"}
_LOSS_PER_LENGTH = {"loss", "difference", "length"}
_OF_A_MANOMETER = {*_INSTRUMENTS, "difference", "loss", "mercury", "u"}


def _words(text: str) -> set[str]:
    found = re.findall(r"[a-z]+|\d+|[^\W_]", fold(text))
    spelt_out = " ".join(_RUN_TOGETHER.get(each, each) for each in found).split()
    return {_WORDS.get(each, each) for each in spelt_out} - {""}


def _field_named(words: set[str]) -> str | None:
    """The field that these words mean, if they come with a unit of it."""
    # "in" is the inlet in "P in", and no more than a word in "Outlet pressure in kPa".
    rest = words - {"in"}
    if "pressure" in rest:  # an initial and a final level are those of a measuring tank
        rest = {_ENDS_OF_A_PIPE.get(each, each) for each in rest}
    ends = rest & {"inlet", "outlet"} or ({"inlet"} if "in" in words else set())
    if rest - {"tank"} and rest <= {"volume", "v", "tank"}:
        return "volume"
    if rest - {"difference"} and rest <= {"time", "t", "difference"}:
        return "time"
    if _is_gradient(rest):
        return "head_loss"
    is_manometer = bool(rest & {"manometer", "u", "difference"})
    is_mercury = "mercury" in rest and "pressure" not in rest  # not a gauge that reads in mmHg
    if rest <= _OF_A_MANOMETER and (is_manometer or is_mercury):
        return "head_loss"
    if len(ends) == 1 and rest - ends <= _INSTRUMENTS | {"mercury"} and rest:
        return f"{ends.pop()}_head"
    return None


def _is_gradient(words: set[str]) -> bool:
    """A bare "slope" is as likely the pipe's own, and so is not one."""
    if not words <= {"gradient", "slope", "friction", "head", "pressure", *_LOSS_PER_LENGTH}:
        return False
    is_per_length = "length" in words and bool(words & {"loss", "difference"})
    return "gradient" in words or {"slope", "friction"} <= words or is_per_length


def _is_ratio_gradient(title: str) -> bool:
    """Such as "J (-)". One that says nothing of its unit may be in percent."""
    asides = bracketed(title)
    is_ratio = bool(asides) and all(map(is_no_unit, asides))
    return is_ratio and _is_gradient(_words(without_brackets(title)))


@lru_cache(maxsize=4096)
def read_rig_heading(title: str) -> Heading | None:
    """As `read_heading`, with a rig's own titles too."""
    usual = read_heading(title)
    if _is_ratio_gradient(title):
        return Heading("head_loss", "m/m")
    if (usual and not usual.unknown_unit) or len(title) > MAX_TITLE:
        return usual
    title = " ".join(unicodedata.normalize("NFKC", title).strip('"').split())
    words = _words(title) - {"slope"}  # the s of "Fanning's"
    if "fanning" in words and words <= {"fanning", "friction", "coefficient"}:
        return Heading("fanning_friction_factor")
    return _with_unit(title) or _without_unit(title) or usual


def _with_unit(title: str) -> Heading | None:
    for text, rest in unit_splits(title):
        words = _words(rest)
        field = _field_named(words)
        if not field or not (unit := read_unit(field, text, RIG_DIMENSIONS)):
            continue
        if _is_gradient(words - {"in"}) and not READING.find_per_length(unit):
            continue
        if "mercury" in words and field in READINGS:
            unit = READING.find(f"{unit} Hg") or unit
        # A loss that the sheet has worked out counts before the reading that it came from.
        return Heading(field, unit, doubtful=field == "head_loss")
    return None


def _without_unit(title: str) -> Heading | None:
    """Its cells may have their own units. A bare symbol, such as V or t, could be anything."""
    words, asides = _words(without_brackets(title)), bracketed(title)
    field = _field_named(words)
    if field is None or words <= {"v", "t", "u", "difference", "in"}:
        return None
    return Heading(field, unknown_unit=asides[0] if asides else None, doubtful=True)


def is_in_mercury(unit: str | None) -> bool:
    return unit in READING.factors and scale_of(str(unit)) is Scale.MERCURY


def names_u_tube(title: str) -> bool:
    """Whether a title in mercury says that a manometer was read, and not a pressure in mmHg."""
    return bool(_words(title) & {"manometer", "u"} or re.search("deflect|deflex", fold(title)))


def may_be_no_loss(title: str, unit: str | None) -> bool:
    """A "manômetro" is any gauge, and a bare difference may be one of height."""
    if read_heading(title) or is_in_mercury(unit) or READING.find_per_length(unit or ""):
        return False
    words = _words(title)
    is_differential = "difference" in words and bool(words & (_INSTRUMENTS - {"level"}))
    return not (is_differential or "loss" in words)


def usable(headings: dict[int, Heading], given: Set[str]) -> dict[int, Heading]:
    """Drops half of a pair, such as a time that has no volume. `given` are the options."""
    present = {each.field for each in headings.values()} | set(given)
    halves = {name for pair in PAIRS.values() if not present >= set(pair) for name in pair}
    kept = {}
    for index, heading in headings.items():
        if heading.field in halves and not heading.mapped:
            continue
        if "manometer" in given and is_in_mercury(heading.unit):
            heading = replace(heading, doubtful=False)  # the option is about this column
        elif heading.field == "head_loss" and READING.find_per_length(heading.unit or ""):
            heading = replace(heading, doubtful=True)  # beside a loss, it was worked out from that
        kept[index] = heading
    return kept
