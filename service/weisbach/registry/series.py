"""The records of a pipe series that a plugin gives, and the checks that they must pass."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from numbers import Real

from weisbach.errors import shown
from weisbach.friction.correlation import ID_PATTERN
from weisbach.hydraulics.sizes import StandardSize
from weisbach.notation.designation import pascals
from weisbach.notation.listings import Listing, Series
from weisbach.notation.materials import read_material
from weisbach.notation.units import HEAD, read_quantity
from weisbach.registry.admission import PluginProblem

MAX_SIZES = 200
_MEAN_WALL = 1.25  # a bore may be by the mean wall, which is thicker than the least


@dataclass(frozen=True, kw_only=True)
class PipeSize:
    """One size. Give the inside diameter, or the outside one and the wall, or all three."""

    nominal: str
    """As it is sold, such as "63 mm", "1 1/2 in" or "DN 50"."""
    inside_mm: float | None = None
    outside_mm: float | None = None
    wall_mm: float | None = None
    pressure_rating: str | None = None
    """With its unit, such as "10 bar"."""
    price_per_m: float | None = None
    single_source: bool = False
    read_in: str | None = None


@dataclass(frozen=True, kw_only=True)
class PipeSeries:
    """Pipes of one material and class."""

    id: str
    """Lower-case letters, digits and underscores: what callers may give as `series`."""
    name: str
    """With the class, such as "Acme PVC PN 6". Its words are what `size` is matched against."""
    sizes: Sequence[PipeSize]
    source: str
    """Where the figures were read."""
    material: str | None = None
    """A name that /v1/materials knows. Without it or a roughness, each request gives its own."""
    roughness_mm: float | None = None
    """In place of the material's."""
    also_called: str = ""
    """Other words for it, such as a standard's number."""
    note: str | None = None
    fallback: bool = False
    """For a series whose sizes may be called as another's are. A name that fits both means the
    other one, and warns. So does a name that fits only this one, but has none of its words."""

    def __post_init__(self) -> None:
        if not isinstance(self.id, str) or not ID_PATTERN.fullmatch(self.id):
            raise ValueError(
                f"id {shown(self.id)} must be 1 to 64 lower-case letters, digits or underscores, "
                "starting with a letter, such as 'acme_pn_6'"
            )
        for name, most in (("name", 100), ("source", 2000)):
            if not _is_text(getattr(self, name), most):
                raise ValueError(f"{self.id}: {name} must be text of 1 to {most} characters")
        for name in ("material", "also_called", "note"):
            if getattr(self, name) not in (None, "") and not _is_text(getattr(self, name), 2000):
                raise ValueError(f"{self.id}: {name} must be text of up to 2000 characters")
        sizes = tuple(self.sizes)
        if not 0 < len(sizes) <= MAX_SIZES or not all(isinstance(s, PipeSize) for s in sizes):
            raise ValueError(f"{self.id}: sizes must be a list of 1 to {MAX_SIZES} PipeSizes")
        object.__setattr__(self, "sizes", sizes)


def admit_series(record: PipeSeries, plugin: str) -> tuple[Listing | None, list[PluginProblem]]:
    """A bad size costs only itself."""
    try:
        material = read_material(record.material).material if record.material else None
        roughness = material.roughness_m if material else None
        if record.roughness_mm is not None:
            roughness = _checked("roughness_mm", record.roughness_mm, 0, 10) / 1e3
    except ValueError as error:
        return None, [PluginProblem("bad_series", f"Series {record.id}: {error}")]
    made_of = material.id if material else None
    series = Series(record.id, record.name, made_of, record.source, record.note, plugin, [])
    listing, problems = Listing(series, record.also_called or "", bool(record.fallback)), []
    for size in record.sizes:
        try:
            _add(size, listing, roughness)
        except ValueError as error:
            message = f"Series {record.id}, size {shown(size.nominal)} is left out: {error}"
            problems.append(PluginProblem("bad_size", message))
    series.sizes.sort(key=lambda each: each.inside_diameter_m)
    return listing if series.sizes else None, problems


def _add(size: PipeSize, listing: Listing, roughness: float | None) -> None:
    series = listing.series
    if not _is_text(size.nominal, 60) or not (size.read_in is None or _is_text(size.read_in, 500)):
        raise ValueError("nominal must be text of 1 to 60 characters, and read_in of up to 500.")
    if any(each.nominal == size.nominal for each in series.sizes):
        raise ValueError("it is listed twice; give each class a series of its own.")
    inside, outside, wall = _dimensions(size)
    price = None if size.price_per_m is None else _checked("price_per_m", size.price_per_m, 0, 1e12)
    rating = None if size.pressure_rating is None else _rating(str(size.pressure_rating))
    if rating:
        listing.ratings[size.nominal] = rating
    series.sizes.append(
        StandardSize(
            name=f"{size.nominal} {series.name}",
            series=series.id,
            nominal=size.nominal,
            inside_diameter_m=round(inside / 1e3, 10),
            outside_diameter_m=outside and round(outside / 1e3, 10),
            wall_m=wall and round(wall / 1e3, 10),
            pressure_rating_pa=rating and pascals(rating),
            material=series.material,
            roughness_m=roughness,
            price_per_m=price,
            single_source=bool(size.single_source),
            read_in=size.read_in,
        )
    )


def _dimensions(size: PipeSize) -> tuple[float, float | None, float | None]:
    inside, outside, wall = (
        None if (value := getattr(size, name)) is None else _checked(name, value, least, 5000)
        for name, least in (("inside_mm", 1), ("outside_mm", 1), ("wall_mm", 0.05))
    )
    if inside is None:
        if outside is None or wall is None:
            raise ValueError("give inside_mm, or outside_mm and wall_mm.")
        if (inside := outside - 2 * wall) < 1:
            raise ValueError(f"two walls of {wall:g} mm leave no bore in {outside:g} mm.")
    if outside is None:
        return inside, None, wall
    if inside >= outside:
        raise ValueError(f"its bore, {inside:g} mm, is not below its outside, {outside:g} mm.")
    implied = (outside - inside) / 2
    if wall and not wall - 0.1 <= implied <= _MEAN_WALL * wall + 0.1:
        raise ValueError(f"its diameters leave a wall of {implied:.3g} mm, not {wall:g} mm.")
    return inside, outside, wall or implied


@lru_cache(maxsize=256)
def _rating(text: str) -> tuple[float, str]:
    try:
        rating = read_quantity(text, HEAD, "10 bar")
    except ValueError as error:
        raise ValueError(f"pressure_rating {error}") from None
    if not 1e4 <= pascals(rating) <= 1e8:
        raise ValueError(f"a rating of {text} is outside 0.1 to 1000 bar; check its unit.")
    return rating


def _checked(name: str, value: object, low: float, high: float) -> float:
    number = float(value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    if not low <= number <= high:
        raise ValueError(f"{name} is {shown(value)}; give a number from {low:g} to {high:g}.")
    return number


def _is_text(value: object, most: int) -> bool:
    return isinstance(value, str) and 0 < len(value.strip()) <= most and value.isprintable()
