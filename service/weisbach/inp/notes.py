"""Collects the warnings about how an EPANET file was read."""

from collections import defaultdict
from typing import Any

from weisbach.inp.lines import InpLine
from weisbach.notices import Notice, notice, notice_at


class Notes:
    """Lines with the same remark share one warning."""

    def __init__(self) -> None:
        self._lines: dict[tuple[str, tuple[tuple[str, Any], ...]], set[int]] = defaultdict(set)
        self._left_out: dict[str, None] = {}

    def add(self, line: InpLine, key: str, **figures: Any) -> None:
        """`key` is that of a wording in the catalogue of warnings."""
        self._lines[key, tuple(figures.items())].add(line.number)

    def leave_out(self, case: str) -> None:
        """Something that has no effect at time zero."""
        self._left_out[case] = None

    def warnings(self) -> list[Notice]:
        found = [notice(f"time_zero_only.{case}") for case in self._left_out]
        for (key, figures), numbers in self._lines.items():
            found += notice_at(key, "line", sorted(numbers), **dict(figures))
        return found
