"""A price list's figures, as they reach a design."""

import pytest

import weisbach
from tests.support.checks import codes
from tests.support.systems import link

FOOT = 0.3048
LENGTH = 437
NETWORK = {
    "sources": [{"id": "dam", "elevation": "52 m"}],
    "nodes": [{"id": "tap", "elevation": "0 m", "demand": "3 L/s"}],
    "pipes": [link("main", "dam", "tap", length=f"{LENGTH} m", material="pvc")],
}


@pytest.mark.parametrize(
    ("titles", "cells", "metres"),
    [
        ("Price per 1,000 ft", "1873", 1000 * FOOT),
        ("Price ($/1000 ft)", "1873", 1000 * FOOT),
        ("Price per 1,000'", "1873", 1000 * FOOT),
        ("Preço por 1.000 m", "1873", 1000),
        ("Price", "$1873 per 1,000 ft", 1000 * FOOT),
        ("Unit;Price", "1,000 ft;1873", 1000 * FOOT),
    ],
)
def test_a_price_for_a_thousand_feet_or_metres(titles, cells, metres):
    result = weisbach.design(network=NETWORK, prices=f"Bore (mm);{titles}\n67;{cells}\n")
    assert result.cost == pytest.approx(1873 * LENGTH / metres)


def test_two_rows_of_one_bore_keep_their_own_ratings():
    prices = "Bore (mm),Pressure (bar),Price per m\n67,4,2.3\n67,6,3.1\n67,10,4.7\n"
    result = weisbach.design(network=NETWORK, prices=prices)
    assert result.cost == pytest.approx(3.1 * LENGTH)
    limit = result.solution.checks.pressure_rating.limit
    assert limit == pytest.approx(6e5 / (998.2 * 9.80665), rel=1e-4)


@pytest.mark.parametrize(
    ("titles", "cells", "pieces", "total"),
    [
        ("Price per 6 m", "12", 73, 73 * 12),
        ("Price per 20-ft stick", "12", 72, 72 * 12),
        ("Price per 100 m roll", "200", 5, 1000),
        ("Unit;Price", "rolo 50 m;100", 9, 900),
        ("Length (m);Price per m", "5;2", 88, 880),
        ("Length (m);Price each", "5;10", 88, 880),
        ("Length (m);Price per 100 m", "5;200", 88, 880),
        ("Price per 100 m", "200", None, 874),
        ("Price per ft", "0.6096", None, 874),
        ("Length;Price per m", "6;2", None, 874),
    ],
)
def test_the_length_of_a_stick_or_a_roll(titles, cells, pieces, total):
    result = weisbach.design(network=NETWORK, prices=f"Bore (mm);{titles}\n67;{cells}\n")
    assert result.bill_of_materials[0].pieces == pieces
    assert result.bill_total == pytest.approx(total)
    assert ("unread_column" in codes(result)) == titles.startswith("Length;")


VALVED = NETWORK | {"pipes": [NETWORK["pipes"][0] | {"fittings": "2 x gate valve"}]}


@pytest.mark.parametrize(
    "prices",
    [
        "Size,Price per m\nGate valve 75 mm,40\nPVC-U 75 mm PN 6,2\nCoupler 75 mm PVC PN 6,1\n",
        "Size,Price per 1000 m\nPVC-U 75 mm PN 6,2000\nGate valve,40\nValve box,1\n",
        "Item,Size,Unit,Price\nPump line,PVC-U 75 PN 6,m,2\nGate valve,75,each,40\nGlue,,un,1\n",
        "Item,Size,Price/m\nPipe with coupler,PVC-U 75 PN 6,2\nPipe coupler,PVC-U 75 PN 6,1\n"
        "Gate valve 75 mm,75 mm,40\n",
        "Descrição;Diâmetro interno (mm);Preço/m\nTubo;67;2\nRegistro de gaveta;67;40\nLuva;67;1\n",
    ],
)
def test_items_among_the_pipes_are_priced_by_the_piece(prices):
    result = weisbach.design(network=VALVED, prices=prices)
    assert (result.cost, result.bill_total) == pytest.approx((874, 874 + 80))
    assert "unused_item_price" in codes(result)


def test_the_request_s_own_item_price_wins():
    prices = "Size,Price per m\nPVC-U 75 mm PN 6,2\nGate valve,40\n"
    result = weisbach.design(network=VALVED, prices=prices, item_prices={"gate valve": 10})
    assert result.bill_total == 874 + 20


def test_a_row_for_laterals_only_is_not_chosen():
    prices = "Bore (mm),Price per m,Laterals only\n67,2,yes\n80,3,\n"
    assert weisbach.design(network=NETWORK, prices=prices).cost == 3 * LENGTH
    unsure = weisbach.design(network=NETWORK, prices=prices.replace("yes", "some"))
    assert (unsure.cost, codes(unsure)[-1]) == (3 * LENGTH, "price_rows_left_out")


@pytest.mark.parametrize(
    ("rows", "fix"),
    [
        ("Dripper 2 L/h,1000,80", "is not for one 'Dripper 2 L/h'"),
        ("Gate valve,each,40\nGate valve,each,45", "a second price"),
        ("PVC-U 90 mm PN 6,each,25", "not for a length"),
        ("Gate valve,each,40\nPVC-U 91 mm PN 6,m,3", "Row 4 of the price list"),
    ],
)
def test_a_doubtful_row_is_left_out(rows, fix):
    result = weisbach.design(network=VALVED, prices=f"Size,Unit,Price\nPVC-U 75 PN 6,m,2\n{rows}\n")
    [left_out] = [each for each in result.warnings if each.code == "price_rows_left_out"]
    assert (fix in left_out.message, result.cost) == (True, 874)
