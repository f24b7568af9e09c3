// The columns of the network editor, and how a cell's text becomes a request's value.
//
// A column has a `path` into a part, a `title`, and a `toText` and a `fromText`. One for a quantity
// also has `units`: a bare number that is typed takes the column's unit, and any other keeps its own.
// Text that cannot be read is sent as it is, so that the service's error says what is wrong.

import { UNITS } from "./units.js";

const BARE = /^[-+−]?[\d.,\s/]*\d[.,]?(e[-+]?\d+)?$/i;
const NUMBER_AND_UNIT = /^([-+−]?[\d.,]+(?:e[-+]?\d+)?)\s*(\D.*)$/i;

export const asText = (value) => (typeof value === "object" && "unit" in value ? `${value.value} ${value.unit}` : String(value));
export const unitOf = (value) => NUMBER_AND_UNIT.exec(asText(value))?.[2];
const withUnit = (text, unit) => (BARE.test(text) ? `${text} ${unit}` : text);
const withoutUnit = (value, unit) => (unitOf(value) === unit ? NUMBER_AND_UNIT.exec(asText(value))[1] : asText(value));

// "1,200" may be thousands, so it is left for the service to refuse.
function asNumber(text) {
  const number = /^[1-9]\d{0,2},\d{3}$/.test(text) ? NaN : Number(text.replace(",", ".").replace("−", "-"));
  return Number.isFinite(number) ? number : text;
}

const text = (path, title, more) => ({ path, title, toText: asText, fromText: (typed) => typed, ...more });
const number = (path, title, more) => text(path, title, { fromText: asNumber, isNumber: true, ...more });
const quantity = (path, title, units, more) => ({ path, title, units, toText: withoutUnit, fromText: withUnit, isNumber: true, ...more });
const ids = (path, title, more) => text(path, title, {
  toText: (list) => list.join("; "),
  fromText: (typed, _, known) => typed.split(";").map((each) => each.trim())
    .flatMap((each) => (known.has(each) ? [each] : each.split(",").map((part) => part.trim()))).filter(Boolean),
  isWide: true,
  ...more,
});

// Points of flow and head, as "0 @ 37; 15 @ 31". The column's unit is that of both, as "m3/h @ m".
const curve = (path, title) => ({
  path, title, isWide: true, placeholder: "flow @ head; …",
  units: ["m3/h @ m", "L/s @ m", "gpm @ ft", "m3/h @ bar", "gpm @ psi"],
  unitOf(points) {
    const units = [points[0]?.flow, points[0]?.head].map((value) => unitOf(value ?? ""));
    return units.every(Boolean) ? units.join(" @ ") : null;
  },
  toText(points, unit) {
    if (!Array.isArray(points)) return String(points);
    const [flow, head] = unit.split(" @ ");
    return points.map((point) => `${withoutUnit(point.flow ?? "", flow)} @ ${withoutUnit(point.head ?? "", head)}`).join("; ");
  },
  fromText(typed, unit) {
    const units = unit.split(" @ ");
    return typed.split(";").filter((each) => each.trim()).map((point) => {
      const [flow, ...head] = point.split("@").map((each) => each.trim());
      return { flow: withUnit(flow, units[0]), ...(head.length && { head: withUnit(head.join("@"), units[1]) }) };
    });
  },
});

const percentage = (path, title) => text(path, `${title} (%)`, {
  isNumber: true,
  toText: (value) => (typeof value === "number" ? String(Number((100 * value).toPrecision(12))) : withoutUnit(value, "%")),
  fromText: (typed) => withUnit(typed, "%"),
});

const id = text("id", "ID", { also: ["name", "pipe", "node", "reach", "shift"] });
const ends = [text("from", "From", { list: "nodes" }), text("to", "To", { list: "nodes" })];
const status = text("status", "Status", { list: ["open", "closed"] });
const place = [number("x", "X"), number("y", "Y")];

// By the request's list. `prefix` starts the id that a new row gets.
export const SHEETS = {
  sources: {
    title: "Sources", one: "source", prefix: "S",
    help: "A source is a dam, a tank, a main or a well. For a well, give how far the water falls at a flow.",
    columns: [id, quantity("elevation", "Water level", UNITS.length), quantity("head", "Pressure", UNITS.head), curve("drawdown", "Drawdown"), ...place],
  },
  nodes: {
    title: "Nodes", one: "node", prefix: "N",
    help: "A node may draw a fixed demand, or have a sprinkler or a block. A block takes the network’s water temperature. X and Y are optional.",
    columns: [
      id, quantity("elevation", "Elevation", UNITS.length, { also: ["elev", "elev."] }), quantity("demand", "Demand", UNITS.flow, { also: ["flow"] }),
      quantity("min_head", "Minimum pressure", UNITS.head, { also: ["min pressure", "min. pressure"] }), quantity("emitter.flow", "Sprinkler flow", UNITS.flow),
      quantity("emitter.head", "Sprinkler pressure", UNITS.head), number("emitter.exponent", "Exponent"), ...place,
    ],
  },
  pipes: {
    title: "Pipes", one: "pipe", prefix: "P",
    help: "Give each pipe a size, such as “PVC 90 mm PN 6”, or else a bore and a material. Leave both empty to have it designed.",
    columns: [
      id, ...ends, quantity("length", "Length", UNITS.length), text("size", "Size", { list: "sizes", isWide: true }),
      quantity("diameter", "Bore", UNITS.bore, { also: ["inside diameter"] }), text("material", "Material", { list: "materials" }),
      quantity("roughness", "Roughness", UNITS.roughness), number("hazen_williams_c", "C"),
      text("fittings", "Fittings", { toText: (value) => [value].flat().join("; "), isWide: true }), status,
    ],
  },
  pumps: {
    title: "Pumps", one: "pump", prefix: "Pump ",
    help: "Give a curve, as in “0 @ 37; 15 @ 31; 25 @ 20”, or else a head. Type “needed” as the head or the speed to have it found.",
    columns: [
      id, ...ends, curve("curve", "Curve"), quantity("head", "Head", UNITS.loss), number("speed", "Speed"),
      percentage("efficiency", "Efficiency"), quantity("elevation", "Elevation", UNITS.length), status,
    ],
  },
  valves: {
    title: "Valves", one: "valve", prefix: "V",
    help: "Type a setting with its unit, as in “15 m” or “5 L/s”. For a throttle, the setting is its loss coefficient K. A filter has a curve of its loss.",
    columns: [
      id, ...ends, text("type", "Type", { list: ["reducing", "sustaining", "check", "flow_control", "throttle", "breaker", "filter"] }),
      number("setting", "Setting"), quantity("diameter", "Bore", UNITS.bore), number("kv", "Kv"), curve("curve", "Curve"), status,
    ],
  },
  shifts: {
    title: "Shifts", one: "shift", prefix: "",
    help: "List the nodes whose outlets are open, with semicolons between. Without any shifts, every outlet is open.",
    columns: [id, ids("open", "Open outlets", { also: ["open"] }), ids("closed", "Closed links", { also: ["closed"] }), number("hours", "Hours")],
  },
};
