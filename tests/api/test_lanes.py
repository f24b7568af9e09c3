"""The estimate that chooses a lane, the queue's rules, and events without job processes."""

import json
import math
from itertools import islice

import pytest

import weisbach
from tests.support.checks import assert_problem
from tests.support.searches import (
    AS_EVENTS,
    CHOICES,
    DESIGN,
    ENDLESS,
    SMALL,
    events_in,
    until_a_design_holds,
)
from tests.support.systems import district
from weisbach.api.events import wants_events
from weisbach.api.queue import Queue
from weisbach.api.refusals import SearchLaneBusyError
from weisbach.api.routes.systems import BLOCK_EXAMPLE, INP_EXAMPLE, NETWORK_EXAMPLE
from weisbach.api.turns import longest_wait
from weisbach.api.work import WorkEstimate, block_work, design_work, network_work
from weisbach.intake.design import SentDesign
from weisbach.registry.loading import load_registry
from weisbach.settings import PluginSettings

FIELD = {name: BLOCK_EXAMPLE[name] for name in ("manifold", "lateral")}  # 8,000 emitters


def sent(data):
    return data if isinstance(data, bytes) else json.dumps(data).encode()


def in_shifts(network, count, open):
    return network | {"shifts": [{"id": f"s{at}", "open": open} for at in range(count)]}


def with_block(network):
    field = {"id": "field", "elevation": "3 m", "block": FIELD}
    return network | {"nodes": [*network["nodes"], field]}


def long_inp(pipes, loops=1):
    rows = [f"n{at} 1 1\n" for at in range(pipes)]
    junctions = "".join(rows[loops:])
    return f"[JUNCTIONS]\n{junctions}[COORDINATES]\n[Pipes]\n;id\n{''.join(rows)}".encode()


@pytest.mark.parametrize(
    ("network", "lane"),
    [
        (district(900, loops=9).request, "quick"),
        (in_shifts(district(40).request, 200, ["n1"]), "long"),
        (in_shifts(with_block(NETWORK_EXAMPLE), 40, ["b"]), "quick"),
        (in_shifts(with_block(NETWORK_EXAMPLE), 40, ["field"]), "long"),
        (INP_EXAMPLE.encode(), "quick"),
        (long_inp(30_000), "long"),
        ({"nodes": 3, "pipes": [1], "shifts": [{"open": 1}]}, "quick"),
        (b"[", "quick"),
    ],
    ids=range(8),
)
def test_a_network_s_lane_goes_by_its_work(network, lane):
    assert network_work(sent(network)).lane == lane


def test_a_block_that_searches_or_has_an_interval_is_more_work():
    large = BLOCK_EXAMPLE | {"manifold": FIELD["manifold"] | {"lateral_count": 1500}}
    searching = large | {"inlet_head": None, "min_head": "8 m"}
    lanes = [
        block_work(sent(each)).lane for each in (large, searching, large | {"uncertainty": {}})
    ]
    assert lanes == ["quick", "long", "long"]


@pytest.mark.parametrize(
    ("body", "options", "lane"),
    [
        (SMALL, {}, "quick_search"),
        (SMALL, {"effort": "50"}, "long_search"),
        (SMALL | {"time_limit": 900}, {}, "quick_search"),
        ({"network": district(60).request}, {}, "quick_search"),
        ({"network": district(60, loops=3).request}, {}, "long_search"),
        (ENDLESS, {}, "long_search"),
        (ENDLESS | {"time_limit": 3}, {}, "quick_search"),
        (ENDLESS, {"time_limit": "3"}, "quick_search"),
        (ENDLESS | {"time_limit": "soon", "effort": [1]}, {"time_limit": "nan"}, "long_search"),
        ({"network": long_inp(100).decode()}, {}, "long_search"),
        (long_inp(100), {}, "long_search"),
        (long_inp(100, loops=0), {}, "quick_search"),
        ({"block": BLOCK_EXAMPLE}, {}, "quick_search"),
        (
            {"block": FIELD | {"manifold": FIELD["manifold"] | {"lateral_count": 900}}},
            {},
            "long_search",
        ),
    ],
    ids=range(14),
)
def test_a_design_s_lane_goes_by_its_work(body, options, lane):
    assert design_work(sent(body), options).lane == lane


def test_a_design_too_large_to_look_into_is_long():
    assert design_work(None, {"time_limit": "1"}).lane == "long_search"


@pytest.mark.parametrize(
    ("work", "seconds_left", "wait"),
    [
        (WorkEstimate(30), 120, math.inf),
        (WorkEstimate(55, 55), 120, 5),  # it would end after a minute
        (WorkEstimate(20, 45), 75, 15),  # three quarters of the last 60 s are its 45
        (WorkEstimate(2, 900), 30, 22),  # it is kept three times its estimate
        (WorkEstimate(55, 55), 20, 2),
    ],
)
def test_a_search_waits_only_while_it_can_still_get_its_time(work, seconds_left, wait):
    assert longest_wait(work, seconds_left) == pytest.approx(wait)


def test_a_search_is_expected_to_take_no_longer_than_the_service_allows(client):
    endless = ENDLESS | {"time_limit": 86_400}
    with client.post(DESIGN, json=endless, headers=AS_EVENTS):
        assert 60 < int(client.post(DESIGN, json=endless).headers["Retry-After"]) <= 90
        broken = client.post(DESIGN, data=b"x", content_type="multipart/form-data; boundary=b")
        assert_problem(broken, 400, "body", "broken form")


