// The files tab: how a spreadsheet was read, and its results before they are downloaded.

import { call, curl, json, withQuery } from "./api.js";
import { select } from "./controls.js";
import { actions, card, el, figure, headline, hint, words } from "./dom.js";
import { downloadButton, dropZone, example } from "./downloads.js";
import { materialChoices, methodField } from "./fields.js";
import { Form } from "./form.js";
import { measured, rowErrors } from "./measurements.js";
import { warnings } from "./report.js";
import { table, textColumn } from "./table.js";
import { tool } from "./tool.js";
import { display, system, UNITS } from "./units.js";

const KINDS = { friction: "points", pipe: "pipes", evaluation: "measurements" };
const EXAMPLES = { points: "points.csv", pipes: "pipes.csv", measurements: "lab.csv" };
const PREVIEW_BYTES = 1 << 20;

export function filesTab(service) {
  let [file, version, mapping, contents] = [null, 0, {}, null];
  const holds = (...kinds) => () => kinds.includes(contents?.kind);
  const form = new Form("files", [
    {
      name: "job", label: "The file holds",
      choices: [["", "As its header shows"], ["friction", "Friction points"], ["pipe", "Pipes"], ["evaluation", "Measurements"]],
    },
    { name: "decimal", label: "Decimal mark", choices: [["", "As the file shows"], ["point", "Point: 1.5"], ["comma", "Comma: 1,5"]] },
    { ...methodField(service, "auto"), when: holds("points", "pipes") },
    ...[
      { name: "material", label: "Material", choices: [["", "None"], ...materialChoices(service)] },
      { name: "diameter", label: "Inside diameter", units: UNITS.bore, optional: true },
      { name: "length", label: "Length", units: UNITS.length, optional: true },
      { name: "temperature", label: "Water temperature", units: UNITS.temperature, optional: true },
    ].map((field) => ({ ...field, group: "For rows without their own", when: holds("pipes", "measurements") })),
  ]);
  const reading = el("div", { class: "reading" });
  let sheet;
  const change = (work) => {
    work();
    version += 1;
    view.run();
  };
  const take = (chosen) => change(() => { [file, mapping, sheet] = [chosen, {}, undefined]; });
  form.element.prepend(
    dropZone("files-file", "Drop a CSV file or a workbook", take),
    hint("Or try an example of:"),
    actions(Object.entries(EXAMPLES).map(([kind, name]) =>
      el("button", { type: "button", class: "quiet", onclick: async () => take(await example(name)) }, kind))));

  const view = tool(form, async ({ job, decimal }, run) => {
    if (!file) return [card("Your own spreadsheet", el("p", {}, "Drop a table of friction points, of pipes or of measurements. You see how each column was read, and the results, before you download them."))];
    const [mine, how] = [version, { sheet, decimal, columns: Object.keys(mapping).length ? JSON.stringify(mapping) : undefined }];
    reading.replaceChildren();
    const found = await json(withQuery("v1/tables", { ...how, kind: KINDS[job] }), file, run.signal);
    if (mine !== version) return [];
    contents = found;
    if (found.kind === "network") return [card(`${file.name} holds a network`, el("p", {}, "Its demands have to be added up along the pipes, so open it in the Network tab."))];
    const columns = (read) => reading.replaceChildren(readingCard(file.name, found, read, {
      pickSheet: (name) => change(() => { [sheet, mapping] = [name, {}]; }),
      map: (column, meaning) => change(() => { mapping[column] = meaning; }),
    }));
    columns(found);
    const { job: _, ...options } = { ...how, sheet: found.sheet ?? undefined, ...form.read() }; // now with its kind's fields
    return found.kind === "measurements" ? measured(file, options, service, run) : computed(file, found.kind, options, columns, run);
  }, () => version);
  view.element.append(el("div", { class: "stack" }, reading, view.output));
  return view;
}

function readingCard(name, { kind, sheet, sheets, fields }, { columns, decimal }, { pickSheet, map }) {
  const sheetPicker = select({ id: "files-sheet", onchange: () => pickSheet(sheetPicker.value) }, sheets);
  sheetPicker.value = sheet;
  const rows = columns.map(({ column, title, field, unit, note }) => {
    const send = () => map(column, picker.value && (typed.value.trim() ? `${picker.value} (${typed.value.trim()})` : picker.value));
    const typed = el("input", { "aria-label": `Unit of ${title}`, value: unit ?? "", placeholder: "unit", onchange: send });
    const picker = select({ "aria-label": `Read ${title} as`, onchange: () => { typed.value = ""; send(); } },
      [["", "not read"], ...fields.map((each) => [each, words(each)])]);
    picker.value = field ?? "";
    return el("div", { class: "column" }, el("span", {}, el("strong", {}, title || column), note && hint(note)), picker, typed);
  });
  return card(`${name} holds ${kind}`,
    sheets.length > 1 && el("div", { class: "field" }, el("label", { for: "files-sheet" }, "Sheet"), sheetPicker),
    rows,
    decimal && hint(`Decimal mark: ${decimal.mark ?? "none taken"}, since ${decimal.reason}.`));
}

async function computed(file, kind, options, showColumns, { signal }) {
  const path = kind === "pipes"
    ? withQuery("v1/pipe/batch", { ...options, units: system() })
    : withQuery("v1/friction-factor/batch", options);
  const name = file.name.replace(/\.(ods|xls)$/i, ".xlsx").replace(/(\.[^.]*)?$/, "-results$1");
  const download = actions(downloadButton(`Download ${name}`, name, () => call(path, file)));
  if (file.size > PREVIEW_BYTES) {
    return [card(null, hint("This file is too large to preview. Its results have a column of errors and one of warnings."), download), curl(path, file, name)];
  }
  const answer = await json(path, file, signal);
  showColumns(answer);
  const failed = new Map(answer.errors.map((each) => [each.row, each.message]));
  const own = (at) => answer.results?.[at]?.warnings ?? answer.warnings.filter(({ rows }) => rows.includes(at));
  return [
    card(null,
      headline(`${answer.lines.length - failed.size} of ${answer.lines.length} rows computed`),
      rowErrors(answer.errors),
      warnings(answer.warnings.map(({ message, rows, severity }) => ({ severity, message: rows.length ? `In ${rows.length} row(s): ${message}` : message }))),
      table("Preview", [
        textColumn("Row", (at) => answer.lines[at]),
        ...(kind === "pipes" ? pipeColumns(answer) : pointColumns(answer)),
        { title: "Notes", show: (at) => (failed.has(at) ? "error" : own(at).map(({ code }) => words(code)).join(", ")) },
      ], [...answer.lines.keys()], { download: false, rowClass: (at) => (failed.has(at) ? "muted" : null) }),
      download),
    curl(path, file, name),
  ];
}

const pipeColumns = ({ results }, { column } = display()) => [
  column("Flow", "flow", (at) => results[at]?.flow_m3_s),
  column("Bore", "bore", (at) => results[at]?.diameter_m),
  column("Head loss", "length", (at) => results[at]?.head_loss_m),
  column("Velocity", "velocity", (at) => results[at]?.velocity_m_s),
];

const pointColumns = (answer) => [
  { title: "Darcy f", number: true, show: (at) => figure(answer.darcy_friction_factor[at], 6) },
  textColumn("Regime", (at) => answer.regime[at] && words(answer.regime[at])),
  textColumn("Correlation", (at) => answer.correlation[at]),
];
