"""One client or plugin cannot hurt another, on a real gunicorn."""

import gzip
import http.client
import json
import os
import shutil
import signal
import socket
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import psutil
import pytest

from tests.server.test_endurance import POINT, answer_on, connect, head
from tests.support.checks import assert_problem
from tests.support.load import nginx_before
from tests.support.plugins import load, plugin_named, write_plugin
from tests.support.server import SERVE, program, running, wait_for
from tests.support.tables import POINTS

# What it does depends on Re. It leaves its process id in a file first.
ODD = """
import ctypes, os, pathlib, time
def odd(re, e):
    here = pathlib.Path(__file__)
    for code in (11111, 22222, 33333, 44444, 55555):
        if np.any(re == code):
            here.with_suffix(".new").write_text(str(os.getpid()))
            here.with_suffix(".new").rename(here.with_name("pid"))
            if code == 11111:
                ctypes.PyDLL(None).sleep(600)  # native, and it keeps the interpreter's lock
            if code == 22222:
                ctypes.string_at(0)
            while code == 33333 and here.with_name("pid").exists():
                pass
            if code == 44444:
                time.sleep(600)
            if code == 55555:
                odd.hoard = np.ones(30_000_000)
    return haaland(re, e)
"""
HANG, CRASH, SPIN, SLEEP, HOARD = 11111, 22222, 33333, 44444, 55555
TABLE = b"Re,e/D\n" + b"54321,0\n" * 20_000


def batch(first):
    return {"reynolds": [first] + [54321] * 20_000, "relative_roughness": 0, "method": "odd"}


def send(server, body):
    body = json.dumps(body).encode()
    return connect(server, head(len(body)) + body)


@pytest.fixture
def pid(tmp_path):
    write_plugin(tmp_path, "odd", "odd", before=ODD)
    return tmp_path / "pid"


def process_in(pid):
    wait_for(pid.exists)
    return psutil.Process(int(pid.read_text()))


