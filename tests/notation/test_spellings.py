import unicodedata

import pint
import pytest

import weisbach
from tests.support.checks import codes, refused
from weisbach.notation import units
from weisbach.notation.numbers import parse_typed
from weisbach.notation.spelling import RUN_TOGETHER, WORDS, unit_key

PINT = pint.UnitRegistry()
PIPE = {"flow": "10 m3/h", "diameter": "50 mm", "length": "200 m", "material": "pvc"}

# What Pint calls it, and the ways that people write it.
SPELT = {
    "Length": {
        "m": "meter|meters|metre|metres|metro|metros|mt|mts|mtr|mtrs|M.|Rmt|msnm|masl|mamsl|"
        "mAHD|m AHD",
        "cm": "cms|centimeter|centimeters|centimetre|centimetres|centímetro|centímetros",
        "mm": "mms|millimeter|millimeters|millimetre|millimetres|milímetro|milímetros|MM",
        "um": "μm|um|micron|microns|micra|micras|micrometer|micrometers|micrometre|micrometres|"
        "micrômetro|micrómetros",
        "km": "kms|kilometer|kilometers|kilometre|kilometres|kilómetro|kilómetros|quilômetro|"
        "quilômetros",
        "inch": "\"|”|″|''|in.|inch|inches|pol|polegada|polegadas|pulg|pulg.|plg|pulgada|pulgadas",
        "foot": "'|’|′|ft.|foot|feet|pé|pés|pie|pies|LF|lft|Rft|linear feet",
        "yard": "yds|yard|yards|jarda|jardas|yarda|yardas",
        "mile": "mile|miles|milha|milhas|milla|millas",
        "millifoot": "millifeet|millifoot",
    },
    "Flow": {
        "m**3/s": "m³/s|m3/seg|m3/segs|m3/sg|cumec|cumecs|m3s-1|cubic metres per second|cum/sec|"
        "metros cúbicos por segundo|m3/secs|m3 per seconds|metro cúbico por segundos",
        "m**3/min": "m3/mins|m3/minute|m³ per minutes|m3/minuto|m3 por minutos",
        "m**3/hour": "m³/h|M3/HR|m^3 h-1|m3h-1|m³.h⁻¹|cum/hr|cbm/hrs|CMH|m3ph|m3/hora|cu.m/hour|"
        "m3/hours|m3/horas|mc/h|kL/h|klph",
        "m**3/day": "m3/day|m3 per day|m3/dia|m3/día|m3/days|m3/dias|KLD|kl/d|kilolitre/day|"
        "kilolitres/day|kiloliter/day|kiloliters/day",
        "l/s": "lps|LPS|l/seg|lts/seg|L s-1|ls-1|litres per second|litros por segundo|lit/sec|"
        "dm3/s|dm3s-1",
        "l/min": "lpm|lmin-1|ltr/min|liters per minute|litro por minuto|dm3/min",
        "l/hour": "lph|L.P.H.|ltph|l/hora|lt/h|ltrs/hr|Lh-1|L h⁻¹|litre per hour|liter/hour|dm3/h",
        "l/day": "lpd|litros por día",
        "ml/min": "ml/min|milliliter/min|milliliters/min|millilitre/min|millilitres/min|"
        "mililitro/min|mililitros por minuto",
        "megaliter/day": "MLD|Ml/day|megaliter/d|megaliters/d|megalitre/d|megalitres per day|"
        "megalitro/d|megalitros/dia",
        "gallon/min": "GPM|US gpm|usgpm|usgal/min|gal/min|gals/min|gallon/min|gallons per minute|"
        "galones por minuto|galón/min|galão/min|galões por minuto",
        "gallon/hour": "gal/hr|usgph|gallons per hour",
        "gallon/day": "gallons per day",
        "imperial_gallon/min": "imp gpm|impgpm|UK gal/min|imperial gallons per minute",
        "ft**3/s": "CFS|ft³/s|cusec|cusecs|cu ft/sec|cuft/s|cft/s|cubic feet per second",
        "ft**3/min": "CFM|pies cúbicos por minuto",
        "43560*ft**3/day": "acre-feet per day|acres ft/d",
    },
    "Velocity": {"m/s": "mps|ms-1|m/seg|metres per second", "ft/s": "fps|feet per second"},
    "Head": {
        "m": "m of head|metros de carga|m.c.a.|m.c.a|m c.a.|mH2O|mH₂O|mH20|mwc|mwg|mce|mcda|"
        "metros de coluna d'água|metros de columna de agua|m of water",
        "ft": "ft head|feet of water|ft w.c.",
        "Pa": "pascal|pascals|pascais|pascales|N/m2",
        "kPa": "KPA|kilopascal|kilopascals|kilopascales|quilopascal|quilopascais|kN/m2",
        "MPa": "mpa|megapascal|megapascals|megapascais|megapascales|N/mm2|MN/m2",
        "bar": "bars|bares|barg",
        "mbar": "millibar|millibars|milibar|milibares",
        "atm": "atms|atmosphere|atmospheres|atmosfera|atmósferas",
        "psi": "PSIG|psid|psi gauge|lb/in2|lbs/sq in|lbf/in²|pound per square inch|"
        "pounds per square inch|libra/pol2|libras por pulgada cuadrada",
        "kgf/cm**2": "kgf/cm²|kg/cm2|Kg/sq.cm|kgs/cm2|kp/cm2|ksc|kilo/cm2|kilos/cm2|kilogram/cm2|"
        "kilograms force per square centimetre|kilogramo/cm2|kilogramos por centímetro cuadrado|"
        "quilograma/cm2|quilogramas/cm2",
        "mmHg": "mm of mercury|mm de mercúrio",
    },
    "Temperature": {
        "degC": "C|ºC|oC|℃|degC|deg C|degrees Celsius|graus centígrados|centigrade|centígrado",
        "degF": "F|°f|degf|degree Fahrenheit",
        "K": "kelvin|kelvins",
    },
    "KinematicViscosity": {"cSt": "centistoke|centistokes", "m**2/s": "m2 s-1|m²/s"},
    "DynamicViscosity": {"cP": "centipoise", "Pa*s": "Pa·s|Pa s|pas"},
}
CASES = [
    (dimension, meant, typed)
    for dimension in units.DIMENSIONS
    for meant, spellings in SPELT.get(dimension.name, {}).items()
    for typed in spellings.split("|")
]


