"""Settles which column gives which field, and accounts for every other."""

from collections.abc import Set
from dataclasses import dataclass, field
from typing import NamedTuple

from weisbach.batches.header import Header
from weisbach.batches.purposes import BORES, PIPE, Purpose
from weisbach.batches.rig_headings import may_be_no_loss
from weisbach.errors import InputError, shown
from weisbach.notation.headings import Heading, may_matter, read_heading
from weisbach.notation.other_titles import lookalike
from weisbach.notation.vocabulary import CLASSES
from weisbach.notices import Notice, notice
from weisbach.sheets.reading import ColumnReading
from weisbach.sheets.sheet import column_letters
from weisbach.studies.rig import PAIRS

_BY_HAND = "the option `columns`"
_MOST_UNTITLED = 10
# For a table of pipes that lacks a field, and has a column that must not be mapped to it.
_IN_PLACE_OF = {"demand": "flow", "outlet_flow": "flow", "chainage": "length"}
_WHY_NOT = {
    "demand": "is what is drawn at a pipe's end, and a pipe also carries every demand beyond it. "
    "Send the table to /v1/network or `weisbach network`, which adds them up from the columns "
    "From, To and Demand.",
    "outlet_flow": "is the flow of one outlet, and not of the pipe. For outlets spaced along a "
    "line, use /v1/lateral or `weisbach lateral`. For a pipe that feeds them all at its end, add a "
    "column Flow with their sum.",
    "chainage": "is a distance from the start, and not the length of a reach. Add a column Length, "
    "with each row's distance less that of the row before.",
}
# By field: the columns that stand in for it, in a row that leaves it blank.
STAND_INS = {
    "diameter": ("size", "nominal_size", "outside_diameter", "wall_thickness", *CLASSES),
    "roughness": ("material",),
}
# By field of a table of measurements: the columns that it makes needless.
_WORKED_OUT_FROM = PAIRS | {
    "velocity": PAIRS["flow"],
    "darcy_friction_factor": ("fanning_friction_factor",),
}


@dataclass(frozen=True)
class Column:
    field: str
    index: int
    title: str
    unit: str | None


_REASONS = {
    "doubtful": f"its title may mean something else, so map it with {_BY_HAND} if it should count",
    "twice": "{other} gives the {field}",
    "every_row": "{other} gives every row's {field}",
    "point": "other columns give Re and e/D",
    "no_size": "it goes with a nominal size or an outside diameter",
}


class Reason(NamedTuple):
    """Why a column is not read: a case of `unread_column`, and the column that is read instead."""

    case: str
    other: str | None = None
    field: str | None = None

    def __str__(self) -> str:
        """As the list of columns has it."""
        return _REASONS[self.case].format(other=shown(self.other), field=self.field)

    def notice(self, title: str) -> Notice:
        key = f"unread_column.{self.case}"
        return notice(key, column=title, other=self.other, field=self.field)


