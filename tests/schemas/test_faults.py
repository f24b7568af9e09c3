"""Each fault has a code and its element's id, and a network's faults come all at once."""

import ast
import copy
import pickle
import re
import time

import pytest

import weisbach
from tests.support.server import ROOT
from weisbach.errors import FAULT_CODES, Fault, InputError, LimitError
from weisbach.networks import audit, solver
from weisbach.schemas.validation import within

PVC = {"length": "100 m", "size": "PVC-U 110 mm PN 10"}
CURVE = [{"flow": "5 L/s", "head": "30 m"}, {"flow": "20 L/s", "head": "10 m"}]
FARM = {
    "sources": [{"id": "dam", "elevation": "50 m"}],
    "nodes": [
        {"id": "shed", "elevation": "10 m"},
        {"id": "tee", "elevation": "10 m"},
        {"id": "gate", "elevation": "10 m"},
        {"id": "orchard", "elevation": "10 m", "demand": "8 L/s"},
    ],
    "pipes": [
        {"id": "main", "from": "shed", "to": "tee"} | PVC,
        {"id": "spur", "from": "gate", "to": "orchard"} | PVC,
    ],
    "pumps": [{"id": "pump", "from": "dam", "to": "shed", "curve": CURVE}],
    "valves": [{"id": "prv", "from": "tee", "to": "gate", "type": "reducing", "setting": "30 m"}],
    "shifts": [
        {"id": "day", "open": ["orchard"], "hours": 6, "speeds": {"pump": 1}},
        {"id": "night", "open": [], "hours": 6, "closed": ["spur"]},
    ],
    "controls": [{"link": "prv", "node": "tee", "above": "200 m", "setting": "20 m"}],
}
CHOICES = [{"size": "PVC-U 110 mm PN 10", "price_per_m": 7}]
GONE = object()
RAISERS = re.compile(r"(InputError|CodedValueError|Fault|\.fault|faults\.add)$")


def farm(changes):
    network = copy.deepcopy(FARM)
    for path, value in changes.items():
        *parents, last = [int(each) if each.isdecimal() else each for each in path.split(".")]
        holder = network
        for part in parents:
            holder = holder[part]
        if value is GONE:
            del holder[last]
        elif last == len(holder):
            holder.append(value)
        else:
            holder[last] = value
    return network


def faults(function, *args, **fields):
    with pytest.raises(InputError) as caught:
        function(*args, **fields)
    return [(each.field, each.code, each.id) for each in caught.value.faults]


def test_the_farm_has_no_fault():
    assert len(weisbach.network(**FARM).shifts) == 2


@pytest.mark.parametrize(
    ("path", "value", "code", "id"),
    [
        ("sources", [], "invalid_value", None),
        ("sources.0.elevation", "high", "invalid_value", "dam"),
        ("nodes", GONE, "missing", None),
        ("nodes.1", 7, "invalid_value", None),
        ("nodes.1.id", GONE, "missing", None),
        ("nodes.1.id", ["tee"], "invalid_value", None),
        ("nodes.3.demand", "8 m", "invalid_value", "orchard"),
        ("pipes", "many", "invalid_value", None),
        ("pipes.0", None, "invalid_value", None),
        ("pipes.0.from", GONE, "missing", "main"),
        ("pipes.0.to", "teee", "unknown_id", "main"),
        ("pipes.0.to", "shed", "invalid_value", "main"),
        ("pipes.1.to", "nowhere", "unknown_id", "spur"),
        ("pipes.1.id", "", "invalid_value", None),
        ("pipes.0.size", 110, "invalid_value", "main"),
        ("pipes.0.size", "PVC-U 111 mm PN 10", "unknown_name", "main"),
        ("pipes.0.size", "PVC-U 110 mm", "ambiguous_name", "main"),
        ("pipes.0.material", "cheese", "unknown_name", "main"),
        ("pumps.0.curve.1.head", "40 m", "invalid_value", "pump"),
        ("pumps.0.curve.1.head", GONE, "missing", "pump"),
        ("pumps.0.power", "5 kW", "conflicting_fields", "pump"),
        ("valves.0.type", "magic", "invalid_value", "prv"),
        ("valves.0.setting", GONE, "missing", "prv"),
        ("shifts.0.hours", "long", "invalid_value", "day"),
        ("shifts.1.hours", GONE, "missing", "night"),
        ("shifts.1.id", "day", "duplicate_id", "day"),
        ("shifts.0.open.0", "vines", "unknown_id", "day"),
        ("shifts.0.open.0", "tee", "invalid_value", "day"),
        ("controls.0.link", GONE, "missing", None),
        ("controls.0.node", "vines", "unknown_id", None),
        ("controls.0.above", "high", "invalid_value", None),
        ("shift", "noon", "unknown_id", None),
        ("method", "colbrook", "unknown_name", None),
    ],
)
def test_one_slip_is_one_fault(path, value, code, id):
    assert faults(weisbach.network, **farm({path: value})) == [(path, code, id)]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"pipes": GONE, "pipe": FARM["pipes"]}, ("pipe", "unknown_field", None)),
        (
            {"nodes.3.demand": GONE, "nodes.3.demnd": "8 L/s"},
            ("nodes.3.demnd", "unknown_field", "orchard"),
        ),
        ({"pipes.0.size": GONE, "pipes.0.sise": "x"}, ("pipes.0.sise", "unknown_field", "main")),
        ({"nodes.4": {"id": "tee", "elevation": "0 m"}}, ("nodes.4.id", "duplicate_id", "tee")),
        ({"pipes.0.id": "pump"}, ("pumps.0.id", "duplicate_id", "pump")),
        ({"pipes.0": GONE}, ("nodes.1", "not_connected", "tee")),
    ],
)
def test_what_only_follows_from_a_fault_is_not_reported(changes, expected):
    assert faults(weisbach.network, **farm(changes)) == [expected]


