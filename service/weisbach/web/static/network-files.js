// Opening a network from a file or from pasted reaches, and saving it.

import { call, json, Problem, withQuery, worded } from "./api.js";
import { actions, el, hint } from "./dom.js";
import { downloadButton, dropZone, example } from "./downloads.js";
import { warnings } from "./report.js";
import { system } from "./units.js";

// What a table of reaches may leave to its options.
const TABLE_FIELDS = [
  ["source_level", "Water level at its source", () => (system() === "us" ? "170 ft" : "52 m")],
  ["source_head", "Pressure at its source, if any", () => (system() === "us" ? "45 psi" : "3 bar")],
  ["material", "Material, if it names none", () => "PVC PN 6"],
];

export const asFile = (name, request) => new File([JSON.stringify(request, null, 1)], `${name}.json`);

// `open` takes a name and a request, and `takePrices` the example's price list. `mayReplace` asks
// the user if that would lose work.
export function networkOpener({ open, startAgain, mayReplace, takePrices }) {
  const status = el("div", { class: "opened" });
  const inputs = new Map(TABLE_FIELDS.map(([name, , example_]) => [name, el("input", { id: `network-${name}`, placeholder: `such as ${example_()}`, onchange: retry })]));
  const pasted = el("textarea", { id: "network-reaches", rows: 4, placeholder: "From\tTo\tLength (m)\tSize\tDemand (L/s)\tElevation (m)", onchange: takePasted });
  const field = (label, input) => el("div", { class: "field" }, el("label", { for: input.id }, label), input);
  const reaches = el("details", { oninput: (event) => event.stopPropagation(), onchange: (event) => event.stopPropagation() },
    el("summary", {}, "Paste a table of reaches"), field("The table, with its header row", pasted),
    TABLE_FIELDS.map(([name, label]) => field(label, inputs.get(name))),
    actions(el("button", { type: "button", class: "quiet", onclick: retry }, "Read the table")));
  let [latest, reading] = [null, null];

  function takePasted() {
    if (pasted.value.trim()) take(new File([pasted.value], "reaches.tsv"));
  }

  function retry() {
    if (latest) take(latest);
  }

  // Tells whether the file was opened.
  async function take(file) {
    reading?.abort();
    const { signal } = reading = new AbortController();
    latest = file;
    try {
      const read = await requestIn(file, inputs, signal);
      if (signal.aborted || !mayReplace()) return false;
      status.replaceChildren(hint(file.name), ...[columnsRead(read.columns), ...warnings(read.warnings)].filter(Boolean));
      open(file.name.replace(/\.[^.]*$/, ""), read.network);
      return true;
    } catch (problem) {
      if (signal.aborted) return false;
      const errors = problem.errors?.length ? problem.errors : [problem];
      const asksForAnOption = errors.some((error) => inputs.has(error.field));
      reaches.open ||= asksForAnOption;
      inputs.get(errors[0].field)?.focus();
      const said = ({ field: name, message }) => `${TABLE_FIELDS.find(([each]) => each === name)?.[1] ?? ""} ${message.replaceAll("`", "")}`;
      status.replaceChildren(...[`${file.name} was not opened.`, ...errors.slice(0, 10).map(said)].map((text) => el("p", { class: "error", role: "alert" }, text)));
      return false;
    }
  }

  async function openExample(name) {
    const [network, prices] = await Promise.all([example(name), example("prices.csv")]);
    if (await take(network)) takePrices(prices);
  }

  function clear() {
    if (!mayReplace()) return;
    latest = null;
    status.replaceChildren();
    startAgain();
  }

  return [
    dropZone("network-file", "Open a workbook, a CSV, JSON or an EPANET .inp", take),
    actions(
      el("button", { type: "button", class: "quiet", onclick: () => openExample("orchard.json") }, "Open the example orchard"),
      el("button", { type: "button", class: "quiet", onclick: () => openExample("orchard-well.json") }, "The same, from a well"),
      el("button", { type: "button", class: "quiet", onclick: clear }, "New")),
    status, reaches,
  ];
}

// JSON is read here, so that a network with faults can be opened and mended.
async function requestIn(file, inputs, signal) {
  const text = await file.text();
  if (text.trimStart().startsWith("{")) {
    let data;
    try {
      data = JSON.parse(text);
    } catch ({ message }) {
      throw new Problem(`It is not valid JSON: ${message}`);
    }
    if (!data.network) return { network: data, warnings: [] };
    const beside = Object.keys(data).filter((name) => !["network", "warnings", "columns", "decimal"].includes(name));
    const message = `Only its network was opened, and not: ${beside.join(", ")}.`;
    if (typeof data.network === "object") return { network: data.network, warnings: beside.length ? [{ message }] : [] };
  }
  const options = Object.fromEntries([...inputs].map(([name, input]) => [name, input.value.trim()]));
  try {
    return await json(worded("v1/network/import", options), file, signal);
  } catch (problem) {
    // The options are left over from an earlier table, and this file has no use for them.
    const isUnwanted = problem.errors?.some(({ field, code }) => inputs.has(field) && code === "conflicting_fields");
    if (isUnwanted) return json(worded("v1/network/import"), file, signal);
    throw problem;
  }
}

function columnsRead(columns) {
  if (!columns) return null;
  const said = ({ sheet, title, field, unit }) =>
    el("li", {}, `${sheet ? `${sheet}, ` : ""}“${title}”: ${field ? field.replaceAll("_", " ") : "not read"}${unit ? ` in ${unit}` : ""}`);
  return el("details", {}, el("summary", {}, "How each column was read"), el("ul", { class: "hint" }, columns.map(said)));
}

// `current` gives the network's name, and its request with the form's limits. `saved` is called
// once a file has been made that holds all of it.
export function saveButtons(current, saved) {
  const through = (path) => () => call(withQuery(path, { units: system() }), current().request);
  const named = (ending) => () => `${current().name}.${ending}`;
  const whole = (make) => async () => {
    const file = await make();
    saved();
    return file;
  };
  return [
    actions(
      downloadButton("Save as JSON", named("json"), whole(() => JSON.stringify(current().request, null, 2))),
      downloadButton("Save as a workbook", named("xlsx"), whole(through("v1/network.xlsx")))),
    hint("An EPANET file holds one shift. It has no limits, pipe ratings, or pump efficiency and elevation, so their checks are lost."),
    actions(downloadButton("Save as .inp", named("inp"), through("v1/network.inp"))),
  ];
}
