// Paints a network on a canvas. All sizes are in CSS pixels.
//
// A scene has `nodes` and `links`. A node has its kind, `at`, label and colour; a link has its kind,
// `path`, width, colour, label and `direction` (1, -1, or 0 if nothing flows). Either may be `failing`.

const [INK, GREY, RED, AMBER] = ["#1b2733", "#9aa5b1", "#b3261e", "#e8a200"];
// Pale green to dark blue, which reads in grey and with any colour blindness, and is never like red.
const RAMP = [[161, 218, 160], [65, 182, 196], [34, 110, 172], [12, 32, 96]];
const FONT = "12px system-ui, sans-serif";
const LINE_HEIGHT = 14;
// A link that is shorter on the screen gets no arrow, and no symbol or label that would hide it.
const SHORTEST_WITH_ARROW = 22;
// More labels than this make a map unreadable, and slow.
const MOST_LABELS = 150;
// Where more nodes than that are in view, only a few sources and failing parts are named.
const MOST_LABELS_IF_CROWDED = 6;
// With more parts than this in view, they are drawn smaller so that they do not merge.
const MOST_AT_FULL_SIZE = 200;

export function rampColour(share) {
  if (!Number.isFinite(share)) return GREY;
  const along = Math.min(Math.max(share, 0), 1) * (RAMP.length - 1);
  const lower = Math.min(Math.floor(along), RAMP.length - 2);
  return `rgb(${RAMP[lower].map((start, at) => Math.round(start + (along - lower) * (RAMP[lower + 1][at] - start)))})`;
}

// `project` turns a place into [x, y] on the screen. `chosen` is a node or a link to set off.
export function paint(context, scene, project, [width, height], chosen) {
  context.clearRect(0, 0, width, height);
  Object.assign(context, { lineCap: "round", lineJoin: "round", font: FONT, textAlign: "center", textBaseline: "middle" });
  const overlaps = (points) => [width, height].every((size, axis) =>
    points.some((point) => point[axis] > -20) && points.some((point) => point[axis] < size + 20));
  const links = scene.links.map((link) => ({ link, path: link.path.map(project) })).filter(({ path }) => overlaps(path));
  const nodes = scene.nodes.map((node) => ({ node, at: project(node.at) })).filter(({ at }) => overlaps([at]));
  const radius = nodes.length > MOST_AT_FULL_SIZE ? 2.5 : 5;
  const thinning = links.length > MOST_AT_FULL_SIZE ? 0.6 : 1;

  for (const { link, path } of links) {
    if (link === chosen) stroke(context, path, AMBER, link.width * thinning + 12);
    if (link.failing) stroke(context, path, RED, link.width * thinning + 6);
  }
  for (const { link, path } of links) {
    context.setLineDash(link.isClosed ? [3, 7] : []);
    stroke(context, path, link.colour, link.width * thinning);
  }
  context.setLineDash([]);
  links.forEach(({ link, path }) => paintSymbol(context, link, middleOf(path)));
  nodes.forEach(({ node, at }) => paintNode(context, node, at, radius, node === chosen));
  paintLabels(context, nodes, links, chosen, [width, height]);
}

function stroke(context, path, colour, lineWidth) {
  Object.assign(context, { strokeStyle: colour, lineWidth });
  context.beginPath();
  path.forEach((point) => context.lineTo(...point));
  context.stroke();
}

// The middle of its longest piece, with that piece's angle and length.
export function middleOf(path) {
  let found = { length: -1 };
  for (let end = 1; end < path.length; end += 1) {
    const [[x0, y0], [x1, y1]] = [path[end - 1], path[end]];
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length > found.length) found = { x: (x0 + x1) / 2, y: (y0 + y1) / 2, angle: Math.atan2(y1 - y0, x1 - x0), length };
  }
  return found;
}

function outline(context, points, fill) {
  Object.assign(context, { fillStyle: fill, strokeStyle: fill === "#fff" ? INK : "#fff", lineWidth: fill === "#fff" ? 1.5 : 1 });
  context.beginPath();
  points.forEach((point) => context.lineTo(...point));
  context.closePath();
  context.fill();
  context.stroke();
}

function circle(context, [x, y], radius, fill, edge, lineWidth) {
  Object.assign(context, { fillStyle: fill, strokeStyle: edge, lineWidth });
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}

