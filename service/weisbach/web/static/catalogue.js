// The catalogue tab: every correlation's record, and the plugins' status.

import { json } from "./api.js";
import { badge, card, el, hint, percent, words } from "./dom.js";
import { warnings } from "./report.js";
import { table } from "./table.js";

export function catalogueTab({ correlations, nameOf }) {
  const element = el("div", { class: "stack" });
  async function run() {
    const [{ plugins }, { references }] = await Promise.all([json("v1/plugins"), json("v1/scorecards/regime")]);
    const entries = correlations.map((each) => entry(each, references, nameOf));
    const filter = ({ target }) => entries.forEach((node, index) => {
      const { id, name, plugin } = correlations[index];
      node.hidden = !`${id} ${name} ${plugin}`.toLowerCase().includes(target.value.trim().toLowerCase());
    });
    element.replaceChildren(
      pluginCard(plugins),
      card(`${correlations.length} correlations`,
        hint("e is the relative roughness, log is to base 10, and the baseline is 64/Re below Re 2000 and Colebrook from there on."),
        el("div", { class: "field" }, el("label", { for: "catalogue-filter" }, "Find by name or plugin"),
          el("input", { id: "catalogue-filter", type: "search", oninput: filter })),
        entries));
  }
  return { element, run, forms: [] };
}

function pluginCard(plugins) {
  const problems = plugins.flatMap(({ name, problems: own }) =>
    own.map(({ correlation, message }) => ({ message: `${[name, correlation].filter(Boolean).join(", ")}: ${message}` })));
  return card("Plugins",
    table("Plugins", [
      { title: "Name", show: (row) => row.name },
      { title: "Status", show: (row) => badge(row.status) },
      { title: "Version", show: (row) => row.version ?? "–" },
      { title: "Correlations", show: (row) => row.correlations.length },
    ], plugins, { download: false }),
    warnings(problems));
}

function entry(record, references, nameOf) {
  const score = (basis) => (regime) => {
    const found = record.scores[basis][regime];
    if (!found) return "–";
    const replaced = basis === "published" && found.origin === "measured" && " (measured; it declared less)";
    return [percent(found.mre_percent, 3), " ", found.in_range ? badge(found.grade) : "out of range", replaced];
  };
  const line = (label, text) => text && el("p", {}, el("strong", {}, `${label}: `), text);
  return el("details", { class: "entry" },
    el("summary", {}, record.name, " ", el("span", { class: "hint" }, record.id)),
    record.equation && el("p", { class: "equation" }, record.equation),
    line("Range", record.validity.description),
    line("Source", record.citation),
    line("DOI", record.doi),
    line("Note", record.note),
    line("Plugin", record.plugin),
    table(`Scores of ${record.name}`, [
      { title: "Regime", show: words },
      { title: "Its reference", show: (regime) => nameOf(references[regime]) },
      { title: "Published MRE against it", show: score("published") },
      { title: "Measured against it", show: score("regime") },
      { title: "Measured against the baseline", show: score("colebrook") },
    ], Object.keys(references)));
}
