"""Helpers for a plugin's own tests."""

from collections.abc import Collection

from weisbach.friction.correlation import Correlation
from weisbach.registry.diagnosis import CheckReport, check_correlation

__all__ = ["CheckReport", "assert_correlation", "check_correlation"]


def assert_correlation(
    correlation: Correlation,
    *,
    max_mre_percent: float | None = None,
    ignore: Collection[str] = (),
) -> CheckReport:
    """Fail on any problem, on any hint whose code is not in `ignore`, and on a measured MRE above
    `max_mre_percent` in any regime of the correlation's range."""
    __tracebackhide__ = True
    report = check_correlation(correlation)
    findings = [f"{each.code}: {each.message}" for each in report.problems]
    findings += [f"{each.code}: {each.message}" for each in report.hints if each.code not in ignore]
    if max_mre_percent is not None:
        findings += [
            f"its MRE in {each.regime} is above {max_mre_percent:g} %"
            for each in report.regimes
            if each.measured_percent > max_mre_percent
        ]
    if findings:
        measured = [
            f"measured in {each.regime}: {each.measured_percent:.3g} % against {each.reference}"
            for each in report.regimes
        ]
        raise AssertionError("\n  ".join([f"{correlation.id}:", *findings, *measured]))
    return report
