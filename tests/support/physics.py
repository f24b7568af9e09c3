"""Holds an answer to the laws of a seeded farm, from the request and the answer alone.

It uses nothing of the solver or of its audit. Turbulent friction comes from `fluids`.
"""

import math

import numpy as np
from fluids.friction import Clamond
from scipy.optimize import linprog

from tests.support.farms import VISCOSITY

GRAVITY = 9.80665
HEAD, FLOW = 1e-3, 1e-7  # tolerances, in m and m3/s
_SI = {"m": 1, "mm": 1e-3, "L/s": 1e-3, "L/h": 1e-3 / 3600, "W": 1}


def si(text):
    number, unit = text.split()
    return float(number) * _SI[unit]


def links_of(request):
    return [each for kind in ("pipes", "pumps", "valves") for each in request.get(kind, ())]


def _points(curve):
    return [si(each["flow"]) for each in curve], [si(each["head"]) for each in curve]


def _joined(xs, ys, x):
    right = min(max(np.searchsorted(xs, x), 1), len(xs) - 1)
    return np.polyval(np.polyfit(xs[right - 1 : right + 1], ys[right - 1 : right + 1], 1), x)


def _velocity_head(flow, part):
    if "diameter" not in part:
        return 0.0
    return (flow / (math.pi / 4 * si(part["diameter"]) ** 2)) ** 2 / (2 * GRAVITY)


def _pipe_losses(pipe, flow, method):
    """The lowest and the highest. Only the chart's turbulent part is pinned down exactly."""
    length, bore = si(pipe["length"]), si(pipe["diameter"])
    others = pipe.get("minor_loss_coefficient", 0) * _velocity_head(flow, pipe)
    if "hazen_williams_c" in pipe:
        loss = 10.667 * length * (flow / pipe["hazen_williams_c"]) ** 1.852 / bore**4.871
        return loss + others, loss + others
    reynolds = max(4 * flow / (math.pi * bore * VISCOSITY), 1e-9)
    low, high = (64 / reynolds,) * 2 if reynolds < 1990 else (0.025, 0.056)
    if reynolds > 4000:
        low = high = Clamond(reynolds, si(pipe["roughness"]) / bore)
    spread = 0.031 if method == "auto" else 0.0
    per_f = length / bore * _velocity_head(flow, pipe)
    return low * (1 - spread) * per_f + others, high * (1 + spread) * per_f + others


def _pump_head(pump, flow, speed):
    if "head" in pump:
        return si(pump["head"]) * speed**2
    if "power" in pump:
        return si(pump["power"]) * speed**3 / (1000 * GRAVITY * flow) if flow else math.inf
    flows, heads = _points(pump["curve"])
    if len(flows) == 1:
        return heads[0] * (4 * speed**2 - (flow / flows[0]) ** 2) / 3
    if len(flows) == 3:
        power = math.log((heads[0] - heads[2]) / (heads[0] - heads[1]), flows[2] / flows[1])
        return speed**2 * (heads[0] - (heads[0] - heads[1]) * (flow / speed / flows[1]) ** power)
    return speed**2 * _joined(flows, heads, flow / speed)


def _open_losses(part, flow, method):
    """For a flow of zero or more: the lowest and highest loss, and how much of it is fixed."""
    fixed = si(part["fixed_loss"]) if "fixed_loss" in part else 0.0
    if "length" in part:
        low, high = _pipe_losses(part, flow, method)
        return low + fixed, high + fixed, fixed
    k = part["setting"] if part["type"] == "throttle" else part.get("minor_loss_coefficient", 0)
    loss = k * _velocity_head(flow, part)
    if part["type"] == "breaker":
        fixed = si(part["setting"])
        loss = max(loss, fixed)
    elif part["type"] == "filter":
        flows, heads = _points(part["curve"])
        if len(flows) == 1:  # the parabola is drawn in straight pieces
            shares = np.arange(81) / 20
            flows, heads = flows[0] * shares, heads[0] * shares**2
        loss, fixed = _joined(flows, heads, flow), heads[0]
    return loss, loss, fixed


