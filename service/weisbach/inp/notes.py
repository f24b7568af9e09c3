"""Collects the warnings about how an EPANET file was read."""

from collections import defaultdict

from weisbach.errors import Notice
from weisbach.inp.lines import InpLine

_LINES_NAMED = 5  # enough to find the kind of line, in a message that stays readable


class Notes:
    """Lines with the same remark share one warning."""

    def __init__(self) -> None:
        self._lines: dict[Notice, set[int]] = defaultdict(set)
        self._left_out: list[str] = []

    def add(self, code: str, line: InpLine, remark: str) -> None:
        self._lines[Notice(code, remark)].add(line.number)

    def unusual(self, line: InpLine, remark: str) -> None:
        """The line is read, but may not say what its writer meant."""
        self.add("unusual_line", line, remark)

    def ignored(self, line: InpLine, remark: str) -> None:
        self.add("ignored_line", line, remark)

    def versions_differ(self, line: InpLine, remark: str) -> None:
        """The remark says which reading was taken, and what the other version would do."""
        self.add("epanet_versions_differ", line, remark)

    def leave_out(self, what: str) -> None:
        """Something that has no effect at time zero."""
        if what not in self._left_out:
            self._left_out.append(what)

    def warnings(self) -> list[Notice]:
        found = [
            Notice(notice.code, f"{_named(sorted(numbers))}: {notice.message}")
            for notice, numbers in self._lines.items()
        ]
        if self._left_out:
            message = f"This is the network at time zero, without {'; '.join(self._left_out)}."
            found.append(Notice("time_zero_only", message))
        return found


def _named(numbers: list[int]) -> str:
    if len(numbers) == 1:
        return f"Line {numbers[0]}"
    named = "Lines " + ", ".join(map(str, numbers[:_LINES_NAMED]))
    if len(numbers) > _LINES_NAMED:
        named += f" and {len(numbers) - _LINES_NAMED:,} more"
    return named
