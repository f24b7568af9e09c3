// Fields that several tools share.

import { percent, badge, facts, words } from "./dom.js";
import { display, UNITS } from "./units.js";

export const methodField = ({ correlations }, value) => ({
  name: "method",
  label: "Friction method",
  value,
  choices: [["auto", "Automatic"], ...correlations.map(({ id, name }) => [id, name])],
});

export const materialChoices = ({ materials }) => materials.map(({ id, name }) => [id, name]);

// A standard size from a series, or else a bore and its wall. `at` is their path in the request.
export function pipeFields(service, { at = "", size = "", diameter, material = "pvc", sized = () => true }) {
  const sizesOf = (values) => service.series.find(({ id }) => id === values[`${at}series`])?.sizes ?? [];
  const isBare = (values) => !values[`${at}series`];
  return [
    {
      name: `${at}series`, label: "Pipe", local: (values) => sized(values),
      value: service.series.find(({ sizes }) => sizes.some(({ name }) => name === size))?.id ?? "",
      choices: [["", "By its bore and material"], ...service.series.map(({ id, name }) => [id, name])],
    },
    {
      name: `${at}size`, label: "Size", value: size, when: (values) => !isBare(values) && sized(values),
      choices: (values) => sizesOf(values).map((each) => [each.name, `${each.nominal} (bore ${display()("bore", each.inside_diameter_m)})`]),
    },
    { name: `${at}diameter`, label: "Inside diameter", value: diameter, units: UNITS.bore, when: (values) => isBare(values) && sized(values) },
    {
      name: `${at}material`, label: "Material", value: material, when: isBare,
      choices: [...materialChoices(service), ["", "Other: give the roughness"]],
    },
    {
      name: `${at}roughness`, label: "Roughness", value: "0.0015", units: UNITS.roughness,
      when: (values) => isBare(values) && !values[`${at}material`],
    },
  ];
}

export const fittingsField = ({ fittings }, at = "") => ({
  name: `${at}fittings`, label: "Fittings", optional: true,
  picks: fittings.map(({ id, loss_coefficient: k }) => [id, `${words(id)} (K ${k})`]),
});

export const slopeField = (at, value, hint = "Negative is downhill.") => ({
  name: `${at}slope`, key: `${at}slope_percent`, label: "Slope, %", value, suffix: "%", signed: true, hint,
});

// The service takes an emitter as pressure-compensating up to this exponent.
const MOST_COMPENSATING_EXPONENT = 0.2;

export const compensates = (at) => (values) =>
  /\d/.test(values[`${at}exponent`]) && Number(values[`${at}exponent`].replace(",", ".")) <= MOST_COMPENSATING_EXPONENT;

export function emitterFields(at, flow) {
  return [
    { name: `${at}flow`, label: "Emitter's nominal flow", value: flow, units: UNITS.emitterFlow },
    { name: `${at}head`, label: "Emitter's nominal pressure", value: "10", units: UNITS.head },
    { name: `${at}exponent`, label: "Emitter's exponent", value: "0.5", hint: "It is 0.5 for an orifice, and 0 for a compensating emitter." },
    {
      name: `${at}min_head`, label: "Minimum working pressure", units: UNITS.head, optional: true,
      more: (values) => !compensates(at)(values), hint: "The maker gives it. Below it, a compensating emitter stops regulating.",
    },
    { name: `${at}max_head`, label: "Maximum working pressure", units: UNITS.head, optional: true, more: true },
    { name: `${at}loss_coefficient`, label: "Barb loss, K", optional: true, hint: "It is about 0.3 for a dripper in 16 mm tube, and 0 for none." },
    { name: `${at}variation_coefficient`, label: "Maker's coefficient of variation", optional: true, more: true },
  ];
}

export const temperatureField = {
  name: "fluid.temperature", label: "Water temperature", units: UNITS.temperature, optional: true, more: true,
  hint: "It is 20 °C, or 68 °F, unless you give it. Giving it narrows the interval.",
};

export const grouped = (group, fields, when = () => true) =>
  fields.map((field) => ({ ...field, group, when: (values) => when(values) && (field.when?.(values) ?? true) }));

export function uniformityFacts(uniformity) {
  if (!uniformity) return null;
  const against = (kind) => {
    const [value, limit] = [uniformity[`${kind}_variation_percent`], uniformity[`${kind}_variation_limit_percent`]];
    return [percent(value, 1), " ", value <= limit ? badge("ok", `within ${limit} %`) : badge("poor", `over ${limit} %`)];
  };
  return facts([
    ["Flow variation", against("flow")],
    ["Pressure variation", uniformity.pressure_variation_limit_applies ? against("pressure")
      : `${percent(uniformity.pressure_variation_percent, 1)}, which the emitters compensate`],
    ["Christiansen's uniformity, CU", percent(uniformity.cu_percent, 1)],
    ["Distribution uniformity, DU", percent(uniformity.du_percent, 1)],
    ["Emission uniformity, EU", percent(uniformity.eu_percent, 1)],
  ]);
}
