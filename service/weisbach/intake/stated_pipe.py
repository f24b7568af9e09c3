"""A row that gives a bore, and also names a size or a class. The name still gives the rating."""

from dataclasses import dataclass

from weisbach.errors import shown
from weisbach.hydraulics.sizes import StandardSize
from weisbach.notation.designation import read_designation
from weisbach.registry.full_catalogue import FullCatalogue

# Makers list a bore by the mean wall or by the least, and these differ by up to 2 % of the bore.
# Two classes of one size are often nearer than this, so it catches only a wrong size.
SAME_PIPE_SHARE = 0.06
# Above this, PN may be in metres of water, as it is in Brazil.
_HIGHEST_PN_IN_BAR = 25


@dataclass(frozen=True)
class StatedPipe:
    size: StandardSize | None
    """The standard pipe that the name means, if there is one."""
    rating: str | None
    """As a request takes it."""
    has_unread_class: bool = False


def standard_pipe(name: str, material: str, catalogue: FullCatalogue) -> StandardSize | None:
    try:
        return catalogue.sizes.find(name, material).size
    except ValueError:
        return None


def stated_pipe(name: str, material: str, bore: float, catalogue: FullCatalogue) -> StatedPipe:
    """`bore` is in metres. Raises ValueError if the name is that of a pipe with another bore."""
    if size := standard_pipe(name, material, catalogue):
        if abs(bore / size.inside_diameter_m - 1) > SAME_PIPE_SHARE:
            raise ValueError(
                f"{shown(name)} has a bore of {1e3 * size.inside_diameter_m:.4g} mm, but the row "
                f"gives {1e3 * bore:.4g} mm. Correct one of them, or clear it"
            )
        pascals = size.pressure_rating_pa
        return StatedPipe(size, f"{pascals:.0f} Pa" if pascals else None)
    named = read_designation(f"{name} {material}"[:200], sized=False)
    if named.rating:
        return StatedPipe(None, f"{named.rating[0]:g} {named.rating[1]}")
    if 0 < named.classes.get("pn", 0) <= _HIGHEST_PN_IN_BAR:
        return StatedPipe(None, f"{named.classes['pn']:g} bar")
    return StatedPipe(None, None, has_unread_class=bool(named.classes.keys() - {"wall"}))
