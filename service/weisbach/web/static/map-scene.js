// Turns a network's drawing, and one shift's results, into the scene that the map paints.

import { el, figure, percent, words } from "./dom.js";
import { rampColour } from "./map-paint.js";

const [THINNEST_PX, THICKEST_PX] = [2, 7];
// Less than this, in m3/s, is the solver's rounding and has no direction.
const STILL = 1e-8;
// Links between the same two nodes are bowed apart by this share of their length.
const BOW = 0.18;

const byId = (rows = []) => new Map(rows.map((row) => [row.id, row]));
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
// A node and a link may have the same id.
const partKey = (kind, id) => (kind === "node" || kind === "source" ? `node ${id}` : `link ${id}`);

// `answer` and `shift` are null for a network that has not been solved. `by` is what the colours show.
export function sceneOf(drawing, answer, shift, by, show) {
  const [nodeRows, linkRows, blocks, pumps] = ["nodes", "links", "blocks", "pumps"].map((name) => byId(shift?.[name]));
  const sizes = new Map(answer?.sizes.map((size) => [size.name, size]));
  const failures = failuresByPart(answer, shift);
  const failuresAt = (kind, id) => [...failures.get(partKey(kind, id)) ?? []];
  const sources = new Set(drawing.nodes.filter(({ kind }) => kind === "source").map(({ id }) => id));
  const pressureAt = (id) => (sources.has(id) ? null : nodeRows.get(id)?.pressure_head_m ?? null);
  const valueOf = ({ id, ends }) => (by === "velocity" ? magnitude(linkRows.get(id)?.velocity_m_s) : mean(ends.map(pressureAt)));
  const range = rangeOf(by === "velocity" ? [0, ...drawing.links.map(valueOf)] : drawing.nodes.map(({ id }) => pressureAt(id)));
  const colourOf = (value) => rampColour(value == null ? NaN : (value - range[0]) / (range[1] - range[0] || 1));
  const widest = rangeOf([...linkRows.values()].map((row) => row.diameter_m))[1];
  const pathOf = pathMaker(drawing);

  const nodes = drawing.nodes.map(({ id, kind, x, y, has_outlet: hasOutlet }) => ({
    id, kind, hasOutlet, at: [x, y],
    colour: by === "velocity" ? "#fff" : colourOf(pressureAt(id)),
    failing: failuresAt(kind, id).length > 0,
    label: pressureAt(id) == null ? [id] : [id, show("head", pressureAt(id), 3)],
    describe: () => ({ title: `${capitalised(kind)} ${id}`, failures: failuresAt(kind, id), figures: nodeFigures(nodeRows.get(id), blocks.get(id), show) }),
  }));
  const links = drawing.links.map((link) => {
    const [{ id, kind, ends }, row] = [link, linkRows.get(link.id)];
    const size = sizes.get(row?.size)?.nominal ?? (row?.diameter_m && `bore ${show("bore", row.diameter_m)}`);
    return {
      id, kind, ends, path: pathOf(link),
      colour: colourOf(row?.status === "closed" ? null : valueOf(link)),
      width: THINNEST_PX + (THICKEST_PX - THINNEST_PX) * (row?.diameter_m / widest || 0),
      direction: Math.abs(row?.flow_m3_s) > STILL ? Math.sign(row.flow_m3_s) : 0,
      isClosed: row?.status === "closed",
      failing: failuresAt(kind, id).length > 0,
      label: [(failuresAt(kind, id).length || kind !== "pipe" || !size) && id, kind === "pipe" && size].filter(Boolean),
      describe: () => ({ title: `${capitalised(kind)} ${id}`, failures: failuresAt(kind, id), figures: linkFigures(link, row, pumps.get(id), show) }),
    };
  });
  return { nodes, links, legend: shift && legend(by, range, show) };
}

