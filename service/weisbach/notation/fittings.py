"""Fittings by their everyday names, with counts."""

import re
from functools import lru_cache

from weisbach.errors import shown
from weisbach.hydraulics.flow_coefficient import KV_PER_CV, MAX_KV, MIN_KV
from weisbach.hydraulics.materials import FITTINGS, RATED_FITTINGS, FittingCount
from weisbach.notation.numbers import parse_typed
from weisbach.notation.words import fold, respelt, synonyms

MAX_COUNT = 1000

_WORDS = synonyms(
    {
        "valve": "valvula registro llave vlv",
        "gate": "sluice gaveta compuerta",
        "globe": "globo",
        "angle": "angulo angular",
        "ball": "esfera bola",
        "butterfly": "borboleta mariposa",
        "check": "nrv nonreturn reflux retencao retencion antirretorno",
        "swing": "portinhola clapeta",
        "foot": "pe pie",
        "strainer": "crivo colador alcachofa",
        "elbow": "ell cotovelo joelho codo",
        "bend": "curva",
        "tee": "te t",
        "run": "through thru line straight direta directo passagem paso",
        "branch": "side lateral derivacao derivacion",
        "reducer": "reduction reducao reducoes reduccion reductor",
        "enlargement": "expansion expander increaser ampliacao ampliacoes ampliacion",
        "entrance": "entry inlet entrada",
        "exit": "outlet saida salida",
        "projecting": "reentrant borda",
        "meter": "medidor contador hidrometro flowmeter caudalimetro",
        "solenoid": "solenoide electrovalvula eletrovalvula",
        "hydrant": "hidrante",
        "filter": "filtro",
        "backflow": "rpz antirrefluxo desconector",
        "short": "curto corto",
        "long": "longo largo",
        "medium": "medio",
        "radius": "raio radio",
        "return": "retorno",
        "square": "sharp normal",
        "": "de of with con com and deg degree grau grado o standard std open aberto aberta "
        "abierta fully gradual flow water agua",
    }
)
_OTHER_NAMES = {
    "swing_check_valve": "check valve, check, swing check",
    "gate_valve": "gate",
    "globe_valve": "globe",
    "ball_valve": "ball",
    "butterfly_valve": "butterfly",
    "elbow_90": "elbow",
    "bend_90": "bend",
    "short_radius_elbow": "short radius elbow 90",
    "medium_radius_elbow": "medium radius elbow 90",
    "long_radius_elbow": "long radius elbow 90",
    "return_bend": "bend 180, return bend 180",
    "tee_branch": "tee branch exit",
    "square_entrance": "entrance",
    "venturi_meter": "venturi",
    "solenoid_valve": "solenoid",
    "backflow_preventer": "backflow, backflow valve",
    "hydrant": "hydrant valve",
}
_NOTHING = {"", "0", "none", "nil", "na", "no", "nenhum", "nenhuma", "ninguno", "ninguna", "nao"}
_ANGLES = {"11", "22", "30", "45", "60", "90", "180"}
_FLOW_COEFFICIENT = re.compile(
    r"\(?(?<![a-z])([kc])vs?\s*[=:]?\s*(\d(?:[\d.,]*\d)?)\s*(m3/h|gpm)?\)?"
)
_COUNT_BEFORE = re.compile(r"(\d{1,6})\s*([x×*]|nos?\b\.?|un\b\.?|pcs?\b\.?)?\s*(.*)", re.DOTALL)
_COUNT_AFTER = re.compile(r"(.*?)(?:(?<![a-z])[x×*]\s*(\d{1,6})|\(x?(\d{1,6})x?\))", re.DOTALL)


_FLOW_COEFFICIENT_TYPED = re.compile(r"(?i)(?:, ?)?\b([kc]vs?\s*[=:]?\s*\d+(?:,\d+)?)")


def _words(text: str) -> frozenset[str]:
    found = re.findall(r"[a-z]+|\d+|[^\s_°.,()-]", re.sub(r"non\W*return", "nrv", text))
    forms = ((word, word.removesuffix("s"), word.removesuffix("es")) for word in found)
    known = (next((_WORDS[form] for form in each if form in _WORDS), each[0]) for each in forms)
    return frozenset(filter(None, known))