MANY = {
    "nodes.1.elevation": "high",
    "nodes.4": {"id": 17, "elevation": "0 m"},
    "nodes.5": {"id": "shed", "elevation": "0 m"},
    "pipes.0.length": GONE,
    "pipes.0.size": "PVC-U 111 mm PN 10",
    "pipes.1.to": "orchad",
    "pumps.0.curve.1.flow": "1 L/s",
    "shifts.1.closed": ["drain"],
    "controls.0.setting": "5 L/s",
}
THEIR_FAULTS = [
    ("nodes.1.elevation", "invalid_value", "tee"),
    ("pipes.0.length", "missing", "main"),
    ("nodes.5.id", "duplicate_id", "shed"),
    ("pipes.0.size", "unknown_name", "main"),
    ("pumps.0.curve.1.flow", "invalid_value", "pump"),
    ("pipes.1.to", "unknown_id", "spur"),
    ("shifts.1.closed", "unknown_id", "night"),
    ("controls.0.setting", "invalid_value", None),
    ("nodes.4", "not_connected", "17"),
]


def test_faults_of_shape_and_of_reference_come_together(client):
    response = client.post("/v1/network", json=farm(MANY))
    assert response.status_code == 422
    errors = response.json["errors"]
    assert [(each["field"], each["code"], each["id"]) for each in errors] == THEIR_FAULTS
    assert {tuple(each) for each in errors} == {("field", "message", "code", "id")}


def test_the_callers_network_is_left_as_it_was():
    network = farm(MANY)
    faults(weisbach.network, **network)
    assert network == farm(MANY)


@pytest.mark.parametrize("bad_shapes", [2, 0])
def test_the_network_in_a_design_needs_no_bores_to_be_checked(bad_shapes):
    changes = MANY | {"pipes.1.size": GONE}
    if not bad_shapes:
        del changes["nodes.1.elevation"], changes["pipes.0.length"]
    found = faults(weisbach.design, network=farm(changes), choices=CHOICES)
    expected = THEIR_FAULTS[2 - bad_shapes :]
    assert found == [(f"network.{field}", code, id) for field, code, id in expected]


def test_a_price_lists_fault_keeps_its_code():
    prices = "Size,Price per m\nPVC-U 111 mm PN 10,7\n"
    found = faults(weisbach.design, network=FARM, prices=prices)
    assert found == [("prices", "unknown_name", None)]


STARVED = {"valves.0.type": "flow_control", "valves.0.setting": "1 L/s", "controls": GONE}


def test_a_valve_below_its_demands_has_no_solution():
    assert faults(weisbach.network, **farm(STARVED)) == [("valves.0.setting", "no_solution", "prv")]


def test_a_design_that_nothing_meets_has_no_solution():
    found = faults(weisbach.design, network=FARM, choices=CHOICES, min_head="500 m")
    assert found == [("min_head", "no_solution", None)]


def test_a_solve_that_does_not_converge(monkeypatch):
    for limit in ("_EXACT_STEPS", "_FIRST_STAGE_STEPS", "_STAGE_STEPS"):
        monkeypatch.setattr(solver, limit, 1)
    assert faults(weisbach.network, **FARM) == [("method", "not_converged", None)]


def test_a_failed_audit(monkeypatch):
    monkeypatch.setattr(audit._StateAudit, "faults", lambda _: iter(["a planted fault"]))
    assert faults(weisbach.network, **FARM) == [("network", "failed_audit", None)]


def epanet_faults(text):
    with pytest.raises(InputError) as caught:
        weisbach.network(text.encode())
    assert {each.field for each in caught.value.faults} == {"file"}
    lines = [re.match(r"line (\d+)|", each.message)[1] for each in caught.value.faults]
    return [
        (line and int(line), each.code, each.id)
        for line, each in zip(lines, caught.value.faults, strict=True)
    ]


