"""The rules that an installer builds by. They are no laws of hydraulics, so each can be set.

The usual values follow the defaults in OpenCADIrrigation's manual, second-hand.
"""

from dataclasses import dataclass

# Higher velocities cause water hammer when a valve closes.
USUAL_MAX_VELOCITY_M_S = 2.0
# One stick of rigid pipe. Nobody fits two reducers for less.
USUAL_MIN_LENGTH_M = 6.0


@dataclass(frozen=True)
class Practice:
    """For the pipes that are sized. The defaults here are no rules at all."""

    max_velocity: float | None = None
    no_widening: bool = False
    """On a branch, no bore is wider than the one that feeds it."""
    min_length: float = 0.0
    """Of each piece of a pipe that is split, or of a manifold's taper."""
    max_sizes: int | None = None
    """How many of the choices the whole design may use."""
    max_gradient: float | None = None
    """Friction loss over length, in m/m."""
