"""Solves a network's shifts. Every state that leaves here has passed the audit."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from weisbach.arrays import FloatArray
from weisbach.errors import InputError, reworded
from weisbach.networks.all_shut import highest_pressures
from weisbach.networks.audit import Audit
from weisbach.networks.lineup import Lineup
from weisbach.networks.model import Network, Shift
from weisbach.networks.needed_duty import SolvedShift, solve_with_needed_duties
from weisbach.networks.needs import Needs
from weisbach.networks.steady import SteadySolver


class ShiftSolver:
    def __init__(self, network: Network) -> None:
        self.steady = SteadySolver(network)
        self.audit = Audit(network)
        self.needs = Needs(network.nodes)

    def solve(self, shift: Shift) -> SolvedShift:
        with _saying(f"in shift '{shift.id}'"):
            solved = solve_with_needed_duties(self.steady, self.needs, shift)
            self.audit.check(solved.state)
            self.audit.check_switches(solved.state)
        return solved

    def pressures_when_shut(self, lineup: Lineup, running_heads: list[FloatArray]) -> FloatArray:
        with _saying("with every outlet shut"):
            return highest_pressures(self.steady, self.audit, lineup, running_heads)


@contextmanager
def _saying(when: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise reworded(
            error, lambda each: replace(each, message=f"{when}, {each.message}")
        ) from None
