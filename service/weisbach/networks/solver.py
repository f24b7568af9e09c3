"""Newton's method for the flows and the heads of a network.

It solves the equations that `equations.py` puts together:

    F(q, Ha, Hb; μ) = 0          for each link and outlet
    Σ q in - Σ q out = D         at each node whose head is not given

    Symbol   Meaning                                                      Unit
    q        a branch's flow, from its start to its end                   m³/s
    Ha, Hb   total heads at its start and its end                         m
    F        its law, as a head that is left over; see `components/`      m
    D        a node's demand                                              m³/s
    μ        how much the corners of the laws are rounded                 m

No valve or pump has a status here. Closing and regulating are corners in F, and the status is read
off the solution. The answer satisfies the exact equations, with μ = 0. It is reached in one
of two ways.

1. Directly, by full Newton steps. For pipes alone, this is the gradient method of Todini and
   Pilati (1988), which EPANET uses too.
2. If that fails, or leaves the head of a dead end open, along a path. The smoothed equations are
   solved for a large μ, and then for ever smaller ones, each from the solution of the last. A step
   is shortened until it lowers the residuals. Full steps on the exact equations finish it.
"""

from collections.abc import Iterator

import numpy as np

from weisbach.arrays import FloatArray
from weisbach.networks.components.base import USUAL_HEAD_M
from weisbach.networks.equations import CONVERGED_WITHIN_M, Equations, NetworkResiduals, Unknowns
from weisbach.networks.matrix import HeadMatrix

# Beside CONVERGED_WITHIN_M, a law may be out by this share of the largest head, for rounding. But
# however far the heads have run, it may never be out by more than the audit allows.
_HEAD_ROUNDING = 1e-13
_LOOSEST_HEAD_TOLERANCE_M = 5e-5
# A node balances to within this share of the largest flow, or this flow.
_FLOW_TOLERANCE_SHARE = 1e-11
_FLOW_TOLERANCE_M3_S = 1e-14

# The numbers below decide how soon a solution is found, but are no part of the equations. They were
# tuned on the seeded farms of the benchmark.

# Where a path starts. A path may fold back on itself, and then the next is tried.
_FIRST_SMOOTHINGS_M = (3.0, 0.1, 30.0, 0.003)
# Where a path stops to try the exact equations. The second is its end.
_STOPS_M = (1e-5, 1e-9)
# μ is divided by a factor that grows while stages are easy, and shrinks when one fails.
_FIRST_FACTOR = 10.0
_LARGEST_FACTOR = 100.0
_SMALLEST_FACTOR = 1.5
_POWER_AFTER_SUCCESS = 1.5
_POWER_AFTER_FAILURE = 0.5

# Full steps take 4 to 8 when they work at all, and a few more for each jump in f that is met.
_EXACT_STEPS = 16
_FIRST_STAGE_STEPS = 80
_STAGE_STEPS = 30
# A step is shortened by this factor, up to so many times.
_SHORTENING = 0.4
_MOST_SHORTENINGS = 20
# After so many full steps, a pipe may be leaping to and fro across a jump in f.
_STEPS_BEFORE_RAMPS_FROM_A_GUESS = 8
_STEPS_BEFORE_RAMPS_FROM_A_PATH = 2
# Where a step closes some part off from its supply, only the leaks bound its heads, and they would
# move by kilometres. No head may move further than this, or than the heads already lie apart.
_TRUST_RADIUS_M = 100.0


class NotConvergedError(Exception):
    def __init__(self, last: Unknowns) -> None:
        self.last = last


