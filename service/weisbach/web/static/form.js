// A form made from a list of fields. It keeps its values in the URL and shows errors in place.
//
// A field has a name (the API's path to it), a label and a value, and optionally: key (its name in
// the URL), errorsOf (another path whose errors it shows), choices, picks, units, suffix, hint, group, optional, large, list, text and signed.
// `when` shows it, `more` folds it away and `local` keeps it out of the request; these and
// `choices` may be functions of the form's values.

import { Problem } from "./api.js";
import { build, offer } from "./controls.js";
import { actions, el, reveal, words } from "./dom.js";
import { linked, relink } from "./links.js";
import { hasUnit, isWrittenOut, parseNumber } from "./numbers.js";
import { asSentence } from "./report.js";
import { belongs, converted, system } from "./units.js";

const given = (setting, values) => (typeof setting === "function" ? setting(values) : setting);
const listed = (text) => text.split(/,?\s+|\s*;\s*/).filter(Boolean);

export class Form {
  // `submitLabel` may be a function of the values too. `isSearch` tells when the button starts a search.
  constructor(tab, fields, submitLabel, isSearch = () => false) {
    Object.assign(this, { tab, submitLabel, isSearch });
    this.fields = fields.map((field) => build(`${tab}-${field.name.replaceAll(".", "-")}`, field));
    this.error = el("p", { class: "error", role: "alert" });
    this.more = el("details", { hidden: !fields.some(({ more }) => more) }, el("summary", {}, "More options"));
    this.groups = new Map();
    const main = [];
    for (const field of this.fields) {
      field.place = el("div");
      this.more.append(field.folded = el("div"));
      if (field.group && !this.groups.has(field.group)) {
        this.groups.set(field.group, el("fieldset", {}, el("legend", {}, field.group)));
        main.push(this.groups.get(field.group));
      }
      if (field.group) this.groups.get(field.group).append(field.place);
      else main.push(field.place);
    }
    this.submit = submitLabel && el("button", { type: "submit" });
    this.element = el("form", { class: "card", novalidate: true }, main, this.more, this.error, this.submit);
    this.element.addEventListener("submit", (event) => event.preventDefault());
    this.element.addEventListener("input", () => this.#arrange());
    this.#restore();
  }

  *#controls() {
    for (const field of this.fields) {
      const key = `${this.tab}.${field.key ?? field.name}`;
      yield [key, field.input, field.value ?? (Array.isArray(field.choices) ? field.choices[0][0] : ""), field];
      if (field.unit) yield [`${key}.unit`, field.unit, field.units[0], field];
    }
  }

