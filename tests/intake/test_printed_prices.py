"""Price lists and makers' series as they are printed."""

import pytest

import weisbach
from tests.support.checks import codes, refused
from tests.support.plugins import load
from tests.support.systems import link
from tests.support.tables import saved, workbook_of
from weisbach.intake.prices import read_prices
from weisbach.library.catalogue import current_catalogue

# 3 L/s over 437 m loses 8.6 m in a 59 mm bore and 3.7 m in 70.4 mm. There are 5 m to spare,
# and 47 m of static head, so the cheapest that does is 75 mm of PN 6.
NETWORK = {
    "sources": [{"id": "dam", "elevation": "47 m"}],
    "nodes": [{"id": "tap", "elevation": "0 m", "demand": "3 L/s", "min_head": "42 m"}],
    "pipes": [link("main", "dam", "tap", length="437 m", material="pvc")],
}


def designed(prices, **fields):
    return weisbach.design(network=NETWORK, prices=prices, **fields)


def message(result, code):
    return next(each.message for each in result.warnings if each.code == code)


MATRIX = [["PVC-U pressure pipe"], [None, "Price per 6 m"], ["OD (mm)", "PN 6", "PN 10"]]
MATRIX += [[63, 12.6, 18.9], [75, 17.4, 27], [90, "-", 39]]


@pytest.mark.parametrize(
    ("prices", "warned"),
    [
        ("Diámetro (mm);PN 6 (€/m);PN 10 (€/m)\n63;2,10;3,15\n75;2,90;4,50\n", ["ambiguous_size"]),
        ("Tubería PVC 2026\nDN;6 bar €/m;10 bar €/m\n63;2,10;\n75;2,90;4,50\n", []),
        (saved(workbook_of(MATRIX)), []),
        ("Size,$/m\nPVC-U PN 10,\n75 mm,4.5\nPVC-U PN 6,\n63 mm,2.1\n75 mm,2.9\nTotal,9.5\n", []),
        (
            "Code,Description,Size (mm),Price/m\n1,PVC PN 6,63,2.1\n2,PVC PN 6,75,2.9\n",
            [],
        ),
        (
            "Size,Max temp °C,Price per m\nPVC 63 PN 6,60,2.1\nPVC 75 PN 6,60,2.9\n",
            ["unread_column"],
        ),
        ("Size,Burst pressure (bar),Price per m\nPVC 75 PN 6,24,2.9\n", ["unread_column"]),
    ],
)
def test_a_list_as_it_is_printed(prices, warned):
    result = designed(prices)
    assert result.pipes[0].size == "75 mm PVC-U ISO 1452 PN 6"
    assert (result.cost, codes(result)) == (pytest.approx(2.9 * 437), warned)


def test_rows_that_cannot_be_used_are_reported_by_their_true_numbers():
    rows = ["Spring list", "", "Size,Price per m", "PVC 63 PN 6,2.1", "PVC 75 PN 6,0.00"]
    rows += ["PVC 75 PN 8,POA", "PVC 76 PN 6,1", "PVC 75 PN 10,2,5", "PVC 90 PN 6,4.2"]
    result = designed("\n".join(rows))
    assert result.cost == pytest.approx(4.2 * 437)
    said = message(result, "price_rows_left_out")
    for line, reason in (
        (5, "price of 0"),
        (6, "no price"),
        (7, "standard size"),
        (8, "more cells"),
    ):
        assert reason in said.partition(f"Row {line} ")[2].partition(" Row ")[0]


def test_a_list_with_no_row_to_use_is_refused_with_the_reasons():
    with refused("prices", "Row 2, column 'Price per m': 'POA' is no price"):
        designed("Size,Price per m\nPVC 75 PN 6,POA\n")


def test_prices_that_read_both_ways(client):
    prices = "Size;Precio por m ($)\nPVC 63 mm PN 6;1.950\nPVC 75 mm PN 6;2.740\n"
    result = designed(prices)
    assert (result.cost, codes(result)) == (2740 * 437, ["ambiguous_number"])
    settled = designed(prices, decimal="point")
    assert (settled.cost, codes(settled)) == (pytest.approx(2.74 * 437), [])
    body = {"network": NETWORK, "prices": prices}
    answer = client.post("/v1/network/design?decimal=point", json=body).json
    assert answer["cost"] == settled.cost


def test_a_title_with_an_unknown_word_is_read_but_doubted():
    result = designed("Bore (mm),Sustained pressure (bar),Price per m\n70,4,1\n70,6,2\n")
    assert result.cost == 2 * 437
    assert "Sustained pressure" in message(result, "doubtful_column")


