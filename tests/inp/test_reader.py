import random
import re

import pytest

import weisbach
from tests.support import epanet
from tests.support.checks import codes, refused
from tests.support.systems import heads_of

# Flows are in L/s, lengths in m and bores in mm, until `town` converts them.
TOWN = """[TITLE]
A town; by "someone"
[JUNCTIONS]
;ID Elev Demand Pattern
a 10m 4q
b 14m 3q night
c 8m 2q
d 5m
e 6m 1q
f 2m
[RESERVOIRS]
river 3m tide
[TANKS]
tower 52m 4m 1m 6m 10m 0
[PIPES]
p1 a b 420m 150d WALL 1.5 Open
p2 b c 310m 100d WALL
p3 c a 500m 80d WALL 0 CV
p4 b tower 200m 125d WALL
p5 d e 150m 50d WALL
p6 a c 900m 60d WALL Closed
[PUMPS]
lift river a HEAD rated SPEED 1.05
[VALVES]
reducer c d 50d PRV 25h 0.5
bleed e f 25d TCV 40
[EMITTERS]
f 0.1q
[DEMANDS]
c 1q night
c 0.5q
[PATTERNS]
1 1.2 0.7 0.9
night 0.4 1.6
night 0.8
tide 1.1 0.9 1
[CURVES]
rated 14q 58m
[OPTIONS]
DEMAND MULTIPLIER 1.3
[COORDINATES]
a 1 2
"""
PER_LITRE = {"LPS": 1, "LPM": 60, "MLD": 0.0864, "CMH": 3.6, "CMD": 86.4, "CMS": 0.001}
US = {"GPM": 15.85, "CFS": 0.03531, "MGD": 0.02282, "IMGD": 0.019, "AFD": 0.07005}


def town(more="", units="LPS", formula="H-W"):
    scales = {"m": 3.281, "d": 1 / 25.4, "h": 1.42} if units in US else {}
    scales["q"] = (PER_LITRE | US)[units]
    text = f"{TOWN}[OPTIONS]\nUNITS {units}\nHEADLOSS {formula}\n{more}\n"
    text = re.sub(
        r"(?<=\s)([\d.]+)([mdqh])\b", lambda m: f"{float(m[1]) * scales.get(m[2], 1):.6g}", text
    )
    return text.replace("WALL", {"H-W": "120", "D-W": "0.2", "C-M": "0.011"}[formula]).encode()


def assert_agrees(text, twin=None):
    heads = heads_of(weisbach.network(text).shifts[0])
    assert heads == pytest.approx(epanet.solve_file(twin or text).heads, abs=0.01)
    return heads


@pytest.mark.parametrize("units", PER_LITRE | US)
@pytest.mark.parametrize("formula", ["H-W", "D-W", "C-M"])
def test_every_unit_and_formula_agrees_with_epanet(units, formula):
    assert_agrees(town("", units, formula))


@pytest.mark.parametrize(
    "more",
    [
        "[TIMES]\nPATTERN TIMESTEP 0:30\nPATTERN START 2:10",
        "PATTERN night",
        "VISCOSITY 4",
        "EMITTER EXPONENT 0.9",
        "PRESSURE PSI",
        "PRESSURE PSI\nSPECIFIC GRAVITY 0.8",
        "DEMAND MODEL PDA\nREQUIRED PRESSURE 60",
        "[STATUS]\np6 Open",
        "[STATUS]\nlift Closed",
        "[STATUS]\nlift 1.2\nreducer 12",
        "[STATUS]\nreducer Open",
        "[CONTROLS]\nLINK lift CLOSED IF NODE tower ABOVE 3.5",
        "[CONTROLS]\nLINK lift 0.97 AT TIME 0\nLINK p2 CLOSED AT TIME 3",
        "[TIMES]\nSTART CLOCKTIME 8 PM\n[CONTROLS]\nLINK p6 OPEN AT CLOCKTIME 20:00",
        "[CONTROLS]\nLINK reducer 15 IF NODE a ABOVE 20",
        "[PUMPS]\nspare river c HEAD rated PATTERN tide",
        "[PUMPS]\nspare river c HEAD k\n[CURVES]\nk 2 70\nk 5 62\nk 9 40",
        "[TANKS]\nfull 20 6 1 6 10 0\nempty 90 1 1 6 10 0\n"
        "[PIPES]\nx a full 90 80 WALL\ny empty b 90 80 WALL\nz c tower 90 80 WALL",
        "[VALVES]\nv a e 40 FCV 0.6",
        "[VALVES]\nv a f 40 PSV 47 900",
        "[VALVES]\nv a f 40 PBV 12",
        "[VALVES]\nv a f 40 GPV k\n[CURVES]\nk 0 0\nk 1 20\nk 2 70",
        "[VALVES]\nv a f 40 PCV 35 30 k\n[CURVES]\nk 20 5\nk 60 40\nk 100 100",
    ],
    ids=lambda text: "-".join(text.split())[:50],
)
def test_what_changes_the_answer_is_honoured(more):
    plain = heads_of(weisbach.network(town(formula="D-W")).shifts[0])
    heads = assert_agrees(town(more, formula="D-W"))
    assert max(abs(heads[id] - plain[id]) for id in plain) > 0.03


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace(b"\n", b"\r\n") + b"\x1a",
        lambda text: text.replace(b"\n", b"\r"),
        lambda text: text.replace(b" ", b" \t "),
        lambda text: text.lower(),
        lambda text: b"\xef\xbb\xbf" + text,
        lambda text: text.decode().encode("utf-16"),
        lambda text: text.replace(b"A town", "Estación".encode("cp1252")),
        lambda text: text.replace(b"1.3\n", b"1.3\0 junk\n") + b"[END]\n\0\0\0",
        lambda text: text.replace(b"UNITS LPS", b"units si"),
        lambda text: text + b"[TIMES]\nStart ClockTime 20 PM\n[TAGS]\nNODE a x\n[END]\nanything",
    ],
)
def test_a_file_is_read_as_people_save_it(saved):
    assert_agrees(saved(town()), town())


