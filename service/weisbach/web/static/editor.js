// A network as tables that can be typed in or pasted into. Errors stand in the rows that they name.

import { select } from "./controls.js";
import { actions, card, el, hint } from "./dom.js";
import { SHEETS, unitOf } from "./editor-columns.js";
import { valueAt } from "./editor-model.js";
import { cellsOf, headerOf, whyNotPasted } from "./editor-paste.js";
import { mayBeThousands } from "./numbers.js";
import { asSentence, counted, someOf } from "./report.js";
import { table, textColumn } from "./table.js";
import { belongs } from "./units.js";

// Each row has about ten inputs, and a page with thousands of them is slow to type in.
const ROWS_ON_A_PAGE = 50;
const MOST_FAULT_BUTTONS = 20;
// A browser is slow to open a longer list of suggestions.
const MOST_SUGGESTED_NODES = 500;

export class NetworkEditor {
  #kind = "pipes";
  #page = 0;
  #units = new Map(); // by column
  #faults = []; // each with its kind, part, path and message
  #sheet = el("div");
  #refusal = el("p", { class: "error", role: "alert" });
  // These buttons are never made again, or a click that ends the typing in a cell would be lost.
  #tabs = new Map(Object.keys(SHEETS).map((kind) => [kind, el("button", { type: "button", class: "quiet", onclick: () => this.#turnTo(kind, 0) })]));
  #undo = el("button", { type: "button", class: "quiet undo", onclick: () => this.model.canUndo && this.#edit(() => this.model.undo()) }, "Undo");
  #otherFields = hint();
  #missing = el("span", { role: "status" });
  #addMissing = actions(this.#missing, el("button", { type: "button", class: "quiet", onclick: () => this.#edit(() => this.model.addMissingNodes()) }, "Add them"));
  #rows = new Map(); // by part: its inputs by column, and the row for its errors
  #nodeList = el("datalist", { id: "network-list-nodes" });

