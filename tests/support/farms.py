"""Seeded farms, with the layouts that defeat a solver which switches statuses.

Each has one or two pump stations (single, parallel or in series) or dams, and may have relief
valves, boosters, loops, a tank, a well, a pressure switch, pairs of valves in series, and every
kind of outlet. Its shifts include one with all open and one with all shut. Many are badly designed
on purpose: the answer must obey the physics all the same.
"""

import math
import random

from tests.support.systems import link

VISCOSITY = 1e-6
VALVE_TYPES = ("reducing", "sustaining", "flow_control", "check", "throttle", "breaker", "filter")


def seeded_farm(seed, method=None):
    return _Farm(seed, method).request


class _Farm:
    def __init__(self, seed, method):
        self.random = random.Random(seed)
        self.request = {name: [] for name in ("sources", "nodes", "pipes", "pumps", "valves")}
        self.request["method"] = method or self.random.choice(["continuous"] * 3 + ["auto"])
        self.request["fluid"] = {
            "kinematic_viscosity": f"{VISCOSITY} m2/s",
            "density": "1000 kg/m3",
        }
        self.by_hazen_williams = self.chance(0.4)
        self.elevations, self.mains, self.outlets = {}, [], []

        header = self.node(0)
        self.station(header)
        self.mains.append(header)
        for _ in range(self.random.randint(2, 10)):
            self.extend_the_main()
        if self.chance(0.35):
            self.station(self.random.choice(self.mains))
        if self.chance(0.2):
            self.tank()
        for _ in range(self.random.randint(1, 6)):
            self.zone(self.random.choice(self.mains))
        for _ in range(self.random.choice([0, 0, 1, 2, 3])):
            self.pipe(*self.random.sample([*self.mains, *self.outlets], 2))
        if self.chance(0.05):
            spring = self.node(self.figure(0, 20), demand=f"-{self.figure(0.5, 4)} L/s")
            self.pipe(spring, self.random.choice(self.mains))
        self.add_shifts()
        if self.request["pumps"] and self.chance(0.12):
            switch = {"link": self.random.choice(self.request["pumps"])["id"], "node": header}
            level = f"{self.figure(50, 90)} m"
            self.request["controls"] = [switch | {"above": level, "status": "closed"}]

    def chance(self, share):
        return self.random.random() < share

    def figure(self, low, high):
        return round(self.random.uniform(low, high), 2)

    def add(self, kind, start, end, **fields):
        id = f"{kind[:-1]}{len(self.request[kind])}"
        self.request[kind].append(link(id, start, end, **fields))

    def node(self, elevation, **fields):
        id = f"n{len(self.request['nodes'])}"
        self.elevations[id] = round(elevation, 2)
        self.request["nodes"].append({"id": id, "elevation": f"{self.elevations[id]} m", **fields})
        return id

    def beside(self, node):
        return self.node(self.elevations[node])

    def source(self, level, **fields):
        id = f"s{len(self.request['sources'])}"
        self.elevations[id] = level
        self.request["sources"].append({"id": id, "elevation": f"{level} m", **fields})
        return id

    def pipe(self, start, end, length=None, bore=None):
        fields = {"length": f"{length or self.figure(20, 400)} m"}
        fields["diameter"] = f"{bore or self.figure(50, 160)} mm"
        if self.by_hazen_williams:
            fields["hazen_williams_c"] = self.random.choice([120, 140, 150])
        else:
            fields["roughness"] = f"{self.random.choice([0.0015, 0.02, 0.15])} mm"
        fields["pressure_rating"] = f"{self.random.choice([60, 100, 160])} m"
        if self.chance(0.2):
            fields["minor_loss_coefficient"] = self.figure(0.5, 8)
        if self.chance(0.04):
            fields["fixed_loss"] = f"{self.figure(1, 6)} m"
        if self.chance(0.06):
            fields["check_valve"] = True
        elif self.chance(0.3):
            start, end = end, start
        self.add("pipes", start, end, **fields)

    def pump(self, start, end, head, may_be_ideal=False):
        flow = self.figure(4, 30)
        shapes = [
            [(1, 1)],
            [(0, self.figure(1.1, 1.35)), (1, 1), (1.6, self.figure(0.3, 0.7))],
            [(0, 1.15), (0.5, 1.12), (1, 1), (1.3, 0.82), (1.6, 0.55)],
            [(0.5, 1.2), (1.4, 0.7)],
        ]
        points = self.random.choice(shapes)
        duty = {"curve": [self.point(flow * q, head * h) for q, h in points]}
        if may_be_ideal and self.chance(0.15):
            duty = self.random.choice(
                [{"head": f"{head} m"}, {"power": f"{flow * head * 5:.0f} W"}]
            )
        if self.chance(0.2):
            duty["speed"] = self.figure(0.7, 1.1)
        self.add("pumps", start, end, **duty)

    @staticmethod
    def point(flow, head):
        return {"flow": f"{flow:.6g} L/s", "head": f"{head:.6g} m"}

    def valve(self, start, end, kind):
        fields = {"type": kind}
        if kind == "filter":
            one = [self.point(self.figure(5, 20), self.figure(1, 5))]
            fields["curve"] = self.random.choice([one, [self.point(0, 0.5), *one]])
        elif kind == "throttle" or self.chance(0.5):
            fields["diameter"] = f"{self.random.choice([50, 80, 100])} mm"
            fields["minor_loss_coefficient"] = self.figure(0.5, 8)
        settings = {
            "reducing": f"{self.random.choice([15, 20, 30, 35, self.figure(10, 60)])} m",
            "sustaining": f"{self.random.choice([15, 20, 30, 35, self.figure(10, 60)])} m",
            "flow_control": f"{self.random.choice([5, 8, self.figure(1, 25)])} L/s",
            "throttle": self.figure(2, 200),
            "breaker": f"{self.figure(1, 12)} m",
        }
        if kind in settings:
            fields["setting"] = settings[kind]
        if kind in ("throttle", "breaker", "filter") and self.chance(0.3):
            start, end = end, start
        self.add("valves", start, end, **fields)

    def station(self, header):
        if self.chance(0.2):
            self.pipe(self.source(self.figure(25, 80)), header)
            return
        well = {}
        if self.chance(0.3):
            points = [self.point(10, self.figure(1, 5)), self.point(25, self.figure(6, 18))]
            well["drawdown"] = points[: self.random.randint(1, 2)]
        source = inlet = self.source(self.figure(-6, 4), **well)
        if self.chance(0.3):
            inlet = self.node(0)
            self.pipe(source, inlet, self.figure(3, 15), 150)
        discharge, head = self.node(0), self.figure(25, 70)
        layout = self.random.choice(["single", "parallel", "series"])
        has_relief = self.chance(0.35)
        if layout == "series":
            between = self.node(0)
            self.pump(inlet, between, self.figure(15, 40))
            self.pump(between, discharge, self.figure(15, 40))
        elif layout == "parallel":
            for _ in range(self.random.randint(2, 3)):
                self.pump(inlet, discharge, head * self.random.choice([1, self.figure(0.7, 1.2)]))
        else:
            self.pump(inlet, discharge, head, may_be_ideal=True)
        if has_relief:
            drain = self.node(0)
            self.add("valves", discharge, drain, type="PSV", setting=f"{self.figure(25, 75)} m")
            self.pipe(drain, self.random.choice([source, inlet]), 10, 80)
        self.pipe(discharge, header, self.figure(5, 50))

    def tank(self):
        state = self.random.choice([{}, {}, {"can_fill": False}, {"can_drain": False}])
        self.pipe(self.random.choice(self.mains), self.source(self.figure(25, 60), **state))

    def through_valves(self, start, count):
        for _ in range(count):
            end = self.beside(start)
            self.valve(start, end, self.random.choice(VALVE_TYPES + VALVE_TYPES[:2] * 2))
            start = end
        return start

    def extend_the_main(self):
        start = self.random.choice(self.mains)
        if self.chance(0.12):
            boosted = self.beside(start)
            self.pump(start, boosted, self.figure(10, 40))
            if self.chance(0.3):  # a bypass
                self.add("valves", start, boosted, type="check")
            start = boosted
        start = self.through_valves(start, self.random.choice([0, 0, 0, 0, 1, 1, 2]))
        end = self.node(self.elevations[start] + self.figure(-10, 10))
        self.pipe(start, end)
        self.mains.append(end)

    def zone(self, start):
        start = self.through_valves(start, self.random.choice([0, 1, 1, 2]))
        end = self.node(self.elevations[start] + self.figure(-5, 5), **self.outlet())
        self.pipe(start, end, bore=self.figure(45, 100))
        self.outlets.append(end)

    def outlet(self):
        kind = self.random.choice(["demand"] * 3 + ["nozzle", "compensating"] * 3 + ["tree"] * 2)
        flow = f"{self.random.choice([5, self.figure(1, 8), self.figure(1, 8)])} L/s"
        if kind == "demand":
            return {"demand": flow}
        if kind == "nozzle":
            exponent = self.random.choice([0.5, 0.5, 0.46, 0.8, 1.2])
            return {"emitter": {"flow": flow, "head": "25 m", "exponent": exponent}}
        compensating = {"head": "10 m", "exponent": self.random.choice([0, 0, 0.05])}
        if self.chance(0.8):
            compensating["min_head"] = self.random.choice(["5 m", "10 m"])
        if kind == "compensating":
            return {"emitter": {"flow": flow, **compensating}}
        law = self.random.choice([compensating, {"head": "10 m", "exponent": 0.5}])
        line = {"diameter": "20 mm", "roughness": "0.01 mm", "spacing": "3 m", "emitter_count": 20}
        line |= {"slope": self.figure(-0.03, 0.03), "emitter": {"flow": "50 L/h", **law}}
        if self.chance(0.4):
            return {"lateral": line}
        manifold = {"diameter": "55 mm", "roughness": "0.01 mm", "spacing": "4 m"}
        manifold["lateral_count"] = self.random.randint(4, 16)
        take_off = {"regulated_head": "12 m"} if self.chance(0.25) else {}
        return {"block": {"manifold": manifold, "lateral": line, "take_off": take_off}}

    def add_shifts(self):
        some = self.random.sample(self.outlets, math.ceil(len(self.outlets) / 2))
        links = [each["id"] for kind in ("pumps", "valves") for each in self.request[kind]]
        closed = [self.random.choice(links)] if links and self.chance(0.3) else []
        self.request["shifts"] = [
            {"id": "all", "open": self.outlets},
            {"id": "some", "open": some, "closed": closed},
            {"id": "none", "open": []},
        ]