def breaches(request, result):
    """What is unphysical in any shift, in words."""
    return [
        f"{shift.id}: {each}"
        for given, shift in zip(request["shifts"], result.shifts, strict=True)
        for each in _Shift(request, given, shift, result.warnings).breaches()
    ]


class _Shift:
    def __init__(self, request, given, shift, warnings):
        self.request, self.given, self.shift = request, given, shift
        self.nodes = {each.id: each for each in shift.nodes}
        self.speeds = {each.id: each.speed for each in shift.pumps}
        self.tanks = {each["id"]: each for each in request["sources"]}
        self.warned = {each.code for each in warnings}
        self.switched = {each["link"] for each in request.get("controls", ())}
        self.pairs = list(zip(links_of(request), shift.links, strict=True))
        self.wet = self._wet_nodes()

    def _may_go(self, part, way):
        start, end = (part["from"], part["to"])[::way]
        one_way = part.get("type") in ("check", "reducing", "sustaining", "PSV")
        one_way = one_way or part.get("check_valve") or part["id"] in self.speeds
        return not (
            part["id"] in self.given.get("closed", ())
            or (one_way and way < 0)
            or not self.tanks.get(start, {}).get("can_drain", True)
            or not self.tanks.get(end, {}).get("can_fill", True)
        )

    def _is_excused(self, part, row):
        """A pump that a switch has stopped, or that has stalled at its constant power."""
        return row.status == "closed" and (part["id"] in self.switched or "power" in part)

    def _wet_nodes(self):
        wet = {*self.tanks, *(id for id, node in self.nodes.items() if node.outflow_m3_s < 0)}
        for _ in self.nodes:
            for part, row in self.pairs:
                if part["to"] in wet and self._may_go(part, -1):
                    wet.add(part["from"])
                if (
                    part["from"] in wet
                    and self._may_go(part, 1)
                    and not self._is_excused(part, row)
                ):
                    sustains = part.get("type") in ("sustaining", "PSV") and not row.flow_m3_s
                    before = self.nodes[part["from"]].pressure_head_m
                    is_shut = sustains and before < si(part["setting"]) + HEAD
                    if not (is_shut and row.status == "closed"):
                        wet.add(part["to"])
        return wet

    def breaches(self):
        surplus = {id: -node.outflow_m3_s for id, node in self.nodes.items()}
        for part, row in self.pairs:
            surplus[part["from"]] -= row.flow_m3_s
            surplus[part["to"]] += row.flow_m3_s
            if row.flow_m3_s and not self._may_go(part, 1 if row.flow_m3_s > 0 else -1):
                yield f"{row.id} passes water a way that it cannot"
            is_wet = {part["from"], part["to"]} <= self.wet
            if is_wet and not self._is_excused(part, row) and not self._obeys(part, row):
                yield f"{row.id} breaks its law"
        yield from (f"{id} is out of balance" for id, each in surplus.items() if abs(each) > FLOW)
        for source in self.request["sources"]:
            node = self.nodes[source["id"]]
            flows, depths = _points(source.get("drawdown", [{"flow": "1 L/s", "head": "0 m"}]))
            depth = _joined([0, *flows], [0, *depths], abs(node.outflow_m3_s))
            if abs(node.pressure_head_m - math.copysign(depth, node.outflow_m3_s)) > HEAD:
                yield f"{node.id} has the wrong level"
        for node in self.request["nodes"]:
            if not self._gives_its_due(node):
                yield f"{node['id']} gives the wrong flow"

    def _obeys(self, part, row):
        flow, drop = row.flow_m3_s, row.head_loss_m
        if part["id"] in self.speeds:
            lack = -drop - _pump_head(part, flow, self.speeds[part["id"]])
            return abs(lack) < HEAD if flow else lack > -HEAD or not self._may_go(part, 1)
        low, high, fixed = _open_losses(part, abs(flow), self.request["method"])
        if abs(flow) < FLOW:
            low -= fixed
        onward = math.copysign(1, flow) * drop
        kind = part.get("type")
        room = math.inf  # before the valve is at its setting
        if kind == "reducing":
            room = si(part["setting"]) - self.nodes[part["to"]].pressure_head_m
        elif kind in ("sustaining", "PSV"):
            room = self.nodes[part["from"]].pressure_head_m - si(part["setting"])
            if room < -HEAD and row.status == "open" and "demand_not_met" in self.warned:
                room = math.inf
        elif kind == "flow_control":
            room = (si(part["setting"]) - flow) * HEAD / FLOW
        if not flow:
            held_forward = drop < high + HEAD or room < HEAD or not self._may_go(part, 1)
            return held_forward and (-drop < high + HEAD or not self._may_go(part, -1))
        return room > -HEAD and onward > low - HEAD and (onward < high + HEAD or room < HEAD)

    def _gives_its_due(self, given):
        node = self.nodes[given["id"]]
        demand = si(given.get("demand", "0 L/s"))
        if demand < 0:
            is_left_out = not node.outflow_m3_s and "demand_not_met" in self.warned
            return is_left_out or abs(node.outflow_m3_s - demand) < FLOW
        if node.id not in self.given["open"] or node.id not in self.wet:
            return node.outflow_m3_s == 0
        if emitter := given.get("emitter"):
            low, high = (emitter_flow(emitter, node.pressure_head_m + d) for d in (-HEAD, HEAD))
            return low - FLOW <= node.outflow_m3_s <= high + FLOW
        for block in self.shift.blocks:
            if block.id == node.id:
                return abs(node.outflow_m3_s - block.inlet_flow_m3_s) < FLOW
        return abs(node.outflow_m3_s - demand) < FLOW


