"""A lateral as an EPANET network."""

import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from epanet import toolkit

FOOT = 0.3048
VISCOSITY = 1.004e-6


@dataclass
class Lateral:
    diameter_mm: float
    roughness_mm: float
    emitters: int
    spacing_m: float
    slope: float
    inlet_head_m: float
    nominal_flow_l_h: float
    nominal_head_m: float
    exponent: float
    loss_coefficient: float

    def request(self):
        return {
            "diameter": f"{self.diameter_mm} mm",
            "roughness": f"{self.roughness_mm} mm",
            "emitter_count": self.emitters,
            "spacing": f"{self.spacing_m} m",
            "slope": self.slope,
            "inlet_head": f"{self.inlet_head_m} m",
            "emitter": {
                "flow": f"{self.nominal_flow_l_h} L/h",
                "head": f"{self.nominal_head_m} m",
                "exponent": self.exponent,
                "loss_coefficient": self.loss_coefficient,
            },
            "fluid": {"kinematic_viscosity": f"{VISCOSITY} m2/s", "density": "998.2 kg/m3"},
            "method": "epanet",
        }

    def input_file(self, accuracy):
        nodes = range(1, self.emitters + 1)
        pipe = f"{self.spacing_m} {self.diameter_mm} {self.roughness_mm} {self.loss_coefficient}"
        coefficient = self.nominal_flow_l_h / 3600 / self.nominal_head_m**self.exponent
        return "\n".join(
            [
                "[JUNCTIONS]",
                *(f"N{i} {self.slope * self.spacing_m * i}" for i in nodes),
                f"[RESERVOIRS]\nN0 {self.inlet_head_m}\n[PIPES]",
                *(f"P{i} N{i - 1} N{i} {pipe}" for i in nodes),
                "[EMITTERS]",
                *(f"N{i} {coefficient}" for i in nodes),
                "[OPTIONS]\nUNITS LPS\nHEADLOSS D-W\nTRIALS 200",
                f"VISCOSITY {VISCOSITY / (1.1e-5 * FOOT**2)}",  # relative to EPANET's water
                f"EMITTER EXPONENT {self.exponent}\nACCURACY {accuracy}\n[END]\n",
            ]
        )


@contextmanager
def opened(lateral, accuracy=1e-5):
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "lateral.inp"
        source.write_text(lateral.input_file(accuracy))
        project = toolkit.createproject()
        toolkit.open(project, str(source), str(Path(folder) / "report"), "")
        toolkit.openH(project)
        try:
            yield project
        finally:
            toolkit.closeH(project)
            toolkit.close(project)
            toolkit.deleteproject(project)


def run(project):
    toolkit.initH(project, toolkit.INITFLOW)  # from scratch, not from the last solution
    toolkit.runH(project)


def solve(lateral):
    """The inlet flow in m3/s, and each emitter's head."""
    with opened(lateral) as project:
        toolkit.setoption(project, toolkit.ACCURACY, 1e-8)
        toolkit.setoption(project, toolkit.FLOWCHANGE, 1e-7)
        run(project)
        nodes = range(1, lateral.emitters + 1)
        heads = [toolkit.getnodevalue(project, node, toolkit.PRESSURE) for node in nodes]
        return toolkit.getlinkvalue(project, 1, toolkit.FLOW) / 1000, heads
