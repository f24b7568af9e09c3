"""Reads what leaves the network at its junctions.

[DEMANDS]   junction  demand  (pattern)
[EMITTERS]  junction  coefficient
[LEAKAGE]   pipe  area  expansion
"""

from collections import defaultdict

from weisbach.errors import shown
from weisbach.inp.lines import InpLine
from weisbach.inp.origins import Element
from weisbach.inp.reading import InpReading
from weisbach.schemas import quantities as q

# In any of EPANET's flow units, less is no flow. Demands that cancel leave such a remainder.
_NEGLIGIBLE_FLOW = 1e-12
_LOWEST_REQUIRED_PRESSURE = 0.1  # EPANET's, in the file's unit

_Categories = dict[str, list[tuple[float, InpLine]]]  # by junction, its demands in [DEMANDS]


def read_outflows(junctions: list[Element], file: InpReading) -> None:
    of_each = file.faults.of_each
    categories: _Categories = defaultdict(list)
    of_each(file.sections["DEMANDS"], lambda line: _read_category(line, categories, file))
    of_each(junctions, lambda junction: _put_demand(junction, categories, file))
    _read_emitters(file)
    of_each(file.sections["LEAKAGE"], _refuse_leakage)


def _refuse_leakage(line: InpLine) -> None:
    if line.value(1, "leak area") or line.value(2, "expansion"):
        raise line.fault(
            "leakage is not modelled; give the nodes emitters instead.", code="unsupported"
        )


def _read_category(line: InpLine, categories: _Categories, file: InpReading) -> None:
    if line.says(0, "MULT") and line.id not in file.nodes:
        _read_old_multiplier(line, file)
    elif _is_for_a_junction(line, file):
        categories[line.id].append((_demand(line, 1, file), line))
        if line.says(0, "MULT"):
            file.notes.add(line, "epanet_versions_differ.mult_junction")


def _put_demand(junction: Element, categories: _Categories, file: InpReading) -> None:
    own = _demand(junction.line, 2, file) if junction.line.has(2) else 0.0
    parts = categories.get(junction.name, [(own, junction.line)])
    demand = sum(flow for flow, _ in parts) * file.options.demand_multiplier
    if abs(demand) < _NEGLIGIBLE_FLOW:
        return
    _, origin = max(parts, key=lambda part: abs(part[0]))
    if demand > 0 and file.options.is_pressure_driven:
        _put_pressure_driven(junction, demand, origin, file)
    else:
        junction.put("demand", file.units.flow(demand), origin)


def _demand(line: InpLine, at: int, file: InpReading) -> float:
    """At time zero. Its pattern is the next word."""
    factor = file.patterns.factor(line, at + 1, file.options.default_pattern)
    return line.value(at, "demand") * factor


def _read_old_multiplier(line: InpLine, file: InpReading) -> None:
    """MULTIPLY in [DEMANDS] sets the same number as the option does, so the later line holds."""
    option = file.options.origins.get("demand_multiplier")
    if option is None or option.number < line.number:
        file.options.demand_multiplier = line.value(1, "multiplier")
    file.notes.add(line, "epanet_versions_differ.multiplier")


def _is_for_a_junction(line: InpLine, file: InpReading) -> bool:
    if file.node_named(line, 0).line.section == "JUNCTIONS":
        return True
    if line.value(1, "value", default=0.0):
        file.notes.add(line, "ignored_line.source_demand")
    return False


def _put_pressure_driven(
    junction: Element, demand: float, origin: InpLine, file: InpReading
) -> None:
    """q = demand (p / required)^0.5, up to the demand, is the law of a compensating emitter."""
    options = file.options
    unmet = "PDA is read only with MINIMUM PRESSURE 0 and PRESSURE EXPONENT 0.5."
    if options.minimum_pressure != 0:
        raise options.origins["minimum_pressure"].fault(unmet, code="unsupported")
    if options.pressure_exponent != 0.5:
        raise options.origins["pressure_exponent"].fault(unmet, code="unsupported")
    option = options.origins.get("required_pressure", options.origins["is_pressure_driven"])
    head = file.units.pressure(max(options.required_pressure, _LOWEST_REQUIRED_PRESSURE), option)
    emitter = {"flow": file.units.flow(demand), "head": head, "min_head": head, "exponent": 0}
    junction.put("emitter", emitter, option)
    junction.origins["emitter.flow"] = origin


def _read_emitters(file: InpReading) -> None:
    """Of two lines for one junction, the last holds."""
    last_lines = {}
    for line in file.sections["EMITTERS"]:
        with file.faults.gathering():
            if _is_for_a_junction(line, file):
                last_lines[line.id] = line
    file.faults.of_each(last_lines.values(), lambda line: _read_emitter(line, file))


def _read_emitter(line: InpLine, file: InpReading) -> None:
    options = file.options
    coefficient = line.value(1, "coefficient")
    if coefficient == 0:
        return
    if 0 < file.units.flow_m3_s(coefficient) < q.EMITTER_FLOW.low:
        file.notes.add(line, "ignored_line.tiny_emitter")
        return
    junction = file.nodes[line.id]
    if "emitter" in junction.entry:
        raise line.fault(
            f"{shown(line.id)} has a demand under PDA too; give it one.", code="conflicting_fields"
        )
    emitter = {
        "flow": file.units.flow(coefficient),
        "head": file.units.emitter_head(line),
        "exponent": options.emitter_exponent,
    }
    junction.put("emitter", emitter, line)
    junction.origins["emitter.exponent"] = options.origins.get("emitter_exponent", line)
