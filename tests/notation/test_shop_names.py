"""Pipes as shops and bills name them, and names that mean another pipe in another country."""

import random
import re
from fractions import Fraction

import pytest
from fluids.piping import schedule_lookup

import weisbach
from tests.support.checks import codes, refused
from tests.support.plugins import load, plugin_named

SERIES = {each.id: each for each in weisbach.pipe_series()}

# By bore in mm, as the makers' tables have it.
SHOP_NAMES = {
    52.5: [
        "2 in. x 10 ft. 280-PSI Schedule 40 PVC Plain End Pipe",
        "2\" x 20' Sch 40 PVC Pipe, Bell End, White",
        "PVC pipe SCH-40 2in purple reclaimed water 20 ft",
        "Tubo PVC hidráulico cédula 40 2 pulg con campana, tramo de 6 m",
        '2" S40 PVC O-ring',
        "2 in PVC Sch 40 pressure pipe NSF-61 solvent weld",
    ],
    54.58: ["2 in x 20 ft Class 200 PVC BE", 'PVC SDR-21 IPS 2" gasketed irrigation pipe'],
    51.4: [
        "PE100 63mm SDR11 PN16 black with blue stripes, 100 m coil",
        "Tubería PE100 Ø63 PN16 banda azul uso alimentario rollo 100 m",
        "Tubo PEAD PE 100 DE 63 PN 16 preto bobina 50 m",
        "PE100-RC d63 SDR 11 x 6m",
        "PE100 63 mm (2 in) PN 16",
        "PE100 63 mm OD PN 16 BS EN 12201",
    ],
    101.6: [
        "Tubo PVC presión junta elástica 110 mm PN 10 barra 6 m",
        "Tubería PVC encolar Ø110 10 atm gris",
        "uPVC pressure pipe 110mm PN10 rubber ring joint 5.8m length",
    ],
    72.5: ["Tubo PVC Irriga LF PBL DN 75 PN 40 azul 6 m", "Tubo soldável irrigação DN75 PN40"],
    54.6: [
        "Tubo PVC PBA JEI Classe 12 DN 50 DE 60 mm",
        "PBA CL 12 DN50 6m",
        "PVC PBA DN 50 6 kgf/cm2",
        "NBR 5647 DN 50 0,6 MPa",
    ],
    44: ["Tubo PVC soldável 50 mm marrom água fria 6 m", "NBR 5648 50mm"],
    156.4: ["Tubo PVC DEFoFo 1 MPa DN 150 JEI", "DEFoFo NBR 7665 DN 150"],
    102.6: [
        "IS 4985 110 mm Class 3",
        "110mm PVC pipe 6 kg/cm2 ISI marked IS:4985 selfit 6 mtr",
        "uPVC IS 4985 110 mm 6 kg",
        "IS 4985 110 mm 0.6 MPa",
    ],
    93.52: ["4 in HDPE IPS DR 11", "4\" IPS DR11 PE4710 black pipe 40' length"],
    155.84: ["6\" C900 DR18 PVC blue gasketed 20'", "AWWA C-900 6 in Class 235"],
    53.6: ["2 in GI pipe BS 1387 medium", "50 NB MS pipe BS1387 Class B", "DN 50 GI B class"],
    25.27: ["1 in type K copper", "Copper tube ASTM B88 K 1 in soft 60 ft coil"],
}


def flowing(size):
    return weisbach.pipe_head_loss(size=size, flow="1 L/s", length="100 m", method="colebrook")


@pytest.mark.parametrize(
    ("bore", "name"), [(bore, name) for bore, names in SHOP_NAMES.items() for name in names]
)
def test_a_shop_s_name_is_taken_without_a_doubt(bore, name):
    result = flowing(name)
    assert 1e3 * result.diameter_m == pytest.approx(bore, abs=0.011)
    assert "ambiguous_size" not in codes(result)


