"""What one running app holds, and the shape of an operation on it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from weisbach.api.bodies import MAX_JSON_BYTES, SMALL_BYTES, Body
from weisbach.api.jobs import Runner
from weisbach.api.metrics import Metrics
from weisbach.api.queue import Queue
from weisbach.api.work import WorkEstimate
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.registry.loading import Registry
from weisbach.schemas.validation import Request
from weisbach.settings import Settings


@dataclass
class Service:
    settings: Settings
    registry: Registry
    metrics: Metrics
    queue: Queue
    runner: Runner | None = None
    """Without one, as under another WSGI server, heavy requests run in their own threads."""
    draining: bool = False

    @property
    def catalogue(self) -> FullCatalogue:
        return self.registry.catalogue


@dataclass(frozen=True, kw_only=True)
class Operation:
    """One route. Flask's rule and the OpenAPI entry are both made from it."""

    method: str
    path: str
    id: str
    summary: str
    handle: Callable[..., Any]
    """Takes the service, the parsed body and query if it has them, and the path's parameters."""
    answer: Any = None
    """The dataclass of a JSON answer."""
    media: tuple[str, ...] = ()
    """The other media types that it can answer with."""
    body: type[Request] | None = None
    query: type[Request] | None = None
    example: dict[str, Any] | None = None
    takes_json: bool = True
    """If not, its body is always a file."""
    file_media: tuple[str, ...] = ()
    """The media types that its body may have besides JSON. It then reads its own body and query."""
    other_files: tuple[str, ...] = ()
    """The same holds for one whose form may have these files beside its main one."""
    table_example: str | None = None
    inp_example: str | None = None
    path_values: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The JSON Schema of each path parameter."""
    needs_key: bool = True
    light_bytes: int = SMALL_BYTES
    """A larger body makes the request a job."""
    is_heavy: Callable[..., bool] = lambda *_: False
    """So does this, which takes the parsed body and query."""
    work: Callable[[Body], WorkEstimate] = lambda _: WorkEstimate()
    """Estimates a job, which chooses its lane."""
    is_search: bool = False
    """Whether it can report its progress as events."""
    has_small_files: bool = False
    """Whether its files are held to the limit of a JSON body."""
    imports: tuple[str, ...] = ()
    """Slow modules that its jobs need."""
    tag: str = ""

    @cached_property
    def is_worded(self) -> bool:
        """Whether its answer has text from the catalogue of warnings."""
        has_warnings = "warnings" in getattr(self.answer, "__dataclass_fields__", ())
        return has_warnings or self.takes_files or self.path.endswith(".inp")

    def body_limit(self, settings: Settings) -> int:
        if self.takes_files and not self.has_small_files:
            return settings.max_body_bytes
        return min(settings.max_body_bytes, MAX_JSON_BYTES)

    @property
    def reads_units(self) -> bool:
        return bool(self.query and "units" in self.query.model_fields)

    @property
    def takes_files(self) -> bool:
        return bool(self.file_media or self.other_files)
