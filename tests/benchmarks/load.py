"""64 connections for 60 s, then SIGTERM in mid-load, then a replica killed behind nginx."""

import time

import numpy as np

from tests.benchmarks.measure import row
from tests.support.load import nginx_before, under_load
from tests.support.server import program, running


def runs():
    with running(workers=2) as server:
        with under_load(server.port) as load:
            time.sleep(10)
            warm = _megabytes(server)
            time.sleep(50)
            last = _megabytes(server)
        assert not load.refused
        yield _failures("64 connections for 60 s", load)
        sizes = f"{last:.1f} MB at 60 s", f"{warm:.1f} MB at 10 s"
        yield row("Memory of both workers", *sizes, last / warm, at_most=1.05)

        with under_load(server.port) as load:
            time.sleep(5)
            server.process.terminate()
            assert server.process.wait(60) == 0
        yield _failures("SIGTERM in mid-load", load)

    with (
        running() as first,
        running() as second,
        nginx_before(program("nginx"), [first, second]) as port,
        under_load(port) as load,
    ):
        time.sleep(8)
        first.kill()
        time.sleep(12)
    assert not load.refused
    yield _failures("SIGKILL to one of two replicas behind nginx", load)


def _megabytes(server):
    return sum(worker.memory_info().rss for worker in server.workers()) / 1e6


def _failures(work, load):
    median, slow = 1e3 * np.percentile(load.seconds, [50, 99])
    answered = f"{len(load.seconds):,} right answers; median {median:.0f} ms, p99 {slow:.0f} ms"
    return row(f"{work}: errors and wrong answers", answered, "", len(load.failures), at_most=0)