def test_a_maker_s_series_by_the_same_titles(tmp_path):
    (tmp_path / "Acme.csv").write_text(
        "DN;Ø ext. (mm);Diámetro interior (mm);Presión de rotura (bar);Caudal (l/s);€/m\n"
        "110;110;104,0;48;12;9,80\n"
    )
    series = load(tmp_path).catalogue.sizes.series["acme"]
    [size] = series.sizes
    assert (size.outside_diameter_m, size.pressure_rating_pa, size.price_per_m) == (0.11, None, 9.8)
    assert "'Presión de rotura (bar)' was not read" in series.note


def offered(prices, **fields):
    """Each usable row's size or bore, rating and price."""
    listed = read_prices(
        prices if isinstance(prices, bytes) else prices.encode(), current_catalogue(), **fields
    )
    found = []
    for choice in listed.choices:
        size = "size" in choice and weisbach.pipe_size(choice["size"]).name
        found.append(
            (
                size or (choice["diameter"], choice.get("pressure_rating")),
                round(choice["price_per_m"], 6),
            )
        )
    return found


PVC_6, PVC_10 = "63 mm PVC-U ISO 1452 PN 6", "63 mm PVC-U ISO 1452 PN 10"
PE_10 = "63 mm PE100 SDR 17 PN 10"


@pytest.mark.parametrize(
    ("prices", "expected"),
    [
        ("Bore (mm),Class,Price/m\n59,PN 6,2\n", [(("59 mm", "6 bar"), 2)]),
        (
            "Size,Bore (mm),Price/m\nPVC 63 PN 6,59,2\nPVC 63 PN 10,30,1\n",
            [(("59 mm", "600000 Pa"), 2)],
        ),
        ("PVC PN 6\nDiameter (mm),Price/m\n63,2\n", [(PVC_6, 2)]),
        ("Tarifa PVC\nSize,$/m\nPE100,\nPN 10,\n63 mm,3\n", [(PE_10, 3)]),
        (
            "Tarifa PVC\nCode,Size,$/m\n1,63 PN 6,2\nPE100,,\n2,63 PN 10,3\n",
            [(PVC_6, 2), (PE_10, 3)],
        ),
        ("Diámetro (mm),€/m\nPVC PN 6,\n63,2\nPE100 PN 10,\n63,3\n", [(PVC_6, 2), (PE_10, 3)]),
        ("Size,$/m\nPVC pipe PN 10,\n63 mm,3\nPVC couplings PN 10,\n63 mm,0.9\n", [(PVC_10, 3)]),
        ("Size,$/m\nPVC PN 6,\n63 mm,2\nPVC-O PN 16,\n63 mm,1\n", [(PVC_6, 2)]),
        ("Size,$/m\nPVC 63 PN 6,2\nPE80,\nPE 63 mm PN 10,1\n", [(PVC_6, 2)]),
        (
            "Item,Size,$/m\nPipe,PVC 63 PN 6,2\nPVC sewer pipe,63 PN 6,1\nHDPE,PVC 63 PN 6,1\n",
            [(PVC_6, 2)],
        ),
        ("PVC\nMedida,PN 6 (€/m)\n63,2\nMedida,PN 10 (€/m)\n63,3\n", [(PVC_6, 2), (PVC_10, 3)]),
        (
            "Size,$/m\nPVC 63 PN 6,2\nSize,Price per ft\nPVC 63 PN 10,0.9144\n",
            [(PVC_6, 2), (PVC_10, 3)],
        ),
        ("Size,$/m\nPVC 63 PN 6,2\nPVC 63 PN 10,4k\n", [(PVC_6, 2)]),
        ("Size,Wall (mm),$/m\nPVC 63 PN 6,2.1,2\nPVC 63 PN 10,6,1\n", [(PVC_6, 2)]),
        (
            "Description,Unit,Price\nPVC 63 mm PN 6 x 6 m,EA,12\nPVC 63 PN 10 6M,BR,18\n",
            [(PVC_6, 2), (PVC_10, 3)],
        ),
    ],
)
def test_a_row_is_the_pipe_that_its_list_says_or_is_left_out(prices, expected):
    assert offered(prices) == expected


@pytest.mark.parametrize(
    ("prices", "fix"),
    [
        ("PVC\nDN,PN 6,\n,kg/m,€/m\n63,0.58,2.10\n", "other columns than prices"),
        ("Size,Price (cents/ft)\nPVC 63 PN 6,61\n", "in cents"),
    ],
)
def test_a_figure_that_is_no_price_is_refused(prices, fix):
    with refused("prices", fix):
        offered(prices)
