"""Values whose meaning depends on another line of the file."""

import pytest

import weisbach
from tests.inp.test_reader import assert_agrees, town
from tests.support import epanet

PUMPED = """[JUNCTIONS]
a 0
[RESERVOIRS]
well 0
tank 100
[PIPES]
p a tank 1500 4 140
[PUMPS]
u well a POWER 5
[OPTIONS]
UNITS GPM
"""


def flow_in(text, link):
    [found] = (each for each in weisbach.network(text.encode()).shifts[0].links if each.id == link)
    return found.flow_m3_s


def test_a_pump_of_constant_power_gives_the_same_flow_at_any_specific_gravity():
    text = PUMPED + "SPECIFIC GRAVITY 1.3"
    assert flow_in(text, "u") == pytest.approx(epanet.solve_file(text).flows["u"], rel=1e-4)


@pytest.mark.parametrize(("margin", "is_closed"), [(-1, True), (1, False)])
@pytest.mark.parametrize("gravity", [1, 1.3])
def test_the_level_of_a_pressure_switch_is_in_psi(gravity, margin, is_closed):
    plain = town(f"SPECIFIC GRAVITY {gravity}", "GPM")
    psi = epanet.solve_file(plain).pressures["a"] / 0.3048 * 0.4333 * gravity
    text = plain + f"[CONTROLS]\nLINK p5 CLOSED IF NODE a ABOVE {psi + margin}\n".encode()
    text += b"[PIPES]\nspare d e 2000 2 120\n"
    assert (epanet.solve_file(text).flows["p5"] == 0) == is_closed
    assert (flow_in(text.decode(), "p5") == 0) == is_closed


@pytest.mark.parametrize(
    ("start", "control", "acts"),
    [
        ("12 AM", "0:00", True),
        ("12 AM", "12:00", False),
        ("12:30 AM", "0:30", True),
        ("12 PM", "12:00", True),
        ("12 PM", "12 AM", False),
    ],
)
def test_twelve_am_is_midnight_and_twelve_pm_is_noon(start, control, acts):
    text = town(
        f"[TIMES]\nSTART CLOCKTIME {start}\n[CONTROLS]\nLINK p6 OPEN AT CLOCKTIME {control}"
    )
    assert_agrees(text)
    assert (flow_in(text.decode(), "p6") != 0) == acts