def test_a_stream_that_is_closed_at_any_event_gives_its_bytes_back(client):
    queue = client.application.extensions["weisbach"].queue
    for count in range(5):
        with client.post(DESIGN, json=SMALL, headers=AS_EVENTS) as response:
            list(islice(response.response, count))
        queue.check_room(1 << 60)  # it raises unless nothing is counted


def test_a_search_is_told_when_those_ahead_will_have_made_room():
    queue = Queue(1)
    tickets = [queue.join(WorkEstimate(20, 55), may_wait=40) for _ in range(3)]
    with pytest.raises(SearchLaneBusyError) as refusal:
        queue.join(WorkEstimate(20, 55), may_wait=40)
    assert refusal.value.retry_after == 20
    queue.leave(tickets[0])
    assert queue.seconds_ahead(queue.join(WorkEstimate(20, 55), may_wait=40)) == 40


@pytest.mark.parametrize(
    ("accept", "wanted"),
    [
        ("text/event-stream", True),
        ("Text/Event-Stream; charset=utf-8", True),
        ("application/json;q=0.5, text/event-stream", True),
        ("text/event-stream, */*", True),
        ("application/json, text/event-stream", False),
        ("text/event-stream;q=0", False),
        ("text/*", False),
        ("*/*", False),
        ("", False),
    ],
)
def test_events_are_sent_only_when_asked_for_first(accept, wanted):
    assert wants_events({"HTTP_ACCEPT": accept}) is wanted


@pytest.mark.parametrize(
    ("path", "body"),
    [(DESIGN, SMALL), ("/v1/block/design", {"block": BLOCK_EXAMPLE, "choices": SMALL["choices"]})],
)
def test_events_work_under_another_server(client, path, body):
    with client.post(path, json=body, headers=AS_EVENTS) as response:
        *before, end = events_in(response.text.split("\n"))
    assert {name for name, _ in before} == {"progress"}
    assert end == ("result", client.post(path, json=body).json)


def test_closing_a_stream_frees_its_lane_under_another_server(client):
    for _ in range(2):
        with client.post(DESIGN, json=ENDLESS, headers=AS_EVENTS) as response:
            lines = (line for piece in response.response for line in piece.decode().split("\n"))
            assert until_a_design_holds(events_in(lines))["best_cost"] > 0


class Recorder:
    def __init__(self, stops_after=math.inf):
        self.standings, self.stops_after = [], stops_after

    def report(self, standing):
        self.standings.append(standing)

    def wants_a_stop(self):
        return len(self.standings) >= self.stops_after


def watched(body, watcher):
    given = SentDesign(body, watcher=watcher)
    return given.network_design(load_registry(PluginSettings()).catalogue)


def test_the_best_cost_falls_to_the_answer_and_the_bound_stays_under_it():
    body, recorder = (
        {"network": district(25).request, "choices": CHOICES, "min_head": "5 m"},
        Recorder(),
    )
    design = watched(body, recorder)
    costs, bounds = (
        [each for each in own if each] for own in zip(*recorder.standings, strict=True)
    )
    assert costs == sorted(costs, reverse=True)
    assert costs[0] > costs[-1] == pytest.approx(design.cost)
    assert 0.9 * design.cost < max(bounds) <= design.cost
    assert design.cost == weisbach.design(**body).cost  # watching changes nothing


def test_the_costs_of_remedies_are_not_reported_as_designs():
    recorder = Recorder()
    with pytest.raises(weisbach.InputError, match="m more from the source"):
        watched(SMALL | {"min_head": "60 m"}, recorder)
    assert not any(each.best_cost for each in recorder.standings)


def test_a_stopped_search_is_never_called_proven():
    body = {"network": district(25).request, "choices": CHOICES, "min_head": "5 m"}
    design = watched(body, Recorder(stops_after=1))
    assert (design.time_limit_reached, design.optimality) == (True, "not_proven")


def test_a_block_s_design_is_held_to_two_mebibytes(client):
    body = sent({"block": BLOCK_EXAMPLE, "choices": SMALL["choices"]}) + b" " * (2 << 20)
    assert_problem(client.post("/v1/block/design", data=body), 413, "body", "2,097,152")
    assert client.post(DESIGN, data=sent(SMALL) + b" " * (2 << 20)).status_code == 200


def test_a_taper_that_is_stopped_early_is_one_fair_size_and_not_the_widest():
    body = {"block": BLOCK_EXAMPLE, "choices": CHOICES, "max_velocity": "2 m/s"}
    # 8,000 emitters of about 1.8 L/h are 4 L/s, which runs at 1.6 m/s in the narrowest choice.
    narrowest = 60 * CHOICES[0]["price_per_m"]

    class UntilItIsCheap(Recorder):
        def wants_a_stop(self):
            return any(each.best_cost < 2 * narrowest for each in self.standings)

    recorder = UntilItIsCheap()
    given = SentDesign(body, watcher=recorder)
    design = given.block_design(load_registry(PluginSettings()).catalogue)
    costs = [each.best_cost for each in recorder.standings]
    assert costs[0] == pytest.approx(60 * CHOICES[-1]["price_per_m"])
    assert len(costs) > 2
    assert (design.time_limit_reached, design.cost) == (True, pytest.approx(costs[-1]))


def test_where_the_service_set_the_time_it_does_not_advise_a_longer_time_limit():
    given = SentDesign(SMALL | {"min_head": "60 m"}, most_seconds=1e-6)
    with pytest.raises(weisbach.InputError, match="the service allows no more"):
        given.network_design(load_registry(PluginSettings()).catalogue)
