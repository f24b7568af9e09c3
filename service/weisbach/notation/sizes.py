"""Finds the standard pipe, or the series, that a name means. A class is never guessed."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from weisbach.errors import CodedValueError, shown
from weisbach.hydraulics.materials import MATERIALS
from weisbach.hydraulics.sizes import FAMILIES, StandardSize
from weisbach.notation.designation import Designation, bare_numbers, pascals, read_designation
from weisbach.notation.materials import POLYETHYLENE
from weisbach.notation.words import fold
from weisbach.notices import Notice, notice
from weisbach.result import Result

_LISTED = 12
_MOST_CHARACTERS = 200
# Pipe made to a schedule is also sold by these millimetres.
_INCHES_BY_DN = {6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 32: 1.25, 40: 1.5, 65: 2.5, 80: 3}
_INCHES_BY_DN |= {90: 3.5} | {25 * inches: inches for inches in (1, 2, *range(4, 37))}
_RATING_KINDS = {"atm": "bar", "kPa": "bar", "MPa": "bar", "mH2O": "mca"}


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
    """From the smallest bore up."""


@dataclass
class Listing:
    """A series, with what it may be called by."""

    series: Series
    also_called: str = ""
    ratings: dict[str, tuple[float, str]] = field(default_factory=dict)
    """By nominal size, as they were written."""

    @cached_property
    def named(self) -> Designation:
        named = read_designation(self.series.name, sized=False)
        others = read_designation(self.also_called, sized=False)
        named.words |= {*named.bare, *others.words, *others.bare}
        named.classes = others.classes | named.classes
        return named

    @cached_property
    def nominals(self) -> list[Designation]:
        return [read_designation(size.nominal) for size in self.series.sizes]


@dataclass(frozen=True)
class Found:
    size: StandardSize
    notices: tuple[Notice, ...] = ()


class SizeIndex:
    """Its methods raise ValueError, with the candidates."""

    def __init__(self, listings: Iterable[Listing] = ()) -> None:
        self._listings = list(listings)
        self.series = {each.series.id: each.series for each in self._listings}
        self.find = lru_cache(4096)(self._find)

    @cached_property
    def _by_name(self) -> dict[str, StandardSize]:
        return {_key(size.name): size for each in self.series.values() for size in each.sizes}

    def _find(self, text: str, material: str = "") -> Found:
        """`material` is what was given beside the size, and narrows it."""
        if not material and _key(text) in self._by_name:
            return Found(self._by_name[_key(text)])
        asked = _read(text, material, sized=True)
        sized = [
            (listing, size, nominal)
            for listing in self._of_the_kind(asked)
            for size, nominal in zip(listing.series.sizes, listing.nominals, strict=True)
            if _is_nominal(asked, listing, size, nominal)
        ]
        matches = _of_the_class(asked, sized)
        if not matches:
            raise ValueError(f"{shown(text, 60)} {self._why_none(asked, sized)}")
        listing, size, nominal = min(matches, key=lambda each: each[1].pressure_rating_pa or 0)
        if not (asked.classes or asked.rating) and (listing.named.classes or nominal.classes):
            message = f"{shown(text, 60)} has no class. Give one of: {_names(matches)}."
            raise CodedValueError(message, "ambiguous_name")
        if len({(each.inside_diameter_m, each.material) for _, each, _ in matches}) > 1:
            message = f"{shown(text, 60)} is ambiguous. Give one of: {_names(matches)}."
            raise CodedValueError(message, "ambiguous_name")
        return Found(_coated(size, asked), _grade_notices(asked, listing))

    def find_series(self, text: str, material: str = "") -> tuple[Series, tuple[Notice, ...]]:
        exact = [each for each in self.series.values() if _key(text) in (each.id, _key(each.name))]
        if exact:
            return exact[0], ()
        asked = _read(text, material, sized=False)
        asked.words |= set(asked.bare)
        kind = [each for each in self._of_the_kind(asked) if asked.words <= each.named.words]
        whole = [(each, each.series.sizes[-1], Designation()) for each in kind]
        matches = [] if asked.nominals else _of_the_class(asked, whole, any_size=False)
        classless = not (asked.classes or asked.rating)
        if len(matches) == 1 and not (classless and matches[0][0].named.classes):
            listing = matches[0][0]
            sizes = [_coated(size, asked) for size in listing.series.sizes]
            return replace(listing.series, sizes=sizes), _grade_notices(asked, listing)
        wrong = "is no known series" if not matches else "is ambiguous"
        if near := [f"{each.series.name} ({each.series.id})" for each, _, _ in matches or whole]:
            message = f"{shown(text, 60)} {wrong}. Give one of: {_listed(near)}."
            raise CodedValueError(message, "ambiguous_name" if matches else "unknown_name")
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
        return [
            each
            for each in self._listings
            if all(_is_material(named, each.series.material) for named in asked.materials)
            and asked.grade in (None, each.named.grade)
        ]

    def _why_none(self, asked: Designation, sized: Sequence["_Match"]) -> str:
        if sized:
            return f"is of no known class. In that size there are: {_names(sized)}."
        known = {word for each in self._listings for word in each.named.words}
        if unknown := sorted(asked.words - known):
            return f"has {shown(unknown[0])}, which no series has in its name. {_WHERE}"
        kind = [each for each in self._of_the_kind(asked) if asked.words <= each.named.words]
        whole = [(each, each.series.sizes[-1], Designation()) for each in kind]
        if len(near := _of_the_class(asked, whole, any_size=False)) in (1, 2):
            made = (
                f"{each.series.name} comes in {', '.join(s.nominal for s in each.series.sizes)}."
                for each, _, _ in near
            )
            return f"is no standard size. {' '.join(made)}"
        return f'is no standard size. Give one such as "2 in PVC Sch 40". {_WHERE}'


_Match = tuple[Listing, StandardSize, Designation]
_WHERE = "/v1/pipe-series or `weisbach series` lists them all."


def _read(text: str, material: str, sized: bool) -> Designation:
    asked = read_designation(text[:_MOST_CHARACTERS], sized)
    if len(text) > _MOST_CHARACTERS:
        asked.words.add(text)
    beside = read_designation(material, sized=False)
    clash = any(asked.classes.get(name, each) != each for name, each in beside.classes.items())
    if clash or len({asked.grade, beside.grade} - {None}) > 1:
        raise ValueError(f"{shown(text, 60)} is not of the material's class; give the class once.")
    asked.classes |= beside.classes
    asked.materials |= beside.materials
    asked.words |= beside.words
    asked.grade, asked.rating = asked.grade or beside.grade, asked.rating or beside.rating
    return asked


def _is_material(named: str, made_of: str | None) -> bool:
    if made_of is None:
        return True
    if named in ("hdpe", "lldpe"):
        return named == made_of
    return FAMILIES.get(named, named) in (FAMILIES.get(made_of), made_of) or (
        named == POLYETHYLENE and made_of == "pex"
    )


def _is_nominal(asked: Designation, listing: Listing, size: StandardSize, own: Designation) -> bool:
    if not asked.words <= listing.named.words | own.words:
        return False
    bare = [each for each in asked.bare if each not in listing.named.words]
    if not (asked.nominals or bare):
        bare = asked.bare[:1]
    wanted = [*asked.nominals.items(), *(("any", each) for each in bare_numbers(bare))]
    plain = bare_numbers(own.bare)
    inches = [own.nominals["in"]] if "in" in own.nominals else []
    metric = [value for unit, value in own.nominals.items() if unit != "in"] + plain
    outside = [1e3 * size.outside_diameter_m] if size.outside_diameter_m else []
    known = {"in": inches + plain, "dn": metric, "mm": metric + outside, "any": inches + metric}
    by_schedule = "schedule" in listing.named.classes
    return bool(wanted or (own.words and own.words <= asked.words)) and all(
        any(abs(value - each) < (0.002 if each in inches else 0.051) for each in known[unit])
        or (by_schedule and unit in ("dn", "mm") and [_INCHES_BY_DN.get(value)] == inches)  # type: ignore[call-overload]
        for unit, value in wanted
    )


def _of_the_class(
    asked: Designation, sized: Sequence[_Match], any_size: bool = True
) -> list[_Match]:
    """What the series' own name says comes first; only then what can be worked out."""
    for strictly in (True, False):
        if found := [each for each in sized if _is_class(asked, each, strictly, any_size)]:
            return found
    return []


