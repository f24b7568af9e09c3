"""A program written against a release keeps working. Each folder here records one release."""

import json
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

from tests.release.corrections import CORRECTIONS, RESTATED
from tests.release.differences import differences
from tests.release.examples import answer
from tests.release.surface import DEMAND, surface

RELEASES = [path.parent for path in sorted(Path(__file__).parent.glob("*/surface.txt"))]
EXAMPLES = {
    (release.name, example["name"]): example
    for release in RELEASES
    for example in map(json.loads, (release / "answers.jsonl").read_text("utf-8").splitlines())
}


def broken_promises(released, current):
    gone = [line for line in released - current if not line.endswith(DEMAND)]
    demands = [line for line in current - released if line.endswith(DEMAND)]
    owners = {line: " ".join(line.removesuffix(DEMAND).split()[:-2]) for line in demands}
    known = {line.partition(" has id")[0] for line in released}
    return sorted(gone + [line for line in demands if owners[line] in known])


@pytest.mark.parametrize("release", RELEASES, ids=lambda each: each.name)
def test_nothing_is_gone_and_nothing_more_is_demanded(release):
    released = set((release / "surface.txt").read_text("utf-8").splitlines())
    assert len(released) > 1000
    released = {RESTATED[line][0] if line in RESTATED else line for line in released}
    assert broken_promises(released, set(surface())) == []


@pytest.mark.parametrize("key", EXAMPLES, ids=" ".join)
def test_an_answer_differs_only_where_it_was_corrected(client, key):
    example = EXAMPLES[key]
    found = list(differences(example["answer"], answer(client, example["request"])))
    allowed = CORRECTIONS.get(key, {})
    assert [path for path in found if not any(fnmatchcase(path, p) for p in allowed)] == []
    assert [p for p in allowed if not any(fnmatchcase(path, p) for path in found)] == []


def test_the_checks_can_fail():
    released = {"schema A", "schema A field x", "command c takes --y"}
    current = {"schema A", "schema A field x", f"schema A field z{DEMAND}"}
    assert broken_promises(released, current | {f"schema B field z{DEMAND}"}) == [
        "command c takes --y",
        f"schema A field z{DEMAND}",
    ]
    old = {"a": 1.0, "b": [1.0, 2.0], "c": 1, "warnings": [], "rows": [{"id": "x", "n": 1}]}
    new = {"a": 1.0001, "b": [1.0], "warnings": [{"code": "w"}], "rows": [{"id": "y"}], "d": 1}
    assert list(differences(old, new)) == ["a", "b", "c", "warnings.w", "rows.x"]
