"""Pipe friction, head loss, sizing, laterals, blocks and networks.

These names, `weisbach.equations`, `weisbach.inputs`, `weisbach.testing` and
`weisbach.api.create_app` are public.
"""

from importlib import import_module
from importlib.metadata import version
from typing import TYPE_CHECKING

from weisbach import equations, inputs
from weisbach.errors import InputError, SetupError
from weisbach.friction.comparison import Comparison
from weisbach.friction.correlation import Correlation, Validity
from weisbach.friction.explanation import FrictionResult
from weisbach.friction.grades import Grade
from weisbach.friction.interval import Uncertainty
from weisbach.friction.listings import CorrelationInfo, Scorecard
from weisbach.friction.regimes import Regime
from weisbach.friction.scores import Basis
from weisbach.hydraulics.comparison import PipeComparison
from weisbach.hydraulics.fluid import Fluid
from weisbach.hydraulics.formula_record import HeadLossFormula, LargerBores
from weisbach.hydraulics.formula_scores import FormulaInfo
from weisbach.hydraulics.formulas import HAZEN_WILLIAMS, MANNING
from weisbach.hydraulics.laterals.report import LateralResult
from weisbach.hydraulics.materials import Material
from weisbach.hydraulics.pipe import PipeResult
from weisbach.hydraulics.pipeline_model import PipelineResult
from weisbach.hydraulics.sizes import StandardSize
from weisbach.library.arrays import PipeArrays, pipe_arrays
from weisbach.library.friction import (
    compare,
    correlations,
    explain,
    friction_factor,
    scorecard,
)
from weisbach.notices import Notice, Severity, WarningPlace
from weisbach.notices.catalogue import WarningCode
from weisbach.notices.listing import warning_codes
from weisbach.notices.speech import worded_in
from weisbach.registry.hooks import hookimpl
from weisbach.registry.series import PipeSeries, PipeSize

if TYPE_CHECKING:
    from weisbach.designs.results import BlockDesignResult, DesignResult
    from weisbach.inp.draft import InpFile
    from weisbach.intake.network import ImportedNetwork
    from weisbach.library.charts import chart
    from weisbach.library.designs import block_design, design
    from weisbach.library.hydraulics import (
        formulas,
        lateral,
        longest_lateral,
        materials,
        pipe_compare,
        pipe_diameter,
        pipe_flow,
        pipe_head_loss,
        pipe_series,
        pipe_size,
        pipeline,
        water,
    )
    from weisbach.library.studies import evaluate, fit
    from weisbach.library.systems import (
        block,
        block_inp,
        import_network,
        network,
        network_drawing,
        network_inp,
        network_xlsx,
    )
    from weisbach.networks.blocks.report import BlockResult
    from weisbach.networks.drawing import NetworkDrawing
    from weisbach.networks.results import NetworkResult
    from weisbach.schemas.studies import EvaluationResult, FitResult

__version__ = version("weisbach")

__all__ = [
    "HAZEN_WILLIAMS",
    "MANNING",
    "Basis",
    "BlockDesignResult",
    "BlockResult",
    "Comparison",
    "Correlation",
    "CorrelationInfo",
    "DesignResult",
    "EvaluationResult",
    "FitResult",
    "Fluid",
    "FormulaInfo",
    "FrictionResult",
    "Grade",
    "HeadLossFormula",
    "ImportedNetwork",
    "InpFile",
    "InputError",
    "LargerBores",
    "LateralResult",
    "Material",
    "NetworkDrawing",
    "NetworkResult",
    "Notice",
    "PipeArrays",
    "PipeComparison",
    "PipeResult",
    "PipeSeries",
    "PipeSize",
    "PipelineResult",
    "Regime",
    "Scorecard",
    "SetupError",
    "Severity",
    "StandardSize",
    "Uncertainty",
    "Validity",
    "WarningCode",
    "WarningPlace",
    "block",
    "block_design",
    "block_inp",
    "chart",
    "compare",
    "correlations",
    "design",
    "equations",
    "evaluate",
    "explain",
    "fit",
    "formulas",
    "friction_factor",
    "hookimpl",
    "import_network",
    "inputs",
    "lateral",
    "longest_lateral",
    "materials",
    "network",
    "network_drawing",
    "network_inp",
    "network_xlsx",
    "pipe_arrays",
    "pipe_compare",
    "pipe_diameter",
    "pipe_flow",
    "pipe_head_loss",
    "pipe_series",
    "pipe_size",
    "pipeline",
    "scorecard",
    "warning_codes",
    "water",
    "worded_in",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The names that need pydantic load on first use, so that a plugin's import stays light."""
        modules = "hydraulics", "studies", "systems", "designs", "charts"
        for module in modules if name in __all__ else ():
            if found := getattr(import_module(f"weisbach.library.{module}"), name, None):
                globals()[name] = found
                return found
        raise AttributeError(f"module 'weisbach' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