def in_si(text, dimension):
    return dimension.convert(*units.read_quantity(text, dimension, "1 m"))


@pytest.mark.parametrize(("dimension", "meant", "typed"), CASES, ids=[each[2] for each in CASES])
def test_each_spelling_against_pint(dimension, meant, typed):
    if dimension is units.TEMPERATURE:
        expected = PINT.Quantity(77, meant).to("degC")
    else:
        expected = (77 * PINT(meant)).to_base_units()
    assert in_si(f"77 {typed}", dimension) == pytest.approx(expected.magnitude, rel=1e-12)


def test_no_spelling_is_left_untried():
    tried = " ".join(unit_words(typed) for _, _, typed in CASES)
    others = {word for word, key in WORDS.items() if word != key and key not in ("", "/", "100")}
    others |= {word for word, key in RUN_TOGETHER.items() if word != key and "/h/m" not in key}
    known = {unit.lower() for each in units.DIMENSIONS for unit in each.factors}
    assert sorted(each for each in others - known if each not in tried) == []


def unit_words(typed):
    return unicodedata.normalize("NFKD", typed).encode("ascii", "ignore").decode().lower()


@pytest.mark.parametrize(
    ("typed", "inches"),
    [
        ('2"', 2),
        ("1 1/2 in", 1.5),
        ('1-1/2"', 1.5),
        ("1.1/2 pol", 1.5),
        ("3/4 in", 0.75),
        ("⅝”", 0.625),
        ("2½ pulg", 2.5),
        ("236'", 2832),
        ("5' 7\"", 67),
        ("5 ft 6 1/2 in", 66.5),
        ("-1'-3.25\"", -15.25),
    ],
)
def test_inches_feet_and_fractions(typed, inches):
    assert in_si(typed, units.LENGTH) == pytest.approx(inches * 0.0254, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("5x10^4", 5e4),
        ("1,5 × 10⁻³", 1.5e-3),
        ("2.5*10^(-2)", 0.025),
        ("10^5", 1e5),
        ("1,20,000", 120_000),
        ("12,34,567.5", 1_234_567.5),
        ("-3/8", -0.375),
    ],
)
def test_powers_lakhs_and_fractions(typed, value):
    assert parse_typed(typed) == value