def is_gone(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def under_ulimit(option):
    return ["bash", "-c", f'ulimit {option}; exec "$@"', "-", *SERVE]


def test_a_job_is_killed_when_its_client_leaves(pid):
    with running(plugin_dir=pid.parent) as server, server.client() as client:
        with send(server, batch(HANG)), send(server, batch(HANG)):
            job = process_in(pid)
            assert job.pid != server.workers()[0].pid
        wait_for(lambda: is_gone(job))
        assert client.post(POINTS, json=batch(1e5), timeout=60).headers["X-Rows"] == "20001"
        wait_for(lambda: server.log().count('"status":499') == 2)


def test_a_client_that_only_stopped_sending_gets_its_answer(pid):
    with running(plugin_dir=pid.parent) as server, send(server, batch(SPIN)) as connection:
        connection.shutdown(socket.SHUT_WR)
        assert connection.recv(12, socket.MSG_PEEK) == b"HTTP/1.1 100"
        wait_for(pid.exists)
        pid.unlink()
        assert answer_on(connection)[0] == 200


def test_a_job_s_deadline_or_crash_costs_only_its_request(pid):
    with (
        running(plugin_dir=pid.parent, request_timeout_seconds=3) as server,
        server.client() as client,
    ):
        worker = server.workers()
        assert_problem(client.post(POINTS, json=batch(HANG)), 503, fix="No answer within 3 s")
        wait_for(lambda: is_gone_or_reaped(pid))
        assert_problem(client.post(POINTS, json=batch(CRASH)), 500, fix="crashed")
        assert client.post(POINTS, json=batch(1e5)).status_code == 200
        assert server.workers() == worker


def is_gone_or_reaped(pid):
    return not psutil.pid_exists(int(pid.read_text()))


def test_heavy_work_leaves_the_worker_as_it_was(pid):
    line = {"size": "drip 20 x 1.2", "spacing": "0.1 m", "inlet_head": "12 m", "method": "odd"}
    line["emitter"] = {"flow": "0.1 L/h", "head": "10 m", "exponent": 0.5}
    with running(plugin_dir=pid.parent) as server, server.client() as client:
        [worker] = server.workers()
        answers = [
            client.post(POINTS, json=batch(HOARD)),
            client.get("/v1/charts/moody.png"),
            client.post("/v1/lateral", json=line | {"emitter_count": 4000}),
            client.post("/v1/lateral/longest", json=line),
        ]
        assert [each.status_code for each in answers] == [200] * 4
        wait_for(lambda: is_gone_or_reaped(pid))  # and its 240 MB with it
        loaded = " ".join(each.path for each in worker.memory_maps())
        assert ("numpy" in loaded, "matplotlib" in loaded, "/scipy/" in loaded) == (
            True,
            False,
            False,
        )
        assert [each.num_threads() for each in worker.children()] == [1]


def test_no_child_outlives_its_worker(pid):
    with running(plugin_dir=pid.parent) as server, send(server, batch(HANG)):
        process_in(pid)
        worker, *others = server.family()
        assert len(others) == 2
        worker.kill()
        wait_for(lambda: all(map(is_gone, others)))


def test_jobs_run_again_after_their_parent_is_killed():
    with running() as own, own.client() as client:
        [worker] = own.workers()
        worker.children()[0].kill()
        wait_for(lambda: is_gone(worker))
        assert client.post(POINTS, content=TABLE).status_code == 200


def test_a_job_whose_parent_has_died_is_told_so(pid):
    """A request under way keeps the worker from retiring."""
    with (
        running(plugin_dir=pid.parent) as server,
        server.client() as client,
        connect(server, head(100)),
        send(server, batch(HANG)) as under_way,
    ):
        parent = process_in(pid).parent()
        wait_for(lambda: time.time() > parent.children()[0].create_time() + 3)
        parent.kill()
        status, answer = answer_on(under_way)
        assert (status, b"being replaced" in answer) == (503, True)
        refused = client.post(POINTS, content=TABLE)
        assert_problem(refused, 503, fix="being replaced")
        assert refused.headers["Retry-After"] == "5"


@pytest.mark.parametrize("trouble", [SPIN, SLEEP])
@pytest.mark.slow(keep=1)
def test_a_small_request_that_hangs_retires_its_worker(pid, trouble):
    with (
        running(plugin_dir=pid.parent, request_timeout_seconds=2) as server,
        server.client() as client,
    ):
        [worker] = server.workers()
        point = {"reynolds": trouble, "relative_roughness": 0, "method": "odd"}
        assert_problem(client.post("/v1/friction-factor", json=point), 503, fix="within 2 s")
        wait_for(lambda: is_gone(worker), seconds=25)
        assert client.get(POINT).status_code == 200


@pytest.mark.slow
def test_clients_that_do_not_hang_up_hold_up_nobody():
    request = b"GET /healthz HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n"
    with running() as server, ExitStack() as stack:
        for _ in range(40):  # two seconds each would be past the limit below
            assert answer_on(stack.enter_context(connect(server, request)))[0] == 200
            stack.enter_context(connect(server, b"nonsense\r\n\r\n"))
        wait_for(lambda: server.workers()[0].num_fds() < 30, seconds=30)


@pytest.mark.parametrize(("headers", "status"), [({}, 401), ({"Authorization": "Bearer k"}, 413)])
def test_an_early_refusal_reaches_a_client_that_is_still_sending(headers, status):
    with running(api_keys="k", max_body_bytes=1000) as server, ExitStack() as stack:
        proxy = stack.enter_context(nginx_before(program("nginx"), [server]))
        for port in (server.port, proxy):
            with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
                for _ in range(4):
                    connection.request("POST", POINTS, bytes(30 << 20), headers)
                    response = connection.getresponse()
                    assert json.load(response)["status"] == response.status == status


@pytest.mark.parametrize("count", [600, 1500])
def test_idle_connections_under_a_limit_of_1024_files(count):
    with (
        running(under_ulimit("-n 1024")) as server,
        server.client() as client,
        ExitStack() as stack,
    ):
        worker = server.workers()
        for _ in range(count):
            stack.enter_context(connect(server, b""))
        assert client.post(POINTS, content=TABLE, timeout=50).status_code == 200
        assert server.workers() == worker


def test_the_queue_is_bounded_in_bytes_and_gives_them_back(pid):
    with (
        running(plugin_dir=pid.parent, max_queue_bytes=2 * len(TABLE) - 1000) as server,
        server.client() as client,
    ):
        with send(server, batch(SPIN) | {"reynolds": [SPIN] * 30_000}) as first:
            wait_for(pid.exists)
            for body in (TABLE, iter([TABLE])):
                assert_problem(client.post(POINTS, content=body), 429, fix="Try again")
            assert client.post(POINTS, content=TABLE[:999]).status_code == 200
        wait_for(lambda: client.post(POINTS, content=TABLE).status_code == 200)
        assert first.fileno() == -1


def test_a_full_temporary_folder_gives_a_problem_document():
    with running(under_ulimit("-f 500")) as server, server.client() as client:
        del client.headers["Accept-Encoding"]  # packed, the answer would fit
        for body in (TABLE * 20, TABLE):  # no room for the body, then none for the answer
            assert_problem(client.post(POINTS, content=body), 503, fix="no room")
        assert client.get(POINT).status_code == 200


def test_ctrl_c_does_not_wait_for_a_job(pid):
    with (
        running(plugin_dir=pid.parent, shutdown_timeout_seconds=600) as server,
        send(server, batch(HANG)),
    ):
        job = process_in(pid)
        os.killpg(server.process.pid, signal.SIGINT)
        assert server.process.wait(60) == 0
        wait_for(lambda: is_gone(job))


def test_sigterm_to_every_process_lets_a_job_finish(pid):
    with running(plugin_dir=pid.parent) as server, send(server, batch(SPIN)) as connection:
        wait_for(pid.exists)
        os.killpg(server.process.pid, signal.SIGTERM)
        pid.unlink()
        assert (answer_on(connection)[0], server.process.wait(60)) == (200, 0)


def test_the_scratch_folder_may_be_lost():
    with running() as server, server.client(headers={"Connection": "close"}) as client:
        [worker], [scratch] = server.workers(), server.log_path.parent.glob("weisbach-*")
        shutil.rmtree(scratch)
        worker.kill()
        assert client.post(POINTS, content=TABLE).status_code == 200
        [worker] = server.workers()
        shutil.rmtree(scratch)
        wait_for(lambda: is_gone(worker))
        client.get(POINT)
        assert 'route="/v1/friction-factor"' in client.get("/metrics").text


def test_jobs_answer_as_the_worker_does(server, client):
    """Each answer is its own request's, although they share processes."""

    def ask(number):
        table = TABLE + b"%d,0\n" % (1000 + number)
        with server.client() as own:
            answer = own.post(POINTS, content=table, headers={"X-Request-Id": f"r{number}"})
        with inline:
            expected = client.post(POINTS, data=table).data
        return answer.content == expected, answer.headers["X-Request-Id"]

    inline = threading.Lock()
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(ask, range(12))) == [(True, f"r{number}") for number in range(12)]


