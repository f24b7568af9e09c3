"""How the pumps, valves and outlets are set for one solve."""

from dataclasses import dataclass, replace

import numpy as np

from weisbach.arrays import BoolArray, FloatArray
from weisbach.networks.model import Control, Network, Shift

# A demand that valves may starve gives way when its head is this far below the lowest ground. No
# working network comes near it, so the depth changes no answer.
GIVE_WAY_DEPTH_M = 1000.0


@dataclass(frozen=True)
class Lineup:
    """A shift gives the first line-up. Pressure switches, and the rules for demands that cannot be
    met, then change it. Arrays are by link unless they say otherwise."""

    open_outlets: BoolArray
    """By node."""
    closed_links: BoolArray
    """Closed by hand or by a switch, and not by the water."""
    settings: FloatArray
    """A pump's speed or a valve's setting; NaN for a valve that is held fully open."""
    pump_heads: FloatArray
    """At full speed, for a pump that gives the same head at any flow."""
    overridden: frozenset[int] = frozenset()
    """Sustaining valves that stand open, because demands beyond them have no other supply."""
    stalled: frozenset[int] = frozenset()
    """Pumps of constant power that have nowhere to send their water."""
    dropped: frozenset[int] = frozenset()
    """Nodes whose demand or inflow cannot be served."""
    give_way_depth: float = GIVE_WAY_DEPTH_M
    source_drop: float = 0.0
    """Every source is taken as this much lower, to find the state in which a switch trips."""

    @classmethod
    def of(cls, network: Network, shift: Shift) -> "Lineup":
        count = len(network.links.ids)
        pumps = network.pump_links
        settings = np.full(count, np.nan)
        settings[pumps] = [pump.speed for pump in network.pumps]
        settings[network.first_valve :] = [valve.setting for valve in network.valves]
        pump_heads = np.zeros(count)
        pump_heads[pumps] = [pump.head or 0.0 for pump in network.pumps]
        shut = network.links.closed.copy()
        for link, speed in shift.speeds.items():
            settings[link] = speed
            shut[link] = False
        for link, head in shift.heads.items():
            pump_heads[link] = head
            shut[link] = False
        shut[list(shift.closed_links)] = True
        shut[pumps] |= settings[pumps] == 0
        return cls(shift.open, shut, settings, pump_heads)

    @property
    def key(self) -> bytes:
        """Equal for line-ups that set the links alike."""
        return self.closed_links.tobytes() + self.settings.tobytes() + self.pump_heads.tobytes()

    def afresh(self) -> "Lineup":
        """With only what people and switches have set."""
        return Lineup(self.open_outlets, self.closed_links, self.settings, self.pump_heads)

    def differences(self, other: "Lineup") -> BoolArray:
        """The links that the other closes, opens or sets otherwise."""
        same_setting = np.isclose(self.settings, other.settings, 0.0, 0.0, equal_nan=True)
        return np.asarray(~same_setting | (self.closed_links != other.closed_links))

    def with_links_of(self, other: "Lineup", links: list[int]) -> "Lineup":
        closed = self.closed_links.copy()
        settings = self.settings.copy()
        closed[links] = other.closed_links[links]
        settings[links] = other.settings[links]
        return replace(self, closed_links=closed, settings=settings)

    def is_changed_by(self, control: Control) -> bool:
        if control.closed or self.closed_links[control.link]:
            return control.closed != bool(self.closed_links[control.link])
        return not np.array_equal(control.setting, self.settings[control.link], equal_nan=True)

    def after(self, controls: list[Control]) -> "Lineup":
        """Once these have acted. Of two on one link, the later wins."""
        shut = self.closed_links.copy()
        settings = self.settings.copy()
        for control in controls:
            shut[control.link] = control.closed
            if not control.closed:
                settings[control.link] = control.setting
        return replace(self.afresh(), closed_links=shut, settings=settings)
