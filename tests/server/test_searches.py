"""Searches hold nobody up, report their progress, and end in good order, on a real gunicorn."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families

import weisbach
from tests.server.test_endurance import answer_on, connect
from tests.server.test_jobs import HANG, SPIN, batch, is_gone, pid, process_in, send  # noqa: F401
from tests.support.checks import assert_problem
from tests.support.load import nginx_before
from tests.support.plugins import write_plugin
from tests.support.searches import (
    AS_EVENTS,
    DESIGN,
    ENDLESS,
    SMALL,
    events_in,
    until_a_design_holds,
)
from tests.support.server import program, running, wait_for
from tests.support.systems import district
from tests.support.tables import POINTS
from weisbach.api.routes.systems import BLOCK_EXAMPLE
from weisbach.sheets.export import exported

# At one roughness, it waits until a file is gone.
STICKY = """
import pathlib, time
def sticky(re, e):
    while np.any(np.isclose(e, 0.123)) and pathlib.Path(__file__).with_name("stuck").exists():
        time.sleep(0.01)
    return haaland(re, e)
"""


def metric(client, name, **labels):
    families = text_string_to_metric_families(client.get("/metrics").text)
    samples = [sample for family in families for sample in family.samples]
    [value] = [each.value for each in samples if (each.name, each.labels) == (name, labels)]
    return value


@contextmanager
def searching(client, body=ENDLESS):
    """Gives the events that follow the first design that holds."""
    with client.stream("POST", DESIGN, json=body, headers=AS_EVENTS) as response:
        assert response.status_code == 200
        events = events_in(response.iter_lines())
        assert until_a_design_holds(events).keys() == {"seconds", "best_cost", "bound", "waiting"}
        yield events


def post(server, path, body):
    body = json.dumps(body).encode()
    head = f"POST {path} HTTP/1.1\r\nHost: a\r\nContent-Length: {len(body)}\r\n\r\n"
    return connect(server, head.encode() + body)


def test_a_long_search_holds_up_nothing_else_and_another_is_refused_at_once():
    workbook = exported("Points", [["Re", "e/D"], [1000, 0], [2000, 0]], "xlsx")
    with running() as server, server.client() as client, searching(client):
        for _ in range(4):
            refused = client.post(DESIGN, json=ENDLESS)
            assert_problem(refused, 429, fix="would not get its time")
            assert 1 <= int(refused.headers["Retry-After"]) <= 55
        assert client.post(DESIGN, json=ENDLESS, headers=AS_EVENTS).status_code == 429

        assert client.post(POINTS, content=workbook).headers["X-Rows"] == "2"
        assert client.post("/v1/network", json=district(900).request).status_code == 200
        with ThreadPoolExecutor(5) as pool:
            small = list(pool.map(lambda _: client.post(DESIGN, json=SMALL).json(), range(5)))
        assert {(each["optimality"], each["time_limit_reached"]) for each in small} == {
            ("proven", False)
        }

        assert metric(client, "weisbach_jobs_running", lane="long_search") == 1
        assert metric(client, "weisbach_refusals_total", reason="search_busy") == 5
        assert metric(client, "weisbach_refusals_total", reason="job_memory") == 0


@pytest.mark.slow
def test_nginx_takes_a_refused_search_to_another_replica_and_passes_its_events_on():
    with ExitStack() as stack:
        replicas = [stack.enter_context(running()) for _ in range(2)]
        port = stack.enter_context(nginx_before(program("nginx"), replicas))
        client = httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=120, trust_env=False)
        stack.enter_context(client)
        stack.enter_context(searching(stack.enter_context(replicas[0].client())))
        second = stack.enter_context(replicas[1].client())

        # Of two in a row, round robin offers at least one to the busy replica first.
        for _ in range(2):
            with searching(client):
                assert metric(second, "weisbach_jobs_running", lane="long_search") == 1
            wait_for(lambda: metric(second, "weisbach_jobs_running", lane="long_search") == 0)
        assert '"status":429' in replicas[0].log()

        with searching(second):
            for _ in range(8):  # refusals must not make nginx take the replicas for dead
                refused = client.post(DESIGN, json=ENDLESS)
                assert (refused.status_code, "Retry-After" in refused.headers) == (429, True)
            assert client.get("/readyz").status_code == 200


def test_closing_the_stream_ends_the_search():
    with running() as server, server.client() as client:
        with searching(client) as events:
            job = server.family()[-1]
            seconds = [next(events)[1]["seconds"] for _ in range(3)]
            assert seconds == sorted(set(seconds))
        wait_for(lambda: is_gone(job))
        wait_for(lambda: '"status":499' in server.log())
        assert metric(client, "weisbach_jobs_running", lane="long_search") == 0


def test_a_search_may_follow_a_cancelled_one_at_once():
    with running() as server, server.client() as client:
        for _ in range(2):
            with searching(client):
                pass
        assert metric(client, "weisbach_refusals_total", reason="search_busy") == 0


def test_a_stream_ends_with_the_answer_or_the_problem_that_json_would_give(server):
    short = SMALL | {"min_head": "200 m"}
    with server.client(headers={"Accept-Language": "pt"}) as client:
        for body, last in ((SMALL, "result"), (short, "problem"), ({"network": 1}, "problem")):
            response = client.post(DESIGN, json=body, headers=AS_EVENTS)
            assert response.headers["Content-Type"] == "text/event-stream"
            *before, end = events_in(response.iter_lines())
            assert {name for name, _ in before} == {"progress"}
            assert end == (last, client.post(DESIGN, json=body).json())


def test_on_sigterm_a_search_gives_its_best_and_what_waits_is_sent_away(pid):  # noqa: F811
    with (
        running(plugin_dir=pid.parent) as server,
        server.client() as client,
        searching(client) as events,
        send(server, batch(SPIN)) as first,
    ):
        wait_for(pid.exists)
        with ThreadPoolExecutor(1) as pool:
            waiting = pool.submit(client.post, POINTS, json=batch(1e5))
            wait_for(lambda: metric(client, "weisbach_jobs_waiting", lane="long") == 1)
            assert metric(client, "weisbach_queued_work_seconds", lane="long") > 0
            client.get("/healthz", headers={"Connection": "close"})
            server.process.terminate()
            assert_problem(waiting.result(), 503, fix="shutting down")
            assert waiting.result().headers["Retry-After"] == "1"
        pid.unlink()
        assert answer_on(first)[0] == 200

        *_, (name, design) = events
        assert (name, design["time_limit_reached"]) == ("result", True)
        [why] = [each for each in design["warnings"] if each["code"] == "time_limit_reached"]
        assert "shutting down" in why["message"]
        assert weisbach.network(**design["network"]).checks.min_head.ok
        client.close()
        assert server.process.wait(60) == 0
        logged = re.findall(rf'"path":"({DESIGN}|{POINTS})","status":(\d+)', server.log())
        assert sorted(logged) == [(POINTS, "200"), (POINTS, "503"), (DESIGN, "200")]


@pytest.mark.parametrize("is_long_lane_busy", [False, True])
@pytest.mark.slow(keep=1)
def test_a_job_that_overruns_the_quick_lane_gives_way(pid, is_long_lane_busy):  # noqa: F811
    """No estimate can see that this pipe's correlation is slow."""
    pipe = {"id": "p", "from": "dam", "to": "tap", "length": "100 m", "diameter": "0.1 m"}
    slow = {
        "sources": [{"id": "dam", "elevation": "20 m"}],
        "nodes": [{"id": "tap", "elevation": "0 m", "demand": "5 L/s"}],
        "pipes": [pipe | {"roughness": "0.0123 m"}],
        "method": "sticky",
    }
    write_plugin(pid.parent, "sticky", "sticky", before=STICKY)
    stuck = pid.with_name("stuck")
    with running(plugin_dir=pid.parent) as server, server.client() as client, ExitStack() as stack:
        if is_long_lane_busy:
            hanging = stack.enter_context(send(server, batch(HANG)))
            process_in(pid)
        stuck.touch()
        outstaying = stack.enter_context(post(server, "/v1/network", slow))
        wait_for(lambda: metric(client, "weisbach_jobs_running", lane="quick") == 1)
        assert client.post("/v1/block", json=BLOCK_EXAMPLE).status_code == 200
        assert metric(client, "weisbach_jobs_running", lane="long") == 1
        assert metric(client, "weisbach_jobs_waiting", lane="long") == is_long_lane_busy
        stuck.unlink()
        if is_long_lane_busy:
            hanging.close()
        status, answer = answer_on(outstaying)
        assert (status, json.loads(answer)) == (200, client.post("/v1/network", json=slow).json())


def test_no_block_is_solved_in_the_worker_itself():
    few = BLOCK_EXAMPLE | {"manifold": BLOCK_EXAMPLE["manifold"] | {"lateral_count": 2}}
    few = {name: value for name, value in few.items() if name != "inlet_head"}
    with running() as server, server.client() as client:
        assert client.post("/v1/block", json=few | {"min_head": "9 m"}).status_code == 200
        assert len(server.family()) == 3  # the worker, the parent of its jobs, and one child
