"""Whether a system passes, and changes to the warnings of a finished answer."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from weisbach.notices.catalogue import PHRASES, Severity
from weisbach.notices.notice import Notice, merged, with_severity
from weisbach.notices.speech import current
from weisbach.notices.wording import worded
from weisbach.result import Result


@dataclass
class Verdict(Result):
    """What the answer about a whole system starts with. A subclass has the `warnings`."""

    # Pydantic leaves a field out of the contract if it has neither an argument nor a default.
    passes: bool = field(init=False, default_factory=bool)
    """False if any warning is a failure."""

    def __post_init__(self) -> None:
        _update_verdict(self)


def _update_verdict(result: Any) -> None:
    result.passes = all(each.severity is not Severity.FAILURE for each in result.warnings)


def verdict_text(warnings: Iterable[Notice]) -> str:
    """One sentence, in the current language."""
    failed = ", ".join(each.code for each in warnings if each.severity is Severity.FAILURE)
    return worded(PHRASES["fails" if failed else "passes"], {"codes": failed}, current.get())


def add_warnings(result: Any, more: Iterable[Notice]) -> None:
    """To a finished answer, whose verdict follows."""
    if more := list(more):
        result.warnings = merged([*result.warnings, *more])
    if isinstance(result, Verdict):
        _update_verdict(result)


def as_note(result: Any, code: str) -> None:
    """For a usual limit, where the answer keeps within the request's own."""
    result.warnings = merged(
        with_severity(each, Severity.NOTE) if each.code == code else each
        for each in result.warnings
    )
    _update_verdict(result)
