// A solved network: its checks, and one shift's map and tables.

import { call, withQuery } from "./api.js";
import { chart } from "./chart.js";
import { select } from "./controls.js";
import { actions, badge, card, el, percent } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { table, textColumn } from "./table.js";
import { display, system } from "./units.js";

export const CHECKS = {
  min_head: ["Least head", "head"],
  max_head: ["Most head", "head"],
  velocity: ["Velocity", "velocity"],
  pressure_rating: ["Pressure rating", "head"],
  pressure_rating_when_shut: ["Rating, all outlets shut", "head"],
  suction: ["NPSH at the pump", "length"],
  submergence: ["Pump under water", "length"],
  outlet_flow: ["Outlet flow, from nominal", "percent"],
};

export function checksTable(answer) {
  const show = display(answer);
  const rows = Object.entries(answer.checks).filter(([name, check]) => check && CHECKS[name]).map(([name, check]) => ({ name, ...check }));
  const shown = (row, value) => (row.unit === "%" ? percent(value, 1) : show(CHECKS[row.name][1], value));
  const figures = (title, field) => ({ title, number: true, show: (row) => shown(row, row[field]) });
  const made = table("Checks", [
    { title: "Check", show: (row) => [CHECKS[row.name][0], " ", row.ok ? badge("ok", "holds") : badge("poor", "fails")] },
    figures("Worst", "value"),
    figures("Limit", "limit"),
    { title: "At", show: (row) => row.id },
    { title: "Shift", show: (row) => row.shift ?? "–" },
  ], rows);
  const notMade = answer.checks_not_made.map(({ check, ids, reason }) => {
    const named = ids.slice(0, 8).join(", ") + (ids.length > 8 ? ` and ${ids.length - 8} more` : "");
    return el("p", { class: "hint" }, `${CHECKS[check][0]} was not checked for ${named}. ${reason.replaceAll("`", "")}`);
  });
  return el("div", {}, made, ...notMade);
}

// `network` is a file or a request, and `options` go with it in the query.
export function shiftsView(id, answer, network, options, width) {
  const shown = el("div", { class: "stack" });
  const picker = (name, label, choices) => {
    const control = select({ id: `${id}-${name}`, onchange: draw }, choices);
    return [control, el("div", { class: "field" }, el("label", { for: control.id }, label), control)];
  };
  const [shift, shiftBox] = picker("shift", "Shift", answer.shifts.map((each) => each.id));
  const [by, byBox] = picker("by", "Colour by", [["pressure", "Pressure"], ["velocity", "Velocity"]]);
  const map = el("div");
  function draw() {
    const query = { ...options, shift: shift.value, units: system() };
    map.replaceChildren(
      chart({ path: "v1/network/map.svg", query: { ...query, by: by.value }, body: network, description: "The network's map", width }),
      actions(downloadButton("Download this shift for EPANET", "network.inp", () => call(withQuery("v1/network.inp", query), network))));
    shown.replaceChildren(...tables(answer.shifts[shift.selectedIndex], display(answer)).filter(Boolean));
  }
  draw();
  return [card(null, el("div", { class: "row" }, shiftBox, byBox), map), shown];
}

function tables({ pumps, wells, blocks, nodes, links }, show) {
  const name = (title) => textColumn(title, (row) => row.id);
  return [
    pumps.length && card("Pumps", table("Pumps", [
      name("Pump"),
      show.column("Flow", "flow", (row) => row.flow_m3_s),
      show.column("Head", "length", (row) => row.head_m),
      show.column("Water power", "power", (row) => row.hydraulic_power_w),
      show.column("Shaft power", "power", (row) => row.shaft_power_w),
      { title: "Speed", number: true, show: (row) => row.speed.toFixed(3) },
      ...(pumps.some((row) => row.governing_node) ? [textColumn("Governed by", (row) => row.governing_node ?? "–")] : []),
    ], pumps)),
    wells.length && card("Wells", table("Wells", [
      name("Well"),
      show.column("Flow", "flow", (row) => row.flow_m3_s),
      show.column("Drawdown", "length", (row) => row.drawdown_m),
      show.column("Water level", "length", (row) => row.water_level_m),
    ], wells)),
    blocks.length && card("Blocks and laterals", table("Blocks", [
      name("At"),
      show.column("Flow", "flow", (row) => row.inlet_flow_m3_s),
      show.column("Lowest", "head", (row) => row.min_head_m),
      show.column("Highest", "head", (row) => row.max_head_m),
      { title: "Flow variation", number: true, show: (row) => percent(row.uniformity?.flow_variation_percent, 1) },
    ], blocks)),
    card("Nodes", table("Nodes", [
      name("Node"),
      show.column("Pressure", "head", (row) => row.pressure_head_m),
      show.column("Total head", "length", (row) => row.total_head_m),
      show.column("Outflow", "flow", (row) => row.outflow_m3_s),
    ], nodes)),
    card("Links", table("Links", [
      name("Link"),
      textColumn("Status", (row) => row.status),
      show.column("Bore", "bore", (row) => row.diameter_m),
      show.column("Flow", "flow", (row) => row.flow_m3_s),
      show.column("Velocity", "velocity", (row) => row.velocity_m_s),
      show.column("Loss", "length", (row) => row.head_loss_m),
    ], links)),
  ];
}