def _is_class(asked: Designation, match: _Match, strictly: bool, any_size: bool) -> bool:
    listing, size, nominal = match
    stated = listing.named.classes | nominal.classes
    rating = listing.ratings.get(size.nominal)
    for name, value in asked.classes.items():
        if name in stated and name != "wall":
            holds = stated[name] == value
        elif name == "wall":
            holds = any_size and abs(1e3 * (size.wall_m or 0) - value) < 0.051
        elif name == "sdr":
            holds = any_size and _has_sdr(size, nominal, value)
        elif name == "pn":
            holds = rating in ((value, "bar"), (value, "mca"))
        else:
            holds = name == "class" and not strictly and rating == (value, "psi")
        if not holds:
            return False
    if asked.rating is None:
        return True
    if rating is None or not math.isclose(pascals(rating), pascals(asked.rating), rel_tol=0.021):
        return False
    kinds = {_RATING_KINDS.get(unit, unit) for _, unit in (rating, asked.rating)}
    # India's classes in kgf/cm2 have other walls than ISO's in bar.
    return len(kinds) == 1 or (not strictly and kinds == {"bar", "mca"})


def _has_sdr(size: StandardSize, nominal: Designation, sdr: float) -> bool:
    """For a metric series by PN, whose SDR changes with the size. Walls are rounded up."""
    outside, wall = 1e3 * (size.outside_diameter_m or 0), 1e3 * (size.wall_m or 0)
    if not sdr or not math.isclose(nominal.nominals.get("mm", 0), outside):
        return False
    return 0.985 * outside / sdr <= wall <= 1.015 * outside / sdr + 0.1


def _coated(size: StandardSize, asked: Designation) -> StandardSize:
    """Galvanized pipe has steel's dimensions, and a wall of its own."""
    zinc = MATERIALS["galvanized_iron"]
    if zinc.id not in asked.materials or size.material != "commercial_steel":
        return size
    name = f"{size.name}, galvanized"
    return replace(size, name=name, material=zinc.id, roughness_m=zinc.roughness_m)


def _grade_notices(asked: Designation, listing: Listing) -> tuple[Notice, ...]:
    if asked.grade or not listing.named.grade or asked.classes.keys() & {"sdr", "wall"}:
        return ()
    return (notice("grade_assumed", series=listing.series.name),)


def _key(text: str) -> str:
    return " ".join(fold(text).split())


def _names(matches: Sequence[_Match]) -> str:
    return _listed(
        [f"{size.name} (bore {1e3 * size.inside_diameter_m:.4g} mm)" for _, size, _ in matches]
    )


def _listed(names: list[str]) -> str:
    more = f"; and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
    return "; ".join(names[:_LISTED]) + more
