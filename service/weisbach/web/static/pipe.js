// The pipe tab: head loss, flow or diameter, and the loss by every correlation.

import { curl, json, worded } from "./api.js";
import { badge, card, el, facts, figure, graded, headline, percent, words } from "./dom.js";
import { fittingsField, methodField, pipeFields, temperatureField } from "./fields.js";
import { Form } from "./form.js";
import { intervalCard } from "./interval.js";
import { printActions } from "./print.js";
import { warnings } from "./report.js";
import { table, textColumn } from "./table.js";
import { tool } from "./tool.js";
import { display, UNITS } from "./units.js";

export function pipeTab(service) {
  const unless = (problem) => (values) => values.problem !== problem;
  const sizing = (values) => values.problem === "diameter";
  const form = new Form("pipe", [
    { name: "problem", label: "Find the", choices: [["head-loss", "Head loss"], ["flow", "Flow"], ["diameter", "Diameter"]] },
    { name: "flow", label: "Flow", value: "10", units: UNITS.flow, when: unless("flow") },
    { name: "head_loss", label: "Head loss", value: "5", units: UNITS.loss, when: unless("head-loss") },
    { name: "length", label: "Length", value: "200", units: UNITS.length },
    ...pipeFields(service, { diameter: "47.56", sized: unless("diameter") }),
    {
      name: "available_diameters", label: "Bores to choose from", units: UNITS.bore, list: true, optional: true,
      when: (values) => sizing(values) && !values.series, hint: "They are optional. Put spaces between them, as in 35.7 47.6 72.1.",
    },
    { name: "max_velocity", label: "Maximum velocity", units: UNITS.velocity, optional: true, when: sizing },
    fittingsField(service),
    { name: "minor_loss_coefficient", label: "Other minor losses, sum of K", optional: true, more: true },
    { name: "minor_loss_percent", label: "Minor losses, % of friction", optional: true, more: true },
    { name: "formula", label: "Formula", more: true, choices: [["", "Darcy-Weisbach"], ...service.formulas.map(({ id, name }) => [id, name])] },
    { name: "formula_coefficient", label: "The formula's coefficient", optional: true, more: true, hint: "Scobey's Ks is one. The material's is used unless you give it." },
    { name: "hazen_williams_c", label: "Hazen-Williams C", optional: true, more: true, hint: "The material's is used unless you give it." },
    temperatureField,
    { ...methodField(service, "auto"), more: true },
  ], "Calculate");

  return tool(form, async ({ problem, ...request }, { signal }) => {
    const [path, sent] = [worded(`v1/pipe/${encodeURIComponent(problem)}`), { ...request, uncertainty: true }];
    const answer = await json(path, sent, signal);
    return [
      answerCard(problem, answer, service),
      intervalCard(answer, display(answer)),
      answer.friction && await comparisonCard(request, answer, service, signal),
      curl(path, sent),
    ];
  });
}

function answerCard(problem, answer, { nameOf }) {
  const show = display(answer);
  const [loss, flow, bore] = [
    ["Head loss", show("length", answer.head_loss_m)],
    ["Flow", show("flow", answer.flow_m3_s)],
    ["Inside diameter", show("bore", answer.diameter_m)],
  ];
  const found = { "head-loss": loss, flow, diameter: bore }[problem];
  const { friction, hazen_williams: other, required_diameter_m: least, size } = answer;
  return card(null,
    headline(problem === "diameter" && size ? size.name : found.join(" = ")),
    warnings(answer.warnings),
    graded(answer),
    facts([
      ...[loss, flow, bore].filter((each) => each !== found || (each === bore && size)),
      least && least !== answer.diameter_m && ["Smallest bore that would do", show("bore", least)],
      size?.pressure_rating_pa && ["Rated for", show("pressure", size.pressure_rating_pa)],
      [`Friction per 100 ${show.unit("length")}`, `${figure(answer.friction_loss_m_per_100_m)} ${show.unit("length")}`],
      ["Pressure drop", show("pressure", answer.pressure_drop_pa)],
      answer.minor_loss_m && ["Minor losses", show("length", answer.minor_loss_m)],
      ["Velocity", show("velocity", answer.velocity_m_s)],
      ["Roughness used", show("bore", answer.roughness_m)],
      ["Reynolds number", figure(answer.reynolds)],
      friction && ["Regime", words(friction.regime)],
      friction && ["Darcy f", figure(friction.darcy_friction_factor)],
      other?.in_range && ["By Hazen-Williams", `${show("length", other.head_loss_m)} (C ${other.c})`],
    ]),
    friction && el("p", {}, el("strong", {}, `Why ${nameOf(friction.correlation)}? `), friction.reason),
    printActions());
}

async function comparisonCard({ head_loss: _, series, available_diameters, max_velocity, diameter, size, ...pipe }, answer, { nameOf }, signal) {
  const bore = answer.size ? { size: answer.size.name } : { diameter: `${answer.diameter_m} m` };
  const { results, selected } = await json("v1/pipe/compare", { ...pipe, ...bore, flow: `${answer.flow_m3_s} m3/s` }, signal);
  return card("This pipe by every correlation", table("Head loss by correlation", [
    textColumn("Correlation", (row) => nameOf(row.correlation)),
    display(answer).column("Head loss", "length", (row) => row.head_loss_m),
    {
      title: "From the Moody chart", number: true, show: (row) => percent(row.deviation_percent, 3),
      sort: (row) => row.deviation_percent && Math.abs(row.deviation_percent),
    },
    { title: "Grade", show: (row) => badge(row.deviation_grade) },
    textColumn("In range", (row) => (row.in_range ? "yes" : "no")),
  ], results, { rowClass: (row) => (row.correlation === selected ? "selected" : row.in_range ? null : "muted") }));
}