def test_what_cannot_change_the_answer_is_noted_once():
    more = "[QUALITY]\na 1\nb 1\n[TIMES]\nDURATION 24\n[RULES]\nRULE 1\nIF TANK tower LEVEL > 1\n"
    text = town(more + "THEN PUMP lift STATUS IS CLOSED")
    assert_agrees(text)
    [note] = weisbach.import_network(text).warnings
    assert note.code == "time_zero_only"
    assert all(each in note.message for each in ("water quality", "Rules", "after"))


@pytest.mark.parametrize(
    ("more", "fix"),
    [
        ("[PIPES]\nx a nowhere 10 100 120", "no node or source 'nowhere'"),
        ("[PIPES]\nx a b 10,5 100 120", "decimal point"),
        ("[PIPES]\nx a b -10 100 120", "'x', length"),
        ("[JUNCTIONS]\ng 3\n[PIPES]\nx a g 10 0.0001 120", "placeholder"),
        ("[PIPES]\nx a nodes.7 10 100 120", "no node or source 'nodes.7'"),
        ("[PIPES]\nx a nodes.1 10 100 120", "no node or source 'nodes.1'"),
        ("[DEMANDS]\nc 1e12", "[DEMANDS]: 'c', demand"),
        ("[EMITTERS]\na -1", "[EMITTERS]: 'a', emitter.flow"),
        ("EMITTER EXPONENT 7", "[OPTIONS]: 'f', emitter.exponent"),
        ("VISCOSITY 1e11", "gives the fluid"),
        ("DEMAND MODEL PDA\nMINIMUM PRESSURE 5", "PDA is read only"),
        ("[CURVES]\nrated 20 70", "[CURVES]: 'lift', curve.head"),
        ("[CURVES]\nrated 20 40\nrated 18 30", "[CURVES]: 'lift', curve.flow"),
        ("[ENERGY]\nPUMP lift EFFIC e\n[CURVES]\ne 5 50\ne 4 60", "efficiency_curve.flow"),
        ("[STATUS]\nlift 99", "[STATUS]: 'lift', speed"),
        ("[CONTROLS]\nLINK reducer 1e9 AT TIME 0", "[CONTROLS]: 'reducer', setting"),
        ("[CONTROLS]\nLINK lift 99 IF NODE a ABOVE 2", "[CONTROLS]: 'lift', setting"),
        ("[JUNCTIONS]\nb 3", "'b' is also the id of line 6"),
        ("[JUNCTIONS]\nalone 3", "from a source to 'alone'"),
        ("[DEMANDS]\na 1 day", "no pattern 'day'"),
        ("[LEAKAGE]\np1 1 0.5", "leakage"),
        ("[VALVES]\nv a b 50 XYZ 3", "none of PRV"),
        ("[PIPEZ]", "no section"),
        ("UNITS BUCKETS", "none of CFS"),
    ],
)
def test_a_fault_is_refused_by_name_and_line(more, fix):
    text = town(more)
    for words in (fix, f"line {len(text.splitlines())}"):
        with refused("file", words):
            weisbach.network(text)


def test_an_import_is_a_request_with_the_same_answer():
    imported = weisbach.import_network(town(units="GPM"))
    assert weisbach.network(**imported.network) == weisbach.network(town(units="GPM"))
    other = weisbach.network(town(), method="colebrook")
    assert "method_not_used" in codes(other)


@pytest.mark.parametrize("seed", range(10))
def test_a_damaged_file_is_solved_or_refused(seed):
    chance, outcomes = random.Random(seed), set()
    junk = [
        b"",
        b"0",
        b"-1",
        b"1e308",
        b"1e-300",
        b"nan",
        b"a",
        b"lift",
        b'"',
        b"\n",
        b"\xff",
        b"[",
        b"\0",
        b"9" * 400,
    ]
    whole = town(
        "[CONTROLS]\nLINK lift 0.9 IF NODE a ABOVE 20\nLINK p2 OPEN AT TIME 1:30\n[STATUS]\nbleed 9"
    )
    for _ in range(60):
        words = re.split(rb"(\s+)", whole)
        for _ in range(chance.randint(1, 3)):
            words[chance.randrange(len(words))] = chance.choice(junk + words[::12])
        try:
            heads = heads_of(weisbach.network(b"".join(words)).shifts[0])
            outcomes.add(all(each is None or abs(each) < 1e300 for each in heads.values()))
        except weisbach.InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
