from fractions import Fraction

import pytest
from fluids.piping import schedule_lookup

import weisbach
from tests.support.checks import assert_problem, codes, refused
from tests.support.oracles import darcy_weisbach, moody_chart

PSI = 6894.757
FLOWING = {"flow": "10 m3/h", "length": "100 m"}
SERIES = {each.id: each for each in weisbach.pipe_series()}

NAMES = {
    52.5: '2 in PVC Sch 40|2" pvc schedule 40|SCH40 PVC 2”|PVC Sch. 40 2|tubo PVC cédula 40 2 pulg|'
    "DN 50 PVC Sch 40|2-inch PVC pipe, Sch 40|ASTM D1785 2 in Sch 40",
    52.48: "2 in steel Sch 40|aço Sch 40 2 pol|2 in GI Sch 40",
    40.89: '1 1/2 in PVC Sch 40|PVC Sch 40 1-1/2"|1.5 in Sch 40 PVC|PVC Sch 40 1½”|1.1/2 PVC Sch40',
    15.8: "PVC Sch 40 1/2 in|½ PVC Sch 40",
    54.58: "2 in Class 200|2 in PVC SDR 21|PVC 2 in DR21|2 in PVC 200 psi|2 in IPS CL200",
    148.34: "6 in PIP SDR 41|6 in PIP Class 100|PVC PIP 100 psi 6 in",
    51.4: "PE100 63 mm PN 16|PE100 63 mm SDR 11|PEAD PE 100 Ø63 PN16|pe100 dn63 sdr11|"
    "HDPE 63x5.8|tubería PE100 63 x 5,8 mm|PE-100 16 bar 63mm|PE100 63 PN 16 UNE-EN 12201",
    101.6: "PVC-U 110 mm PN 10|uPVC 110 PN10|PVC 110 mm 10 atm|PVC 110 mm SDR 26|PVC 110 x 4.2|"
    "ISO 1452-2 110 mm PN 10|PVC DN 110 1 MPa",
    72.5: "PVC DN 75 PN 40|tubo de irrigação PVC 75 mm PN40|NBR 14312 DN75 40 mca",
    94.4: "DN 100 PN 80 NBR 14312|PVC 101,6 mm PN 80",
    111.8: "DEFoFo DN 100 PN 80|PVC 118 mm PN 80",
    13.6: "drip tube 16 mm x 1.2|tubo gotejador 16x1,2",
    27.2: "PE32 32 mm PN 4|PE 32 32 mm PN4",
    99.06: "4 in aluminium|aluminum sprinkler pipe 4”",
}


@pytest.mark.parametrize(
    ("bore", "name"), [(bore, name) for bore, names in NAMES.items() for name in names.split("|")]
)
def test_a_size_is_read_as_people_write_it(bore, name):
    assert 1e3 * weisbach.pipe_size(name).inside_diameter_m == pytest.approx(bore)


@pytest.mark.parametrize(
    ("name", "fix"),
    [
        ("2 in Sch 40", "ambiguous. Give one of: 2 in PVC Sch 40 (bore 52.5 mm); 2 in Steel"),
        ("DN 100 PN 80", "DN 100 PVC DEFoFo PN 80 (bore 111.8 mm)"),
        ("6 in PVC SDR 41", "6 in PVC PIP SDR 41"),
        ("PE100 63 mm", "has no class. Give one of: 63 mm PE100 SDR 26"),
        ("PVC-U 20 mm", "has no class"),
        ("drip tube 20 mm", "has no class"),
        ("PE100 63 mm SDR 11 PN 10", "no known class"),
        ("PE80 63 mm PN 10", "no standard size"),
        ("PVC 110 mm 5 kg/cm2", "no known class"),
        ("PVC 110 mm clase 10", "no known class"),
        ("PVC PBA DN 50 PN 40", "no known class"),
        ("7 in HDPE DR 11", "no standard size"),
        ("7 in PVC Sch 40", "comes in 1/2 in, 3/4 in"),
        ("11/2 in PVC Sch 40", "no standard size"),
        ("2 in 3 in PVC Sch 40", "no standard size"),
        ("2 in PVC Sch 40 Sch 80", "which no series has"),
        ("50 mm ID PVC PN 10", "'id'"),
        ("PVC Sch 40", "no standard size"),
    ],
)
def test_a_size_is_never_guessed(name, fix):
    with refused("size", fix):
        weisbach.pipe_size(name)