@pytest.mark.slow
def test_a_plugin_that_hangs_or_crashes_on_import_is_listed_as_failed(tmp_path):
    write_plugin(tmp_path, "a_hangs", before="import time; time.sleep(600)")
    write_plugin(tmp_path, "b_fine", before="print('hello')")
    write_plugin(tmp_path, "c_crashes", before="import ctypes; ctypes.string_at(0)")
    write_plugin(tmp_path, "d_spins", "spin", before="def spin(re, e):\n    while True: pass")
    registry = load(tmp_path, plugin_timeout_seconds=3)
    assert [(each.status, [p.code for p in each.problems]) for each in registry.plugins[2:]] == [
        ("failed", ["timed_out"]),
        ("ok", []),
        ("failed", ["crashed"]),
        ("failed", ["timed_out"]),
    ]
    assert plugin_named(registry, "b_fine").correlations == ["b_fine"]


def test_without_third_party_plugins_no_process_is_started(monkeypatch):
    monkeypatch.setattr("subprocess.Popen", None)
    assert load(None, plugin_timeout_seconds=20).catalogue.entries


def test_gzip_is_unpacked_within_the_limit():
    with running(max_body_bytes=len(TABLE)) as server, server.client() as client:
        packed, coded = gzip.compress(TABLE), {"Content-Encoding": "gzip"}
        for sent in ({"content": packed, "headers": coded}, {"files": {"file": packed}}):
            assert client.post(POINTS, **sent).headers["X-Rows"] == "20000"
        bomb = gzip.compress(TABLE + b"\n")
        for sent in ({"content": bomb, "headers": coded}, {"files": {"file": bomb}}):
            assert_problem(client.post(POINTS, **sent), 413, "body", "unpacks to over")
        assert_problem(client.post(POINTS, content=packed[:-9]), 400, "body", "damaged gzip")
        assert_problem(client.post(POINTS, content=b"a", headers={"Content-Encoding": "br"}), 415)
        point = gzip.compress(b'{"reynolds": 1000, "relative_roughness": 0}')
        assert client.post("/v1/friction-factor", content=point, headers=coded).status_code == 200