@dataclass
class Columns:
    header: Header
    read: dict[str, Column] = field(default_factory=dict)
    reasons: dict[int, Reason] = field(default_factory=dict)
    """Why a column that was understood is not read."""
    doubts: list[Notice] = field(default_factory=list)

    def drop(self, name: str, reason: Reason) -> None:
        if column := self.read.pop(name, None):
            self.reasons[column.index] = reason

    def drop_stand_ins(self, name: str) -> None:
        """For a field that every row has."""
        if name == "diameter" and self.header.purpose.has_ratings:
            return  # beside a bore, a size or a class still gives the rating
        if name == "roughness" and self.read.keys() & (BORES - {"diameter"}):
            return  # beside a size, the material also says which pipe it is
        for other in STAND_INS[name]:
            self.drop(other, Reason("every_row", self.read[name].title, name))

    def readings(self) -> list[ColumnReading]:
        by_index = {each.index: each for each in self.read.values()}
        notes = dict.fromkeys(self.header.ignored, "ignored, as asked")
        notes |= {index: str(reason) for index, reason in self.reasons.items()}
        notes |= dict.fromkeys(self.header.old.places.values(), "an earlier result")
        for name, others in STAND_INS.items():
            if name in self.read:
                standing = (self.read[each].index for each in others if each in self.read)
                notes |= dict.fromkeys(standing, f"for rows without a {name}")
        return [
            ColumnReading(
                column_letters(index),
                title,
                column.field if (column := by_index.get(index)) else None,
                column.unit if column else None,
                notes.get(index),
            )
            for index, title in enumerate(self.header.titles)
            if title or index in by_index
        ]

    def is_accounted_for(self, index: int) -> bool:
        """Whether the column is read, was asked to be ignored, or holds an earlier result."""
        is_read = any(each.index == index for each in self.read.values())
        return is_read or index in self.header.ignored or index in self.header.old.places.values()

    def notices(self, with_numbers: Set[int]) -> list[Notice]:
        """`with_numbers` are the unread columns that hold numbers and are no labels."""
        found = []
        for index, title in enumerate(self.header.titles):
            if index in self.reasons:
                found.append(self.reasons[index].notice(title))
            elif self.is_accounted_for(index) or not title:
                continue
            elif self.header.purpose.has_ratings and _is_a_flow(title):
                found.append(notice("unread_column.carried", column=title))
            elif self.header.purpose is PIPE and (holds := lookalike(title)):
                found.append(notice(f"unread_column.{holds}", column=title))
            elif index in with_numbers or read_heading(title) or may_matter(title):
                found.append(notice("unread_column", column=title))
        titled = {index for index, title in enumerate(self.header.titles) if title}
        for index in sorted(with_numbers - titled)[:_MOST_UNTITLED]:
            found.append(notice("unread_column.untitled", column=column_letters(index)))
        return [*self.doubts, *found]


def _is_a_flow(title: str) -> bool:
    heading = read_heading(title)
    return heading is not None and heading.field == "flow"


def settle(header: Header, given: Set[str]) -> Columns:
    """Raises where one column for each field would take a guess. `given` are the options."""
    _check_complete(header)
    columns, headings = Columns(header), _without_doubt(header, given)
    columns.reasons = dict.fromkeys(
        header.headings.keys() - headings.keys(),
        Reason("doubtful"),
    )
    unneeded = header.purpose.unneeded({each.field for each in headings.values()})
    needless = _needless_readings(header, headings)
    for index, heading in sorted(headings.items(), key=lambda pair: _rank(pair[1]), reverse=True):
        title, first = header.titles[index], columns.read.get(heading.field)
        if heading.field in unneeded:
            columns.reasons[index] = Reason("point")
        elif heading.field in needless:
            columns.reasons[index] = needless[heading.field]
        elif first and _rank(headings[first.index]) == _rank(heading) and not heading.unknown_unit:
            both = f"{shown(first.title)} and {shown(title)}"
            message = f"two columns give it, {both}; rename one, or ignore one with {_BY_HAND}."
            raise InputError(heading.field, message, code="conflicting_fields")
        elif first:
            columns.reasons[index] = Reason("twice", first.title, heading.field)
        elif heading.unknown_unit:
            raise _unknown_unit(heading, title, header.purpose)
        else:
            columns.read[heading.field] = Column(heading.field, index, title, heading.unit)
    columns.read = dict(sorted(columns.read.items(), key=lambda pair: pair[1].index))
    if "size" in header.purpose.fields:
        _judge_pipe(columns, headings, given)
    elif (loss := columns.read.get("head_loss")) and _is_unsure_loss(loss, headings[loss.index]):
        columns.doubts.append(notice("doubtful_column", column=loss.title, field=loss.field))
    return columns


def _needless_readings(header: Header, headings: dict[int, Heading]) -> dict[str, Reason]:
    """Such as a volume and a time beside a flow. Readings that were mapped by hand still count."""
    mapped = {each.field for each in headings.values() if each.mapped}
    needless: dict[str, Reason] = {}
    for index, heading in headings.items():
        readings = _WORKED_OUT_FROM.get(heading.field, ())
        if mapped.isdisjoint(readings):
            reason = Reason("twice", header.titles[index], heading.field)
            needless |= dict.fromkeys(readings, reason)
    return needless


def _rank(heading: Heading) -> tuple[bool, ...]:
    return (
        heading.mapped,
        not heading.by_cells,
        not heading.unknown_unit,
        heading.inside,
        not heading.doubtful,
    )