def emitter_flow(emitter, pressure):
    lowest = si(emitter.get("min_head", "0 m"))
    if pressure <= 0:
        return 0.0
    flow = (
        si(emitter["flow"]) * (max(pressure, lowest) / si(emitter["head"])) ** emitter["exponent"]
    )
    return flow * math.sqrt(pressure / lowest) if pressure < lowest else flow


def demands_exceed_the_valves(request):
    """Whether, in some shift, no flows within the flow-control valves' settings meet the demands,
    although flows without those limits do. A pump that a switch may stop counts as stopped too."""
    switched = [each["link"] for each in request.get("controls", ())]
    return any(
        _most_served(request, shift, closed, True)
        < _most_served(request, shift, closed, False) - 1e-6
        for shift in request["shifts"]
        for closed in (shift.get("closed", []), shift.get("closed", []) + switched)
    )


def _most_served(request, shift, closed, limited):
    """In L/s, by a linear programme."""
    tanks = {each["id"]: each for each in request["sources"]}
    rows = {node["id"]: at for at, node in enumerate(request["nodes"])}
    links, pumps = links_of(request), request["pumps"]
    balances = np.zeros((len(rows), len(links) + len(rows)))
    bounds = []
    for column, part in enumerate(links):
        start, end = tanks.get(part["from"], {}), tanks.get(part["to"], {})
        one_way = part.get("type") in ("check", "reducing", "sustaining", "PSV")
        one_way = one_way or part in pumps or part.get("check_valve")
        low = None if start.get("can_fill", True) and end.get("can_drain", True) else 0
        high = None if start.get("can_drain", True) and end.get("can_fill", True) else 0
        if limited and part.get("type") == "flow_control":
            high = 1e3 * si(part["setting"])
        bounds.append((0, 0) if part["id"] in closed else (0 if one_way else low, high))
        for id, sign in ((part["from"], -1), (part["to"], 1)):
            if id in rows:
                balances[rows[id], column] = sign
    gains = np.zeros(balances.shape[1])
    for at, node in enumerate(request["nodes"]):
        demand = 1e3 * si(node.get("demand", "0 L/s"))
        balances[at, len(links) + at] = -1
        gains[len(links) + at] = demand > 0
        bounds.append((min(demand, 0), max(demand, 0) if node["id"] in shift["open"] else 0))
    return -linprog(-gains, A_eq=balances, b_eq=np.zeros(len(rows)), bounds=bounds).fun
