"""Whether a pipe meets each part of a name: its material, its words, its size and its class."""

import math
from enum import Enum, auto

from weisbach.hydraulics.sizes import FAMILIES
from weisbach.notation.designation import Designation, bare_numbers, pascals
from weisbach.notation.listings import Listing, Member
from weisbach.notation.materials import POLYETHYLENE
from weisbach.notation.shop_words import COLOURS, NEUTRAL_WORDS

# Dimensions are listed to 0.1 mm and to 0.001 in, so a name may be off by about half of that.
_SAME_MM = 0.051
_SAME_INCHES = 0.002
# 1 kgf/cm2, 10 mca and 1 atm are each sold as 1 bar, and are within 2 % of it.
_SAME_RATING = 0.021
# The standards round an SDR by up to this share, and round a wall up to the next 0.1 mm.
_SDR_ROUNDING = 0.015
_WALL_ROUNDING_MM = 0.1

# Steel pipe, and any pipe made to a schedule, is also sold by these millimetres.
_INCHES_BY_DN: dict[float, float] = {6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 32: 1.25}
_INCHES_BY_DN |= {40: 1.5, 65: 2.5, 80: 3, 90: 3.5}
_INCHES_BY_DN |= {25 * inches: inches for inches in (1, 2, *range(4, 37))}
# In Mexico and Canada, plastic pipe that is made in inches is named by these millimetres.
_INCHES_BY_TRADE_MM: dict[float, float] = {13: 0.5, 19: 0.75, 25: 1, 32: 1.25, 38: 1.5, 50: 2}
_INCHES_BY_TRADE_MM |= {64: 2.5, 75: 3, 100: 4, 150: 6, 200: 8, 250: 10, 300: 12}
# Shops add these inches to a metric pipe's outside diameter, as in "63 mm (2 in)".
_INCHES_BESIDE_MM: dict[float, float] = {20: 0.5, 25: 0.75, 32: 1, 40: 1.25, 50: 1.5, 63: 2}
_INCHES_BESIDE_MM |= {75: 2.5, 90: 3, 110: 4, 140: 5, 160: 6, 200: 8, 250: 10, 315: 12}

_RATING_KINDS = {"atm": "bar", "kPa": "bar", "MPa": "bar", "mH2O": "mca"}


class Strictness(Enum):
    """How near a pipe's class must be to the name's. Each takes all that those above it take."""

    AS_SOLD = auto()
    """The series states that class, or is sold by that rating in that very unit."""
    SAME_KIND = auto()
    """A rating may be in a kindred unit, as MPa for bar, and an SDR may be worked out."""
    CONVERTED = auto()
    """Metres of water may stand for bar, and "Class 200" for 200 psi."""
    ANY_UNIT = auto()
    """For a name that says which series it means."""


def is_of_the_kind(asked: Designation, listing: Listing) -> bool:
    """By material and grade."""
    made_of = listing.series.material
    has_material = all(_is_material(named, made_of) for named in asked.materials)
    return has_material and asked.grade in (None, listing.named.grade)


def _is_material(named: str, made_of: str | None) -> bool:
    if made_of is None:
        return True
    if named in ("hdpe", "lldpe"):
        return named == made_of
    if named == POLYETHYLENE and made_of == "pex":
        return True
    return FAMILIES.get(named, named) in (FAMILIES.get(made_of), made_of)


def has_the_words(asked: Designation, member: Member) -> bool:
    """A colour counts only against a series that has another in its name."""
    asked_colours, own_colours = asked.words & COLOURS, member.words & COLOURS
    if asked_colours and own_colours and asked_colours.isdisjoint(own_colours):
        return False
    return asked.words - NEUTRAL_WORDS <= member.words


def has_the_size(asked: Designation, member: Member) -> bool:
    own = member.nominal or Designation()
    # A bare number may be a part of the series' name, as a standard's number is.
    bare = [each for each in asked.bare if each not in member.listing.named.words]
    if not (asked.nominals or bare):
        bare = asked.bare[:1]
    wanted = [*asked.nominals.items(), *(("any", each) for each in bare_numbers(bare))]
    if not wanted:  # a size such as "large" is named by its words alone
        return bool(own.words) and own.words <= asked.words
    return all(_has_figure(asked, member, unit, value) for unit, value in wanted)


