"""Short forms of the load runs in tests/benchmarks."""

import httpx
import pytest

from tests.support.checks import assert_problem
from tests.support.load import nginx_before, under_load
from tests.support.server import program, running


def test_sigterm_in_mid_load_fails_no_request_under_way():
    with running(workers=2) as server:
        with under_load(server.port) as load:
            load.answer(1000)
            server.process.terminate()
            assert server.process.wait(60) == 0
        assert (load.failures, len(load.seconds)) == ([], server.log().count('"/v1/'))


@pytest.mark.parametrize("end", ["kill", "terminate"])
@pytest.mark.slow
def test_behind_nginx_no_request_fails_when_a_replica_goes(end):
    nginx = program("nginx")
    with running() as first, running() as second, nginx_before(nginx, [first, second]) as port:
        with under_load(port) as load:
            load.answer(1000)
            assert all(each.log().count("/v1/") > 100 for each in (first, second))
            first.kill() if end == "kill" else first.process.terminate()
            first.process.wait(60)
            load.answer(1000)
        assert (load.failures, load.refused) == ([], 0)


def test_nginx_passes_large_batches_and_refuses_larger_ones_as_the_service_does(server):
    with (
        nginx_before(program("nginx"), [server]) as port,
        httpx.Client(trust_env=False, timeout=120) as http,
    ):
        url = f"http://127.0.0.1:{port}/v1/friction-factor/batch"
        table = "Re,e/D,Note\n" + f"1000,0,{'x' * 100}\n" * 20_000
        assert http.post(url, content=table).text.count("laminar") == 20_000
        assert_problem(http.post(url, content=bytes(64 * 1024 * 1024 + 1)), 413, "body")
