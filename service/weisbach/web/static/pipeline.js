// The pipeline tab: pipes in series, their pump and their grade line.

import { curl, json, Problem, worded } from "./api.js";
import { chart } from "./chart.js";
import { card, facts, headline, hint } from "./dom.js";
import { fittingsField, grouped, methodField, pipeFields, temperatureField } from "./fields.js";
import { Form } from "./form.js";
import { intervalCard } from "./interval.js";
import { printActions } from "./print.js";
import { verdict, warnings } from "./report.js";
import { table, textColumn } from "./table.js";
import { tool } from "./tool.js";
import { display, system, UNITS } from "./units.js";

const COUNTS = ["1", "2", "3", "4", "5", "6"];
const namesAPart = ({ severity, places }) => severity !== "note" && places.some(({ kind }) => kind === "segment" || kind === "node");

export function pipelineTab(service) {
  const pumped = (values) => values.goal === "pump";
  const fromAWell = (values) => pumped(values) && values.water === "well";
  const segment = (_, index) => {
    const at = `segments.${index}.`;
    return grouped(`Pipe ${index + 1}`, [
      ...pipeFields(service, { at, size: `${index ? 75 : 90} mm PVC-U ISO 1452 PN 6`, diameter: "70" }),
      { name: `${at}length`, label: "Length", value: index ? "220" : "260", units: UNITS.length },
      { name: `${at}rise`, label: "Rise to its end", value: index ? "5" : "4", units: UNITS.length, signed: true },
      { name: `${at}draw_off`, label: "Flow taken at its end", units: UNITS.flow, optional: true, when: (values) => index + 1 < values.count },
      fittingsField(service, at),
    ], (values) => index < values.count);
  };
  const form = new Form("pipeline", [
    { name: "goal", label: "Find the", local: true, choices: [["pump", "Pump, for an outlet pressure"], ["pressures", "Pressures, from the inlet pressure"]] },
    { name: "flow", label: "Flow at the inlet", value: "15", units: UNITS.flow },
    { name: "outlet_head", label: "Pressure needed at the outlet", value: "12", units: UNITS.head, when: pumped },
    { name: "inlet_head", label: "Pressure at the inlet", value: "30", units: UNITS.head, when: (values) => !pumped(values) },
    { name: "count", label: "Number of pipes", value: "2", local: true, choices: COUNTS.map((each) => [each, each]) },
    ...grouped("Pump", [
      { name: "water", label: "It draws from", local: true, choices: [["", "Open water"], ["well", "A well, as a submersible pump"]] },
      { name: "lift", label: "Its height above the water", value: "2", units: UNITS.length, signed: true, errorsOf: "inlet_head", when: (values) => !fromAWell(values) },
      { name: "pump_efficiency", label: "Efficiency, %", value: "65", suffix: "%", optional: true },
      { name: "segments.0.fixed_loss", label: "Loss in the filter", units: UNITS.head, optional: true },
      { name: "npsh_required", label: "NPSH required", units: UNITS.length, optional: true, more: true },
    ], pumped),
    ...grouped("Well", [
      { name: "depth", label: "Depth to the water at rest", value: "35", units: UNITS.length, errorsOf: "inlet_head" },
      { name: "drawdown.0.head", label: "Drawdown in its test", value: "6", units: UNITS.length },
      { name: "drawdown.0.flow", label: "Flow in that test", value: "25", units: UNITS.flow },
      { name: "pump_depth", label: "Depth of the pump", value: "48", units: UNITS.length },
    ], fromAWell),
    ...grouped("Rising main", pipeFields(service, { at: "rising_main.", size: "75 mm PE100 SDR 11 PN 16", diameter: "61.4" }), fromAWell),
    ...COUNTS.flatMap(segment),
    { name: "altitude", label: "Altitude", units: UNITS.length, optional: true, more: true },
    temperatureField,
    { ...methodField(service, "auto"), more: true },
  ], "Calculate");

  return tool(form, async ({ depth, lift = depth, ...request }, run) => {
    if (depth?.startsWith("-")) {
      throw new Problem("The depth needs correcting.", [{ field: "depth", message: "A depth is measured down from the ground, so leave out the minus sign." }]);
    }
    if (lift) request.inlet_head = lift.startsWith("-") ? lift.slice(1) : `-${lift}`;
    const [path, sent] = [worded("v1/pipeline"), { ...request, uncertainty: true }];
    const answer = await json(path, sent, run.signal);
    const show = display(answer);
    const rows = answer.nodes.map((node, index) => ({ ...node, index, pipe: answer.segments[index - 1] }));
    return [
      card(null,
        verdict(answer),
        headline(lift ? `Pump head = ${show("length", answer.pump_head_m)}` : `Outlet pressure = ${show("head", answer.outlet_head_m)}`),
        warnings(answer.warnings),
        answer.warnings.some(namesAPart) && hint("The messages count from 0. Segment 0 is pipe 1, node 0 is the inlet, and node 1 is the end of pipe 1."),
        facts([
          ["Head loss", show("length", answer.head_loss_m)],
          ["Rise", show("length", answer.rise_m)],
          lift && [depth ? "Pressure at the wellhead" : "Pressure after the pump", show("head", answer.inlet_head_m)],
          lift && ["Power to the water", show("power", answer.hydraulic_power_w)],
          answer.shaft_power_w != null && ["Shaft power", show("power", answer.shaft_power_w)],
          lift && ["NPSH available", show("length", answer.npsh_available_m)],
          answer.well && ["Drawdown", show("length", answer.well.drawdown_m)],
          answer.well?.submergence_m != null && ["Submergence of the pump", show("length", answer.well.submergence_m)],
        ]),
        printActions()),
      card(null, chart({ path: "v1/pipeline/profile.svg", query: { units: system() }, body: request, description: "The pipe and its grade line", run })),
      intervalCard(answer, show),
      card("Along the pipeline", table("Pipeline", [
        textColumn("At", (row) => (row.index ? `End of pipe ${row.index}` : "Inlet")),
        show.column("Distance", "length", (row) => row.distance_m),
        show.column("Flow", "flow", (row) => row.pipe?.flow_m3_s),
        show.column("Velocity", "velocity", (row) => row.pipe?.velocity_m_s),
        show.column("Loss", "length", (row) => row.pipe?.head_loss_m),
        show.column("Pressure", "head", (row) => row.pressure_head_m),
      ], rows)),
      curl(path, sent),
    ];
  });
}
