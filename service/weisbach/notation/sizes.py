"""Finds the standard pipe, or the series, that a name means. A class is never guessed.

A pipe fits a name only if it meets every part of it (see `size_fit.py`). Those that fit are of two
ranks. The usual series come first. The fallback series, and pipes in inches under their trade
millimetres, come second: each is taken only where none of the first rank will do, and is otherwise
named in the warning `ambiguous_size`.

| Name                 | First rank      | Second rank      | Taken                            |
|----------------------|-----------------|------------------|----------------------------------|
| PVC 110 mm PN 6      | ISO 1452        |                  | ISO 1452                         |
| PVC 110 mm 0.6 MPa   | ISO 1452        | IS 4985, PBA     | ISO 1452, with a warning         |
| IS 4985 110 mm 6 bar |                 | IS 4985          | IS 4985, which the name says     |
| PVC 110 mm 6 kg/cm2  |                 | IS 4985          | IS 4985, with a warning          |
| PVC 110 mm Class 5   |                 | IS 4985          | None: a class's number is local  |
| PVC 75 mm SDR 26     | ISO 1452        | 3 in IPS         | ISO 1452, with a warning         |
| PVC 75 mm RD 26      | 3 in IPS        | ISO 1452         | 3 in IPS, with a warning         |
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from weisbach.errors import CodedValueError, shown
from weisbach.hydraulics.materials import MATERIALS
from weisbach.hydraulics.sizes import StandardSize
from weisbach.notation import size_fit
from weisbach.notation.designation import Designation, read_designation
from weisbach.notation.listings import Listing, Member, Series
from weisbach.notation.shop_words import NEUTRAL_WORDS
from weisbach.notation.size_fit import Strictness
from weisbach.notation.words import fold
from weisbach.notices import Notice, notice

_LISTED = 12
_MOST_CHARACTERS = 200
_WHERE = "/v1/pipe-series or `weisbach series` lists them all."
# Classes that are words and not numbers: steel tube's weights, and copper tube's types.
_CLASS_WORDS = frozenset({"light", "medium", "heavy", "k", "l", "m"})
# A standards body has many series, so its name alone does not say which is meant.
_BODIES = frozenset({"astm", "iso", "nbr", "abnt"})


@dataclass(frozen=True)
class FoundSize:
    size: StandardSize
    notices: tuple[Notice, ...] = ()


@dataclass(frozen=True)
class _Fits:
    """The pipes that meet every part of a name."""

    first: list[Member]
    second: list[Member]

    @property
    def all(self) -> list[Member]:
        return [*self.first, *self.second]


class SizeIndex:
    """Its methods raise ValueError, with the candidates."""

    def __init__(self, listings: Iterable[Listing] = ()) -> None:
        self._listings = list(listings)
        self.series = {each.series.id: each.series for each in self._listings}
        self.find = lru_cache(4096)(self._find)

    @cached_property
    def _by_name(self) -> dict[str, StandardSize]:
        return {_key(size.name): size for each in self.series.values() for size in each.sizes}

    def _find(self, text: str, material: str = "") -> FoundSize:
        """`material` is what was given beside the size, and narrows it."""
        if not material and _key(text) in self._by_name:
            return FoundSize(self._by_name[_key(text)])
        asked = _read(text, material, sized=True)
        worded = [
            member
            for listing in self._of_the_kind(asked)
            for member in listing.members
            if size_fit.has_the_words(asked, member)
        ]
        sized = [each for each in worded if size_fit.has_the_size(asked, each)]
        by_trade_size = [each for each in worded if size_fit.has_the_trade_size(asked, each)]
        fits = _ranked(asked, sized, [each for each in by_trade_size if each not in sized])
        if not fits.all:
            raise ValueError(f"{shown(text, 60)} {self._why_none(asked, sized)}")
        chosen = _one_size(text, asked, fits)
        return FoundSize(_coated(chosen.size, asked), _notices(text, asked, chosen, fits))

    def find_series(self, text: str, material: str = "") -> tuple[Series, tuple[Notice, ...]]:
        exact = [each for each in self.series.values() if _key(text) in (each.id, _key(each.name))]
        if exact:
            return exact[0], ()
        asked = _read(text, material, sized=False)
        asked.words |= set(asked.bare)
        worded = self._whole_series(asked)
        fits = _Fits([], []) if asked.nominals else _ranked(asked, worded, [])
        for rank in (fits.first, fits.second):
            if len(rank) == 1 and _is_named_in_full(asked, rank[0]):
                series = rank[0].listing.series
                sizes = [_coated(size, asked) for size in series.sizes]
                return replace(series, sizes=sizes), _notices(text, asked, rank[0], fits)
            if len(rank) > 1:
                break
        wrong = "is ambiguous" if fits.all else "is no known series"
        if near := [each.listing.series for each in fits.all or worded]:
            names = _listed([f"{each.name} ({each.id})" for each in near])
            message = f"{shown(text, 60)} {wrong}. Give one of: {names}."
            raise CodedValueError(message, "ambiguous_name" if fits.all else "unknown_name")
        raise ValueError(f"{shown(text, 60)} {wrong}. {_WHERE}")

    def with_nominal(self, diameter: float, material: str) -> list[StandardSize]:
        """The pipes of this material and class whose nominal or outside diameter this is."""
        found = []
        for unit, scale in (("mm", 1e3), ("in", 1 / 0.0254)):
            try:
                found.append(self.find(f"{diameter * scale:.6g} {unit}", material).size)
            except ValueError:
                continue
        return found

    def _of_the_kind(self, asked: Designation) -> list[Listing]:
        return [each for each in self._listings if size_fit.is_of_the_kind(asked, each)]

    def _whole_series(self, asked: Designation) -> list[Member]:
        whole = (each.as_a_whole for each in self._of_the_kind(asked))
        return [each for each in whole if size_fit.has_the_words(asked, each)]

    def _why_none(self, asked: Designation, sized: Sequence[Member]) -> str:
        if sized:
            return f"is of no known class. In that size there are: {_names(sized)}."
        known = {word for each in self._listings for word in each.named.words}
        if unknown := sorted(asked.words - known - NEUTRAL_WORDS):
            return (
                f"has {shown(unknown[0])}, which no series has in its name. Leave it out if it "
                f"does not bear on the bore. {_WHERE}"
            )
        fits = _ranked(asked, self._whole_series(asked), [])
        near = [each.listing.series for each in fits.first or fits.second]
        if len(near) in (1, 2):
            made = (f"{e.name} comes in {', '.join(s.nominal for s in e.sizes)}." for e in near)
            return f"is no standard size. {' '.join(made)}"
        return f'is no standard size. Give one such as "2 in PVC Sch 40". {_WHERE}'


def _read(text: str, material: str, sized: bool) -> Designation:
    asked = read_designation(text[:_MOST_CHARACTERS], sized)
    if len(text) > _MOST_CHARACTERS:
        asked.words.add(text)
    beside = read_designation(material, sized=False)
    clash = any(asked.classes.get(name, each) != each for name, each in beside.classes.items())
    clash = clash or len({asked.rating, beside.rating} - {None}) > 1
    if clash or len({asked.grade, beside.grade} - {None}) > 1:
        raise ValueError(f"{shown(text, 60)} is not of the material's class; give the class once.")
    asked.classes |= beside.classes
    asked.materials |= beside.materials
    asked.words |= beside.words
    asked.grade = asked.grade or beside.grade
    asked.rating = asked.rating or beside.rating
    asked.says_rd |= beside.says_rd
    asked.is_medium_density |= beside.is_medium_density
    return asked


def _ranked(asked: Designation, sized: list[Member], by_trade_size: list[Member]) -> _Fits:
    """Those of these pipes that have the name's class."""

    def of_the_class(members: list[Member], strictness: Strictness) -> list[Member]:
        return [each for each in members if size_fit.has_the_class(asked, each, strictness)]

    usual = [each for each in sized if not each.listing.is_fallback]
    first = of_the_class(usual, Strictness.SAME_KIND) or of_the_class(usual, Strictness.CONVERTED)
    second = of_the_class(by_trade_size, Strictness.AS_SOLD)
    if asked.says_rd and second and not of_the_class(first, Strictness.AS_SOLD):
        first, second = second, first  # metric PVC is sold by its PN, and never by an RD
    for member in sized:
        if member.listing.is_fallback:
            is_meant = not first and _says_which_series(asked, member)
            strictness = Strictness.ANY_UNIT if is_meant else Strictness.AS_SOLD
            second += of_the_class([member], strictness)
    return _narrowed(asked, _Fits(first, second))