def _without_doubt(header: Header, given: Set[str]) -> dict[int, Heading]:
    """A doubtful title counts only where the table cannot do without it."""
    sure = {each.field for each in header.headings.values() if not each.doubtful} | set(given)
    kept = {}
    for index, heading in header.headings.items():
        if heading.doubtful and "size" in header.purpose.fields:
            if heading.field == "head_loss" and sure & BORES and sure & {"flow", "velocity"}:
                continue
            if heading.field == "roughness" and "outside_diameter" in sure - {"wall_thickness"}:
                heading = Heading("wall_thickness", heading.unit, doubtful=True)
            elif heading.field == "roughness" and sure & {"material", "hazen_williams_c", "size"}:
                continue
        has_gauges = sure >= set(PAIRS["head_loss"])
        is_bare_reading = heading.doubtful and not read_heading(header.titles[index])
        if heading.field == "head_loss" and has_gauges and is_bare_reading:
            continue  # a "difference" beside two gauges may be that of their heights
        kept[index] = heading
    return kept


def _is_unsure_loss(column: Column, heading: Heading) -> bool:
    return not heading.mapped and may_be_no_loss(column.title, column.unit)


def _judge_pipe(columns: Columns, headings: dict[int, Heading], given: Set[str]) -> None:
    read = columns.read
    for column in read.values():
        holds = lookalike(column.title) if headings[column.index].mapped else None
        if holds and _IN_PLACE_OF[holds] == column.field:
            columns.doubts.append(notice(f"doubtful_column.{holds}", column=column.title))
        if headings[column.index].doubtful and column.field != "roughness":
            columns.doubts.append(
                notice("doubtful_column", column=column.title, field=column.field)
            )
    beside = [read[each].title for each in ("wall_thickness", *CLASSES) if each in read]
    if beside and "diameter" in read and not headings[read["diameter"].index].inside:
        title = read["diameter"].title
        columns.doubts.append(notice("doubtful_column.bore", column=title, other=beside[0]))
    if columns.header.purpose.has_ratings and "diameter" in read:
        return
    if not (read.keys() | given) & {"size", "nominal_size", "outside_diameter"}:
        for name in STAND_INS["diameter"]:
            columns.drop(name, Reason("no_size"))


def _check_complete(header: Header) -> None:
    seen = ", ".join(shown(title) for title in header.titles[:20] if title) or "no names"
    if header.unmatched:
        message = f"no column is titled {shown(header.unmatched[0])}. Row {header.line} has {seen}."
        raise InputError("columns", message, code="unknown_name")
    if header.missing:
        group, purpose = header.missing[0], header.purpose
        for title in header.titles if purpose is PIPE else ():
            holds = lookalike(title)
            if holds and any(_IN_PLACE_OF[holds] in each for each in header.missing):
                field = _IN_PLACE_OF[holds]
                message = f"the table has no column for {field}. {shown(title)} {_WHY_NOT[holds]}"
                raise InputError(field, message, code="missing")
        example = "material=pvc" if "material" in group else group[0]
        option = ""
        if purpose is PIPE:
            option = f", or give an option such as {example} for all its rows"
        elif purpose.is_measured:
            option = ". Volume with time gives the flow, and inlet_head with outlet_head the loss"
        by_hand = f"; or, if a column holds just that under another title, map it with {_BY_HAND}"
        raise InputError(
            group[0],
            f"the table has no column for {' or '.join(group)}. Give it a header row such as: "
            f"{purpose.example}{by_hand if purpose.takes_mappings else ''}{option}. "
            f"Row {header.line} has {seen}.",
            code="missing",
        )


def _unknown_unit(heading: Heading, title: str, purpose: Purpose) -> InputError:
    dimension = purpose.dimensions.get(heading.field)
    fix = f"use one of {dimension.choices()}" if dimension else "it has none, so remove that"
    message = f"{shown(heading.unknown_unit)} in {shown(title)} is no unit"
    garbled = "" if message.isascii() else " If it looks garbled, set the option encoding."
    return InputError(heading.field, f"{message} of it; {fix}.{garbled}")
