"""Reads [TIMES] and [PATTERNS], for what they say about time zero."""

from collections import defaultdict
from dataclasses import dataclass

from weisbach.errors import shown
from weisbach.inp.lines import InpLine, is_number
from weisbach.inp.notes import Notes
from weisbach.schemas.faults import FaultList

HOUR = 3600
DAY = 24 * HOUR

# These steer the later steps, the water quality or the reports.
_WITHOUT_EFFECT = ("HYDR", "QUAL", "RULE", "MINI", "REPO", "STAT")
_SECONDS_PER_UNIT = {"SEC": 1, "MIN": 60, "HOU": HOUR, "DAY": DAY}
_LARGEST_PART = 1e9  # of a time such as 6:30, so that its seconds are a finite number


@dataclass
class Times:
    """In seconds. The defaults are EPANET's."""

    duration: int = 0
    clock: int = 0
    """The time of day at time zero."""
    pattern_start: int = 0
    pattern_step: int = HOUR


def read_times(lines: list[InpLine], notes: Notes) -> Times:
    times = Times()
    for line in lines:
        if line.says(0, "PATT") and line.says(1, "STAR"):
            times.pattern_start = _last_time(line)
        elif line.says(0, "PATT") and line.says(1, "TIME"):
            times.pattern_step = _last_time(line) or HOUR
        elif line.says(0, "STAR"):
            times.clock = _last_time(line) % DAY
        elif line.says(0, "DURA"):
            times.duration = _last_time(line)
        elif not line.says(0, *_WITHOUT_EFFECT):
            notes.add(line, "ignored_line.times")
    return times


def _last_time(line: InpLine) -> int:
    """The time is the last word, or the last two, however many words name the option."""
    last = len(line.words) - 1
    if last > 1 and line.words[last][:1].isalpha():
        return seconds(line, last - 1)
    return seconds(line, last)


def seconds(line: InpLine, at: int) -> int:
    """A time such as 6, 6:30, 90 MIN or 8 PM."""
    parts = line.word(at, "time").split(":")
    are_numbers = all(is_number(part) and 0 <= float(part) < _LARGEST_PART for part in parts)
    if not are_numbers or any(float(part) for part in parts[3:]):  # nothing follows the seconds
        raise line.fault(f"{shown(line.words[at])} is no time.")
    amount = sum(float(part) / 60.0**place for place, part in enumerate(parts[:3]))
    unit = line.upper(at + 1)
    if unit.startswith(("AM", "PM")):
        return round(HOUR * _hour_of_day(amount, is_afternoon=unit.startswith("PM")))
    if unit[:3] in _SECONDS_PER_UNIT:
        return round(amount * _SECONDS_PER_UNIT[unit[:3]])
    if unit not in ("", "DISABLED"):
        raise line.fault(f"{shown(unit)} is no unit of time.")
    return round(HOUR * amount)


def _hour_of_day(hour: float, is_afternoon: bool) -> float:
    if hour >= 13:  # EPANET's own editor writes 20 PM
        return hour
    if hour >= 12:  # 12 AM is midnight, and 12 PM is noon
        hour -= 12
    return hour + 12 if is_afternoon else hour


class Patterns:
    """The factor of each pattern at time zero."""

    def __init__(self, lines: list[InpLine], times: Times, faults: FaultList) -> None:
        patterns: dict[str, list[float]] = defaultdict(list)
        for line in lines:
            own = patterns[line.id]  # so that a pattern with a bad line is still known
            with faults.gathering():
                own += [line.value(at, "factor") for at in range(1, len(line.words))]
        period = times.pattern_start // times.pattern_step
        self._factors = {
            name: factors[period % len(factors)] if factors else 1.0
            for name, factors in patterns.items()
        }

    def factor(self, line: InpLine, at: int, default: str | None = None) -> float:
        """Of the pattern that the line names there, or else of `default` if the file has it."""
        if line.has(at) and line.words[at]:
            name = line.words[at]
            if name not in self._factors:
                raise line.fault(f"there is no pattern {shown(name)}.", code="unknown_id")
            return self._factors[name]
        if default is None:
            return 1.0
        return self._factors.get(default, 1.0)