@pytest.mark.parametrize(
    ("dimension", "typed", "fix"),
    [
        (units.LENGTH, "11/2 in", "1 1/2"),
        (units.LENGTH, "1/0 in", "not a number"),
        (units.LENGTH, "5x104 m", "no unit"),
        (units.LENGTH, "5 ?m", "no unit"),
        (units.FLOW, "5 l/m", "no unit"),
        (units.FLOW, "5 ML/min", "no unit"),
        (units.FLOW, "5 ml/d", "no unit"),
        (units.HEAD, "5 kg", "no unit"),
        (units.HEAD, "30 psia", "absolute"),
    ],
)
def test_what_could_mean_two_things_is_refused(dimension, typed, fix):
    with pytest.raises(ValueError, match=fix):
        in_si(typed, dimension)


@pytest.mark.parametrize(
    ("typed", "metres"),
    [
        ("2 m/100 m", 4),
        ("2 ft per 100 ft", 4),
        ("2 ft per hundred feet", 4),
        ("2 %", 4),
        ("20 m/km", 4),
        ("20 ‰", 4),
        ("0.02 m/m", 4),
        ("1 psi/100'", 6894.757 / (998.207 * 9.80665) * 200 / 30.48),
    ],
)
def test_a_loss_per_length(typed, metres):
    result = weisbach.pipe_flow(head_loss=typed, diameter="50 mm", length="200 m", material="pvc")
    assert result.head_loss_m == pytest.approx(metres, rel=1e-4)
    assert result.friction_loss_m_per_100_m == pytest.approx(metres / 2, rel=1e-4)


def test_a_tape_s_flow_per_length():
    assert {unit_key(each) for each in ("L/h/m", "lph/m", "L/h.m", "L h-1 m-1")} == {"l/h/m"}
    assert units.FLOW.find_per_length("gpm per 100 ft") == ("gpm", pytest.approx(30.48))


@pytest.mark.parametrize(
    ("changes", "doubtful"),
    [
        ({"length": "1.200 m", "diameter": "72,05 mm"}, "length"),
        ({"flow": "1.200 L/h", "diameter": "13,6 mm"}, "flow"),
        ({"length": "1.200 m"}, "length"),
        ({"length": "1.200 m", "diameter": "72.05 mm"}, None),
        ({"diameter": "2.067 in"}, None),
        ({"diameter": "2.067 in", "flow": "10,5 m3/h"}, None),
        ({"length": "0.500 km", "diameter": "72,05 mm"}, None),
    ],
)
def test_a_point_that_may_mark_thousands_is_warned_of(changes, doubtful):
    result = weisbach.pipe_head_loss(**PIPE | changes)
    messages = [each.message for each in result.warnings if each.code == "ambiguous_number"]
    assert [("1200" in each, f"`{doubtful}`" in each) for each in messages] == (
        [(True, True)] if doubtful else []
    )


def test_the_marks_of_a_whole_request_count():
    first = {"diameter": "72,05 mm", "length": "100 m", "material": "pvc"}
    second = {"diameter": "50 mm", "length": "1.200 m", "material": "pvc"}
    result = weisbach.pipeline(flow="5 m3/h", inlet_head="50 m", segments=[first, second])
    assert codes(result) == ["ambiguous_number"]
    assert "segments.1.length" in result.warnings[0].message


def test_a_trade_name_is_no_bore():
    with refused("diameter", "as `size`"):
        weisbach.pipe_head_loss(**PIPE | {"diameter": "2 in Sch 40"})
