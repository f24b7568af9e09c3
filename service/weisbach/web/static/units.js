// Metric or US: what inputs are typed in, and what SI answers are shown in.

import { figure } from "./dom.js";
import { linked } from "./links.js";

export const system = () => (linked().get("units") === "us" ? "us" : "metric");

const [FOOT, GALLON, PSI] = [0.3048, 3.785411784e-3, 6894.757293168];
const WATER = 998.21 * 9.80665;

// A pressure's size is in metres of water, as a head's is.
const SIZES = {
  m: 1, cm: 0.01, mm: 1e-3, µm: 1e-6, km: 1e3, in: FOOT / 12, ft: FOOT, mca: 1,
  kPa: 1e3 / WATER, bar: 1e5 / WATER, psi: PSI / WATER, "m/s": 1, "ft/s": FOOT,
  "m3/s": 1, "m3/h": 1 / 3600, "L/s": 1e-3, "L/min": 1e-3 / 60, "L/h": 1e-3 / 3600, gpm: GALLON / 60, gph: GALLON / 3600,
};
const US = new Set(["in", "ft", "psi", "ft/s", "gpm", "gph", "°F"]);

// The first unit of each system is its usual one.
export const UNITS = {
  bore: ["mm", "in", "cm", "m"],
  roughness: ["mm", "µm", "in", "ft"],
  length: ["m", "ft", "km"],
  spacing: ["m", "cm", "in", "ft"],
  rows: ["m", "cm", "ft", "in"],
  flow: ["m3/h", "L/s", "L/min", "L/h", "m3/s", "gpm", "gph"],
  emitterFlow: ["L/h", "gph", "L/min", "m3/h", "gpm"],
  head: ["m", "mca", "kPa", "bar", "psi", "ft"],
  loss: ["m", "mca", "kPa", "bar", "ft", "psi"],
  velocity: ["m/s", "ft/s"],
  temperature: ["°C", "°F"],
};

export const belongs = (unit) => US.has(unit) === (system() === "us");

export function converted(value, from, to) {
  const exact = from === "°C" ? 1.8 * value + 32 : from === "°F" ? (value - 32) / 1.8 : (value * SIZES[from]) / SIZES[to];
  const text = String(Number(exact.toPrecision(6)));
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text; // or it might be thousands
}

// For metric and for US units: the name, the size in SI, and any offset.
const SHOWN = {
  percent: [["%", 1], ["%", 1]],
  temperature: [["°C", 1], ["°F", 5 / 9, 32]],
  length: [["m", 1], ["ft", FOOT]],
  bore: [["mm", 1e-3], ["in", FOOT / 12]],
  flow: [["m³/h", 1 / 3600], ["gpm", GALLON / 60]],
  smallFlow: [["L/h", 1e-3 / 3600], ["gph", GALLON / 3600]],
  velocity: [["m/s", 1], ["ft/s", FOOT]],
  pressure: [["kPa", 1e3], ["psi", PSI]],
  power: [["kW", 1e3], ["hp", 745.69987]],
  area: [["ha", 1e4], ["ac", 4046.8564]],
  rate: [["mm/h", 1e-3 / 3600], ["in/h", FOOT / 12 / 3600]],
};

// For one answer, whose fluid says what a head is as a pressure.
export function display({ fluid, gravity_m_s2: gravity = 9.80665 } = {}) {
  const kinds = { ...SHOWN, head: [["m", 1], ["psi", PSI / (fluid ? fluid.density_kg_m3 * gravity : WATER)]] };
  const unitOf = (kind) => kinds[kind][system() === "us" ? 1 : 0];
  const scaled = (kind, value) => (value == null ? null : value / unitOf(kind)[1] + (unitOf(kind)[2] ?? 0));
  const show = (kind, value, digits) => (value == null ? "–" : `${figure(scaled(kind, value), digits)} ${unitOf(kind)[0]}`);
  const column = (title, kind, pick) => ({
    title: `${title} (${unitOf(kind)[0]})`,
    number: true,
    show: (row) => figure(scaled(kind, pick(row))),
    value: (row) => scaled(kind, pick(row)),
    sort: pick,
  });
  return Object.assign(show, { column, scaled, unit: (kind) => unitOf(kind)[0] });
}
