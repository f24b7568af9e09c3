"""Runs a batch or an evaluation from a file, for the service and the commands alike."""

from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import IO, Any, TypeVar

from weisbach.batches import studies
from weisbach.batches.json_writer import json_pieces
from weisbach.batches.pipes import PipeWork
from weisbach.batches.points import PointSet, PointWork
from weisbach.batches.purposes import EVALUATION, FIT, FRICTION, PIPE, Purpose
from weisbach.batches.results import BatchWork, Progress, RowTally, TableWriter, error_text
from weisbach.batches.table import TableLimits, open_table
from weisbach.errors import InputError
from weisbach.friction.domain import ACCEPTED
from weisbach.notices import Notice
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.schemas.batches import (
    FrictionBatchRequest,
    FrictionTableOptions,
    Kind,
    PipeBatchRequest,
    PipeBatchResult,
    PipeTableOptions,
    check_row_count,
)
from weisbach.schemas.conditions import FluidRequest
from weisbach.schemas.json_body import check_value_count, parse_json_columns
from weisbach.schemas.studies import (
    EvaluationRequest,
    EvaluationResult,
    EvaluationTableOptions,
    FitRequest,
    FitResult,
    FitTableOptions,
)
from weisbach.schemas.tables import TableOptions
from weisbach.schemas.validation import Request
from weisbach.sheets.encoding import Encoding, sniff_encoding
from weisbach.sheets.files import Output
from weisbach.sheets.reading import TableReading
from weisbach.sheets.sheet import Format

R = TypeVar("R", bound=Request)

_JSON_VALUES = 4_400_000
_PURPOSES = {"friction": [FRICTION], "pipe": [PIPE], None: [PIPE, FRICTION]}


@dataclass
class BatchOutcome:
    format: Format
    charset: str
    reading: TableReading
    notices: list[Notice]
    tally: RowTally = field(default_factory=RowTally)
    json: Iterable[bytes] | None = None
    """The answer, if it is JSON; a table has been written to the output instead."""


def looks_like_json(file: IO[bytes]) -> bool:
    file.seek(0)
    start = file.read(1024)
    encoding = sniff_encoding(start) or Encoding()
    text = "".join(start[len(encoding.mark) :].decode(encoding.name, "ignore").split())
    # A title such as "[Draft]" above a table is not JSON.
    return text.startswith(("{", "[{", "[[", "[]")) and not text[1:2].isalpha()


