"""Blocks and networks against EPANET's ordering and solve, and at ten times the size."""

from contextlib import ExitStack
from functools import partial

from epanet import toolkit

import weisbach
from tests.benchmarks.measure import best_seconds, peak_megabytes, row
from tests.support import epanet
from tests.support.systems import AS_EPANET, district, grid
from weisbach.intake.network import SentNetwork
from weisbach.library.catalogue import current_catalogue
from weisbach.networks.report import solve_network


def _block(laterals):
    bore = 130 * (laterals / 400) ** 0.6 + 100
    emitter = {"flow": "1.6 L/h", "head": "10 m", "exponent": 0.5, "loss_coefficient": 0.2}
    manifold = {"diameter": f"{bore} mm", "material": "pvc", "spacing": "1.5 m", "slope": -0.001}
    lateral = {"diameter": "13.6 mm", "material": "lldpe", "spacing": "0.4 m", "emitter": emitter}
    return AS_EPANET | {
        "manifold": manifold | {"lateral_count": laterals},
        "lateral": lateral | {"emitter_count": 250, "slope": 0.005},
        "inlet_head": "15 m",
    }


def _order_and_solve(project):
    toolkit.openH(project)
    epanet.run(project)
    toolkit.closeH(project)


def _beside_epanet(work, text, rounds):
    with epanet.loaded(text) as project:
        ours, peer = best_seconds(work, partial(_order_and_solve, project), rounds=rounds)
    return f"{1e3 * ours:.3g} ms", f"EPANET {1e3 * peer:.3g} ms", ours / peer


def _tenfold(name, small, large):
    ten, long = best_seconds(lambda: [small() for _ in range(10)], large, rounds=3)
    times = f"{long:.2f} s", f"{ten / 10:.3f} s"
    yield row(f"{name}: time", *times, 10 * long / ten, at_most=12)
    less, more = peak_megabytes(small), peak_megabytes(large)
    yield row(f"{name}: memory", f"{more:.0f} MB", f"{less:.1f} MB", more / less, at_most=12)


def blocks():
    small, large = (partial(weisbach.block, **_block(count)) for count in (400, 4000))
    figures = _beside_epanet(small, weisbach.block_inp(**_block(400)).text, 7)
    yield row("Block of 100,000 emitters: time", *figures, at_most=0.4)
    yield from _tenfold("Block of 1,000,000 against 100,000", small, large)


def _farm_of_blocks():
    """A pump, a main, and twelve submains with 11,200 emitters at the end of each."""
    emitter = {"flow": "1.6 L/h", "head": "10 m", "exponent": 0.5}
    lateral = {"diameter": "13.6 mm", "material": "lldpe", "length": "70 m", "spacing": "0.5 m"}
    manifold = {"size": "PVC-U 75 mm PN 6", "lateral_count": 40, "spacing": "3 m", "slope": "-1 %"}
    block = {
        "manifold": manifold,
        "lateral": lateral | {"emitter": emitter},
        "opposite_lateral": {},
    }
    nodes, pipes = [{"id": "main 0", "elevation": "0 m"}], []

    def extend(start, id, elevation, length, size):
        nodes.append({"id": id, "elevation": f"{elevation} m"})
        pipes.append({"id": f"to {id}", "from": start, "to": id, "length": length, "size": size})
        return id

    end = "main 0"
    for at in range(1, 61):
        end = branch = extend(end, f"main {at}", at / 10, "20 m", "PVC-U 125 mm PN 6")
        if at % 5 == 0:
            for step in range(20):
                height = (at + step) / 10
                branch = extend(branch, f"{at // 5}.{step}", height, "10 m", "PVC-U 75 mm PN 6")
            nodes[-1]["block"] = block
    curve = [{"flow": "40 m3/h", "head": "30 m"}]
    return {
        "sources": [{"id": "pond", "elevation": "-2 m"}],
        "nodes": nodes,
        "pipes": pipes,
        "pumps": [{"id": "pump", "from": "pond", "to": "main 0", "curve": curve}],
        "shifts": [{"id": str(at), "open": [f"{at}.19", f"{at + 6}.19"]} for at in range(1, 7)],
    }


def _farm_beside_epanet():
    farm = _farm_of_blocks()
    with ExitStack() as stack:
        files = [weisbach.network_inp(**farm, shift=each["id"]).text for each in farm["shifts"]]
        projects = [stack.enter_context(epanet.loaded(text)) for text in files]
        ours, peer = best_seconds(
            partial(weisbach.network, **farm),
            lambda: [_order_and_solve(each) for each in projects],
            rounds=7,
        )
    return f"{1e3 * ours:.3g} ms", f"EPANET {1e3 * peer:.3g} ms", ours / peer


def networks():
    yield row("Farm of 12 blocks in 6 shifts: with validation", *_farm_beside_epanet(), at_most=0.4)
    for name, twin, target, rounds in (
        ("Grid of 13,946 pipes", grid(84), 1, 9),
        ("Looped district of 454 pipes", district(443, 11), 8, 100),
    ):
        built = SentNetwork(twin.request).network(current_catalogue())
        figures = _beside_epanet(partial(solve_network, built), twin.inp, rounds)
        yield row(f"{name}: solve and report", *figures, at_most=target)
        whole = partial(weisbach.network, **twin.request)
        yield row(f"{name}: with validation", *_beside_epanet(whole, twin.inp, rounds))
    trees = (partial(weisbach.network, **district(count).request) for count in (10_000, 100_000))
    yield from _tenfold("Tree of 100,000 pipes against 10,000", *trees)
