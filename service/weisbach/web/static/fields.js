// Fields that several tools share, and the display of SI answers in either system of units.

import { figure } from "./dom.js";

export const UNITS = {
  bore: ["mm", "in", "cm", "m"],
  length: ["m", "ft", "km"],
  spacing: ["m", "cm", "in", "ft"],
  flow: ["m3/h", "L/s", "L/min", "L/h", "m3/s", "gpm", "gph"],
  emitterFlow: ["L/h", "gph", "L/min", "m3/h", "gpm"],
  head: ["m", "mca", "kPa", "bar", "psi", "ft"],
  velocity: ["m/s", "ft/s"],
};

export const methodField = ({ correlations }, value) => ({
  name: "method",
  label: "Friction method",
  value,
  choices: [["auto", "Automatic"], ...correlations.map(({ id, name }) => [id, name])],
});

export const wallFields = ({ materials }, value) => [
  {
    name: "material",
    label: "Material",
    value,
    choices: [...materials.map(({ id, name }) => [id, name]), ["", "Other: give the roughness"]],
  },
  { name: "roughness", label: "Roughness", value: "0.0015", units: ["mm", "µm", "in", "ft"], when: (v) => !v.material },
];

export const temperatureField = {
  name: "fluid.temperature", label: "Water temperature", value: "20", units: ["°C", "°F"], more: true,
};

export const displayField = {
  name: "display", label: "Show results in", choices: [["metric", "Metric units"], ["us", "US units"]],
};

const [FOOT, GALLON] = [0.3048, 3.785411784e-3];
const DISPLAY = {
  length: [["m", 1], ["ft", FOOT]],
  bore: [["mm", 1e-3], ["in", FOOT / 12]],
  flow: [["m³/h", 1 / 3600], ["gpm", GALLON / 60]],
  smallFlow: [["L/h", 1e-3 / 3600], ["gph", GALLON / 3600]],
  velocity: [["m/s", 1], ["ft/s", FOOT]],
  pressure: [["kPa", 1e3], ["psi", 6894.757293168]],
};

export const displayIn = (system) => (kind, value) => {
  const [unit, size] = DISPLAY[kind][system === "us" ? 1 : 0];
  return `${figure(value / size)} ${unit}`;
};