@pytest.mark.parametrize(
    ("name", "bore", "other"),
    [
        ("PVC 110 mm 0.6 MPa", 104.6, "IS 4985 Class 3 (ID 102.6 mm)"),
        ("PVC DN 50 0,6 MPa", 46.8, "PBA Classe 12 (ID 54.6 mm)"),
        ("PVC DN 75 60 mca", 71.5, "PBA Classe 12 (ID 77.2 mm)"),
        ("PVC 75 mm RD 26", 82.04, "75 mm PVC-U"),
        ("PVC 75 mm SDR 26", 69.2, "3 in PVC IPS SDR 26 Class 160 (ID 82.04 mm)"),
        ("6 in DR 17", 148.46, "6 in HDPE IPS DR 17"),
        ('4" DR 11', 93.52, "does not name its standard"),
        ("PVC 110 mm 6 kg/cm2", 102.6, "does not name its standard"),
    ],
)
def test_a_name_that_two_countries_share_says_so(name, bore, other):
    result = flowing(name)
    assert 1e3 * result.diameter_m == pytest.approx(bore, abs=0.011)
    [warning] = [each for each in result.warnings if each.code == "ambiguous_size"]
    assert other in warning.message


@pytest.mark.parametrize(
    ("name", "fix"),
    [
        ("PVC 110 mm clase 5", "which standard"),
        ("PVC 50 mm Class 12", "which standard"),
        ("1 in copper", "has no class"),
        ("1 in copper type L", "'l'"),
        ("2 in BS 1387", "has no class"),
        ("PVC 50 mm", "has no class"),
        ("PVC soldável DN 50", "has no class"),
        ("4 in", "ambiguous"),
        ("4 in PVC Sch 40 DWV", "'dwv'"),
        ("PVC-O 110 mm PN 16", "'o'"),
        ("PVC 110 mm PN 6 sewer", "'sewer'"),
        ("2 in PVC Sch 80 threaded", "no standard size"),
        ("1 in CPVC SDR 13.5", "no known class"),
        ("1 in HDPE CTS DR 9", "no standard size"),
        ("2 in PE3408 IPS DR 11", "'pe3408'"),
        ("50 mm OD steel Sch 40", "no standard size"),
        ("PE100 63 mm (3 in) PN 16", "no standard size"),
        ("4 in aluminium SDR 11", "no known class"),
        ("4 in aluminium x 0", "no known class"),
    ],
)
def test_a_word_that_bears_on_the_bore_is_never_passed_over(name, fix):
    with refused("size", fix):
        weisbach.pipe_size(name)


def test_medium_density_pipe_does_not_get_pe100_s_rating_in_silence():
    assert "grade_assumed" in codes(flowing("MDPE 32 mm SDR 11 blue"))


def peers():
    for id in SERIES:
        ratio = id.partition("dr_")[2].replace("_", "")
        if id.startswith("hdpe_ips"):
            yield id, f"DR{ratio}F2619IPS"
        elif id.startswith("c900"):
            yield id, f"DR{ratio}C900"
        elif id.startswith("bs_1387"):
            yield id, id.replace("_", "").upper()


@pytest.mark.parametrize(("id", "peer"), list(peers()))
def test_dimensions_against_fluids(id, peer):
    nominals, bores, *_ = schedule_lookup[peer]
    for size, nominal, bore in zip(SERIES[id].sizes, nominals, bores, strict=False):
        assert 1e3 * size.inside_diameter_m == pytest.approx(bore, abs=0.06)
        if id.startswith("bs_1387"):
            assert weisbach.pipe_size(f"DN {nominal:g} {SERIES[id].name}").name == size.name
        else:
            assert sum(map(Fraction, size.nominal.split()[:-1])) == nominal


