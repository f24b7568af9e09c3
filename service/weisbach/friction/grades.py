"""The grades of a mean relative error: Irriga 29 (2024), Table 4."""

from enum import StrEnum


class Grade(StrEnum):
    """|MRE| up to 0.55, 1, 2 and 3 %, and beyond."""

    VERY_GOOD = "very_good"
    GOOD = "good"
    AVERAGE = "average"
    WEAK = "weak"
    POOR = "poor"


GRADES = tuple(Grade)
GRADE_LIMITS_PERCENT = (0.55, 1.0, 2.0, 3.0)


def grade_of(mre_percent: float) -> Grade:
    return GRADES[sum(abs(mre_percent) > limit for limit in GRADE_LIMITS_PERCENT)]
