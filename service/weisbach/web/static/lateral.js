// The lateral tab: pressure and flow along a drip or sprinkler line.

import { curl, json } from "./api.js";
import { chart } from "./chart.js";
import { card, el, facts, graded, headline, verdict, warnings } from "./dom.js";
import { emitterFields, methodField, pipeFields, slopeField, temperatureField, uniformityFacts } from "./fields.js";
import { Form } from "./form.js";
import { table } from "./table.js";
import { tool } from "./tool.js";
import { display, system, UNITS } from "./units.js";

const GOALS = [["flows", "Flows, from the inlet head"], ["head", "Inlet head, for a mean flow"], ["longest", "Longest line"]];

export function lateralTab(service) {
  const only = (...goals) => (values) => goals.includes(values.goal);
  const form = new Form("lateral", [
    { name: "goal", label: "Find the", choices: GOALS },
    { name: "inlet_head", label: "Inlet head", value: "12", units: UNITS.head, when: only("flows", "longest") },
    { name: "mean_flow", label: "Mean emitter flow", value: "2", units: UNITS.emitterFlow, when: only("head") },
    { name: "emitter_count", label: "Number of emitters", value: "160", large: true, when: only("flows", "head") },
    { name: "max_flow_variation_percent", label: "Flow variation limit, %", value: "10", when: only("longest") },
    { name: "spacing", label: "Spacing", value: "0.5", units: UNITS.spacing },
    ...pipeFields(service, { diameter: "13.6", material: "lldpe" }),
    slopeField("", "0"),
    ...emitterFields("emitter.", "2"),
    temperatureField,
    { ...methodField(service, "continuous"), more: true },
  ], "Calculate");

  return tool(form, async ({ goal, ...request }, width) => {
    const path = goal === "longest" ? "v1/lateral/longest" : "v1/lateral";
    const answer = await json(path, request);
    const [show, { profile }] = [display(answer), answer];
    const { max_flow_variation_percent: _, ...line } = request;
    const titles = {
      flows: `Inlet flow = ${show("smallFlow", answer.inlet_flow_m3_s)}`,
      head: `Inlet head = ${show("head", answer.inlet_head_m)}`,
      longest: `Longest line = ${show("length", answer.length_m)}, ${answer.emitter_count} emitters`,
    };
    return [
      card(null,
        headline(titles[goal]),
        verdict(answer),
        graded(answer),
        facts([
          goal !== "flows" && ["Inlet flow", show("smallFlow", answer.inlet_flow_m3_s)],
          ["Mean emitter flow", show("smallFlow", answer.mean_flow_m3_s)],
          ["Length", show("length", answer.length_m)],
          ["Head at the end", show("head", answer.end_head_m)],
          ["Lowest head", show("head", answer.min_head_m)],
        ]),
        uniformityFacts(answer.uniformity),
        warnings(answer.warnings)),
      card(null, chart({
        path: "v1/lateral/profile.svg",
        query: { units: system() },
        body: { ...line, emitter_count: answer.emitter_count },
        description: "Pressure and emitter flow along the lateral",
        width,
      })),
      card(null, el("details", {}, el("summary", {}, "Every emitter"), table("Emitters", [
        show.column("Distance", "length", (at) => profile.distance_m[at]),
        show.column("Pressure", "head", (at) => profile.head_m[at]),
        show.column("Flow", "smallFlow", (at) => profile.emitter_flow_m3_s[at]),
      ], [...profile.head_m.keys()]))),
      curl(path, request),
    ];
  });
}
