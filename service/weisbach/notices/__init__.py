"""Warnings: their catalogue, their places, and their wording in each language."""

from weisbach.notices.catalogue import Severity
from weisbach.notices.notice import (
    Code,
    Notice,
    in_shift,
    located,
    merged,
    notice,
    notice_at,
    with_severity,
)
from weisbach.notices.place import OpenSet, WarningPlace
from weisbach.notices.verdict import Verdict, add_warnings, as_note, verdict_text

__all__ = [
    "Code",
    "Notice",
    "OpenSet",
    "Severity",
    "Verdict",
    "WarningPlace",
    "add_warnings",
    "as_note",
    "in_shift",
    "located",
    "merged",
    "notice",
    "notice_at",
    "verdict_text",
    "with_severity",
]
