"""Seeded farms: none may be refused without a true cause, break a law, or take a second."""

import time
from collections import Counter

import numpy as np

import weisbach
from tests.benchmarks.measure import row
from tests.support.farms import seeded_farm
from tests.support.physics import breaches, demands_exceed_the_valves

COUNT = 3000


def outcome_of(seed):
    """What came of it, and the seconds that it took."""
    request = seeded_farm(seed)
    start = time.process_time()
    try:
        result = weisbach.network(**request)
    except weisbach.InputError as error:
        seconds = time.process_time() - start
        is_true = error.faults[0].field.endswith(".setting") and demands_exceed_the_valves(request)
        return ("refused" if is_true else f"wrongly refused: {error}"), seconds
    seconds = time.process_time() - start
    faults = breaches(request, result)
    unsolved = "That state could not be solved."
    faults += [each.reason for each in result.checks_not_made if each.reason == unsolved]
    return (f"wrong: {faults}" if faults else "answered"), seconds


def farms():
    outcome_of(0)  # for the imports
    outcomes, seconds = zip(*map(outcome_of, range(COUNT)), strict=True)
    counts = Counter(outcomes)
    name = f"{COUNT:,} seeded farms in 3 shifts"
    good = f"{counts['answered']:,} answered; {counts['refused']} refused for a true cause"
    wrong = COUNT - counts["answered"] - counts["refused"]
    yield row(f"{name}: wrong answers and refusals", good, "", wrong, at_most=0)
    median = f"median {1e3 * np.median(seconds):.0f} ms"
    yield row(f"{name}: the slowest, s", median, "", max(seconds), at_most=1)