def _narrowed(asked: Designation, fits: _Fits) -> _Fits:
    """A word such as a colour picks out a series that has it in its name."""
    for word in sorted(asked.words & NEUTRAL_WORDS):
        if any(word in each.words for each in fits.all):
            first = [each for each in fits.first if word in each.words]
            fits = _Fits(first, [each for each in fits.second if word in each.words])
    return fits


def _says_which_series(asked: Designation, member: Member) -> bool:
    return not (asked.words - _BODIES - NEUTRAL_WORDS).isdisjoint(member.words)


def _is_named_in_full(asked: Designation, member: Member) -> bool:
    """Whether the name says enough to take this pipe, which fits it."""
    if not (asked.classes or asked.rating) and member.stated_classes:
        return False
    if not member.listing.is_fallback:
        return True
    if (member.words & _CLASS_WORDS) - asked.words:
        return False
    # A class's number means another pipe in each country: Peru's clase 5 is not India's.
    has_a_measure = bool(asked.rating or asked.classes.keys() - {"class"})
    return has_a_measure or _says_which_series(asked, member)


def _one_size(text: str, asked: Designation, fits: _Fits) -> Member:
    """Where several classes have the same bore, it is the one with the lowest rating."""
    for rank in (fits.first, fits.second):
        if not (complete := [each for each in rank if _is_named_in_full(asked, each)]):
            continue
        if len({(each.size.inside_diameter_m, each.size.material) for each in rank}) > 1:
            message = f"{shown(text, 60)} is ambiguous. Give one of: {_names(fits.all)}."
            raise CodedValueError(message, "ambiguous_name")
        return min(complete, key=lambda each: each.size.pressure_rating_pa or 0)
    message = f"{shown(text, 60)} has no class. Give one of: {_names(fits.all)}."
    if asked.classes:
        message = (
            f"{shown(text, 60)} does not say which standard its class is of, and classes differ by "
            f"country. Name the standard only if the pipe is made to it: {_names(fits.all)}. "
            "Otherwise give its bore and its rating."
        )
    raise CodedValueError(message, "ambiguous_name")


