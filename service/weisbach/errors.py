"""What Weisbach says when it refuses an input, and when it answers with a reservation."""

import dataclasses
import difflib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

# A code keeps its meaning once it is released. The table in docs/api.md is held to this one.
FAULT_CODES = {
    "missing": "A field that is needed is not given.",
    "unknown_field": "The request has no field of this name.",
    "invalid_value": "A value has the wrong type, unit or order, or is out of range.",
    "conflicting_fields": "The field cannot be given together with another, or contradicts it.",
    "duplicate_id": "An earlier node, link or shift has the same id.",
    "unknown_id": "The field names an id that the request does not define.",
    "unknown_name": "There is no size, series, material, fitting or correlation of this name.",
    "ambiguous_name": "The name fits several sizes or series.",
    "not_connected": "No link leads from a source to this node.",
    "unsupported": "The EPANET file uses something that Weisbach does not model.",
    "unreadable": "The body or the file is not in a format that can be read.",
    "over_limit": "The request is larger than a stated limit, or its search ran out of time.",
    "no_solution": "Each field is valid, but no answer meets them all.",
    "not_converged": "The solver found no answer, although there may be one.",
    "failed_audit": "An answer was found, but it failed the check that follows the solve.",
    "too_many_faults": "The list was cut here, and the request has more faults.",
}


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing wrong with an input."""

    field: str
    """The path to the field, such as `segments.0.diameter`."""
    message: str
    """What is wrong, and what is accepted. Its wording may change."""
    code: str = dataclasses.field(default="invalid_value", compare=False)
    """The kind of fault, for programs to match on, such as `missing`. More may be added."""
    id: str | None = dataclasses.field(default=None, compare=False)
    """The id of the node, source, pipe, pump, valve or shift that the field belongs to, if any."""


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


@dataclass(frozen=True, slots=True, kw_only=True)
class ReferringFault(Fault):
    """A fault whose message names another entry. That is no part of `Fault`, which is public."""

    reference: Reference = dataclasses.field(repr=False)


class InputError(ValueError):
    """The input has no answer. `faults` names each field at fault and the fix."""

    _usual_code = "invalid_value"

    def __init__(
        self, field: str, message: str, *more: Fault, code: str | None = None, id: str | None = None
    ) -> None:
        super().__init__(field, message, *more)
        self.faults = (Fault(field, message, code or self._usual_code, id), *more)

    def __str__(self) -> str:
        return "; ".join(f"{fault.field}: {fault.message}" for fault in self.faults)


class UnreadableError(InputError):
    """The input is not JSON or a table at all."""

    _usual_code = "unreadable"


class LimitError(InputError):
    """The input is larger than a stated limit."""

    _usual_code = "over_limit"


class CodedValueError(ValueError):
    """From a reader of one value, which knows the kind of fault but not the field."""

    def __init__(self, message: str, code: str = "invalid_value") -> None:
        super().__init__(message)
        self.code = code


class SetupError(RuntimeError):
    """A setting or, in strict mode, a plugin stops start-up."""


def code_of(error: object, otherwise: str = "invalid_value") -> str:
    return error.code if isinstance(error, CodedValueError) else otherwise


def refusal(faults: Sequence[Fault], kind: type[InputError] = InputError) -> InputError:
    """An error with these very faults, of which there is at least one."""
    first, *more = faults
    error = kind(first.field, first.message, *more)
    error.faults = tuple(faults)
    return error


def reworded(error: InputError, change: Callable[[Fault], Fault]) -> InputError:
    """An error of the same kind, with each of its faults changed.

    `change` should use `dataclasses.replace`, which keeps the code and the id.
    """
    return refusal([change(each) for each in error.faults], type(error))


def under(path: str, fault: Fault) -> Fault:
    """The fault of a part, as one of the whole. `path` ends with a dot."""
    if fault.code == "too_many_faults":  # it is about the list, and not about a field
        return fault
    return replace(fault, field=path + fault.field)


def cut_short(listed: int, field: str = "body") -> Fault:
    """The last entry of a list that does not hold every fault."""
    message = f"has more faults than these {listed}. Correct them, and send it again."
    return Fault(field, message, "too_many_faults")


def shown(value: object, limit: int = 40) -> str:
    """A user's value, short and printable enough for a message."""
    text = repr(value[: limit + 1] if isinstance(value, str | list) else value)
    return text if len(text) <= limit else text[:limit] + "..."


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence offering the nearest known name, or nothing if none is near."""
    nearest = nearest_name(name, known)
    return f" Did you mean '{nearest}'?" if nearest else ""


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    typed, names = name[:80].lower(), sorted(known)
    nearest = [each for each in names if len(typed) > 1 and each.startswith(typed)]
    # A name with other digits, such as another year or angle, is another thing.
    alike = [each for each in names if _digits(typed) in ("", _digits(each))]
    nearest = nearest or difflib.get_close_matches(typed, alike, n=1, cutoff=0.7)
    return nearest[0] if nearest else None


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))
