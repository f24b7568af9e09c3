"""How the bill names what is bought by the piece, and the sizes that fittings are ordered by."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from weisbach.designs.bill_prices import SAME_BORE_M, Article
from weisbach.hydraulics.laterals.emitter import Emitter
from weisbach.hydraulics.law import Conduit
from weisbach.networks.devices import Valve, ValveType
from weisbach.networks.results import PumpDuty
from weisbach.notation.designation import read_designation
from weisbach.notation.display import Display
from weisbach.notation.items import Figure, ItemName
from weisbach.notation.units import LENGTH

# A price list calls both a valve of the type `check` and the fitting a "check valve".
CHECK_VALVE = "swing_check_valve"
# A pump with more duties than this is billed by one point that covers them all.
_MAX_DUTIES = 4


@dataclass(frozen=True)
class FittingSize:
    """What a fitting for a pipe is ordered by: its nominal size, or else its bore."""

    label: str
    nominal: float
    """The figure in the label, in metres."""
    bore: float
    outside: float | None = None

    def joins(self, other: "FittingSize") -> bool:
        """Whether the two need no reducer. Classes of one size differ only in their bores."""
        if self.outside and other.outside:
            return abs(self.outside - other.outside) <= SAME_BORE_M
        return self.label == other.label or abs(self.bore - other.bore) <= SAME_BORE_M


def widest(sizes: Sequence[FittingSize]) -> FittingSize:
    return max(sizes, key=lambda each: each.bore)


@dataclass(frozen=True)
class ArticleNamer:
    show: Display
    specific_weight: float

    def size_of(self, conduit: Conduit) -> FittingSize:
        bore = conduit.diameter
        if conduit.size is None:
            return FittingSize(f"bore {self.show.text('bore', bore)}", bore, bore)
        label = conduit.size.nominal.partition(" x ")[0]  # "16 mm x 1.2" names the wall too
        outside = conduit.size.outside_diameter_m
        nominal = outside or bore
        for unit, value in read_designation(label).nominals.items():
            nominal = float(LENGTH.convert(value, "in" if unit == "in" else "mm"))
        return FittingSize(label, nominal, bore, outside)

    def size_of_valve(self, diameter: float, beside: Sequence[FittingSize]) -> FittingSize:
        """A valve of 63 mm is the size of a 63 mm pipe beside it, and so is one of its bore."""
        for each in beside:
            if min(abs(each.nominal - diameter), abs(each.bore - diameter)) <= SAME_BORE_M:
                return each
        return FittingSize(str(self.show.text("bore", diameter)), diameter, diameter)

    def fitting(self, id: str, *sizes: FittingSize) -> Article:
        """Such as "Gate valve, 63 mm" or "Reducer, 90 mm to 63 mm"."""
        name = "Take-off" if id == "take_off" else id.replace("_", " ").capitalize()
        figures = tuple(Figure("size", each.nominal) for each in sizes)
        labels = " to ".join(each.label for each in sizes)
        return Article(f"{name}, {labels}", ItemName(id, figures))

    def reducer(self, *sizes: FittingSize) -> Article:
        return self.fitting("reducer", *sorted(sizes, key=lambda each: -each.bore))

    def valve(self, valve: Valve, size: FittingSize | None) -> Article:
        id = "filter" if valve.type is ValveType.FILTER else f"{valve.type}_valve"
        words = [id.replace("_", " ").capitalize()]
        figures = []
        if size:
            words.append(size.label)
            figures.append(Figure("size", size.nominal))
        if math.isnan(valve.setting):
            pass  # it has none, or it is held fully open
        elif valve.type is ValveType.THROTTLE:
            words.append(f"set to K {valve.setting:g}")
        elif valve.type is ValveType.FLOW_CONTROL:
            words.append(f"set to {self.show.text('flow', valve.setting, '.4g')}")
            figures.append(Figure("flow", valve.setting))
        else:
            words.append(f"set to {self._pressure(valve.setting)}")
            figures.append(Figure("head", valve.setting))
        if valve.type is ValveType.CHECK:
            id = CHECK_VALVE
        return Article(", ".join(words), ItemName(id, tuple(figures)))

    def regulator(self, head: float, size: FittingSize) -> Article:
        name = ItemName("regulator", (Figure("size", size.nominal), Figure("head", head)))
        return Article(f"Regulator, {size.label}, set to {self._pressure(head)}", name)

    def emitter(self, emitter: Emitter) -> Article:
        flow = self.show.text("emitter flow", emitter.flow, ".5g")
        head = self._pressure(emitter.head, ".3g" if self.show.is_us else ".4g")
        figures = (
            Figure("flow", emitter.flow),
            Figure("head", emitter.head),
            Figure("exponent", emitter.exponent),
        )
        description = f"{flow} at {head}, exponent {emitter.exponent:g}"
        return Article(description, ItemName("emitter", figures))

    def pump(self, duties: Sequence[PumpDuty]) -> Article:
        """`duties` are those of one pump, in each shift."""
        id = duties[0].id
        points = ", and ".join(
            f"{self.show.text('flow', flow, '.4g')} at {self.show.text('head', head, '.4g')}"
            for flow, head in _covering_points(duties)
        )
        return Article(f"{id}: {points}", ItemName("pump"), (id, f"pump {id}"))

    def _pressure(self, head: float, form: str = ".4g") -> str:
        scale, unit = self.show.scale("pressure head", self.specific_weight)
        return f"{head * scale:{form}} {unit}"


def _covering_points(duties: Sequence[PumpDuty]) -> list[tuple[float, float]]:
    """The flows and heads that a pump must reach. Its head falls as its flow rises, so a duty is
    left out if another has as much of both."""
    running = [each for each in duties if each.flow_m3_s > 0] or duties
    # Rounding keeps the solver's last digits from making two duties of one.
    found = {(round(each.flow_m3_s, 9), round(each.head_m, 4)) for each in running}
    points: list[tuple[float, float]] = []
    for flow, head in sorted(found, reverse=True):
        if not points or head > points[-1][1]:
            points.append((flow, head))
    if len(points) > _MAX_DUTIES:
        return [(points[0][0], points[-1][1])]
    return points