class Newton:
    def __init__(self, equations: Equations, matrix: HeadMatrix) -> None:
        self.equations = equations
        self.matrix = matrix

    @np.errstate(all="ignore")
    def solve(self, near: Unknowns | None = None) -> Unknowns:
        """`near` is a guess, such as the solution for other bores."""
        at = near or self.equations.first_guess()
        if solution := self._directly(at, _STEPS_BEFORE_RAMPS_FROM_A_GUESS):
            return solution
        for first_smoothing in _FIRST_SMOOTHINGS_M:
            for at, is_the_end in self._path(first_smoothing):
                if solution := self._directly(at, _STEPS_BEFORE_RAMPS_FROM_A_PATH):
                    return solution
                if is_the_end and (solution := self._at_the_end(at)):
                    return solution
        raise NotConvergedError(at)

    def _directly(self, guess: Unknowns, steps_before_ramps: int) -> Unknowns | None:
        """A solution of the exact equations in which every head has a feed. A dead end that is
        left too high is drained once, for its feeds to fill again."""
        for _ in range(2):
            if not (solution := self._exact(guess, steps_before_ramps)):
                break
            if not (undetermined := self.equations.undetermined_heads(solution)).any():
                return solution
            guess = self.equations.drained(solution, undetermined)
        return None

    def _at_the_end(self, at: Unknowns) -> Unknowns | None:
        """The leaks have set the dead ends as well as can be, so they are left as they are. And a
        valve within a few hundredths of a millimetre of its setting may stay as it is."""
        if solution := self._exact(at, _STEPS_BEFORE_RAMPS_FROM_A_PATH):
            return solution
        errors = self._as_heads(self.equations.residuals(at, 0.0))
        return at if np.abs(errors).max() < _LOOSEST_HEAD_TOLERANCE_M else None

    def _path(self, smoothing: float) -> Iterator[tuple[Unknowns, bool]]:
        """Solves for ever smaller μ. It yields the points from which to try the exact equations,
        and whether each is the end: its stops, and wherever it stalls."""
        at = self._smoothed(self.equations.first_guess(), smoothing, _FIRST_STAGE_STEPS)
        if at is None:
            return
        factor = _FIRST_FACTOR
        for stop in _STOPS_M:
            while smoothing > stop:
                smaller = max(smoothing / factor, stop)
                if following := self._smoothed(at, smaller, _STAGE_STEPS):
                    at = following
                    smoothing = smaller
                    factor = min(factor**_POWER_AFTER_SUCCESS, _LARGEST_FACTOR)
                    continue
                yield self.equations.without_seepage(at), False
                factor = (smoothing / smaller) ** _POWER_AFTER_FAILURE
                if factor < _SMALLEST_FACTOR:
                    return
            yield self.equations.without_seepage(at), stop == _STOPS_M[-1]

    def _exact(self, at: Unknowns, steps_before_ramps: int) -> Unknowns | None:
        """Full steps, for μ = 0."""
        pipes = self.equations.pipes
        may_close_off = self.equations.can_close.any()
        # Pipes alone always converge in the end, though from a guess far off that takes longer.
        for done in range(_EXACT_STEPS if may_close_off else _FIRST_STAGE_STEPS):
            residuals = self.equations.residuals(at, 0.0)
            if self._is_solved(at, residuals):
                return at
            if not (step := self._step(at, residuals)):
                return None
            flows = at.flows + step.flows
            if pipes and done >= steps_before_ramps:
                flows[pipes.span] = pipes.ramps.stopped(at.flows[pipes.span], flows[pipes.span])
            head_steps = step.heads
            if may_close_off:
                radius = _trust_radius(at)
                head_steps = np.clip(head_steps, -radius, radius)
            at = Unknowns(flows, at.heads + head_steps)
        return None

    def _smoothed(self, at: Unknowns, smoothing: float, steps: int) -> Unknowns | None:
        """Steps that are shortened until they lower the sum of the squared residuals. These
        equations only lead the way, so a residual as large as μ is near enough."""
        residuals = self.equations.residuals(at, smoothing)
        errors = self._as_heads(residuals)
        for _ in range(steps):
            if np.abs(errors).max() < smoothing + CONVERGED_WITHIN_M:
                return at
            if not (step := self._step(at, residuals)):
                return None
            before = errors @ errors
            share = min(1.0, _trust_radius(at) / np.abs(step.heads).max())
            for _ in range(_MOST_SHORTENINGS):
                trial = Unknowns(at.flows + share * step.flows, at.heads + share * step.heads)
                residuals = self.equations.residuals(trial, smoothing)
                errors = self._as_heads(residuals)
                if errors @ errors < before:
                    break
                share *= _SHORTENING
            else:
                break
            at = trial
        if pipes := self.equations.pipes:  # the next try is not to stall at the same jump in f
            pipes.ramps.lay_near(at.flows[pipes.span])
        return None

    def _step(self, at: Unknowns, residuals: NetworkResiduals) -> Unknowns | None:
        """None where the matrix is singular."""
        pipes = self.equations.pipes
        if pipes and not at.flows[pipes.span].any():
            slopes = residuals.branches.by_flow[pipes.span]
            np.maximum(slopes, pipes.first_slopes(), out=slopes)
        try:
            step = self.matrix.step(self.equations, residuals)
        except (RuntimeError, ValueError):
            return None
        return step if np.isfinite(step.flows.sum() + step.heads.sum()) else None

    def _as_heads(self, residuals: NetworkResiduals) -> FloatArray:
        """Every residual in metres, so that they can be added up."""
        head_per_flow = USUAL_HEAD_M / self.equations.usual_flow
        imbalances = residuals.imbalances[self.matrix.free]
        return np.append(residuals.branches.value, head_per_flow * imbalances)

    def _is_solved(self, at: Unknowns, residuals: NetworkResiduals) -> bool:
        allowed = CONVERGED_WITHIN_M + _HEAD_ROUNDING * np.abs(at.heads).max()
        if not np.abs(residuals.branches.value).max() <= min(allowed, _LOOSEST_HEAD_TOLERANCE_M):
            return False
        imbalance = np.abs(residuals.imbalances[self.matrix.free]).max(initial=0.0)
        largest_flow = np.abs(at.flows).max()
        return bool(imbalance <= _FLOW_TOLERANCE_SHARE * largest_flow + _FLOW_TOLERANCE_M3_S)


def _trust_radius(at: Unknowns) -> float:
    return max(_TRUST_RADIUS_M, float(np.ptp(at.heads[:-1])))