_BY_WORDS = {
    _words(name): id
    for id in (*FITTINGS, *RATED_FITTINGS)
    for name in (id, *filter(None, _OTHER_NAMES.get(id, "").split(", ")))
}


def split_fittings(text: str) -> list[str]:
    """A comma does not part a fitting from its Kv, nor a Kv from its decimals."""
    kept = _FLOW_COEFFICIENT_TYPED.sub(lambda found: " " + found[1].replace(",", "\0"), text)
    parts = re.split(r"[,;+\n]|\s(?:and|e|y|&)\s(?=\d)", kept)
    return [each.replace("\0", ",") for each in parts if each.strip()]


@lru_cache(maxsize=1024)
def read_fitting(text: str) -> FittingCount | None:
    """None for a word that means no fitting. Raises ValueError."""
    name = fold(text[:100]).strip()
    if re.sub(r"\W", "", name) in _NOTHING:
        return None
    kv, name = _flow_coefficient(name)
    count, name = _counted(name)
    words = _words(name)
    is_any_valve = words == {"valve"} and not kv
    if len(text) > 100 or words not in _BY_WORDS or is_any_valve:
        ids = ", ".join((*FITTINGS, *RATED_FITTINGS))
        known = f"The fittings are {ids}; for another, give its K"
        raise ValueError(
            f"{shown(text)} is no known fitting.{_hint(words)} {known} in `minor_loss_coefficient`."
        )
    if count > MAX_COUNT:
        raise ValueError(f"{shown(text)} counts more than {MAX_COUNT}; give their K as one sum.")
    id = _BY_WORDS[words]
    if kv:
        return FittingCount(id, count, 0.0, kv_m3_h=kv)
    if id in RATED_FITTINGS:
        example = id.replace("_", " ")
        raise ValueError(
            f"{shown(text)} needs its maker's flow coefficient, as in "
            f'"{example} Kv 40" (m3/h at 1 bar) or "{example} Cv 46" (gpm at 1 psi).'
        )
    return FittingCount(id, count, FITTINGS[id].loss_coefficient)


def fitting_id(text: str) -> str | None:
    """Of a name that has no count and no figures."""
    found = _BY_WORDS.get(_words(fold(text[:100])))
    return None if found == "valve" else found


def _flow_coefficient(name: str) -> tuple[float | None, str]:
    """The Kv, if there is one, and the rest of the name."""
    if not (found := _FLOW_COEFFICIENT.search(name)):
        return None, name
    is_cv = found[1] == "c"
    if found[3] not in (None, "gpm" if is_cv else "m3/h"):
        raise ValueError(f"{shown(name)} mixes its units: a Kv is in m3/h, and a Cv in gpm.")
    kv = parse_typed(found[2]) * (KV_PER_CV if is_cv else 1)
    if not MIN_KV <= kv <= MAX_KV:
        raise ValueError(f"{shown(name)} has a Kv of {kv:g}; give {MIN_KV:g} to {MAX_KV:g} m3/h.")
    return kv, f"{name[: found.start()]} {name[found.end() :]}".strip()


def _counted(name: str) -> tuple[int, str]:
    if before := _COUNT_BEFORE.fullmatch(name):
        words = _words(before[3])
        turns = words & {"elbow", "bend"} and not any(map(str.isdigit, words))
        if before[2] or not (turns and before[1] in _ANGLES):  # "90 elbow" is one elbow
            return (int(before[1]), before[3]) if not re.match("°|deg", before[3]) else (1, name)
    elif (after := _COUNT_AFTER.fullmatch(name)) and after[3] not in _ANGLES:
        return int(after[2] or after[3]), after[1]
    return 1, name


def _hint(words: frozenset[str]) -> str:
    mended = frozenset(filter(None, (_WORDS.get(respelt(each, _WORDS), each) for each in words)))
    if mended in _BY_WORDS:
        return f" Did you mean '{_BY_WORDS[mended]}'?"
    fuller = sorted({id for known, id in _BY_WORDS.items() if words < known})
    return f" Say which: {', '.join(fuller)}." if words and len(fuller) > 1 else ""