@dataclass
class Job:
    catalogue: FullCatalogue
    file: IO[bytes]
    is_json: bool
    options: list[tuple[str, str]]
    """As text, from a query string or a command line."""
    limits: TableLimits
    charset: str | None = None
    progress: Progress = field(default=lambda done, total: None)

    def evaluate(self) -> EvaluationResult:
        given = self._measurements(EVALUATION, EvaluationRequest, EvaluationTableOptions)
        return studies.rank(self.catalogue, *given)

    def fit(self) -> FitResult:
        return studies.fit_laws(*self._measurements(FIT, FitRequest, FitTableOptions))

    def _measurements(self, purpose: Purpose, body: Any, query: Any) -> tuple[PointSet, Any]:
        if self.is_json:
            request = self._request(body, self._json())
            return PointSet(*request.columns(self.limits.max_rows)), request
        options = query.parse_text(self.options)
        with open_table(self.file, [purpose], options, self.limits, self.charset) as table:
            return studies.read_measurements(table, options), options

    def batch(self, kind: Kind | None, wanted: Sequence[Format], out: IO[bytes]) -> BatchOutcome:
        """Without a kind, the input shows it. The answer has the input's format if that is among
        those wanted, and otherwise the first of them."""
        with ExitStack() as stack:
            work = self._json_work(kind) if self.is_json else self._table_work(kind, stack)
            source = work.source
            mark = source.table.decimal.mark if source.table else None
            output = Output(source.sheet, _format(source.sheet.format, wanted), mark)
            charset = output.dialect.encoding.charset
            outcome = BatchOutcome(output.format, charset, source.reading(), source.notices)
            if output.format != "json":
                outcome.tally = TableWriter(work, output, self.progress).write(out)
                return outcome
            result = work.whole(self.progress)
        rows = len(result.results if isinstance(result, PipeBatchResult) else result.regime)
        first = error_text(result.errors[0]) if result.errors else None
        outcome.tally = RowTally(rows, len({error.row for error in result.errors}), first)
        outcome.json = json_pieces(result, rows)
        return outcome

    def _table_work(self, kind: Kind | None, stack: ExitStack) -> BatchWork:
        model = FrictionTableOptions if kind == "friction" else PipeTableOptions
        options = model.parse(data := model.from_text(self.options))
        selector = options.selector(self.catalogue)  # a fault here is not each row's
        table = stack.enter_context(
            open_table(self.file, _PURPOSES[kind], options, self.limits, self.charset)
        )
        units = data.pop("units", None)
        if table.header.purpose is FRICTION:
            for name in data.keys() - FrictionTableOptions.model_fields.keys():
                raise InputError(
                    name,
                    "is for pipes, and this is a table of points; leave it out.",
                    code="conflicting_fields",
                )
            return PointWork(selector, table)
        defaults = {name: data[name] for name in data.keys() - TableOptions.model_fields.keys()}
        return PipeWork(self.catalogue, table, defaults, units)

    def _json_work(self, kind: Kind | None) -> BatchWork:
        data = self._json()
        if kind != "friction" and isinstance(data, list):
            data = {"pipes": data}
        if kind != "pipe" and not (kind is None and isinstance(data, dict) and "pipes" in data):
            points = self._request(FrictionBatchRequest, data)
            given = PointSet(*points.columns(self.limits.max_rows))
            return PointWork(points.selector(self.catalogue), given)
        query = PipeTableOptions.from_text(self.options)
        apart = {
            name: query[name] for name in ("units", *FluidRequest.model_fields) if name in query
        }
        units = PipeTableOptions.parse(apart).units
        if (fluid := {n: apart[n] for n in apart.keys() - {"units"}}) and isinstance(data, dict):
            if "fluid" in data:
                raise InputError(
                    "fluid",
                    "is in both the body and the options; give it once.",
                    code="conflicting_fields",
                )
            data["fluid"] = fluid
        request = self._request(PipeBatchRequest, data, apart)
        check_row_count("pipes", len(request.pipes), self.limits.max_pipe_rows)
        request.conditions(self.catalogue)
        defaults = {name: value for name, value in data.items() if name != "pipes"}
        return PipeWork(self.catalogue, request.pipes, defaults, units)

    def _json(self) -> Any:
        self.file.seek(0)
        body = self.file.read()
        if self.limits.max_rows:
            check_value_count(body, max(4 * self.limits.max_rows, _JSON_VALUES))
        return parse_json_columns(body, ACCEPTED)

    def _request(self, model: type[R], data: Any, apart: Iterable[str] = ()) -> R:
        """Options may come in the query too, but not in both places."""
        if isinstance(data, dict):
            skipped = {*apart, *TableOptions.model_fields}
            for name, value in model.from_text(
                p for p in self.options if p[0] not in skipped
            ).items():
                if name in data:
                    raise InputError(
                        name,
                        "is in both the body and the options; give it once.",
                        code="conflicting_fields",
                    )
                data[name] = value
        return model.parse(data)


def _format(own: Format, wanted: Sequence[Format]) -> Format:
    """A workbook with macros is never passed off as one without, nor the reverse."""
    if own in wanted:
        return own
    if not (others := [each for each in wanted if each != "xlsm"]):
        raise InputError("format", "xlsm is only for an .xlsm that was sent; ask for xlsx.")
    return own if own == "xlsm" and "xlsx" in others else others[0]