CLASSES = {
    "Sch": (10, 40, 80, 120),
    "SDR": (7, 9, 11, 13.5, 13.6, 14, 17, 18, 21, 25, 26, 32.5, 41, 51),
    "PN": (2.5, 4, 6, 8, 10, 12.5, 16, 20, 40, 60, 80, 125),
    "Class": (1, 2, 3, 4, 5, 12, 15, 20, 100, 125, 160, 200, 235, 315),
}
STANDARDS = ("ISO 1452", "ISO 4427", "IS 4985", "NBR 14312", "NBR 5647", "NBR 5648", "NBR 7665")
STANDARDS += ("BS 1387", "C900", "ASTM D1785", "ASTM D2241", "PIP", "IPS", "PE80", "PE100")
# What each series is, beyond what its name says.
MADE_TO = {"pe100": "ISO 4427", "pba": "NBR 5647", "pvc_sch": "ASTM D1785 IPS"}
MADE_TO |= {"pvc_ips": "ASTM D2241", "pvc_pip": "ASTM D2241", "steel_sch": "IPS"}
PART = re.compile(rf"(Sch|S?DR|PN|Classe?) [\d.]+|{'|'.join(STANDARDS)}")


def has(size, kind, value):
    """By the pipe's own figures or its printed name, and not by the matcher."""
    name = size.name.replace("Classe", "Class").replace(" DR", " SDR") + " "
    if kind is None:
        return value in name + "".join(v for k, v in MADE_TO.items() if size.series.startswith(k))
    if f"{kind} {value:g} " in name:
        return True
    rating = size.pressure_rating_pa or 0
    if kind == "SDR" and size.wall_m:
        outside, wall = 1e3 * size.outside_diameter_m, 1e3 * size.wall_m
        return -0.02 * wall <= wall - outside / value <= 0.02 * wall + 0.1
    units = {"PN": (1e5, 9806.65), "Class": (6894.757,)}.get(kind, ())
    return any(rating == pytest.approx(value * unit, rel=0.025) for unit in units)


def test_a_name_with_one_part_changed_gives_a_pipe_that_has_it_or_a_refusal():
    chance = random.Random(24)
    taken = refusals = 0
    for series in SERIES.values():
        for size in chance.choices(series.sizes, k=2):
            parts = list(PART.finditer(size.name))
            spans = [each.span() for each in parts] + [(len(size.name), len(size.name))]
            changes = [(kind, value) for kind, values in CLASSES.items() for value in values]
            for kind, value in chance.sample(changes + [(None, each) for each in STANDARDS], 25):
                start, end = chance.choice(spans)
                part = f"{kind} {value:g}" if kind else value
                name = f"{size.name[:start]} {part} {size.name[end:]}"
                try:
                    found = weisbach.pipe_size(name)
                except weisbach.InputError:
                    refusals += 1
                    continue
                taken += 1
                assert has(found, kind, value), name
    assert taken > 100
    assert refusals > 1000


def test_a_user_s_own_series_comes_before_a_national_one(tmp_path):
    own = "nominal,inside_mm,pressure_rating\n110 mm,102,6 kgf/cm2\n"
    (tmp_path / "IS 4985 Class 3.csv").write_text(own)
    (tmp_path / "Acme PVC.csv").write_text(
        "nominal,inside_mm,pressure_rating\n63 mm,59.5,4 kg/cm2\n"
    )
    registry = load(tmp_path)
    assert plugin_named(registry, "IS 4985 Class 3.csv").status == "ok"
    sizes = registry.catalogue.sizes
    assert sizes.find("IS 4985 110 mm Class 3").size.inside_diameter_m == 0.102
    assert sizes.find("PVC 63 mm 4 kg/cm2").size.inside_diameter_m == 0.0595


def test_a_colour_picks_among_series_that_are_named_by_it(tmp_path):
    text = "series,nominal,inside_mm\nAcme blue,2 in,52\nAcme red,2 in,51\n"
    (tmp_path / "hoses.csv").write_text(text)
    sizes = load(tmp_path).catalogue.sizes
    assert sizes.find("2 in Acme red, 100 m roll").size.inside_diameter_m == 0.051
    with pytest.raises(ValueError, match="no standard size"):
        sizes.find("2 in Acme green")
