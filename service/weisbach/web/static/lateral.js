// The lateral tab: pressure and flow along a drip or sprinkler line.

import { curl, json, worded } from "./api.js";
import { chart } from "./chart.js";
import { card, el, facts, graded, headline } from "./dom.js";
import { compensates, emitterFields, methodField, pipeFields, slopeField, temperatureField, uniformityFacts } from "./fields.js";
import { Form } from "./form.js";
import { intervalCard } from "./interval.js";
import { printActions } from "./print.js";
import { verdict, warnings } from "./report.js";
import { table } from "./table.js";
import { tool } from "./tool.js";
import { display, system, UNITS } from "./units.js";

const GOALS = [
  ["flows", "Flows, from the inlet pressure"],
  ["head", "Inlet pressure, for a mean flow"],
  ["end", "Inlet pressure, for a pressure at the end"],
  ["bore", "Smallest bore"],
  ["longest", "Longest line"],
];
const TUTORIAL = { extent: "length", spacing: "1", "emitter.flow": "4", "emitter.loss_coefficient": "0.2" };

function lateralForm(service) {
  const only = (...goals) => (values) => goals.includes(values.goal);
  const hasExtent = (values) => values.goal !== "longest";
  // A compensating emitter gives the same flow at any pressure, so a mean flow settles nothing.
  const goals = (values) => GOALS.filter(([goal]) => goal !== "head" || !compensates("emitter.")(values));
  return new Form("lateral", [
    { name: "goal", label: "Find the", choices: goals },
    { name: "inlet_head", label: "Inlet pressure", value: "12", units: UNITS.head, when: only("flows", "bore", "longest") },
    { name: "mean_flow", label: "Mean emitter flow", value: "2", units: UNITS.emitterFlow, when: only("head") },
    { name: "end_head", label: "Pressure at the last emitter", value: "10", units: UNITS.head, when: only("end") },
    { name: "extent", label: "The line is given by", local: true, when: hasExtent, choices: [["count", "Its number of emitters"], ["length", "Its length"]] },
    { name: "emitter_count", label: "Number of emitters", value: "160", large: true, when: (values) => hasExtent(values) && values.extent === "count" },
    { name: "length", label: "Length", value: "80", units: UNITS.length, when: (values) => hasExtent(values) && values.extent === "length" },
    { name: "max_flow_variation_percent", label: "Maximum flow variation, %", value: "10", when: only("bore", "longest") },
    { name: "spacing", label: "Spacing", value: "0.5", units: UNITS.spacing },
    ...pipeFields(service, { diameter: "13.6", material: "lldpe", sized: (values) => values.goal !== "bore" }),
    {
      name: "available_diameters", label: "Bores to choose from", value: "10.4 13.6 17.6 22.2", units: UNITS.bore, list: true,
      when: (values) => values.goal === "bore" && !values.series, hint: "Put spaces between them.",
    },
    slopeField("", "0"),
    ...emitterFields("emitter.", "2"),
    temperatureField,
    { ...methodField(service, "continuous"), more: true },
  ], "Calculate");
}

export function lateralTab(service) {
  const form = lateralForm(service);
  form.offerExample("Use the tutorial's lateral", TUTORIAL);
  return tool(form, async ({ goal, ...request }, run) => {
    const [path, sent] = [worded(goal === "longest" ? "v1/lateral/longest" : "v1/lateral"), { ...request, uncertainty: true }];
    const answer = await json(path, sent, run.signal);
    const [show, { profile }] = [display(answer), answer];
    const inlet = `Inlet pressure = ${show("head", answer.inlet_head_m)}`;
    const titles = {
      flows: `Inlet flow = ${show("smallFlow", answer.inlet_flow_m3_s)}`,
      head: inlet,
      end: inlet,
      bore: answer.size?.name ?? `Bore = ${show("bore", answer.diameter_m)}`,
      longest: `Longest line = ${show("length", answer.length_m)}, ${answer.emitter_count} emitters`,
    };
    const { max_flow_variation_percent: _, ...line } = request;
    const drawn = goal === "longest" ? { ...line, emitter_count: answer.emitter_count } : request;
    return [
      card(null,
        verdict(answer),
        headline(titles[goal]),
        warnings(answer.warnings),
        graded(answer),
        facts([
          goal !== "flows" && ["Inlet flow", show("smallFlow", answer.inlet_flow_m3_s)],
          ["Mean emitter flow", show("smallFlow", answer.mean_flow_m3_s)],
          ["Length", `${show("length", answer.length_m)}, ${answer.emitter_count} emitters`],
          ["Head loss", show("length", answer.head_loss_m)],
          ["Pressure at the end", show("head", answer.end_head_m)],
          ["Lowest pressure", show("head", answer.min_head_m)],
        ]),
        uniformityFacts(answer.uniformity),
        printActions()),
      card(null, chart({ path: "v1/lateral/profile.svg", query: { units: system() }, body: drawn, description: "Pressure and emitter flow along the lateral", run })),
      intervalCard(answer, show),
      el("details", { class: "card" }, el("summary", {}, "Every emitter"), table("Emitters", [
        show.column("Distance", "length", (at) => profile.distance_m[at]),
        show.column("Pressure", "head", (at) => profile.head_m[at]),
        show.column("Flow", "smallFlow", (at) => profile.emitter_flow_m3_s[at]),
      ], [...profile.head_m.keys()])),
      curl(path, sent),
    ];
  });
}
