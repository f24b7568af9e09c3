// The network that is being edited. It is a request, so fields that have no column are kept.

import { SHEETS } from "./editor-columns.js";

const STORED = "weisbach-network";
const LINKS = ["pipes", "pumps", "valves"];
const USUAL_EXPONENT = 0.5; // a nozzle's
const MOST_UNDOS = 30;

export const valueAt = (part, path) => path.split(".").reduce((holder, name) => holder?.[name], part);

export class NetworkModel {
  name = "network";
  request = {};
  limits = {}; // those that the form holds, as it last gave them
  version = 0;
  isUnsaved = false;
  #history = []; // the request as JSON text after each change, up to the present one

  // The work outlasts a reload of the page, but not its tab.
  constructor() {
    Object.assign(this, JSON.parse(sessionStorage.getItem(STORED) ?? "{}"));
    this.#history = [JSON.stringify(this.request)];
  }

  changed() {
    const now = JSON.stringify(this.request);
    if (now !== this.#history.at(-1)) this.#history = [...this.#history.slice(-MOST_UNDOS), now];
    this.version += 1;
    this.isUnsaved = !this.isEmpty;
    this.#store();
  }

  saved() {
    this.isUnsaved = false;
    this.#store();
  }

  keepLimits(limits) {
    this.limits = limits;
    this.#store();
  }

  get canUndo() {
    return this.#history.length > 1;
  }

  undo() {
    this.#history.pop();
    this.request = JSON.parse(this.#history.at(-1));
  }

  #store() {
    const { name, request, limits, isUnsaved } = this;
    try {
      sessionStorage.setItem(STORED, JSON.stringify({ name, request, limits, isUnsaved }));
    } catch {
      sessionStorage.removeItem(STORED); // it is too large to store, and an older one must not come back
    }
  }

  open(name, request) {
    Object.assign(this, { name, request });
    this.#history = [];
    this.changed();
    this.saved();
  }

  parts(kind) {
    return Array.isArray(this.request[kind]) ? this.request[kind].filter((part) => part && typeof part === "object") : [];
  }

  get isEmpty() {
    return Object.keys(SHEETS).every((kind) => !this.parts(kind).length);
  }

  ids(...kinds) {
    return new Set(kinds.flatMap((kind) => this.parts(kind)).map(({ id }) => String(id)));
  }

  // As it is sent. The service wants a list of nodes even if it is empty, and no empty list of shifts.
  get sent() {
    const isUnused = ([name, value]) => name in SHEETS && name !== "nodes" && Array.isArray(value) && !value.length;
    return { nodes: [], ...Object.fromEntries(Object.entries(this.request).filter((entry) => !isUnused(entry))) };
  }

  add(kind) {
    const taken = this.ids(...Object.keys(SHEETS));
    let number = this.parts(kind).length + 1;
    while (taken.has(`${SHEETS[kind].prefix}${number}`)) number += 1;
    const part = { id: `${SHEETS[kind].prefix}${number}`, ...(kind === "shifts" && { open: [] }) };
    this.request[kind] = [...this.parts(kind), part];
    return part;
  }

  remove(kind, part) {
    this.request[kind] = this.parts(kind).filter((each) => each !== part);
  }

  // An undefined value clears the field.
  set(kind, part, path, value) {
    const [name, inner] = path.split(".");
    if (inner) {
      const { [inner]: _, ...others } = part[name] ?? { exponent: USUAL_EXPONENT };
      const held = value === undefined ? others : { ...others, [inner]: value };
      this.set(kind, part, name, Object.keys(held).some((each) => each !== "exponent") ? held : undefined);
    } else if (value !== undefined) {
      part[name] = value;
    } else if (name === "open") {
      part.open = [];
    } else {
      delete part[name];
    }
  }

  // Whatever names a part follows it, unless another part has either id.
  rename(kind, part, id) {
    const isNode = kind === "nodes" || kind === "sources";
    const others = (isNode ? ["sources", "nodes"] : LINKS).flatMap((each) => this.parts(each)).filter((each) => each !== part);
    const old = String(part.id);
    part.id = id;
    if (kind === "shifts" || others.some((each) => [old, id].includes(String(each.id)))) return;
    const renamed = (each) => (String(each) === old ? id : each);
    const follow = (kinds, names) => kinds.flatMap((each) => this.parts(each)).forEach((holder) => {
      for (const name of names.filter((each) => holder[each] != null)) {
        const value = holder[name];
        if (Array.isArray(value)) holder[name] = value.map(renamed);
        else if (typeof value === "object") holder[name] = Object.fromEntries(Object.entries(value).map(([key, own]) => [renamed(key), own]));
        else holder[name] = renamed(value);
      }
    });
    if (isNode) follow([...LINKS, "shifts", "controls"], ["from", "to", "open", "node"]);
    else follow(["shifts", "controls"], ["closed", "speeds", "heads", "link"]);
  }

  // The ids that links lead to, and that no node or source has.
  get missingNodes() {
    const known = this.ids("sources", "nodes");
    const named = LINKS.flatMap((kind) => this.parts(kind)).flatMap((link) => [link.from, link.to]);
    return [...new Set(named.filter((id) => id != null).map(String))].filter((id) => !known.has(id));
  }

  // If there is no source yet, it is the first of them that no link leads to.
  addMissingNodes() {
    const fed = new Set(LINKS.flatMap((kind) => this.parts(kind)).map(({ to }) => String(to)));
    for (const id of this.missingNodes) {
      this.add(this.parts("sources").length || fed.has(id) ? "nodes" : "sources").id = id;
    }
  }
}
