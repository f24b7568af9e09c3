"""The pipe that a row of a price list offers."""

from typing import Any

from weisbach.intake.price_names import SizeNamer
from weisbach.intake.stated_pipe import standard_pipe, stated_pipe
from weisbach.notation.words import yes_or_no
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.registry.size_row import RowFaultError, SizeRow

# A list may give the mean wall, which is up to about a tenth thicker than the standard's least.
_SAME_WALL_SHARE = 0.2


def choice_of(row: SizeRow, namer: SizeNamer, catalogue: FullCatalogue) -> dict[str, Any]:
    cells = row.cells
    choice: dict[str, Any] = {"price_per_m": row.price()}
    if _is_for_laterals_only(row):
        choice["laterals_only"] = True
    if (bore := _bore(row, namer)) is None:
        choice["size"] = namer.name(row)
        _check_wall(row, choice["size"], catalogue)
    else:
        choice["diameter"] = f"{bore:.10g} mm"
        if "material" in cells and "roughness" not in cells:
            choice["material"] = cells["material"]
        if rating := _rating(row, namer, bore, catalogue):
            choice["pressure_rating"] = rating
    if "roughness" in cells:
        choice["roughness"] = f"{row.millimetres('roughness')} mm"
    if "hazen" in cells:
        choice["hazen_williams_c"] = row.number("hazen")
    return choice


def _is_for_laterals_only(row: SizeRow) -> bool:
    answer = yes_or_no(row.cells.get("laterals", "no"))
    if answer is None:
        raise row.fault("laterals", 'must be "yes", "no" or empty')
    return answer


def _bore(row: SizeRow, namer: SizeNamer) -> float | None:
    """In mm; None where the row names a standard size. A plain diameter with a class is nominal."""
    cells = row.cells.keys()
    if "inside" in cells:
        return row.millimetres("inside")
    if {"outside", "wall"} <= cells:
        return (row.millimetres("outside") or 0) - 2 * (row.millimetres("wall") or 0)
    if "diameter" in cells and "wall" in cells:
        fix = 'may be inside or outside; name it "Outside diameter" or "Bore"'
        raise row.fault("diameter", fix)
    is_nominal = cells & {"rating", "class", "series", "nominal"} or namer.has_class(row)
    return row.millimetres("diameter") if "diameter" in cells and not is_nominal else None


def _rating(row: SizeRow, namer: SizeNamer, bore: float, catalogue: FullCatalogue) -> str | None:
    """Of a pipe that is given by its bore. Without its class, it would pass at any pressure."""
    if "rating" in row.cells:
        return row.rating()
    if not namer.has_class(row):
        return None
    try:
        stated = stated_pipe(namer.name(row), "", bore / 1e3, catalogue)
    except ValueError as error:
        raise RowFaultError(row.line, f"{error}.", code="conflicting_fields") from None
    if stated.has_unread_class:
        namer.unrated.append(row.line)
    return stated.rating


def _check_wall(row: SizeRow, name: str, catalogue: FullCatalogue) -> None:
    wall, size = row.millimetres("wall"), standard_pipe(name, "", catalogue)
    if wall and size and size.wall_m and abs(wall / (1e3 * size.wall_m) - 1) > _SAME_WALL_SHARE:
        raise row.fault("wall", f"{size.name} has a wall of {1e3 * size.wall_m:g} mm")
