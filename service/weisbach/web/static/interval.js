// An answer's 95 % interval, and what makes it.

import { card, el, facts, figure, hint } from "./dom.js";

// By a figure's name in the answer: what it is called, and its kind of unit.
const FIGURES = {
  head_loss_m: ["Head loss", "length"],
  flow_m3_s: ["Flow", "flow"],
  required_diameter_m: ["Bore needed", "bore"],
  pump_head_m: ["Pump head", "length"],
  outlet_head_m: ["Outlet pressure", "head"],
  npsh_available_m: ["NPSH available", "length"],
  length_m: ["Length", "length"],
  inlet_head_m: ["Inlet pressure", "head"],
  min_head_m: ["Lowest pressure", "head"],
  flow_variation_percent: ["Flow variation", "percent"],
};
const CAUSES = {
  scatter: "Real pipes against this law",
  diameter: "Inside diameter",
  roughness: "Roughness",
  temperature: "Water temperature",
  emitter_barb: "Emitters' barbs",
  minor_losses: "Fittings",
};

export function intervalCard({ uncertainty }, show) {
  if (!uncertainty) return null;
  const ranges = Object.entries(uncertainty.intervals).filter(([name]) => FIGURES[name]).map(([name, [low, high]]) => {
    const [title, kind] = FIGURES[name];
    return [title, `${figure(show.scaled(kind, low))} to ${show(kind, high)}`];
  });
  const causes = uncertainty.contributions.filter(({ range }) => range[0] !== range[1]).map((each) => {
    const bar = el("span", { class: "bar" });
    bar.style.width = `${each.share_percent}%`;
    const origin = each.assumed && each.input !== "scatter" ? "assumed " : "";
    return el("li", {},
      el("span", {}, `${CAUSES[each.input] ?? each.input}, ${origin}${bounds(each, show)}`),
      el("span", { class: "track" }, bar),
      el("span", { class: "number" }, `${each.share_percent.toFixed(0)} %`));
  });
  const made = card("95 % interval", facts(ranges),
    hint("A real system lies within these at least 95 times in 100. This is what makes the first of them:"),
    el("ul", { class: "causes" }, causes));
  made.classList.add("interval");
  return made;
}

function bounds({ input, unit, range: [low, high] }, show) {
  const change = (factor) => `${factor > 1 ? "+" : ""}${(100 * (factor - 1)).toFixed(1)}`;
  if (unit === "factor") return `${change(low)} to ${change(high)} %`;
  if (unit === "K") return `K ${figure(low, 2)} to ${figure(high, 2)}`;
  const kind = { temperature: "temperature", emitter_barb: "length" }[input] ?? "bore";
  return `${figure(show.scaled(kind, low), input === "roughness" ? 2 : 4)} to ${show(kind, high, input === "roughness" ? 2 : 4)}`;
}
