"""Charts. Matplotlib is imported only when the first one is drawn."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal, get_args

from weisbach.errors import InputError
from weisbach.friction.catalogue import Catalogue
from weisbach.hydraulics.laterals.report import LateralResult
from weisbach.hydraulics.pipeline_model import PipelineResult
from weisbach.networks.blocks.report import SolvedBlock
from weisbach.networks.checks import failing_nodes
from weisbach.networks.model import Network
from weisbach.networks.shift_report import ShiftReport
from weisbach.networks.shifts import ShiftSolver
from weisbach.notation.display import Display
from weisbach.schemas.charts import ChartRequest, ChartSize, ProfileOptions
from weisbach.schemas.network import NetworkMapOptions
from weisbach.studies.fitting import Fit

ImageFormat = Literal["svg", "png"]
IMAGE_FORMATS: tuple[ImageFormat, ...] = get_args(ImageFormat)

CHART_NAMES = ("moody", "modified-moody", "error-map", "selection-map", "error-curves")


@dataclass(frozen=True)
class Image:
    data: bytes
    plot_area: dict[str, Any]
    """Where the axes lie, as fractions of the image from its top left, and what they span."""


def draw_chart(name: str, form: ImageFormat, request: ChartRequest, catalogue: Catalogue) -> Image:
    selector = request.selector(catalogue)
    if request.relative_roughness and name != "error-curves":
        message = f"is for error-curves; leave it out for {name}, or mark a `point`."
        raise InputError("relative_roughness", message, code="conflicting_fields")

    from weisbach.charts import error_curves, maps, moody
    from weisbach.charts.canvas import render

    curves = request.relative_roughness or error_curves.USUAL_ROUGHNESSES
    draw: Any = {
        "moody": moody.draw_moody,
        "modified-moody": moody.draw_modified_moody,
        "error-map": maps.draw_error_map,
        "selection-map": maps.draw_selection_map,
        "error-curves": partial(error_curves.draw_error_curves, roughnesses=curves),
    }[name]
    return Image(*render(request, form, lambda canvas: draw(canvas, selector, request.point or [])))


def draw_lateral(result: LateralResult, form: ImageFormat, size: ProfileOptions) -> Image:
    from weisbach.charts.canvas import render
    from weisbach.charts.profile import draw_profile

    return Image(
        *render(size, form, lambda canvas: draw_profile(canvas, result, size.units == "us"))
    )


def draw_pipeline(result: PipelineResult, form: ImageFormat, size: ProfileOptions) -> Image:
    from weisbach.charts.canvas import render
    from weisbach.charts.grade_line import draw_grade_line

    show = Display(size.units)
    return Image(*render(size, form, lambda canvas: draw_grade_line(canvas, result, show)))


def draw_fitted(fitted: Fit, form: ImageFormat, size: ChartSize) -> Image:
    from weisbach.charts.canvas import render
    from weisbach.charts.fit import draw_fit

    return Image(*render(size, form, lambda canvas: draw_fit(canvas, fitted)))


def draw_block(solved: SolvedBlock, width: float, form: ImageFormat, size: ProfileOptions) -> Image:
    from weisbach.charts.canvas import render
    from weisbach.charts.field import draw_field

    show = Display(size.units)
    return Image(*render(size, form, lambda canvas: draw_field(canvas, solved, width, show)))


def draw_map(network: Network, form: ImageFormat, options: NetworkMapOptions) -> Image:
    network = replace(network, shifts=[network.shift(options.shift)], only_shift=None)
    solver = ShiftSolver(network)
    solved = solver.solve(network.shifts[0])
    shift = ShiftReport(network.shifts[0], solved, solver.steady.matrix).result

    from weisbach.charts.canvas import render
    from weisbach.charts.network import draw_network

    shown = network, shift, failing_nodes(solved.state), options.by, Display(options.units)
    return Image(*render(options, form, lambda canvas: draw_network(canvas, *shown)))
