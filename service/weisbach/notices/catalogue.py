"""Reads `catalogue.toml`, which has every warning's code, severity, meaning and English wording."""

import tomllib
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path


class Severity(StrEnum):
    """`failure`: a limit is broken, or water does not arrive. `caution`: something was assumed, or
    is in doubt, that can change the decision. `note`: anything else."""

    FAILURE = "failure"
    CAUTION = "caution"
    NOTE = "note"


@dataclass(frozen=True)
class WarningCode:
    code: str
    severity: Severity
    """The usual severity. An answer may give another one where the meaning says so."""
    meaning: str
    unit: str | None
    """The unit of the values and limits in its places. It is null if they are plain numbers, or if
    there are none."""


_FILE = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))

PHRASES: dict[str, str] = _FILE["phrases"]
"""What joins the sentences of a message, and says where they apply."""
KINDS: dict[str, str] = _FILE["kinds"]
"""What each kind of place is called."""
CODES = {
    code: WarningCode(code, Severity(entry["severity"]), entry["meaning"], entry.get("unit"))
    for code, entry in _FILE["codes"].items()
}
WORDINGS: dict[str, str] = {
    **{code: entry["wording"] for code, entry in _FILE["codes"].items() if "wording" in entry},
    **{
        f"{code}.{case}": wording
        for code, entry in _FILE["codes"].items()
        for case, wording in entry.get("cases", {}).items()
    },
}
"""By code, or by `code.case` where one code is worded in several ways."""
