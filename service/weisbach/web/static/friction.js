// The friction tab: one point, why its correlation was picked, and all the others.

import { curl, json } from "./api.js";
import { chart } from "./chart.js";
import { badge, card, el, facts, figure, headline, hint, percent, words } from "./dom.js";
import { methodField } from "./fields.js";
import { Form } from "./form.js";
import { warnings } from "./report.js";
import { table } from "./table.js";
import { tool } from "./tool.js";

const CHARTS = [
  ["moody", "Moody diagram"],
  ["modified-moody", "Modified Moody diagram (f*)"],
  ["selection-map", "Which correlation is used where"],
  ["error-map", "Deviation from the baseline"],
  ["error-curves", "Error against Re, by roughness"],
];
const isAuto = (values) => values.method === "auto";

export function frictionTab(service) {
  const form = new Form("friction", [
    { name: "reynolds", label: "Reynolds number, Re", value: "149400", large: true },
    { name: "relative_roughness", label: "Relative roughness, ε/D", value: "0.00046", hint: "It is the roughness over the bore, and 0 for a smooth pipe." },
    methodField(service, "auto"),
    { name: "chart", label: "Chart", choices: CHARTS },
    {
      name: "basis", label: "Rank correlations by", more: true,
      choices: [["published", "Published MRE"], ["regime", "Measured: regime's reference"], ["colebrook", "Measured: baseline"]],
    },
    {
      name: "max_shortfall_percent", label: "Guard, % below the baseline", value: "3", optional: true, more: true,
      when: isAuto, hint: "Skips a correlation that understates friction by more, or overstates it by over 3 %. Empty turns it off.",
    },
  ], "Calculate");

  const view = tool(form, async ({ chart: name, reynolds, relative_roughness, ...options }, run) => {
    if (isAuto(options)) options.max_shortfall_percent ??= null;
    const request = { reynolds, relative_roughness, ...options };
    const comparison = await json("v1/compare", request, run.signal);
    const pick = async (x, y) => {
      const clicked = Number(x.toPrecision(3));
      try {
        let roughness = null; // the error curves cross, so a click there gives only Re
        if (name !== "error-curves") roughness = name.endsWith("map") ? y : await roughnessAt(clicked, y, name, options);
        form.set("reynolds", clicked);
        if (roughness !== null) form.set("relative_roughness", Number(roughness.toPrecision(2)));
        await view.run();
      } catch (problem) {
        form.show(problem);
      }
    };
    const picture = chart({
      path: `v1/charts/${name}.svg`,
      query: { ...options, point: `${reynolds}:${relative_roughness}` },
      description: `${CHARTS.find(([id]) => id === name)?.[1]}, with the point marked`,
      run,
      onPick: pick,
    });
    return [
      answerCard(comparison, service),
      card(null, picture, hint("Click the chart to move the point.")),
      comparisonCard(comparison, service),
      curl("v1/friction-factor", request),
    ];
  });
  return view;
}

// The roughness whose curve passes nearest a click, found by asking the service for many.
// It is null where all the curves coincide.
async function roughnessAt(reynolds, height, name, options) {
  const trials = [0, ...Array.from({ length: 400 }, (_, step) => 1e-7 * 10 ** (step / 66.5))];
  const batch = await json("v1/friction-factor/batch", { reynolds, relative_roughness: trials, ...options });
  const scale = name === "moody" ? 1 : reynolds / 64;
  const misses = batch.darcy_friction_factor.map((f) => (f ? Math.abs(Math.log((f * scale) / height)) : Infinity));
  const nearest = Math.min(...misses);
  return Math.max(...misses) - nearest > 1e-3 ? trials[misses.indexOf(nearest)] : null;
}

function answerCard({ selection: answer, baseline }, { nameOf }) {
  const [used, reference, chartName] = [answer.correlation, answer.mre_reference, baseline.correlation].map(nameOf);
  const gap = Math.abs(answer.deviation_percent);
  const side = answer.deviation_percent < 0 ? "below" : "above";
  const nearness = gap < 0.1 ? "within 0.1 % of" : `${percent(gap)} ${side}`;
  return card(null,
    headline(`Darcy f = ${figure(answer.darcy_friction_factor, 6)}`),
    el("p", {}, el("strong", {}, "How good is it? "), badge(answer.deviation_grade),
      ` It is ${nearness} ${chartName}, the baseline that the Moody chart draws.`),
    facts([
      ["Regime", words(answer.regime)],
      ["Correlation", used],
      ["Fanning f", figure(answer.fanning_friction_factor, 5)],
      ["Viscous f*", figure(answer.viscous_friction_factor, 5)],
    ]),
    el("p", {}, el("strong", {}, "Why this one? "), answer.reason, " ",
      answer.grade
        ? `Over the whole regime, its mean relative error (MRE) against ${reference} is ${percent(answer.mre_percent, 3)}.`
        : `It has no mean relative error (MRE) for this regime on the ${answer.basis} scorecard.`),
    warnings(answer.warnings));
}

function comparisonCard(comparison, { nameOf }) {
  const size = (value) => (value == null ? null : Math.abs(value));
  const skipped = new Set(comparison.selection.skipped.map((each) => each.correlation));
  const note = (id) => (id === comparison.selected ? badge("ok", "used") : skipped.has(id) && badge("weak", "skipped"));
  const [baseline, reference] = [comparison.baseline.correlation, comparison.mre_reference].map(nameOf);
  return card("Every correlation at this point",
    hint(`The deviation and its grade are at this point, from ${baseline}. MRE is a mean over the regime, against ${reference}.`,
      comparison.basis === "published" && " Few have a published one: to score them all, rank by a measured MRE under More options."),
    table("Comparison", [
      { title: "Correlation", show: (row) => [nameOf(row.correlation), " ", note(row.correlation)], sort: (row) => nameOf(row.correlation) },
      { title: "Darcy f", number: true, show: (row) => row.darcy_friction_factor?.toPrecision(5) ?? "no value", sort: (row) => row.darcy_friction_factor },
      { title: `From ${baseline}`, number: true, show: (row) => percent(row.deviation_percent, 3), sort: (row) => size(row.deviation_percent) },
      { title: "Grade", show: (row) => badge(row.deviation_grade) },
      { title: `MRE against ${reference}`, number: true, show: (row) => percent(row.mre_percent, 3), sort: (row) => size(row.mre_percent) },
      { title: "In range", show: (row) => (row.in_range ? "yes" : "no"), sort: (row) => !row.in_range },
    ], comparison.results, { rowClass: (row) => (row.correlation === comparison.selected ? "selected" : row.in_range ? null : "muted") }));
}