  // What a link gives is never converted, so it stays the same calculation.
  #restore() {
    const query = linked();
    for (const [key, control, usual, field] of this.#controls()) {
      const value = query.get(key) ?? usual;
      if (control.options) offer(control, control === field.unit ? field.units : given(field.choices, this.values), value, query.has(key));
      else control.value = value;
      if (query.has(key) && field.more === true) this.more.open = true;
    }
    this.isLinked = [...query.keys()].some((key) => key.startsWith(`${this.tab}.`));
    this.#arrange(true);
    const isUnsaid = (field) => !query.has(`${this.tab}.${field.name}.unit`) && (!field.input.value || this.groups.get(field.group)?.hidden);
    if (system() === "us") this.convert(this.isLinked ? this.fields.filter(isUnsaid) : this.fields);
  }

  // To the page's units. Going back gives what was typed.
  convert(fields = this.fields) {
    for (const field of fields.filter(({ unit }) => unit && !belongs(unit.value))) {
      const [before, unit] = [[field.input.value, field.unit.value], field.units.find(belongs)];
      try {
        const numbers = field.list ? listed(before[0]) : [before[0]].filter((text) => text.trim());
        const text = numbers.map((each) => converted(parseNumber(each), before[1], unit)).join(" ");
        [field.input.value, field.unit.value] = String(field.after) === String(before) ? field.before : [text, unit];
        [field.before, field.after] = [before, [field.input.value, field.unit.value]];
      } catch {
        // It is no plain number, so it keeps the unit that it was typed for.
      }
    }
    if (this.isLinked) this.#save();
  }

  #arrange(asLinked = false) {
    for (const field of this.fields) {
      const values = this.values;
      if (typeof field.choices === "function") offer(field.input, field.choices(values), field.input.value, asLinked && Boolean(field.input.value));
      field.box.hidden = !(given(field.when, values) ?? true);
      const place = given(field.more, values) ? field.folded : field.place;
      if (field.box.parentNode !== place) place.append(field.box);
      field.refresh?.();
    }
    for (const group of this.groups.values()) group.hidden = !group.querySelector(".field:not([hidden])");
    if (this.submit) this.submit.textContent = given(this.submitLabel, this.values);
  }

  get startsASearch() {
    return this.isSearch(this.values);
  }

  // A button that puts every field back to its usual value, but for `changes`, which are metric.
  offerExample(label, changes) {
    const use = () => {
      for (const [, control, usual, field] of this.#controls()) {
        const value = control === field.input ? changes[field.name] ?? usual : usual;
        if (control.options) offer(control, control === field.unit ? field.units : given(field.choices, this.values), value);
        else control.value = value;
      }
      this.#arrange();
      this.convert();
      this.element.dispatchEvent(new Event("change"));
    };
    this.element.prepend(actions(el("button", { type: "button", class: "quiet", onclick: use }, label)));
  }

  // Each field that counts, as its label and what it holds.
  asText() {
    return this.fields.filter(({ box, input }) => !box.hidden && (input.value || input.options)).map(({ group, label, input, unit }) =>
      [group ? `${group}: ${label}` : label, `${input.selectedOptions?.[0]?.text ?? input.value} ${unit?.value ?? ""}`]);
  }

  get values() {
    return Object.fromEntries(this.fields.flatMap(({ name, input, unit }) => [[name, input.value], [`${name}.unit`, unit?.value]]));
  }

  set(name, value) {
    this.fields.find((field) => field.name === name).input.value = value;
  }

  // If its unit is not on offer, the unit stays in the text.
  setQuantity(name, text) {
    const { input, unit, units } = this.fields.find((field) => field.name === name);
    const offered = units.find((each) => text.endsWith(` ${each}`));
    input.value = offered ? text.slice(0, -offered.length).trim() : text;
    if (offered) offer(unit, units, offered);
  }

  // The visible fields, nested as the API takes them. Throws a Problem if one holds no number.
  read() {
    this.#arrange(true);
    this.#save();
    this.show(null);
    const [values, request, errors] = [this.values, {}, []];
    for (const field of this.fields) {
      const text = field.input.value.trim();
      if (field.box.hidden || given(field.local, values) || (!text && (field.optional || field.choices))) continue;
      try {
        place(request, field.name.split("."), valueOf(field, text));
      } catch ({ message }) {
        errors.push({ field: field.name, message });
      }
    }
    if (errors.length) throw new Problem("Some fields need correcting.", errors);
    return request;
  }

  #save() {
    this.isLinked = true;
    relink((query) => {
      query.delete(`${this.tab}.as_typed`);
      for (const [key, control, usual, field] of this.#controls()) {
        if (control.value === usual || (field.group && this.groups.get(field.group).hidden)) query.delete(key);
        else query.set(key, control.value);
      }
      const isBare = ![...query.keys()].some((key) => key.startsWith(`${this.tab}.`));
      if (isBare && system() === "us" && this.fields.some(({ unit }) => unit)) query.set(`${this.tab}.as_typed`, "");
    });
  }

  // The field of that name or, for a fault of a whole part such as `segments.1`, that part's first.
  #fieldFor(path) {
    const shown = this.fields.filter(({ box }) => !box.hidden);
    const steps = path.replace(/^block\./, "").split(".");
    for (let length = steps.length; length > 0; length -= 1) {
      const start = steps.slice(0, length).join(".");
      const found = shown.find(({ name, errorsOf }) => name === start || errorsOf === start)
        ?? shown.find(({ name }) => name.startsWith(`${start}.`));
      if (found) return found;
    }
    return null;
  }

  show(problem) {
    for (const field of this.fields) {
      field.error.textContent = "";
      field.input.removeAttribute("aria-invalid");
    }
    const unplaced = problem && !problem.errors?.length ? [problem.message] : [];
    for (const { field: path, message: said } of problem?.errors ?? []) {
      const message = said.replaceAll("`", "");
      const field = this.#fieldFor(path);
      if (!field) {
        unplaced.push(`${words(path[0].toUpperCase() + path.slice(1))}: ${message}`);
        continue;
      }
      field.error.textContent = asSentence(message);
      field.input.setAttribute("aria-invalid", "true");
      if (this.more.contains(field.box)) this.more.open = true;
    }
    this.error.textContent = unplaced.join(" ");
    if (problem) reveal(this.element.querySelector(".error:not(:empty)"));
  }
}

function valueOf(field, text) {
  if (field.picks) return text.split(";");
  if (field.choices || field.text) return text;
  const unit = field.unit?.value ?? field.suffix;
  const quantity = (part) => {
    if (unit && isWrittenOut(part)) return hasUnit(part) ? part : `${part} ${unit}`;
    const number = parseNumber(part, field.large);
    return unit ? `${number} ${unit}` : number;
  };
  return field.list ? listed(text).map(quantity) : quantity(text);
}

function place(holder, [name, ...rest], value) {
  if (rest.length) place(holder[name] ??= /^\d+$/.test(rest[0]) ? [] : {}, rest, value);
  else holder[name] = value;
}