// A pump is a circle with an arrow, a valve is a bow tie, and a pipe has an arrow for its flow.
function paintSymbol(context, { kind, direction, failing }, { x, y, angle, length }) {
  if (kind === "pipe" && (!direction || length < SHORTEST_WITH_ARROW)) return;
  context.save();
  context.translate(x, y);
  context.rotate(direction < 0 ? angle + Math.PI : angle);
  if (kind === "pump") circle(context, [0, 0], 9, "#fff", failing ? RED : INK, failing ? 3 : 1.5);
  if (kind === "valve") outline(context, [[-8, -6], [8, 6], [8, -6], [-8, 6]], "#fff");
  else outline(context, [[7, 0], [-5, -5.5], [-5, 5.5]], INK);
  context.restore();
}

function paintNode(context, { kind, colour, hasOutlet, failing }, [x, y], radius, isChosen) {
  if (isChosen) circle(context, [x, y], radius + 10, "#e8a20055", AMBER, 3);
  if (failing) circle(context, [x, y], 1.8 * radius, "#fff", RED, radius > 3 ? 3 : 2);
  if (kind === "source") outline(context, [[x - 7, y - 7], [x + 7, y - 7], [x + 7, y + 7], [x - 7, y + 7]], "#fff");
  else circle(context, [x, y], hasOutlet ? radius + 1 : radius - 1, colour, INK, 1);
}

// As many as fit without overlapping: first the chosen part's, then the sources' and the failing parts'.
function paintLabels(context, nodes, links, chosen, [width, height]) {
  const sides = sidesWithLinks(links);
  const wanted = nodes.map(({ node, at: [x, y] }) => ({ part: node, x, y, gap: 12, room: Infinity, busySides: sides.get(node.id) ?? [] }));
  for (const { link, path } of links) {
    const { x, y, angle, length } = middleOf(path);
    wanted.push({ part: link, x, y, gap: 11, room: length, isSteep: Math.abs(Math.sin(angle)) > 0.7 });
  }
  function urgency({ part }) {
    if (part === chosen) return 3;
    if (part.kind === "source") return 2;
    return part.failing ? 1 : 0;
  }
  const isCrowded = nodes.length > MOST_LABELS;
  const mostLabels = isCrowded ? MOST_LABELS_IF_CROWDED : MOST_LABELS;
  const taken = [];
  for (const each of wanted.sort((first, second) => urgency(second) - urgency(first))) {
    if (taken.length >= mostLabels || (isCrowded && !urgency(each))) break;
    const lines = each.part.label;
    const size = [Math.max(...lines.map((line) => context.measureText(line).width)) + 4, LINE_HEIGHT * lines.length];
    if (each.room < (each.isSteep ? 3 * LINE_HEIGHT : 0.7 * size[0]) && each.part !== chosen) continue;
    const box = placesFor(each, size).find((own) => isInside(own, width, height) && !taken.some((other) => meet(own, other)));
    if (!box) continue;
    taken.push(box);
    Object.assign(context, { strokeStyle: "#fff", lineWidth: 3, fillStyle: each.part.failing ? RED : INK });
    lines.forEach((line, at) => {
      const middle = [box.left + box.width / 2, box.top + LINE_HEIGHT * (at + 0.5)];
      context.strokeText(line, ...middle);
      context.fillText(line, ...middle);
    });
  }
}

// By a node's id: the sides on which links leave it.
function sidesWithLinks(links) {
  const sides = new Map();
  const add = (id, [x0, y0], [x1, y1]) => {
    const [level, upright] = [x1 > x0 ? "right" : "left", y1 > y0 ? "below" : "above"];
    sides.set(id, [...sides.get(id) ?? [], Math.abs(x1 - x0) > Math.abs(y1 - y0) ? level : upright]);
  };
  for (const { link, path } of links) {
    add(link.ends[0], path[0], path[1]);
    add(link.ends[1], path.at(-1), path.at(-2));
  }
  return sides;
}

// A node's label goes on a side that has no link. A link's goes below it, or beside it if it is steep.
function placesFor({ x, y, gap, isSteep, busySides }, [width, height]) {
  const box = (left, top) => ({ left, top, width, height });
  const places = {
    above: box(x - width / 2, y - gap - height),
    below: box(x - width / 2, y + gap),
    right: box(x + gap, y - height / 2),
    left: box(x - gap - width, y - height / 2),
  };
  if (!busySides) return isSteep ? [places.right, places.left] : [places.below, places.above];
  const freeSides = Object.keys(places).filter((side) => !busySides.includes(side));
  return [...freeSides, ...busySides].map((side) => places[side]);
}

const isInside = (box, width, height) => box.left >= 0 && box.top >= 0 && box.left + box.width <= width && box.top + box.height <= height;

const meet = (a, b) => a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
