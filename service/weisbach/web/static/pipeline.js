// The pipeline tab: pipes in series, their pump and their grade line.

import { curl, json } from "./api.js";
import { chart } from "./chart.js";
import { card, facts, headline, verdict, warnings } from "./dom.js";
import { fittingsField, grouped, methodField, pipeFields, temperatureField } from "./fields.js";
import { Form } from "./form.js";
import { table, textColumn } from "./table.js";
import { tool } from "./tool.js";
import { display, system, UNITS } from "./units.js";

const COUNTS = ["1", "2", "3", "4", "5", "6"];

export function pipelineTab(service) {
  const pumped = (values) => values.goal === "pump";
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
    { name: "goal", label: "Find the", local: true, choices: [["pump", "Pump, for an outlet head"], ["pressures", "Pressures, from an inlet head"]] },
    { name: "flow", label: "Flow at the inlet", value: "15", units: UNITS.flow },
    { name: "outlet_head", label: "Head needed at the outlet", value: "12", units: UNITS.head, when: pumped },
    { name: "inlet_head", label: "Head at the inlet", value: "30", units: UNITS.head, when: (values) => !pumped(values) },
    { name: "count", label: "Number of pipes", value: "2", local: true, choices: COUNTS.map((each) => [each, each]) },
    ...grouped("Pump", [
      { name: "lift", label: "Its height above the water", value: "2", units: UNITS.length, signed: true },
      { name: "pump_efficiency", label: "Efficiency, %", value: "65", suffix: "%", optional: true },
      { name: "segments.0.fixed_loss", label: "Loss in the filter", units: UNITS.head, optional: true },
      { name: "npsh_required", label: "NPSH required", units: UNITS.length, optional: true, more: true },
    ], pumped),
    ...COUNTS.flatMap(segment),
    { name: "altitude", label: "Altitude", units: UNITS.length, optional: true, more: true },
    temperatureField,
    { ...methodField(service, "auto"), more: true },
  ], "Calculate");

  return tool(form, async ({ lift, ...request }, width) => {
    if (lift) request.inlet_head = lift.startsWith("-") ? lift.slice(1) : `-${lift}`;
    const answer = await json("v1/pipeline", request);
    const show = display(answer);
    const rows = answer.nodes.map((node, index) => ({ ...node, index, pipe: answer.segments[index - 1] }));
    return [
      card(null,
        headline(lift ? `Pump head = ${show("length", answer.pump_head_m)}` : `Outlet head = ${show("head", answer.outlet_head_m)}`),
        verdict(answer),
        facts([
          ["Head loss", show("length", answer.head_loss_m)],
          ["Rise", show("length", answer.rise_m)],
          lift && ["Head after the pump", show("head", answer.inlet_head_m)],
          lift && ["Power to the water", show("power", answer.hydraulic_power_w)],
          answer.shaft_power_w != null && ["Shaft power", show("power", answer.shaft_power_w)],
          lift && ["NPSH available", show("length", answer.npsh_available_m)],
        ]),
        warnings(answer.warnings)),
      card(null, chart({ path: "v1/pipeline/profile.svg", query: { units: system() }, body: request, description: "The pipe and its grade line", width })),
      card("Along the pipeline", table("Pipeline", [
        textColumn("At", (row) => (row.index ? `End of pipe ${row.index}` : "Inlet")),
        show.column("Distance", "length", (row) => row.distance_m),
        show.column("Flow", "flow", (row) => row.pipe?.flow_m3_s),
        show.column("Velocity", "velocity", (row) => row.pipe?.velocity_m_s),
        show.column("Loss", "length", (row) => row.pipe?.head_loss_m),
        show.column("Pressure", "head", (row) => row.pressure_head_m),
      ], rows)),
      curl("v1/pipeline", request),
    ];
  });
}
