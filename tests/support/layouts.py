"""Small networks by Hazen-Williams, whose heads can be worked out by hand."""

from tests.support.systems import link

WATER_WEIGHT = 998.21 * 9.80665
AIR_LESS_VAPOUR_M = (101_325 - 2339) / WATER_WEIGHT


def node(id, elevation=0, **fields):
    return {"id": id, "elevation": f"{elevation} m", **fields}


def pipe(id, start, end, length=100, bore=100, **fields):
    fields |= {"length": f"{length} m", "diameter": f"{bore} mm", "hazen_williams_c": 140}
    return link(id, start, end, **fields)


def loss(litres_a_second, length=100, bore=100):
    return 10.667 * length * (litres_a_second / 1e3 / 140) ** 1.852 / (bore / 1e3) ** 4.871


def curve(*points):
    return [{"flow": f"{flow} L/s", "head": f"{head} m"} for flow, head in points]


def pump(id, start, end, flow, head, **fields):
    """With a curve of one point: H = head (4 - (Q/flow)²)/3."""
    return link(id, start, end, curve=curve((flow, head)), **fields)


def valve(id, start, end, type, setting=None, **fields):
    return link(id, start, end, type=type, **fields) | ({"setting": setting} if setting else {})


def nozzle(flow, head, exponent=0.5, **fields):
    return {"flow": f"{flow} L/s", "head": f"{head} m", "exponent": exponent, **fields}


def pressures(result, shift=0):
    return {each.id: each.pressure_head_m for each in result.shifts[shift].nodes}


def flows(result, shift=0):
    """In L/s."""
    return {each.id: 1e3 * each.flow_m3_s for each in result.shifts[shift].links}


def statuses(result, shift=0):
    return {each.id: each.status for each in result.shifts[shift].links}
