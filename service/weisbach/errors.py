"""What Weisbach says when it refuses an input, and when it answers with a reservation."""

import difflib
from collections.abc import Callable, Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Notice:
    """A reservation about an answer."""

    code: str
    """Stable, for programs to match on."""
    message: str
    """For people; its wording may change."""


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing wrong with an input."""

    field: str
    """The path to the field, such as `segments.0.diameter`."""
    message: str
    """What is wrong, and what is accepted."""


@dataclass(frozen=True)
class Reference:
    """A message that names another entry of the request, in parts.

    The reader of a file can then name that entry by its line instead.
    """

    before: str
    path: str
    """Such as `nodes.1`."""
    after: str

    def message(self, name: str | None = None) -> str:
        return f"{self.before}{name or self.path}{self.after}"


class InputError(ValueError):
    """The input has no answer. `faults` names each field at fault and the fix."""

    _reference: Reference | None = None

    def __init__(self, field: str, message: str, *more: Fault) -> None:
        super().__init__(field, message, *more)
        self.faults = (Fault(field, message), *more)

    def __str__(self) -> str:
        return "; ".join(f"{fault.field}: {fault.message}" for fault in self.faults)


class UnreadableError(InputError):
    """The input is not JSON or a table at all."""


class LimitError(InputError):
    """The input is larger than a stated limit."""


class SetupError(RuntimeError):
    """A setting or, in strict mode, a plugin stops start-up."""


def referring(field: str, reference: Reference) -> InputError:
    """An error whose message names another entry."""
    error = InputError(field, reference.message())
    error._reference = reference
    return error


def reference_in(error: InputError) -> Reference | None:
    """The entry that its first fault names, if any. It is no part of `Fault`, which is public."""
    return error._reference


def reworded(error: InputError, change: Callable[[Fault], Fault]) -> InputError:
    """An error of the same kind, with each of its faults changed."""
    first, *more = map(change, error.faults)
    changed = type(error)(first.field, first.message, *more)
    if first.message == error.faults[0].message:
        changed._reference = error._reference
    return changed


def shown(value: object, limit: int = 40) -> str:
    """A user's value, short and printable enough for a message."""
    text = repr(value[: limit + 1] if isinstance(value, str | list) else value)
    return text if len(text) <= limit else text[:limit] + "..."


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence offering the nearest known name, or nothing if none is near."""
    typed, names = name[:80].lower(), sorted(known)
    nearest = [each for each in names if len(typed) > 1 and each.startswith(typed)]
    # A name with other digits, such as another year or angle, is another thing.
    alike = [each for each in names if _digits(typed) in ("", _digits(each))]
    nearest = nearest or difflib.get_close_matches(typed, alike, n=1, cutoff=0.7)
    return f" Did you mean '{nearest[0]}'?" if nearest else ""


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))