def test_an_epanet_files_bad_lines_come_with_its_other_faults():
    text = """[JUNCTIONS]
    a high
    b 10 lots
    c 10
    c 10
    island 10
    d 10
    [RESERVOIRS]
    dam 50
    [PIPES]
    p1 dam a long 100 130
    p2 a b -5 100 130
    p3 b c 100 100 130
    [PUMPS]
    pump b d HEAD duty
    [CURVES]
    duty 10 x
    [DEMANDS]
    a 1
    ghost 1
    [STATUS]
    p1 CLOSED
    p2 AJAR
    pump OPEN
    """
    assert epanet_faults(text) == [
        (17, "invalid_value", None),
        (2, "invalid_value", "a"),
        (11, "invalid_value", "p1"),
        (20, "unknown_id", None),
        (3, "invalid_value", "b"),
        (23, "invalid_value", "p2"),
        (12, "invalid_value", "p2"),
        (5, "duplicate_id", "c"),
        (6, "not_connected", "island"),
    ]


ONE_BAD_LINE = "[JUNCTIONS]\nb high 8\n[RESERVOIRS]\ndam 52\n[PIPES]\np1 dam b 400 100 150\n"


@pytest.mark.parametrize("path", ["/v1/network", "/v1/network/import"])
def test_a_file_with_a_bad_line_gets_no_answer(client, path):
    errors = client.post(path, data=ONE_BAD_LINE).json["errors"]
    assert [(each["code"], each["id"]) for each in errors] == [("invalid_value", "b")]


def test_a_file_with_a_bad_line_gets_no_design():
    found = faults(weisbach.design, network=ONE_BAD_LINE, choices=CHOICES)
    assert found == [("file", "invalid_value", "b")]


def with_bad_pipes(shapes, ends):
    pipes = [{"id": f"s{at}", "from": "dam", "to": "tee", "size": "x"} for at in range(shapes)]
    pipes = [each | PVC | {"length": "far"} for each in pipes]
    pipes += [{"id": f"e{at}", "from": "dam", "to": f"n{at}"} | PVC for at in range(ends)]
    return FARM | {"pipes": FARM["pipes"] + pipes}


@pytest.mark.parametrize(("shapes", "ends"), [(100, 0), (0, 100), (60, 40)])
def test_a_list_says_when_it_was_cut(shapes, ends):
    whole = faults(weisbach.network, **with_bad_pipes(shapes, ends))
    assert len(whole) == 100
    assert "too_many_faults" not in [code for _, code, _ in whole]
    longer = with_bad_pipes(shapes + 1, 0) if not ends else with_bad_pipes(shapes, ends + 1)
    assert faults(weisbach.network, **longer) == [*whole, ("body", "too_many_faults", None)]


def test_an_epanet_files_list_is_cut_too():
    found = epanet_faults(ONE_BAD_LINE + "".join(f"q{at} dam b far\n" for at in range(500)))
    assert len(found) == 101
    assert found[-1] == (None, "too_many_faults", None)


def test_other_requests_list_twenty():
    found = faults(weisbach.pipeline, flow="1 L/s", segments=[7] * 21)
    assert [code for _, code, _ in found] == ["invalid_value"] * 20 + ["too_many_faults"]


def test_many_unknown_ids_take_little_longer_to_refuse_than_one():
    """Looking for the nearest id is slow among long ids that are alike."""
    ids = ["".join(chr(97 + int(digit)) for digit in str(7**at)[-60:]) for at in range(80, 2080)]
    nodes = [{"id": id, "elevation": "0 m"} for id in ids]

    def seconds(count):
        pipes = [{"id": id, "from": "dam", "to": id + "z"} | PVC for id in ids[:count]]
        start = time.process_time()
        faults(weisbach.network, sources=FARM["sources"], nodes=nodes, pipes=pipes)
        return time.process_time() - start

    assert seconds(99) < 10 * seconds(1)


def test_the_released_constructors_work_and_errors_pickle():
    error = InputError("a", "is bad.", Fault("b", "is too."))
    assert error.faults == (Fault("a", "is bad."), Fault("b", "is too."))
    assert LimitError("a", "is large.").faults[0].code == "over_limit"
    with pytest.raises(InputError) as caught:
        weisbach.network(**farm(MANY))
    again = pickle.loads(pickle.dumps(caught.value))
    assert [(each.field, each.code, each.id) for each in again.faults] == THEIR_FAULTS


def test_a_path_put_before_a_field_keeps_the_kind_the_code_and_the_id():
    with pytest.raises(LimitError) as caught, within("network."):
        raise LimitError("nodes.0", "is large.", id="tee")
    [fault] = caught.value.faults
    assert (fault.field, fault.code, fault.id) == ("network.nodes.0", "over_limit", "tee")


def test_the_docs_list_each_code_with_its_meaning():
    section = (ROOT / "docs/api.md").read_text("utf-8").partition("## Errors")[2]
    table = section.partition("| Code | Meaning |")[2].partition("\n\n")[0]
    assert dict(re.findall(r"^\| `(\w+)` \| (.+) \|$", table, re.M)) == FAULT_CODES


def test_every_code_that_is_raised_is_in_the_table():
    raised = set()
    for path in (ROOT / "service").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and RAISERS.search(ast.unparse(node.func)):
                given = [each.value for each in node.keywords if each.arg == "code"]
                given += node.args[1:] if "Coded" in ast.unparse(node.func) else node.args[2:]
                raised |= {each.value for each in given if isinstance(each, ast.Constant)}
    assert raised | {"invalid_value"} == FAULT_CODES.keys()
