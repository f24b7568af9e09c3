"""How a table was read: the account that goes with every answer."""

from dataclasses import dataclass

from weisbach.notation.numbers import DecimalMark


@dataclass
class ColumnReading:
    column: str
    """Its letter, as a spreadsheet shows it."""
    title: str
    field: str | None
    """The field that the column was read as. It is null if the column was not read."""
    unit: str | None
    """The column's unit. It is null if there is none, or if each cell has its own."""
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
    """The sheet's name. It is null for a text file."""


@dataclass
class DecimalReading:
    mark: DecimalMark | None
    reason: str

    def __str__(self) -> str:
        return f"Decimal mark: {self.mark or 'none taken'}, since {self.reason}."


@dataclass(kw_only=True)
class TableReading:
    columns: list[ColumnReading] | None = None
    """How each column was read. It is null unless the input is a table."""
    decimal: DecimalReading | None = None
    """The decimal mark that was used. It is null unless the input is a table."""
    lines_passed_over: list[int] | None = None
    """The first 1,000 rows that were skipped as totals or notes, numbered as in a spreadsheet. It
    is null unless the input is a table."""

    def sentences(self) -> list[str]:
        """For people."""
        if self.columns is None:
            return []
        own = [each for each in self.columns if each.note != "an earlier result"]
        found = [f"Read {', '.join(str(each) for each in own if each.field)}."]
        if unread := [each for each in own if not each.field]:
            found.append(f"Not read: {', '.join(repr(each.title) for each in unread)}.")
        if lines := self.lines_passed_over:
            listed = ", ".join(map(str, lines[:20]))
            if len(lines) > 20:
                listed += " and more"
            found.append(f"Passed over as totals or notes: row {listed}.")
        return [*found, str(self.decimal)] if self.decimal else found
