"""One key for every way of writing a unit, in English, Portuguese or Spanish."""

import re
from functools import lru_cache

from weisbach.notation.words import fold, synonyms

WORDS = synonyms(
    {
        "m": "meter meters metre metres metro metros mt mts mtr mtrs rmt msnm masl mamsl mahd",
        "cm": "cms centimeter centimeters centimetre centimetres centimetro centimetros",
        "mm": "mms millimeter millimeters millimetre millimetres milimetro milimetros",
        "um": "micron microns micra micras micrometer micrometers micrometre micrometres "
        "micrometro micrometros",
        "km": "kms kilometer kilometers kilometre kilometres kilometro kilometros quilometro "
        "quilometros",
        "in": "inch inches pol polegada polegadas pulg plg pulgada pulgadas",
        "ft": "foot feet pe pes pie pies lf lft rft",
        "yd": "yds yard yards jarda jardas yarda yardas",
        "mi": "mile miles milha milhas milla millas",
        "mft": "millifeet millifoot",
        "s": "sec secs second seconds seg segs sg segundo segundos",
        "min": "mins minute minutes minuto minutos",
        "h": "hr hrs hour hours hora horas",
        "d": "day days dia dias",
        "l": "lt lts ltr ltrs lit liter liters litre litres litro litros",
        "ml": "milliliter milliliters millilitre millilitres mililitro mililitros",
        "megal": "megaliter megaliters megalitre megalitres megalitro megalitros",
        "m3": "cum cbm mc kl kiloliter kiloliters kilolitre kilolitres",
        "ft3": "cuft cft",
        "gal": "gals gallon gallons galao galoes galon galones",
        "imp": "imperial uk",
        "ac": "acre acres",
        "kg": "kgf kgs kp kilo kilos kilogram kilograms kilogramo kilogramos quilograma "
        "quilogramas",
        "lb": "lbs lbf pound pounds libra libras",
        "pa": "pascal pascals pascais pascales",
        "kpa": "kilopascal kilopascals kilopascales quilopascal quilopascais",
        "mpa": "megapascal megapascals megapascais megapascales",
        "bar": "bars bares barg",
        "mbar": "millibar millibars milibar milibares",
        "psi": "psig psid",
        "atm": "atms atmosphere atmospheres atmosfera atmosferas",
        "c": "celsius centigrade centigrado centigrados degc oc",
        "f": "fahrenheit degf",
        "k": "kelvin kelvins",
        "cst": "centistoke centistokes",
        "cp": "centipoise",
        "100": "hundred cem cien",
        "/": "per por",
        "": "° deg degree degrees grau graus grado grados us force forca fuerza gauge ahd asl amsl",
    }
)
_POWER_BEFORE = synonyms({"3": "cubic cu", "2": "square sq"})
_POWER_AFTER = synonyms(
    {"3": "cubico cubicos cubica cubicas cubed", "2": "squared quadrado quadrada cuadrado cuadrada"}
)
RUN_TOGETHER = synonyms(
    {
        "l/h": "lph lh-1 ltph dm3/h",
        "l/s": "lps ls-1 dm3/s dm3s-1",
        "l/min": "lpm lmin-1 dm3/min",
        "l/d": "lpd",
        "l/h/m": "l/hm lph/m",
        "m3/s": "cumec cumecs m3s-1",
        "m3/h": "cmh m3ph m3h-1 klph",
        "m3/d": "kld",
        "megal/d": "mld",
        "ft3/s": "cfs cusec cusecs",
        "ft3/min": "cfm",
        "gal/min": "gpm usgpm usgal/min",
        "gal/h": "gph usgph",
        "gal/d": "gpd",
        "impgal/min": "igpm impgpm",
        "m/s": "mps ms-1",
        "ft/s": "fps",
        "kg/cm2": "ksc",
        "psi": "lb/in2",
        "pa": "n/m2",
        "kpa": "kn/m2",
        "mpa": "n/mm2 mn/m2",
        "mca": "m.c.a. m.c.a mwc mwg mce mcda",
        "mh2o": "mh20",
    }
)
_MARKS = [
    (re.compile(r"\bM[Ll]\b"), " megal "),  # mL is a billion times less
    (re.compile("''|’’|´´|′′|[\"”“″]"), " in "),
    (re.compile("['’´′]"), " ft "),
]
_PHRASES = [
    (r"\b(?:de )?colu(?:n|mn)a (?:de |d ft )?agua\b|\bde agua\b|\bc\.? ?a\b", " h2o "),
    (r"\b(?:of )?water(?: column| gauge)?\b|\bw\.?c\b", " h2o "),
    (r"\b(?:of |de )?mercur(?:y|io)\b", " hg "),
    (r"\b(?:linear|lineal|running)\b", " "),
    (r"\b(?:of )?head\b|\bde (?:carga|altura)\b|\bof (?:pipe|tape)\b", " "),
]
# Only this punctuation is dropped: "?m" may be a garbled µm, and must not pass as m.
_TOKEN = re.compile(r"h2o|[a-z]+|\d+|-\d|[^\s.·⋅*^_()-]")


@lru_cache(maxsize=2048)
def unit_key(text: str) -> str:
    """The same for m³/h, M3/HR, m^3 h-1, "cubic metres per hour" and "metros cúbicos por hora"."""
    for mark, word in _MARKS:
        text = mark.sub(word, text)
    text = fold(text).replace("μ", "u").replace("−", "-").replace("⁄", "/")
    if whole := RUN_TOGETHER.get("".join(text.replace("^", "").split())):
        return whole
    for phrase, word in _PHRASES:
        text = re.sub(phrase, word, text)
    key = "".join(_parts(_TOKEN.findall(text)))
    first, slash, rest = key.partition("/")
    return RUN_TOGETHER.get(key) or RUN_TOGETHER.get(first, first) + slash + rest


def _parts(tokens: list[str]) -> list[str]:
    parts: list[str] = []
    power = ""
    for token in tokens:
        if token.isalpha() and token in _POWER_BEFORE:
            power = _POWER_BEFORE[token]
        elif token.isalpha() and token in _POWER_AFTER:
            parts.append(_POWER_AFTER[token])
        elif token[0] == "-" and len(parts) > 1:
            parts[-1] = f"/{parts[-1]}{token[1:].strip('1')}"
        else:
            parts.append(WORDS.get(token, token) + power)
            power = ""
    return [*parts, power]
