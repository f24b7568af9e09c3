// A solved network: its checks, all its shifts in one table, and one shift's map and tables.

import { call, withQuery } from "./api.js";
import { select } from "./controls.js";
import { actions, badge, card, el, hint, percent } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { NetworkMap } from "./map.js";
import { sceneOf } from "./map-scene.js";
import { onPaper } from "./print.js";
import { pumpChart } from "./pump-chart.js";
import { someOf } from "./report.js";
import { table, textColumn } from "./table.js";
import { display, system } from "./units.js";

// By a check's name in the answer: what it is called, and its kind of unit.
export const CHECKS = {
  min_head: ["Minimum pressure", "head"],
  max_head: ["Maximum pressure", "head"],
  velocity: ["Velocity", "velocity"],
  pressure_rating: ["Pressure rating", "head"],
  pressure_rating_when_shut: ["Rating, all outlets shut", "head"],
  suction: ["NPSH at the pump", "length"],
  submergence: ["Submergence", "length"],
  outlet_flow: ["Outlet flow, from nominal", "percent"],
};
const MOST_PUMP_CHARTS = 6;
// With more shifts than this, a printed report has the tables of only the one that is on the map.
const MOST_PRINTED_SHIFTS = 12;

// A limit that was not checked cannot fail, so these lines stand beside the verdict.
export const checksNotMade = (solution) => solution.checks_not_made.map(({ check, ids, reason }) =>
  hint(`${CHECKS[check][0]} was not checked for ${someOf(ids)}. ${reason.replaceAll("`", "")}`));

// Of those that are known, or null if none is.
const extreme = (pick) => (values) => values.filter((value) => value != null).reduce((best, value) => (best === null ? value : pick(best, value)), null);
const lowest = extreme(Math.min);
const highest = extreme(Math.max);

// It outlives each answer, so that an edit keeps the shift, the colours and the zoom.
export class NetworkView {
  #map = new NetworkMap();
  #shiftPicker = select({ id: "network-shift", onchange: () => this.#showShift() }, []);
  #colourPicker = select({ id: "network-by", onchange: () => this.#showShift() }, [["pressure", "Pressure"], ["velocity", "Velocity"]]);
  #legend = el("div");
  #tables = el("div", { class: "stack" });
  #drawing = null;
  #answer = null;

  // A place is as a warning has it: a kind, an id, and perhaps a shift.
  goTo = (place) => {
    if (place.shift && place.shift !== this.#shiftPicker.value) this.#pickShift(place.shift);
    this.#map.goTo(place);
  };

  // For a network that has no sizes yet.
  unsolved(drawing) {
    [this.#drawing, this.#answer] = [drawing, null];
    this.#map.show(sceneOf(drawing, null, null, "pressure", display()));
    return card("Map", this.#map.element);
  }

  // `network` is the file that was solved, and `options` go with it in a query.
  solved(answer, drawing, network, options, width) {
    [this.#drawing, this.#answer] = [drawing, answer];
    const ids = answer.shifts.map(({ id }) => id);
    const failing = answer.warnings.find(({ severity }) => severity === "failure")?.places[0]?.shift;
    const shown = [this.#shiftPicker.value, failing, ids[0]].find((id) => ids.includes(id));
    this.#shiftPicker.replaceChildren(...ids.map((id) => el("option", { value: id }, id)));
    this.#pickShift(shown);
    const show = display(answer);
    const field = (label, control) => el("div", { class: "field" }, el("label", { for: control.id }, label), control);
    const ofShift = (label, name, path, more) => downloadButton(label, name,
      () => call(withQuery(path, { ...options, ...more?.(), shift: this.#shiftPicker.value, units: system() }), network));
    const colours = () => ({ by: this.#colourPicker.value });
    const curves = drawing.curves.slice(0, MOST_PUMP_CHARTS);
    return [
      card("Map",
        el("div", { class: "row" }, field("Shift", this.#shiftPicker), field("Colour by", this.#colourPicker)),
        onPaper(() => [hint(`Shift ${this.#shiftPicker.value}`)]),
        this.#map.element, this.#legend,
        actions(
          ofShift("Download SVG", "network-map.svg", "v1/network/map.svg", colours),
          ofShift("Download PNG", "network-map.png", "v1/network/map.png", colours),
          ofShift("Download this shift for EPANET", "network.inp", "v1/network.inp"))),
      card("Checks", this.#checksTable(show)),
      card("All shifts", this.#shiftsTable(show)),
      curves.length > 0 && card("Pump curves", el("div", { class: "pump-charts" }, curves.map((each) => pumpChart(each, answer.shifts, show, width)))),
      this.#tables,
      onPaper(() => this.#otherShifts().flatMap((shift) => this.#shiftTables(shift, show))),
    ];
  }

  #otherShifts() {
    const { shifts } = this.#answer;
    return shifts.length > MOST_PRINTED_SHIFTS ? [] : shifts.filter(({ id }) => id !== this.#shiftPicker.value);
  }

  #pickShift(id) {
    this.#shiftPicker.value = id;
    this.#showShift();
  }

  #showShift() {
    const [shift, show] = [this.#answer.shifts[this.#shiftPicker.selectedIndex], display(this.#answer)];
    const scene = sceneOf(this.#drawing, this.#answer, shift, this.#colourPicker.value, show);
    this.#map.show(scene);
    this.#legend.replaceChildren(scene.legend);
    this.#tables.replaceChildren(...this.#shiftTables(shift, show));
  }

  // A column whose cells lead to the map. A click anywhere in the row does the same.
  #placeColumn(title, placeOf) {
    const show = (row) => el("button", { type: "button", class: "link" }, placeOf(row).id);
    return { ...textColumn(title, (row) => placeOf(row).id), show };
  }

  #checksTable(show) {
    const { checks } = this.#answer;
    const rows = Object.entries(checks).filter(([name, check]) => check && CHECKS[name]).map(([name, check]) => ({ name, ...check }));
    const shown = (row, value) => (row.unit === "%" ? percent(value, 1) : show(CHECKS[row.name][1], value));
    const figures = (title, field) => ({ title, number: true, show: (row) => shown(row, row[field]) });
    return table("Checks", [
      { title: "Check", show: (row) => [CHECKS[row.name][0], " ", row.ok ? badge("ok", "passes") : badge("poor", "fails")] },
      figures("Worst", "value"),
      figures("Limit", "limit"),
      this.#placeColumn("At", (row) => row),
      { title: "Shift", show: (row) => row.shift ?? "–" },
    ], rows, { onPick: this.goTo });
  }

  #shiftsTable(show) {
    const { shifts, warnings } = this.#answer;
    const sources = new Set(this.#drawing.nodes.filter(({ kind }) => kind === "source").map(({ id }) => id));
    const failures = warnings.filter(({ severity }) => severity === "failure").flatMap(({ places }) => places);
    const rows = shifts.map(({ id, supply_m3_s: supply, nodes, links, pumps, blocks }) => {
      const pressures = nodes.filter((node) => !sources.has(node.id)).map((node) => node.pressure_head_m);
      const velocities = links.filter(({ kind }) => kind === "pipe").map((link) => Math.abs(link.velocity_m_s));
      const atEmitters = blocks.map((block) => block.min_head_m);
      const hasPower = pumps.length && pumps.every((pump) => pump.shaft_power_w != null || pump.status === "closed");
      return {
        id, supply,
        failures: failures.filter((place) => place.shift === id).length,
        lowest: lowest([...pressures, ...atEmitters]),
        highest: highest([...pressures, ...blocks.map((block) => block.max_head_m)]),
        fastest: highest(velocities),
        power: hasPower ? pumps.reduce((sum, pump) => sum + (pump.shaft_power_w ?? 0), 0) : null,
      };
    });
    const made = table("All shifts", [
      this.#placeColumn("Shift", (row) => row),
      { title: "Failures", show: (row) => (row.failures ? badge("poor", String(row.failures)) : "none"), sort: (row) => row.failures },
      show.column("Flow", "flow", (row) => row.supply),
      show.column("Lowest pressure", "head", (row) => row.lowest),
      show.column("Highest pressure", "head", (row) => row.highest),
      show.column("Fastest pipe", "velocity", (row) => row.fastest),
      ...(rows.some((row) => row.power != null) ? [show.column("Shaft power", "power", (row) => row.power)] : []),
    ], rows, {
      onPick: ({ id }) => {
        this.#pickShift(id);
        this.#map.element.scrollIntoView({ block: "nearest" });
      },
    });
    return [made, failures.some((place) => place.shift == null) && hint("It also fails outside these shifts, as with every outlet shut. See the failures above.")];
  }

  #shiftTables({ id, pumps, wells, blocks, nodes, links }, show) {
    const suffix = this.#answer.shifts.length > 1 ? ` in shift ${id}` : "";
    const made = (title, kindOf, rows, columns) => rows.length > 0 && card(title + suffix,
      table(title, [this.#placeColumn("ID", (row) => row), ...columns], rows, { onPick: (row) => this.goTo({ kind: kindOf, id: row.id }) }));
    return [
      made("Pumps", "pump", pumps, [
        show.column("Flow", "flow", (row) => row.flow_m3_s),
        show.column("Head", "length", (row) => row.head_m),
        show.column("Water power", "power", (row) => row.hydraulic_power_w),
        show.column("Shaft power", "power", (row) => row.shaft_power_w),
        { title: "Speed", number: true, show: (row) => row.speed.toFixed(3) },
        ...(pumps.some((row) => row.governing_node) ? [textColumn("Governed by", (row) => row.governing_node)] : []),
      ]),
      made("Wells", "source", wells, [
        show.column("Flow", "flow", (row) => row.flow_m3_s),
        show.column("Drawdown", "length", (row) => row.drawdown_m),
        show.column("Water level", "length", (row) => row.water_level_m),
      ]),
      made("Blocks and laterals", "node", blocks, [
        show.column("Flow", "flow", (row) => row.inlet_flow_m3_s),
        show.column("Lowest pressure", "head", (row) => row.min_head_m),
        show.column("Highest pressure", "head", (row) => row.max_head_m),
        { title: "Flow variation", number: true, show: (row) => percent(row.uniformity?.flow_variation_percent, 1) },
      ]),
      made("Nodes", "node", nodes, [
        show.column("Pressure", "head", (row) => row.pressure_head_m),
        show.column("Total head", "length", (row) => row.total_head_m),
        show.column("Outflow", "flow", (row) => row.outflow_m3_s),
      ]),
      made("Links", "pipe", links, [
        textColumn("Status", (row) => row.status),
        show.column("Bore", "bore", (row) => row.diameter_m),
        show.column("Flow", "flow", (row) => row.flow_m3_s),
        show.column("Velocity", "velocity", (row) => row.velocity_m_s),
        show.column("Head loss", "length", (row) => row.head_loss_m),
      ]),
    ].filter(Boolean);
  }
}
