// A pump's curve, with its duty in each shift.

import { el, figure, hint } from "./dom.js";

const HEIGHT = 260;
const PADDING = { left: 52, right: 16, top: 14, bottom: 42 };
const MOST_WIDTH = 560;
// Duties that are nearer than this share one label's place, so their labels are stacked.
const LABEL_PX = 14;
const LEADER_PX = 30;

function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children.flat());
  return node;
}

// From 0 to just past `most`, in steps of 1, 2 or 5 times a power of ten.
function ticks(most) {
  const power = 10 ** Math.floor(Math.log10(most / 5));
  const step = [1, 2, 5, 10].map((each) => each * power).find((each) => most / each <= 6);
  return Array.from({ length: Math.floor(most / step) + 2 }, (_, at) => at * step);
}

export function pumpChart(curve, shifts, show, room) {
  const scaled = (flow, head) => [show.scaled("flow", flow), show.scaled("length", head)];
  const duties = shifts.flatMap(({ id, pumps }) => pumps.filter((pump) => pump.id === curve.pump && pump.status !== "closed")
    .map((pump) => ({ shift: id, speed: pump.speed, at: scaled(pump.flow_m3_s, pump.head_m) })));
  // By the affinity laws, the flow goes as the speed, and the head as its square.
  const speeds = [...new Set([1, ...duties.map(({ speed }) => speed)])];
  const lines = speeds.map((speed) => curve.flow_m3_s.map((flow, at) => scaled(flow * speed, curve.head_m[at] * speed ** 2)));
  const points = [...lines.flat(), ...duties.map(({ at }) => at)];
  const [flows, heads] = [0, 1].map((axis) => ticks(Math.max(...points.map((point) => point[axis]))));
  const width = Math.min(Math.max(room, 280), MOST_WIDTH);
  const x = (flow) => PADDING.left + (flow / flows.at(-1)) * (width - PADDING.left - PADDING.right);
  const y = (head) => HEIGHT - PADDING.bottom - (Math.max(head, 0) / heads.at(-1)) * (HEIGHT - PADDING.top - PADDING.bottom);
  const text = (across, down, anchor, words, more = {}) => svg("text", { x: across, y: down, "text-anchor": anchor, ...more }, words);
  const grid = (x1, y1, x2, y2) => svg("line", { x1, y1, x2, y2, class: "grid" });

  const labelled = [];
  const marks = duties.sort((first, second) => first.at[0] - second.at[0]).map(({ shift, at: [flow, head] }) => {
    let down = Math.max(y(head) - LEADER_PX, LABEL_PX);
    while (labelled.some(([across, other]) => Math.abs(across - x(flow)) < 80 && Math.abs(other - down) < LABEL_PX)) down += LABEL_PX;
    labelled.push([x(flow), down]);
    const side = x(flow) > 0.7 * width ? -1 : 1;
    const end = x(flow) + side * LEADER_PX;
    return svg("g", {},
      svg("line", { x1: x(flow), y1: y(head), x2: end, y2: down - 4, class: "leader" }),
      svg("circle", { cx: x(flow), cy: y(head), r: 4.5, class: "duty" }),
      text(end + 3 * side, down, side < 0 ? "end" : "start", shift, { class: "duty-name" }));
  });
  const described = duties.map(({ shift, at }) => `${figure(at[0])} ${show.unit("flow")} at ${figure(at[1])} ${show.unit("length")} in shift ${shift}`);
  const chart = svg("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, width, role: "img", "aria-label": `The curve of pump ${curve.pump}. ${described.join("; ")}` },
    flows.flatMap((each) => [grid(x(each), y(0), x(each), PADDING.top), text(x(each), y(0) + 16, "middle", figure(each))]),
    heads.flatMap((each) => [grid(x(0), y(each), width - PADDING.right, y(each)), text(x(0) - 6, y(each) + 4, "end", figure(each))]),
    text((x(0) + width) / 2, HEIGHT - 6, "middle", `Flow (${show.unit("flow")})`),
    text(0, 0, "middle", `Head (${show.unit("length")})`, { transform: `translate(13 ${y(heads.at(-1) / 2)}) rotate(-90)` }),
    lines.map((line, at) => svg("polyline", { points: line.map(([flow, head]) => `${x(flow)},${y(head)}`).join(" "), class: at ? "curve slower" : "curve" })),
    marks);
  return el("figure", { class: "pump-chart" }, el("figcaption", {}, `The curve of “${curve.pump}”`), chart,
    speeds.length > 1 && hint("The solid curve is at full speed. The dashed ones are at the shifts' speeds."));
}
