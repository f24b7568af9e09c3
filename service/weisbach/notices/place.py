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
    """Its own id, or its position from 0 where it has none. Null for the whole of the request."""
    shift: str | None = None
    """Null outside a network, and with every outlet shut."""
    value: float | None = None
    """In the warning's `unit`, as is the limit."""
    limit: float | None = None
    part: str | None = None
    """At a node with a block: `manifold`, `lateral` or `opposite_lateral`, where that is known."""
