"""The catalogue as it is published."""

from dataclasses import dataclass, replace

from weisbach.notices.catalogue import CODES, WarningCode
from weisbach.notices.speech import current


@dataclass
class WarningList:
    warnings: list[WarningCode]


def warning_codes() -> list[WarningCode]:
    """Every code that an answer's warnings can have, with its severity and its meaning."""
    translated = current.get().translated
    return [replace(each, meaning=translated(each.meaning)) for each in CODES.values()]
