"""The built-in pipe series. Their dimensions are in sizes.csv."""

import csv
from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files
from typing import Any

from weisbach import PipeSeries, PipeSize, hookimpl

_SECOND_HAND = "Second-hand, through"
_FLUIDS_AND_HI = "fluids 1.3.1 and the Hydraulic Institute's Engineering Data Library (HI)."
_OCI = "the CC0 catalogues of videjunior/opencadirrigation (OCI)"
_METRIC = (
    f"{_SECOND_HAND} {_OCI}, neacisu/TLC4Pipes (TLC), pandapipes, and copies of makers' tables "
    "(S-lon, Peru, BRcalc)."
)
_BRAZIL = f"The makers Multilit and Amanco Wavin. {_SECOND_HAND} {_OCI}."
_BRAZILIAN_MAINS = (
    f"The makers Amanco Wavin and Tigre. {_SECOND_HAND} the pipe specifications of hydrobim."
)


def _kinds() -> Iterator[dict[str, Any]]:
    for schedule in (40, 80):
        yield {
            "id": f"pvc_sch_{schedule}",
            "name": f"PVC Sch {schedule}",
            "also_called": "ASTM D1785 IPS CPVC",
            "material": "pvc",
            "source": f"ASTM D1785. {_SECOND_HAND} {_FLUIDS_AND_HI}",
            "note": "Ratings are worked out as 2 S t/(D - t), with S 2,000 psi, to the nearest 10 "
            "psi. They are for unthreaded pipe.",
        }
    for sdr, psi in ((13.5, 315), (17, 250), (21, 200), (26, 160), (32.5, 125), (41, 100)):
        yield {
            "id": f"pvc_ips_sdr_{sdr}",
            "name": f"PVC IPS SDR {sdr} Class {psi}",
            "also_called": "ASTM D2241",
            "material": "pvc",
            "source": f"ASTM D2241. {_SECOND_HAND} {_FLUIDS_AND_HI}",
        }
    for sdr in (21, 26, 32.5, 41, 51, 81):
        yield {
            "id": f"pvc_pip_sdr_{sdr}",
            "name": f"PVC PIP SDR {sdr}",
            "also_called": "ASTM D2241",
            "material": "pvc",
            "source": f"ASTM D2241. {_SECOND_HAND} {_FLUIDS_AND_HI}",
        }
    for pn in (6, 8, 10, 12.5, 16):
        yield {
            "id": f"pvc_u_pn_{pn}",
            "name": f"PVC-U ISO 1452 PN {pn}",
            "also_called": "UNE BS DIN UNI NF",
            "material": "pvc",
            "source": _METRIC,
            "note": "Above 90 mm the same PN has a higher SDR.",
        }
    for sdr, pn in ((26, 6), (21, 8), (17, 10), (13.6, 12.5), (11, 16)):
        yield {
            "id": f"pe100_sdr_{sdr}",
            "name": f"PE100 SDR {sdr} PN {pn}",
            "also_called": "ISO 4427 UNE BS DIN UNI NF EN 12201 RC",
            "material": "hdpe",
            "source": _METRIC,
        }
    for id, name, classes in (
        ("nbr_14312", "PVC NBR 14312", (40, 60, 80)),
        ("defofo", "PVC DEFoFo", (60, 80, 125)),
    ):
        for pn in classes:
            yield {
                "id": f"{id}_pn_{pn}",
                "name": f"{name} PN {pn}",
                "also_called": "ABNT irriga LF" + (" soldável" if id == "nbr_14312" else ""),
                "material": "pvc",
                "source": _BRAZIL,
                "note": "PN is in metres of water.",
            }
    yield {
        "id": "drip_tube",
        "name": "LDPE drip tube",
        "material": "lldpe",
        "source": "RiegoLibre, and a copy of a maker's table (BRcalc).",
    }
    for grade in (32, 40):
        for pn in (2.5, 4, 6):
            yield {
                "id": f"pe{grade}_pn_{pn}",
                "name": f"PE{grade} PN {pn}",
                "also_called": "ISO 8779",
                "material": "lldpe",
                "source": f"{_SECOND_HAND} a copy of the table in ISO 8779:2001, and RiegoLibre.",
            }
    yield {
        "id": "aluminium_sprinkler",
        "name": "Aluminium sprinkler tube",
        "material": "aluminium",
        "source": "Eisenhauer et al. (2021), and Keller and Bliesner's Table 8.4; second-hand.",
    }
    yield {
        "id": "steel_sch_40",
        "name": "Steel Sch 40",
        "also_called": "ASTM A53 ASME ANSI B36 IPS threaded screwed seamless ERW",
        "material": "commercial_steel",
        "source": f"ASME B36.10M. {_SECOND_HAND} fluids 1.3.1.",
    }


