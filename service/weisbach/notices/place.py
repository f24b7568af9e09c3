"""Where a warning applies."""

from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

from weisbach.notices.catalogue import KINDS


class OpenSet(NamedTuple):
    """Marks text that has known values, to which later releases may add."""

    values: tuple[str, ...]

    def __get_pydantic_json_schema__(self, core: Any, handler: Any) -> dict[str, Any]:
        """A generated client then knows these values, and still takes any other."""
        return {"anyOf": [{"type": "string", "enum": list(self.values)}, handler(core)]}


@dataclass(slots=True, unsafe_hash=True)  # a frozen class is slow to make, and a batch makes many
class WarningPlace:
    """Where a warning applies."""

    kind: Annotated[str, OpenSet(tuple(KINDS))]
    id: str | None = None
    """The element's id, or its position from 0 if it has no id. It is null for the request as a
    whole."""
    shift: str | None = None
    """The id of the shift. It is null outside a network, and with every outlet shut."""
    value: float | None = None
    """The value here, in the warning's `unit`."""
    limit: float | None = None
    """The limit here, in the warning's `unit`."""
    part: str | None = None
    """At a node with a block: `manifold`, `lateral` or `opposite_lateral`, where that is known."""
