"""How a table was read: the account that goes with every answer."""

from dataclasses import dataclass

from weisbach.notation.numbers import DecimalMark


@dataclass
class ColumnReading:
    column: str
    """Its letter, as a spreadsheet shows it."""
    title: str
    field: str | None
    """Null if it was not read."""
    unit: str | None
    """Null if it has none, or each cell has its own."""
    note: str | None

    def __str__(self) -> str:
        read = f"as {self.field}" + (f" in {self.unit}" if self.unit else "")
        return f"{self.title!r} {read if self.field else 'not read'}" + (
            f" ({self.note})" if self.note else ""
        )


@dataclass
class SheetColumnReading(ColumnReading):
    """A column of a network, which may take several sheets."""

    sheet: str | None = None
    """Null for a text file."""


@dataclass
class DecimalReading:
    mark: DecimalMark | None
    reason: str

    def __str__(self) -> str:
        return f"Decimal mark: {self.mark or 'none taken'}, since {self.reason}."


@dataclass(kw_only=True)
class TableReading:
    columns: list[ColumnReading] | None = None
    """For a table, as are the next two: what each column was read as."""
    decimal: DecimalReading | None = None
    lines_passed_over: list[int] | None = None
    """The first 1,000 rows that are totals or notes, numbered as a spreadsheet shows them."""

    def sentences(self) -> list[str]:
        """For people."""
        if self.columns is None:
            return []
        own = [each for each in self.columns if each.note != "an earlier result"]
        found = [f"Read {', '.join(str(each) for each in own if each.field)}."]
        if unread := [each for each in own if not each.field]:
            found.append(f"Not read: {', '.join(repr(each.title) for each in unread)}.")
        if lines := self.lines_passed_over:
            listed = ", ".join(map(str, lines[:20])) + " and more" * (len(lines) > 20)
            found.append(f"Passed over as totals or notes: row {listed}.")
        return [*found, str(self.decimal)] if self.decimal else found
