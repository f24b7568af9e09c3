// Measurements: the laws that fit them, and every correlation ranked on them.

import { curl, json, worded } from "./api.js";
import { chart } from "./chart.js";
import { badge, card, facts, figure, headline, hint, percent, words } from "./dom.js";
import { warnings } from "./report.js";
import { table } from "./table.js";
import { display } from "./units.js";

export const rowErrors = (errors, most = 5) => warnings([
  ...errors.slice(0, most).map((each) => ({ message: `Row ${each.line ?? each.row}, ${each.column ?? each.field}: ${each.message}` })),
  ...(errors.length > most ? [{ message: `And ${errors.length - most} more.` }] : []),
]);

// Either may be possible without the other.
export async function measured(file, options, service, run) {
  const { material: _, ...rig } = options; // a fit finds the wall
  const [fitPath, rankPath] = [worded("v1/fits", rig), worded("v1/evaluations", options)];
  const [fit, ranking] = await Promise.allSettled([json(fitPath, file, run.signal), json(rankPath, file, run.signal)]);
  if (!fit.value && !ranking.value) throw fit.reason;
  const picture = fit.value && chart({ path: "v1/fits.svg", query: rig, body: file, description: "The measurements and their fits", run });
  return [
    fit.value ? [fitCard(fit.value), card(null, picture)] : card("No fit", hint(fit.reason.message)),
    ranking.value ? rankingCard(ranking.value, service) : card("No ranking", hint(ranking.reason.message)),
    curl(fit.value ? fitPath : rankPath, file),
  ].flat();
}

function fitCard(fit) {
  const [show, law, rig] = [display(), fit.power_law, fit.rig_uncertainty];
  const wall = fit.roughness_m == null
    ? ["Relative roughness", figure(fit.relative_roughness), fit.relative_roughness_interval.map((each) => figure(each))]
    : ["Roughness", show("bore", fit.roughness_m), fit.roughness_interval_m.map((each) => show("bore", each))];
  return card(null,
    headline(`${wall[0]} = ${wall[1]}`),
    facts([
      rig && ["95 % interval", rig.roughness_interval_m.map((each) => show("bore", each)).join(" to ")],
      rig && ["It assumes errors of", `${show("bore", rig.bore_uncertainty_m)} in the bore and ${rig.flow_uncertainty_percent} % in the flow`],
      ["95 % interval of scatter alone", wall[2].join(" to ")],
      ["Its RMS residual", percent(fit.roughness_residuals.rms_percent)],
      fit.hazen_williams_c && ["Hazen-Williams C", figure(fit.hazen_williams_c)],
      law && ["Power law", `f = ${figure(law.a)} Re^${figure(-law.b)}`],
      ["Points", fit.count],
    ]),
    warnings(fit.warnings),
    rowErrors(fit.errors));
}

function rankingCard(answer, { nameOf }) {
  const statistic = (title, name, shown = percent) => ({
    title, number: true, show: (row) => shown(row.overall[name]), sort: (row) => row.overall[name],
  });
  return card(`${answer.count} points against ${answer.reference === "measured" ? "the measured f" : "the baseline (no measured f was found)"}`,
    facts(Object.entries(answer.winners).map(([regime, id]) => [`Best in ${words(regime)}`, nameOf(id)])),
    warnings(answer.warnings),
    rowErrors(answer.errors),
    hint(`Ranked by mean absolute error, where ${answer.convention}`),
    table("Ranking", [
      { title: "Rank", number: true, show: (row) => row.rank, sort: (row) => row.rank },
      { title: "Correlation", show: (row) => nameOf(row.correlation) },
      statistic("Mean absolute", "mean_absolute_percent"),
      statistic("Mean", "mean_percent"),
      statistic("RMS", "rms_percent"),
      { title: "Grade", show: (row) => badge(row.overall.grade) },
      statistic("Out of range", "out_of_range_count", String),
      statistic("No value", "failed_count", String),
    ], answer.results));
}
