"""A series of pipes, and what it may be called by."""

from dataclasses import dataclass, field
from functools import cached_property

from weisbach.hydraulics.sizes import StandardSize
from weisbach.notation.designation import Designation, read_designation
from weisbach.result import Result


@dataclass
class Series(Result):
    """Pipes of one material and class."""

    id: str
    name: str
    material: str | None
    source: str
    note: str | None
    plugin: str
    sizes: list[StandardSize]
    """The sizes, starting with the smallest bore."""


@dataclass
class Listing:
    """A series, with what it may be called by."""

    series: Series
    also_called: str = ""
    is_fallback: bool = False
    """As `PipeSeries.fallback`."""
    ratings: dict[str, tuple[float, str]] = field(default_factory=dict)
    """By nominal size, as they were written."""

    @cached_property
    def named(self) -> Designation:
        named = read_designation(self.series.name, sized=False)
        others = read_designation(self.also_called, sized=False)
        named.words |= {*named.bare, *others.words, *others.bare}
        named.classes = others.classes | named.classes
        named.rating = others.rating or named.rating
        return named

    @cached_property
    def members(self) -> list["Member"]:
        return [Member(self, size, read_designation(size.nominal)) for size in self.series.sizes]

    @cached_property
    def as_a_whole(self) -> "Member":
        """Stands for the series, where a name has no size."""
        return Member(self, self.series.sizes[-1], None)


@dataclass(frozen=True, eq=False)
class Member:
    """One size of a listing."""

    listing: Listing
    size: StandardSize
    nominal: Designation | None
    """What its nominal size says; None where it stands for the whole series."""

    @property
    def stated_classes(self) -> dict[str, float]:
        return self.listing.named.classes | (self.nominal.classes if self.nominal else {})

    @property
    def rating(self) -> tuple[float, str] | None:
        """As it was written."""
        return self.listing.ratings.get(self.size.nominal)

    @property
    def words(self) -> set[str]:
        return self.listing.named.words | (self.nominal.words if self.nominal else set())
