from weisbach.friction.correlation import Correlation, Validity
from weisbach.friction.regimes import Regime
from weisbach.registry.hooks import hookimpl