// A failure with every outlet shut has no shift, and is marked in all of them.
function failuresByPart(answer, shift) {
  const found = new Map();
  for (const { code, places } of answer?.warnings.filter(({ severity }) => severity === "failure") ?? []) {
    for (const { kind, id } of places.filter((place) => place.id != null && [null, shift.id].includes(place.shift))) {
      const key = partKey(kind, id);
      found.set(key, (found.get(key) ?? new Set()).add(`Fails: ${FAILURES[code] ?? words(code)}.`));
    }
  }
  return found;
}

const FAILURES = {
  below_min_head: "below its minimum pressure",
  above_max_head: "above its maximum pressure",
  above_pressure_rating_when_shut: "above its rating with every outlet shut",
  low_npsh: "low NPSH",
};

function pathMaker({ nodes }) {
  const places = new Map(nodes.map(({ id, x, y }) => [id, [x, y]]));
  const straight = new Map();
  return ({ ends, vertices }) => {
    const [start, end] = ends.map((id) => places.get(id));
    if (vertices.length) return [start, ...vertices, end];
    const key = JSON.stringify([...ends].sort());
    const earlier = straight.get(key) ?? 0;
    straight.set(key, earlier + 1);
    if (!earlier) return [start, end];
    const bow = BOW * Math.ceil(earlier / 2) * (earlier % 2 ? 1 : -1) * (ends[0] < ends[1] ? 1 : -1);
    const [across, up] = [end[0] - start[0], end[1] - start[1]];
    const bend = (share) => [start[0] + share * across - bow * up, start[1] + share * up + bow * across];
    return [start, bend(0.2), bend(0.8), end];
  };
}

const magnitude = (value) => (value == null ? null : Math.abs(value));

function mean(values) {
  const known = values.filter((each) => each != null);
  return known.length ? known.reduce((sum, each) => sum + each) / known.length : null;
}

function rangeOf(values) {
  const known = values.filter((each) => each != null);
  return known.length ? known.reduce(([low, high], each) => [Math.min(low, each), Math.max(high, each)], [Infinity, -Infinity]) : [0, 0];
}

function nodeFigures(row, block, show) {
  if (!row) return [];
  return [
    ["Pressure", show("head", row.pressure_head_m)],
    ["Total head", show("length", row.total_head_m)],
    [row.outflow_m3_s < 0 ? "Supply" : "Outflow", show("flow", Math.abs(row.outflow_m3_s))],
    block?.uniformity && ["Flow variation", percent(block.uniformity.flow_variation_percent, 1)],
    row.tag && ["Tag", row.tag],
  ];
}

function linkFigures({ ends }, row, pump, show) {
  if (!row) return [["Runs", ends.join(" to ")]];
  return [
    ["Runs", (row.flow_m3_s < -STILL ? [...ends].reverse() : ends).join(" to ")],
    row.size && ["Size", row.size],
    row.diameter_m && ["Bore", show("bore", row.diameter_m)],
    row.status !== "open" && ["Status", row.status],
    ["Flow", show("flow", Math.abs(row.flow_m3_s))],
    row.velocity_m_s != null && ["Velocity", show("velocity", Math.abs(row.velocity_m_s))],
    pump ? ["Head", show("length", pump.head_m)] : ["Head loss", show("length", magnitude(row.head_loss_m))],
    row.tag && ["Tag", row.tag],
  ];
}

function legend(by, [low, high], show) {
  const kind = by === "velocity" ? "velocity" : "head";
  const ramp = el("span", { class: "ramp" });
  ramp.style.background = `linear-gradient(to right, ${[0, 1 / 3, 2 / 3, 1].map(rampColour)})`;
  return el("p", { class: "legend hint" },
    el("span", {}, `${capitalised(by)}: ${figure(show.scaled(kind, low), 3)}`, ramp, show(kind, high, 3)),
    el("span", {}, el("span", { class: "failing-key" }), "Fails a check"),
    el("span", {}, "Arrows show the flow, and a wider line is a wider pipe."));
}
