import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from weisbach.notation import units
from weisbach.notation.numbers import AmbiguousNumberError, parse_number, parse_typed

PINT = pint.UnitRegistry()
PINT_NAMES = {
    "gpm": "gallon/min",
    "gph": "gallon/hour",
    "gpd": "gallon/day",
    "MGD": "megagallon/day",
    "igpm": "imperial_gallon/min",
    "cfs": "ft**3/s",
    "cfm": "ft**3/min",
    "ac-ft/d": "chain_ft*furlong_ft*ft/day",
    "ac-in/h": "chain_ft*furlong_ft*inch/hour",
    "mca": "m",
    "cv": "metric_horsepower",
    "Pa.s": "Pa*s",
    "mPa.s": "mPa*s",
}
PINT.define("chain_ft = 66 * foot")  # Pint's own acre is in survey feet
PINT.define("furlong_ft = 660 * foot")
ALL_UNITS = [(dimension, unit) for dimension in units.DIMENSIONS for unit in dimension.factors]


def pint_name(unit):
    return PINT_NAMES.get(unit, unit.removesuffix("H2O").replace("2", "**2").replace("3", "**3"))


@pytest.mark.parametrize(
    ("dimension", "unit"), ALL_UNITS, ids=lambda each: getattr(each, "name", each)
)
def test_each_factor_against_pint(dimension, unit):
    base = "Pa" if unit in units.PASCALS else next(iter(dimension.factors))
    expected = PINT.Quantity(77.0, pint_name(unit)).to(pint_name(base)).magnitude
    assert dimension.convert(77.0, unit) == pytest.approx(expected, rel=1e-12, abs=0)


@given(
    st.sampled_from(ALL_UNITS),
    st.floats(-1e200, 1e200),
    st.sampled_from(["", " ", "  ", "\u00a0"]),
    st.sampled_from([str, str.upper, str.lower]),
)
def test_a_value_reads_back_in_any_spacing_and_case(pair, value, gap, case):
    dimension, unit = pair
    typed = unit if unit.lower().startswith("ml") else case(unit)  # mL is not ML
    read, known = units.read_quantity(f" {value!r}{gap}{typed} ", dimension, "1 m")
    assert (read, dimension.convert(7.0, known)) == (value, dimension.convert(7.0, unit))


@given(
    st.sampled_from(units.DIMENSIONS),
    st.text()
    | st.text("0123456789.,eE+- m/Lh", max_size=12)
    | st.fixed_dictionaries(
        {"value": st.floats() | st.integers() | st.text(), "unit": st.just("m")}
    ),
)
def test_anything_is_read_as_a_finite_value_or_refused_with_an_example(dimension, typed):
    try:
        value, unit = units.read_quantity(typed, dimension, "1 m")
    except ValueError as error:
        outcome = "such as" in str(error) or "The units are" in str(error) or "Give" in str(error)
    else:
        outcome = abs(value) < 1e300 and unit in dimension.factors
    assert outcome


@given(st.integers(0, 10**12), st.integers(0, 99), st.sampled_from([",.", ".,", " ,", "'."]))
def test_thousands_and_decimal_marks(whole, cents, marks):
    text = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02}"
    assert parse_number(text) == float(f"{whole}.{cents:02}")


@given(st.integers(1, 999), st.integers(0, 999), st.sampled_from(".,"))
def test_three_digits_after_one_mark_are_never_guessed(whole, rest, mark):
    text = f"{whole}{mark}{rest:03}"
    with pytest.raises(AmbiguousNumberError):
        parse_number(text)
    as_decimal, as_thousands = ("point", "comma") if mark == "." else ("comma", "point")
    assert parse_number(text, as_decimal) == float(f"{whole}.{rest:03}")
    assert parse_number(text, as_thousands) == 1000 * whole + rest


@pytest.mark.parametrize("text", ["nan", "inf", "1e999", "1_000", "0x10", "1,2,3", "1 2", "", "١٢"])
def test_what_is_no_number(text):
    with pytest.raises(ValueError, match=r"not a number|too large"):
        parse_typed(text)
