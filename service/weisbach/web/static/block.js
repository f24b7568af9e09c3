// The block tab: a manifold with its laterals, the map of their pressures, and the manifold's taper.

import { call, curl, json, Problem, withQuery, worded } from "./api.js";
import { chart } from "./chart.js";
import { actions, card, el, facts, graded, headline } from "./dom.js";
import { downloadButton, example, priceListZone } from "./downloads.js";
import { compensates, emitterFields, grouped, methodField, pipeFields, slopeField, temperatureField, uniformityFacts } from "./fields.js";
import { Form } from "./form.js";
import { intervalCard } from "./interval.js";
import { printActions } from "./print.js";
import { verdict, warnings } from "./report.js";
import { billCard, cancelledCard, money, notStarted, search } from "./search.js";
import { table, textColumn } from "./table.js";
import { tool } from "./tool.js";
import { display, system, UNITS } from "./units.js";

const GOALS = [
  ["mean", "Inlet pressure, for a mean flow"],
  ["least", "Inlet pressure, for a minimum pressure"],
  ["flows", "Flows, from the inlet pressure"],
  ["taper", "Cheapest taper of the manifold"],
];
const USUAL_METHOD = "continuous";
const FIND_TAPER = "Find the taper";
// An interval takes several solves, so a larger block goes without.
const MOST_EMITTERS_WITH_INTERVAL = 100_000;
const TUTORIAL = { "lateral.emitter.loss_coefficient": "0.2" };