  // `events` has `typing`, `changed`, and `block`, which gives the Block tab's block.
  constructor(model, { series, materials }, events) {
    Object.assign(this, { model, events });
    const list = (name, values) => el("datalist", { id: `network-list-${name}` }, values.map((value) => el("option", { value })));
    this.element = el("details", { class: "card editor", open: true },
      el("summary", {}, "The network, as tables"), el("div", { class: "sheet-tabs" }, [...this.#tabs.values()], this.#undo),
      this.#sheet, this.#refusal, this.#addMissing, this.#otherFields, this.#nodeList,
      list("sizes", series.flatMap(({ sizes }) => sizes.map(({ name }) => name))), list("materials", materials.map(({ id }) => id)));
    this.reset();
  }

  // For another network, or other units.
  reset() {
    this.#units.clear();
    [this.#page, this.#faults] = [0, []];
    this.#draw();
  }

  // Marks the cells that a problem's errors name, and returns the errors that name none.
  showErrors(errors) {
    const others = [];
    this.#faults = [];
    for (const error of errors) {
      const [kind, position, ...path] = error.field.replace(/^network\./, "").split(".");
      const part = kind in SHEETS && position ? this.model.request[kind]?.[position] : null;
      if (part) this.#faults.push({ kind, part, path: path.join("."), message: plainly(error) });
      else others.push(error);
    }
    this.#showFaults();
    return others;
  }

  // A button for each fault, which leads to its cell.
  faultButtons() {
    return this.#faults.slice(0, MOST_FAULT_BUTTONS).map((fault) => el("button", { type: "button", class: "link fault", onclick: () => this.#goTo(fault) },
      `${SHEETS[fault.kind].title}, ${fault.part.id ?? "no id"}: ${this.#worded(fault)}`));
  }

  // The same tables without their inputs, for a printed report.
  printed() {
    const tables = Object.entries(SHEETS).filter(([kind]) => this.model.parts(kind).length).map(([kind, { title, columns }]) => {
      const parts = this.model.parts(kind);
      const used = columns.filter(({ path }) => parts.some((part) => valueAt(part, path) != null)).map((column) => {
        const unit = this.#unit(kind, column);
        return textColumn(unit ? `${column.title} (${unit})` : column.title, (part) => this.#text(kind, part, column));
      });
      const outlets = parts.filter(outletOf).map(({ id, block, lateral }) => hint(`${id}: ${spelledOut(block ?? lateral)}`));
      return card(`${title}, as given`, table(`${title}, as given`, used, parts, { download: false }), outlets);
    });
    return [...tables, hint(otherFieldsOf(this.model))];
  }

  // The commonest unit in the column, or else the usual one.
  #unit(kind, column) {
    if (!column.units) return null;
    const key = `${kind}.${column.path}`;
    if (!this.#units.has(key)) {
      const counts = new Map();
      for (const value of this.model.parts(kind).map((part) => valueAt(part, column.path)).filter((each) => each != null)) {
        const unit = (column.unitOf ?? unitOf)(value);
        if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
      }
      const [commonest] = [...counts].sort((first, second) => second[1] - first[1])[0] ?? [];
      this.#units.set(key, commonest ?? column.units.find((each) => belongs(each.split(" @ ")[0])));
    }
    return this.#units.get(key);
  }

  #text(kind, part, column) {
    const value = valueAt(part, column.path);
    return value == null ? "" : column.toText(value, this.#unit(kind, column));
  }

  #draw() {
    const kind = this.#kind;
    const { title, help, columns } = SHEETS[kind];
    const parts = this.model.parts(kind);
    const lastPage = Math.floor(parts.length / ROWS_ON_A_PAGE);
    this.#page = Math.min(this.#page, lastPage);
    const first = this.#page * ROWS_ON_A_PAGE;
    this.#rows.clear();
    this.#refusal.textContent = "";
    this.body = el("tbody", {}, parts.slice(first, first + ROWS_ON_A_PAGE).map((part) => this.#row(part)), this.#page === lastPage && this.#row(null));
    const heads = [...columns.map((column) => this.#head(column)), kind === "nodes" && el("th", { scope: "col" }, "Block"),
      el("th", { scope: "col" }, el("span", { class: "unseen" }, "Remove"))];
    const turn = (text, page) => el("button", { type: "button", class: "quiet", disabled: page < 0 || page > lastPage, onclick: () => this.#turnTo(kind, page) }, text);
    this.#sheet.replaceChildren(
      hint(help, " You can paste rows from a spreadsheet into any cell."),
      el("div", { class: "scroll" }, el("table", { "aria-label": `${title}, to edit` }, el("thead", {}, el("tr", {}, heads)), this.body)),
      lastPage ? actions(turn("Earlier rows", this.#page - 1), turn("Later rows", this.#page + 1), hint(`Page ${this.#page + 1} of ${lastPage + 1}`)) : "");
    this.#showFaults();
  }

  #turnTo(kind, page) {
    [this.#kind, this.#page] = [kind, page];
    this.#draw();
  }

  // Changing a column's unit changes no value: cells in another unit then show their own.
  #head(column) {
    const unit = this.#unit(this.#kind, column);
    const picker = unit && select({
      "aria-label": `${column.title}: the unit of a bare number`,
      onchange: () => {
        this.#units.set(`${this.#kind}.${column.path}`, picker.value);
        this.#draw();
      },
    }, [...new Set([unit, ...column.units])]);
    return el("th", { scope: "col" }, column.title, picker);
  }

  // The last row has no part, and gets one when something is typed in it.
  #row(given) {
    const kind = this.#kind;
    const state = { part: given, inputs: new Map(), errors: el("tr", { class: "row-errors", hidden: true }) };
    const cells = SHEETS[kind].columns.map((column, at) => {
      const fixedList = Array.isArray(column.list) && el("datalist", { id: `network-list-${kind}-${column.path}` }, column.list.map((value) => el("option", { value })));
      const input = el("input", {
        autocomplete: "off",
        placeholder: column.path === "id" && !given ? "new" : column.placeholder,
        list: fixedList ? fixedList.id : column.list && `network-list-${column.list}`,
        class: [column.isNumber && "number", column.isWide && "wide"].filter(Boolean).join(" "),
        oninput: this.events.typing,
        onchange: () => this.#typed(state, column, input.value.trim()),
        onblur: () => this.events.changed(),
        onpaste: (event) => this.#pasted(event, state, at),
        onkeydown: (event) => this.#moveOnEnter(event, at),
      });
      state.inputs.set(column, input);
      return el("td", {}, input, !given && fixedList);
    });
    state.extras = [kind === "nodes" && el("td"), el("td")].filter(Boolean);
    state.row = el("tr", {}, cells, state.extras);
    this.#fill(state);
    return [state.row, state.errors];
  }

  #fill(state) {
    const [kind, { part, inputs, extras }] = [this.#kind, state];
    const name = part ? `${SHEETS[kind].one} ${part.id ?? ""}` : `new ${SHEETS[kind].one}`;
    for (const [column, input] of inputs) {
      input.setAttribute("aria-label", `${column.title} of ${name}`);
      if (part) input.value = this.#text(kind, part, column);
    }
    if (!part) return;
    this.#rows.set(part, state);
    const button = (text, label, change) => el("button", { type: "button", class: "quiet", "aria-label": label, onclick: () => this.#edit(change) }, text);
    extras.at(-1).replaceChildren(button("✕", `Remove ${name}`, () => this.model.remove(kind, part)));
    if (kind !== "nodes") return;
    const takeOff = () => ["block", "lateral"].forEach((each) => delete part[each]);
    const putOn = () => {
      const block = this.events.block();
      if (block) part.block = block;
    };
    extras[0].replaceChildren(...(outletOf(part)
      ? [outletOf(part), " ", button("Remove block", `Remove block at ${name}`, takeOff)]
      : [button("Put block", `Put block at ${name}, from the Block tab`, putOn)]));
  }

  #edit(change) {
    change();
    this.model.changed();
    this.#draw();
    this.events.changed();
  }

  #set(part, column, text, unit = this.#unit(this.#kind, column)) {
    const known = column.path === "open" || column.path === "closed" ? this.model.ids(...Object.keys(SHEETS)) : null;
    this.model.set(this.#kind, part, column.path, text ? column.fromText(text, unit, known) : undefined);
  }

  // The rows are not drawn again, since the focus is on its way to the next cell.
  #typed(state, column, text) {
    this.#refusal.textContent = "";
    if (column.isNumber && mayBeThousands(text)) {
      this.#refusal.textContent = `“${text}” was not taken, since its point may mark thousands. Leave out the point, or add a zero if it is a decimal.`;
      state.inputs.get(column).value = state.part ? this.#text(this.#kind, state.part, column) : "";
      return;
    }
    if (!state.part) {
      if (!text) return;
      state.part = this.model.add(this.#kind);
      this.body.append(...this.#row(null));
    } else if (column.path === "id" && text) {
      this.model.rename(this.#kind, state.part, text);
    }
    this.#set(state.part, column, text);
    this.#fill(state);
    this.model.changed();
    this.#showFaults();
    this.events.changed();
  }

  #moveOnEnter(event, column) {
    if (event.key !== "Enter") return;
    event.target.blur();
    const rows = [...this.body.querySelectorAll("tr:not(.row-errors)")];
    const below = rows[rows.indexOf(event.target.closest("tr")) + 1];
    (below?.cells[column].firstChild ?? event.target).focus();
  }

  // Rows under a header are added, by their titles. Others overwrite the cells from this one on.
  #pasted(event, { part }, firstColumn) {
    const rows = cellsOf(event.clipboardData.getData("text/plain"));
    if (rows.flat().length < 2) return;
    event.preventDefault();
    const [kind, { columns }] = [this.#kind, SHEETS[this.#kind]];
    const header = headerOf(rows[0], columns);
    const targets = header ?? columns.slice(firstColumn).map((column) => ({ column }));
    const overwrites = part && !header;
    const parts = this.model.parts(kind);
    const start = overwrites ? parts.indexOf(part) : parts.length;
    const isKept = (row, at) => row.some(Boolean) || (overwrites && start + at < parts.length);
    const values = rows.slice(header ? 1 : 0).filter(isKept);
    const why = whyNotPasted(values, targets);
    if (why) {
      this.#refusal.textContent = `Nothing was pasted, since ${why}. A whole table of reaches goes in “Paste a table of reaches”, which knows more titles.`;
      return;
    }
    this.#edit(() => values.forEach((row, at) => {
      const own = this.model.parts(kind)[start + at] ?? this.model.add(kind);
      targets.forEach(({ column, unit }, cell) => {
        const isKeptId = column?.path === "id" && !row[cell];
        if (column && cell < row.length && !isKeptId) this.#set(own, column, row[cell], unit);
      });
    }));
  }

  #columnOf({ kind, path }) {
    const { columns } = SHEETS[kind];
    const wanted = path === "diameter" && kind === "pipes" ? ["size", path] : [path];
    return columns.find((column) => wanted.some((each) => `${each}.`.startsWith(`${column.path}.`))) ?? columns.find((column) => column.path.startsWith(`${path}.`));
  }

  #worded(fault) {
    const column = fault.path === "diameter" && fault.part.diameter ? { title: "Bore" } : this.#columnOf(fault);
    return `${column?.title ?? fault.path.replaceAll("_", " ")}: ${fault.message}`;
  }

  #showFaults() {
    const faults = this.#faults.filter(({ kind, part }) => this.model.parts(kind).includes(part));
    for (const [kind, button] of this.#tabs) {
      const wrong = faults.filter((fault) => fault.kind === kind).length;
      button.setAttribute("aria-pressed", String(kind === this.#kind));
      button.replaceChildren(el("span", {}, `${SHEETS[kind].title} (${this.model.parts(kind).length})`,
        wrong > 0 && el("span", { class: "badge poor" }, counted(wrong, "error"))));
    }
    this.#undo.setAttribute("aria-disabled", String(!this.model.canUndo));
    for (const [part, { inputs, errors, row }] of this.#rows) {
      const own = faults.filter((fault) => fault.part === part);
      inputs.forEach((input, column) => input.setAttribute("aria-invalid", own.some((fault) => this.#columnOf(fault) === column)));
      errors.hidden = !own.length;
      errors.replaceChildren(el("td", { colspan: row.cells.length }, own.map((fault) => el("p", { class: "error" }, this.#worded(fault)))));
    }
    const missing = this.model.missingNodes;
    this.#otherFields.textContent = otherFieldsOf(this.model);
    this.#addMissing.hidden = !missing.length;
    this.#missing.textContent = `These nodes are not in the tables yet: ${someOf(missing)}.`;
    this.#nodeList.replaceChildren(...[...this.model.ids("sources", "nodes")].slice(0, MOST_SUGGESTED_NODES).map((value) => el("option", { value })));
  }

  #goTo(fault) {
    this.element.open = true;
    this.#turnTo(fault.kind, Math.floor(this.model.parts(fault.kind).indexOf(fault.part) / ROWS_ON_A_PAGE));
    const { inputs } = this.#rows.get(fault.part);
    (inputs.get(this.#columnOf(fault)) ?? [...inputs.values()][0]).focus();
  }
}

// What applies to the whole network, and has no column or field.
function otherFieldsOf({ request }) {
  const others = Object.entries(request).filter(([name, value]) => !(name in SHEETS) && value != null);
  return others.length ? `This network also has these settings, from its file: ${spelledOut(Object.fromEntries(others))}.` : "";
}

function spelledOut(value) {
  if (value === null || typeof value !== "object") return String(value);
  return `(${Object.entries(value).map(([name, inner]) => `${name.replaceAll("_", " ")} ${spelledOut(inner)}`).join(", ") || "the same"})`;
}

function outletOf({ block, lateral }) {
  if (block) return `Block of ${block.manifold?.lateral_count ?? "?"} rows`;
  return lateral ? "Lateral" : null;
}

// The service's message names a request's fields, which are columns here.
function plainly({ field, code, message }) {
  if (code === "missing" && /pipes\.\d+\.diameter$/.test(field)) return "Give a size or a bore, or have the cheapest sizes found.";
  if (code === "missing" && /(elevation|length|from|to|type)$/.test(field)) return "This is missing.";
  if (code === "invalid_value" && field.endsWith(".efficiency")) return "Give a percentage from 1 to 100, such as 70.";
  return asSentence(message);
}