def _fallback_kinds() -> Iterator[dict[str, Any]]:
    """National series, whose sizes may be called as those above are."""
    for number, kilograms in enumerate((2.5, 4, 6, 8, 10), start=1):
        yield {
            "id": f"is_4985_class_{number}",
            "name": f"PVC IS 4985 Class {number}",
            "also_called": f"{kilograms} kgf/cm2",
            "material": "pvc",
            "source": f"{_SECOND_HAND} the tables of the Indian makers Periwal and Tirupati.",
        }
    for number in (12, 15, 20):
        yield {
            "id": f"pba_class_{number}",
            "name": f"PVC PBA Classe {number}",
            "also_called": f"ABNT NBR 5647 {5 * number} mca",
            "material": "pvc",
            "source": _BRAZILIAN_MAINS,
        }
    yield {
        "id": "nbr_7665",
        "name": "PVC DEFoFo NBR 7665 1 MPa",
        "also_called": "ABNT",
        "material": "pvc",
        "source": _BRAZILIAN_MAINS,
    }
    yield {
        "id": "nbr_5648",
        "name": "PVC soldável NBR 5648",
        "also_called": "ABNT predial",
        "material": "pvc",
        "source": _BRAZILIAN_MAINS,
    }
    for ratio in (7, 9, 11, 13.5, 17, 21, 26, 32.5):
        yield {
            "id": f"hdpe_ips_dr_{ratio}",
            "name": f"HDPE IPS DR {ratio}",
            "also_called": "ASTM D3035 F714",
            "material": "hdpe",
            "source": f"ASTM F2619. {_SECOND_HAND} fluids 1.3.1 and the table of the dealer "
            "Interstate Plastics.",
            "note": "Ratings are for PE4710, worked out as 2 S/(DR - 1) with S 1,000 psi. Older "
            "grades take a fifth less.",
        }
    for ratio in (14, 18, 25):
        yield {
            "id": f"c900_dr_{ratio}",
            "name": f"PVC C900 DR {ratio}",
            "also_called": "AWWA CIOD",
            "material": "pvc",
            "source": f"AWWA C900. {_SECOND_HAND} fluids 1.3.1.",
            "note": "Ratings are worked out as 2 S/(DR - 1), with S 2,000 psi, and rounded down to "
            "5 psi.",
        }
    for weight in ("light", "medium", "heavy"):
        yield {
            "id": f"bs_1387_{weight}",
            "name": f"Steel BS 1387 {weight}",
            "also_called": "threaded screwed ERW",
            "material": "commercial_steel",
            "source": f"BS 1387. {_SECOND_HAND} fluids 1.3.1.",
            "note": "Bores are from the largest outside diameter that the standard allows.",
        }
    yield {
        "id": "copper_type_k",
        "name": "Copper type K",
        "also_called": "ASTM B88 CTS soft hard",
        "material": "drawn_tubing",
        "source": f"ASTM B88. {_SECOND_HAND} the Hydraulic Institute's Engineering Data Library "
        "(HI) and a copy of a table.",
    }


def _sizes() -> dict[str, list[PipeSize]]:
    sizes = defaultdict(list)
    for row in csv.DictReader(
        files(__name__).joinpath("sizes.csv").read_text("utf-8").splitlines()
    ):
        sizes[row["series"]].append(
            PipeSize(
                nominal=row["nominal"],
                inside_mm=float(row["inside_mm"]),
                outside_mm=float(row["outside_mm"] or 0) or None,
                wall_mm=float(row["wall_mm"] or 0) or None,
                pressure_rating=row["pressure_rating"] or None,
                single_source=row["agreeing_sources"] == "1",
                read_in=row["read_in"],
            )
        )
    return sizes


@hookimpl
def weisbach_pipe_series() -> Iterator[PipeSeries]:
    sizes = _sizes()
    for kinds, fallback in ((_kinds(), False), (_fallback_kinds(), True)):
        for kind in kinds:
            id = kind.pop("id").replace(".", "_")
            yield PipeSeries(id=id, sizes=sizes[id], fallback=fallback, **kind)