def test_every_size_and_series_answers_to_its_own_name_in_any_order(catalogue):
    for series in SERIES.values():
        assert catalogue.sizes.find_series(f"pipe {series.name}")[0].id == series.id
        for size in series.sizes:
            assert weisbach.pipe_size(size.name) == size
            found = weisbach.pipe_size(f"{series.name.upper()}, {size.nominal}")
            assert found.inside_diameter_m == size.inside_diameter_m


def peers():
    yield "steel_sch_40", "40"
    yield from ((f"pvc_sch_{n}", f"{n}D1785") for n in (40, 80))
    for id in SERIES:
        if id.startswith(("pvc_ips_", "pvc_pip_")):
            yield id, f"DR{id.partition('sdr_')[2].replace('_', '')}D2241{'PIP' * ('_pip_' in id)}"


@pytest.mark.parametrize(("id", "peer"), list(peers()))
def test_dimensions_against_fluids(id, peer):
    theirs = {nominal: rest for nominal, *rest in zip(*schedule_lookup[peer], strict=True)}
    for size in SERIES[id].sizes:
        inches = float(sum(map(Fraction, size.nominal.split()[:-1])))
        ours = [
            1e3 * each for each in (size.inside_diameter_m, size.outside_diameter_m, size.wall_m)
        ]
        assert ours == pytest.approx(theirs[inches], abs=0.011)


def test_the_answer_says_which_pipe_it_took():
    result = weisbach.pipe_head_loss(size="PE100 63 mm PN 16", method="colebrook", **FLOWING)
    size, reynolds = result.size, 10 / 3600 * 4 / (3.14159265 * 0.0514 * 1.0034e-6)
    assert (size.name, size.series) == ("63 mm PE100 SDR 11 PN 16", "pe100_sdr_11")
    assert (size.outside_diameter_m, size.wall_m, size.pressure_rating_pa) == (0.063, 0.0058, 16e5)
    expected = darcy_weisbach(moody_chart(reynolds, 0.0015 / 51.4), 100, 0.0514, 10 / 3600)
    assert result.head_loss_m == pytest.approx(expected, rel=1e-4)
    assert (result.material.id, result.warnings) == ("hdpe", [])
    assert weisbach.pipe_size("2 in PVC Sch 40").pressure_rating_pa == pytest.approx(280 * PSI)
    assert weisbach.pipe_size("DN 75 PN 40").pressure_rating_pa == pytest.approx(40 * 9806.65)
    assert weisbach.pipe_size("5 in PVC Sch 40").single_source
    assert not weisbach.pipe_size("4 in PVC Sch 40").single_source


def test_a_material_or_a_roughness_beside_a_size():
    def pipe(**fields):
        return weisbach.pipe_head_loss(**FLOWING, **fields)

    assert pipe(size="2 in Sch 40", material="PVC").size.series == "pvc_sch_40"
    assert pipe(size="2 in", material="PVC Sch 80").size.series == "pvc_sch_80"
    assert pipe(size="2 in Sch 40", material="GI").roughness_m == 1.5e-4
    assert pipe(size="2 in GI Sch 40").roughness_m == 1.5e-4
    assert pipe(size="2 in steel Sch 40", roughness="0.5 mm").roughness_m == 5e-4
    assert codes(pipe(size="PEAD 63 mm PN 10")) == ["grade_assumed"]
    assert codes(pipe(diameter="2 in", material="PVC Sch 40")) == ["nominal_diameter"]
    assert codes(pipe(diameter="2.067 in", material="PVC Sch 40")) == []
    with refused("size", "with the material 'steel'"):
        pipe(size="2 in PVC Sch 40", material="steel")
    with refused("size", "give the class once"):
        pipe(size="2 in Sch 40", material="PVC Sch 80")
    with refused("size", "not both"):
        pipe(size="2 in PVC Sch 40", diameter="2 in")


@pytest.mark.parametrize("series", ["pvc_sch_40", "PVC Sch 40", "schedule 40 pvc"])
def test_sizing_from_a_series(series):
    # 50 gpm runs at 4.78 ft/s in 2 in pipe, and at 7.88 ft/s in 1 1/2 in.
    result = weisbach.pipe_diameter(flow="50 gpm", max_velocity="5 ft/s", series=series)
    assert (result.size.name, codes(result)) == ("2 in PVC Sch 40", ["length_assumed"])
    assert result.velocity_m_s / 0.3048 == pytest.approx(4.78, abs=0.005)
    limited = weisbach.pipe_diameter(flow="50 gpm", head_loss="2 %", length="1 km", series=series)
    assert (limited.size.nominal, limited.warnings) == ("2 1/2 in", [])