function blockForm(service) {
  const only = (goal) => (values) => values.goal === goal;
  const both = (values) => values.sides === "both";
  const compensating = compensates("lateral.emitter.");
  const manifold = pipeFields(service, { at: "manifold.", size: "75 mm PVC-U ISO 1452 PN 6", diameter: "70" });
  return new Form("block", [
    // A compensating emitter gives the same flow at any pressure, so a mean flow settles nothing.
    { name: "goal", label: "Find the", local: true, choices: (values) => GOALS.slice(compensating(values) ? 1 : 0) },
    { name: "mean_flow", label: "Mean emitter flow", value: "4", units: UNITS.emitterFlow, when: only("mean") },
    { name: "min_head", label: "Pressure at the worst emitter", value: "10", units: UNITS.head, when: only("least") },
    { name: "inlet_head", label: "Inlet pressure", value: "12", units: UNITS.head, when: only("flows") },
    { name: "taper.max_flow_variation_percent", label: "Maximum flow variation, %", value: "10", when: only("taper"), errorsOf: "max_flow_variation_percent" },
    {
      name: "taper.max_inlet_head", label: "Maximum inlet pressure", value: "20", units: UNITS.head, errorsOf: "max_inlet_head",
      when: (values) => only("taper")(values) && compensating(values), hint: "Compensating emitters water evenly through any pipe, so this limit decides.",
    },
    ...grouped("Manifold", [
      ...grouped("Manifold", manifold, (values) => !only("taper")(values)),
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
    { ...methodField(service, USUAL_METHOD), more: true },
  ], (values) => (only("taper")(values) ? FIND_TAPER : "Calculate"), only("taper"));
}

export function blockTab(service) {
  const form = blockForm(service);
  const prices = priceListZone("block-prices", () => tab.run(), () => example("prices.csv"));
  let taper = null; // the last one found, with the inputs that it is for

  async function answer({ taper: limits, ...request }, run) {
    prices.element.hidden = !limits;
    if (!limits) return solved(request, run);
    if (!run.wasAsked) return [notStarted(FIND_TAPER, !prices.file && "It needs a price list, with the sizes that the manifold may have.")];
    if (!prices.file) throw new Problem("Drop a price list, such as a CSV with the columns Size and Price per m.");
    const body = new FormData();
    body.append("file", new File([JSON.stringify(request)], "block.json"));
    body.append("prices", prices.file);
    const path = worded("v1/block/design", { ...limits, practice: "{}" });
    const design = await search(path, body, run);
    if (!design) return [cancelledCard()];
    taper = { inputs: JSON.stringify(form.values), block: design.block };
    const [summary, ...details] = blockCards({ ...design.solution, ...design }, design.block, `Cost = ${money(design.cost)}`, run);
    return [summary, sectionsCard(design.solution), billCard(design, display(design.solution)), details, curl(path, body)];
  }

  const tab = tool(form, answer, () => prices.version);
  form.fields[0].place.append(prices.element);
  form.offerExample("Use the tutorial's block", TUTORIAL);
  // What the Network tab puts on a node. The water's temperature is then the network's.
  service.currentBlock = () => {
    const { manifold, lateral, opposite_lateral, take_off } = taper?.inputs === JSON.stringify(form.values) ? taper.block : form.read();
    const { method } = form.values;
    const withMethod = (line) => (method === USUAL_METHOD ? line : { method, ...line });
    return JSON.parse(JSON.stringify({ manifold: withMethod(manifold), lateral: withMethod(lateral), opposite_lateral, take_off }));
  };
  return tab;
}

async function solved(request, run) {
  const path = worded("v1/block");
  let answer = await json(path, request, run.signal);
  const hasInterval = answer.emitter_count <= MOST_EMITTERS_WITH_INTERVAL;
  const sent = hasInterval ? { ...request, uncertainty: true } : request;
  if (hasInterval) answer = await json(path, sent, run.signal);
  const show = display(answer);
  const title = request.inlet_head ? `Inlet flow = ${show("flow", answer.inlet_flow_m3_s)}` : `Inlet pressure = ${show("head", answer.inlet_head_m)}`;
  return [blockCards(answer, request, title, run), curl(path, sent)];
}

function blockCards(answer, request, title, run) {
  const [show, units, { flushing }] = [display(answer), system(), answer];
  const at = ({ head_m: head, take_off: row, lateral_distance_m: along }) => `${show("head", head)}, in row ${row + 1} at ${show("length", along)}`;
  return [
    card(null,
      verdict(answer),
      headline(title),
      warnings(answer.warnings),
      graded(answer),
      facts([
        ["Inlet pressure", show("head", answer.inlet_head_m)],
        ["Inlet flow", show("flow", answer.inlet_flow_m3_s)],
        ["Mean emitter flow", show("smallFlow", answer.mean_flow_m3_s)],
        ["Emitters", `${answer.emitter_count} over ${show("area", answer.area_m2)}`],
        ["Application rate", show("rate", answer.application_rate_m_s)],
        ["Lowest pressure", at(answer.extremes.min_head)],
        ["Highest pressure", at(answer.extremes.max_head)],
        flushing?.inlet_head_m != null && ["To flush it", `${show("head", flushing.inlet_head_m)} and ${show("flow", flushing.inlet_flow_m3_s)}`],
      ]),
      uniformityFacts(answer.uniformity),
      printActions(
        downloadButton("Download for EPANET", "block.inp", () => call(withQuery("v1/block.inp", { units }), request)),
        downloadButton("Download the request", "block.json", () => JSON.stringify(request, null, 2)))),
    card(null, chart({ path: "v1/block/map.svg", query: { units }, body: request, description: "Pressure and flow over the block", run })),
    intervalCard(answer, show),
    el("details", { class: "card" }, el("summary", {}, "Every lateral"), table("Laterals", [
      textColumn("Row", (row) => row.take_off + 1),
      textColumn("Side", (row) => (row.side === "lateral" ? "first" : "other")),
      show.column("Flow", "smallFlow", (row) => row.inlet_flow_m3_s),
      show.column("Inlet pressure", "head", (row) => row.inlet_head_m),
      show.column("Lowest pressure", "head", (row) => row.min_head_m),
    ], answer.laterals)),
  ];
}

const sectionsCard = (solution) => card("The manifold, from its inlet", table("Sections", [
  textColumn("Size", (row) => row.size?.name),
  display(solution).column("Bore", "bore", (row) => row.diameter_m),
  { title: "Rows", number: true, show: (row) => row.emitter_count },
], solution.manifold, { download: false }));