def _notices(text: str, asked: Designation, chosen: Member, fits: _Fits) -> tuple[Notice, ...]:
    series = chosen.listing.series
    found = []
    rivals = [each for each in fits.second if _is_named_in_full(asked, each)]
    if rivals := [each for each in rivals if _differs(each, chosen)]:
        taken, others = _name(chosen, "ID"), _listed([_name(each, "ID") for each in rivals])
        found.append(notice("ambiguous_size", name=text, taken=taken, others=others))
    elif chosen in fits.second and not _says_which_series(asked, chosen):
        found.append(notice("ambiguous_size.assumed", name=text, taken=_name(chosen, "ID")))
    has_its_wall = asked.classes.keys() & {"sdr", "wall"} and not asked.is_medium_density
    if chosen.listing.named.grade and not (asked.grade or has_its_wall):
        found.append(notice("grade_assumed", series=series.name))
    return tuple(found)


def _differs(rival: Member, chosen: Member) -> bool:
    if chosen.nominal is None:
        return rival.listing is not chosen.listing
    figures = [
        (each.size.inside_diameter_m, each.size.pressure_rating_pa) for each in (rival, chosen)
    ]
    return figures[0] != figures[1]


def _coated(size: StandardSize, asked: Designation) -> StandardSize:
    """Galvanized pipe has steel's dimensions, and a roughness of its own."""
    zinc = MATERIALS["galvanized_iron"]
    if zinc.id not in asked.materials or size.material != "commercial_steel":
        return size
    name = f"{size.name}, galvanized"
    return replace(size, name=name, material=zinc.id, roughness_m=zinc.roughness_m)


def _key(text: str) -> str:
    return " ".join(fold(text).split())


def _name(member: Member, bore: str = "bore") -> str:
    """A warning is translated, so it calls the bore by its symbol."""
    if member.nominal is None:
        return member.listing.series.name
    return f"{member.size.name} ({bore} {1e3 * member.size.inside_diameter_m:.4g} mm)"


def _names(members: Sequence[Member]) -> str:
    return _listed([_name(each) for each in members])


def _listed(names: list[str]) -> str:
    more = f"; and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
    return "; ".join(names[:_LISTED]) + more