@pytest.mark.parametrize(
    ("series", "fix"),
    [("Sch 40", "steel_sch_40"), ("PE100", "pe100_sdr_11"), ("bamboo", "no known series")],
)
def test_a_series_is_never_guessed(series, fix):
    with refused("series", fix):
        weisbach.pipe_diameter(flow="50 gpm", max_velocity="5 ft/s", series=series)


def test_a_series_that_is_too_small():
    with refused("series", "largest is 17.6 mm"):
        weisbach.pipe_diameter(flow="50 gpm", max_velocity="5 ft/s", series="drip_tube")


@pytest.mark.parametrize(
    ("size", "bar", "changes", "expected"),
    [
        ("PVC-U 110 mm PN 10", 9.9, {}, []),
        ("PVC-U 110 mm PN 10", 10.1, {}, ["above_pressure_rating"]),
        ("PVC-U 110 mm PN 10", 9.9, {"fluid": {"temperature": "25 C"}}, []),
        ("PVC-U 110 mm PN 10", 7.9, {"fluid": {"temperature": "35 C"}}, []),
        ("PVC-U 110 mm PN 10", 8.1, {"fluid": {"temperature": "35 C"}}, ["above_pressure_rating"]),
        ("PVC-U 110 mm PN 10", 7.1, {"fluid": {"temperature": "40 C"}}, ["above_pressure_rating"]),
        ("PVC-U 110 mm PN 10", 5.9, {"fluid": {"temperature": "50 C"}}, ["too_hot_for_rating"]),
        ("PE100 110 mm PN 10", 8.6, {"fluid": {"temperature": "30 C"}}, []),
        ("PE100 110 mm PN 10", 8.8, {"fluid": {"temperature": "30 C"}}, ["above_pressure_rating"]),
        ("PE100 110 mm PN 10", 7.5, {"fluid": {"temperature": "40 C"}}, ["above_pressure_rating"]),
        ("PE100 110 mm PN 10", 7.1, {"max_rating_percent": 72}, []),
        ("PE100 110 mm PN 10", 7.3, {"max_rating_percent": 72}, ["above_pressure_rating"]),
        ("4 in steel Sch 40", 50, {}, []),
    ],
)
def test_the_rating_is_derated_for_temperature(size, bar, changes, expected):
    segments = [{"size": size, "length": "100 m"}]
    result = weisbach.pipeline(
        flow="30 m3/h", inlet_head=f"{bar} bar", segments=segments, **changes
    )
    assert codes(result) == expected


def test_the_rating_holds_at_the_foot_of_a_hill_and_with_the_outlets_shut():
    def warned(flow):
        hill = {"size": "DN 75 PN 40", "length": "1 km", "rise": "-45 m"}
        return codes(weisbach.pipeline(flow=flow, inlet_head="1 m", segments=[hill]))

    assert warned("5 m3/h") == ["above_pressure_rating"]
    assert warned("20 m3/h") == ["above_pressure_rating_when_shut"]


def test_the_series_over_http_and_as_a_command(client, cli):
    listed = client.get("/v1/pipe-series").json["series"]
    assert sum(len(each["sizes"]) for each in listed) == sum(len(s.sizes) for s in SERIES.values())
    assert all(each["source"] and each["plugin"] == "builtin_pipes" for each in listed)
    assert client.get("/v1/pipe-series/pvc_sch_40").json == listed[0]
    assert_problem(client.get("/v1/pipe-series/bamboo"), 404, "id")
    assert "2.067" in cli("series", "PVC", "Sch", "40", "--units", "us").stdout
    assert "pe100_sdr_11" in cli("series").stdout


def test_a_name_that_fits_two_classes_gets_the_lower_rating():
    """At 25 mm, PN 10 and PN 12.5 have the same wall, so the wall does not say which is meant."""
    stronger = weisbach.pipe_head_loss(size="PE100 25 mm PN 12.5", **FLOWING).size
    by_wall = weisbach.pipe_head_loss(size="PE100 25 x 2.0", **FLOWING).size
    assert by_wall.wall_m == stronger.wall_m == 0.002
    assert (by_wall.pressure_rating_pa, stronger.pressure_rating_pa) == (10e5, 12.5e5)