def _has_figure(asked: Designation, member: Member, unit: str, value: float) -> bool:
    own = member.nominal or Designation()
    plain = bare_numbers(own.bare)
    inches = [own.nominals["in"]] if "in" in own.nominals else []
    metric = [each for name, each in own.nominals.items() if name in ("dn", "mm")] + plain
    outside = [1e3 * member.size.outside_diameter_m] if member.size.outside_diameter_m else []
    if unit == "outside_mm":
        return _among(value, outside or metric, _SAME_MM)
    if unit == "outside_in":
        return _among(value, [each / 25.4 for each in outside] or inches, _SAME_INCHES)
    if unit == "in":
        stated_mm = asked.nominals.get("mm", asked.nominals.get("outside_mm", math.nan))
        is_a_gloss = not inches and _INCHES_BESIDE_MM.get(stated_mm) == value
        return is_a_gloss or _among(value, inches + plain, _SAME_INCHES)
    if unit == "any":
        return _among(value, inches, _SAME_INCHES) or _among(value, metric + outside, _SAME_MM)
    if unit == "dn" and "5648" in member.words:
        return False  # Brazil sells it by its outside diameter, and its DN 50 is 60 mm across
    if _among(value, metric + outside if unit == "mm" else metric, _SAME_MM):
        return True
    is_steel = FAMILIES.get(member.size.material or "") == "steel"
    is_by_dn = is_steel or "schedule" in member.listing.named.classes
    return is_by_dn and [_INCHES_BY_DN.get(value)] == inches


def _among(value: float, known: list[float], tolerance: float) -> bool:
    return any(abs(value - each) < tolerance for each in known)


def has_the_trade_size(asked: Designation, member: Member) -> bool:
    """Whether the name gives this pipe's inches in millimetres, as "75 mm RD 26" is 3 in."""
    if not (member.nominal and "sdr" in asked.classes and "ips" in member.words):
        return False
    if not (asked.says_rd or member.size.material == "pvc") or asked.bare:
        return False
    meant = {
        value if unit == "in" else _INCHES_BY_TRADE_MM.get(value) if unit in ("mm", "dn") else None
        for unit, value in asked.nominals.items()
    }
    return None not in meant and meant == {member.nominal.nominals.get("in")}


def has_the_class(asked: Designation, member: Member, strictness: Strictness) -> bool:
    """Every class, ratio, wall and rating that the name gives."""
    if asked.rating and not _has_rating(asked.rating, member, strictness):
        return False
    return all(_has_class(name, value, member, strictness) for name, value in asked.classes.items())


def _has_class(name: str, value: float, member: Member, strictness: Strictness) -> bool:
    wall, stated = member.size.wall_m, member.stated_classes
    if name == "wall":
        return bool(member.nominal and wall and abs(1e3 * wall - value) < _SAME_MM)
    if name in stated:
        return stated[name] == value
    if name == "sdr":
        return strictness is not Strictness.AS_SOLD and _has_sdr(member, value)
    if name == "pn":
        if strictness is Strictness.ANY_UNIT and _has_rating((value, "bar"), member, strictness):
            return True
        return member.rating in ((value, "bar"), (value, "mca"))
    may_be_psi = name == "class" and strictness in (Strictness.CONVERTED, Strictness.ANY_UNIT)
    return may_be_psi and member.rating == (value, "psi")


def _has_sdr(member: Member, sdr: float) -> bool:
    """For a metric series by PN, whose SDR changes with the size. SDR = outside diameter / wall."""
    size = member.size
    if not (sdr and member.nominal and size.outside_diameter_m and size.wall_m):
        return False
    outside, wall = 1e3 * size.outside_diameter_m, 1e3 * size.wall_m
    if not math.isclose(member.nominal.nominals.get("mm", 0), outside):
        return False
    thinnest = (1 - _SDR_ROUNDING) * outside / sdr
    thickest = (1 + _SDR_ROUNDING) * outside / sdr + _WALL_ROUNDING_MM
    return thinnest <= wall <= thickest


def _has_rating(asked: tuple[float, str], member: Member, strictness: Strictness) -> bool:
    rating = member.rating
    if rating is None or not math.isclose(pascals(rating), pascals(asked), rel_tol=_SAME_RATING):
        return False
    also_sold_by = member.listing.named.rating
    if strictness is Strictness.ANY_UNIT or asked[1] in (rating[1], (also_sold_by or rating)[1]):
        return True
    if strictness is Strictness.AS_SOLD:
        return False
    # India's classes in kgf/cm2 have other walls than ISO's in bar, so those are never kindred.
    kinds = {_RATING_KINDS.get(unit, unit) for _, unit in (rating, asked)}
    return len(kinds) == 1 or (strictness is Strictness.CONVERTED and kinds == {"bar", "mca"})
