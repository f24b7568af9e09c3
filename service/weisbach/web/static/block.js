// The block tab: a manifold with its laterals, and the map of their pressures.

import { call, curl, json, withQuery } from "./api.js";
import { chart } from "./chart.js";
import { actions, card, el, facts, graded, headline, verdict, warnings } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { emitterFields, grouped, methodField, pipeFields, slopeField, temperatureField, uniformityFacts } from "./fields.js";
import { Form } from "./form.js";
import { table, textColumn } from "./table.js";
import { tool } from "./tool.js";
import { display, system, UNITS } from "./units.js";

const GOALS = [["mean", "Inlet head, for a mean flow"], ["least", "Inlet head, for a least head"], ["flows", "Flows, from the inlet head"]];

export function blockTab(service) {
  const only = (goal) => (values) => values.goal === goal;
  const both = (values) => values.sides === "both";
  const form = new Form("block", [
    { name: "goal", label: "Find the", choices: GOALS, local: true },
    { name: "mean_flow", label: "Mean emitter flow", value: "4", units: UNITS.emitterFlow, when: only("mean") },
    { name: "min_head", label: "Head at the worst emitter", value: "10", units: UNITS.head, when: only("least") },
    { name: "inlet_head", label: "Inlet head", value: "12", units: UNITS.head, when: only("flows") },
    ...grouped("Manifold", [
      ...pipeFields(service, { at: "manifold.", size: "75 mm PVC-U ISO 1452 PN 6", diameter: "70" }),
      { name: "manifold.lateral_count", label: "Number of rows", value: "24", large: true },
      { name: "manifold.spacing", label: "Distance between rows", value: "5", units: UNITS.rows },
      slopeField("manifold.", "-1"),
      { name: "manifold.feed", label: "Fed at", choices: [["end", "One end"], ["middle", "The middle"]] },
      { name: "take_off.loss_coefficient", label: "Loss at each take-off, K", optional: true, more: true },
      { name: "take_off.regulated_head", label: "Regulator at each take-off", units: UNITS.head, optional: true, more: true },
    ]),
    ...grouped("Laterals", [
      ...pipeFields(service, { at: "lateral.", diameter: "13.6", material: "lldpe" }),
      { name: "lateral.length", label: "Length", value: "80", units: UNITS.length },
      slopeField("lateral.", "0", "Negative is downhill, away from the manifold."),
      { name: "sides", label: "They lie on", local: true, choices: [["both", "Both sides"], ["one", "One side"]] },
      { name: "opposite_lateral.length", label: "Length on the other side", value: "80", units: UNITS.length, when: both },
      { ...slopeField("opposite_lateral.", "0", null), label: "Slope on the other side, %", when: both },
    ]),
    ...grouped("Emitters", [
      { name: "lateral.spacing", label: "Spacing", value: "1", units: UNITS.spacing },
      ...emitterFields("lateral.emitter.", "4"),
    ]),
    temperatureField,
    { ...methodField(service, "continuous"), more: true },
  ], "Calculate");

  return tool(form, async (request, width) => {
    const [answer, units] = [await json("v1/block", request), system()];
    const show = display(answer);
    const at = ({ head_m: head, take_off: row, lateral_distance_m: along }) =>
      `${show("head", head)}, in row ${row + 1} at ${show("length", along)}`;
    const [head, flow] = [["Inlet head", show("head", answer.inlet_head_m)], ["Inlet flow", show("flow", answer.inlet_flow_m3_s)]];
    const { flushing } = answer;
    return [
      card(null,
        headline((request.inlet_head ? flow : head).join(" = ")),
        verdict(answer),
        graded(answer),
        facts([
          request.inlet_head ? ["Mean emitter flow", show("smallFlow", answer.mean_flow_m3_s)] : flow,
          ["Emitters", `${answer.emitter_count} over ${show("area", answer.area_m2)}`],
          ["Application rate", show("rate", answer.application_rate_m_s)],
          ["Lowest head", at(answer.extremes.min_head)],
          ["Highest head", at(answer.extremes.max_head)],
          flushing?.inlet_head_m != null && ["To flush it", `${show("head", flushing.inlet_head_m)} and ${show("flow", flushing.inlet_flow_m3_s)}`],
        ]),
        uniformityFacts(answer.uniformity),
        warnings(answer.warnings)),
      card(null, chart({ path: "v1/block/map.svg", query: { units }, body: request, description: "Pressure and flow over the block", width })),
      card(null,
        el("details", {}, el("summary", {}, "Every lateral"), table("Laterals", [
          textColumn("Row", (row) => row.take_off + 1),
          textColumn("Side", (row) => (row.side === "lateral" ? "first" : "other")),
          show.column("Flow", "smallFlow", (row) => row.inlet_flow_m3_s),
          show.column("Inlet", "head", (row) => row.inlet_head_m),
          show.column("Lowest", "head", (row) => row.min_head_m),
        ], answer.laterals)),
        actions(
          downloadButton("Download for EPANET", "block.inp", () => call(withQuery("v1/block.inp", { units }), request)),
          downloadButton("Download the request", "block.json", () => JSON.stringify(request, null, 2)))),
      curl("v1/block", request),
    ];
  });
}
