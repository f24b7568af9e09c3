// A network's map, which zooms and pans, and gives a part's figures under the pointer.

import { el, facts } from "./dom.js";
import { middleOf, paint } from "./map-paint.js";

const MARGIN_PX = 44;
// How near the pointer must be to a part. A finger is less exact than a mouse.
const REACH_PX = { mouse: 9, touch: 20, pen: 14 };
// A pointer that moves less than this between down and up has clicked, and not dragged.
const CLICK_PX = 5;
const ZOOM_STEP = 1.5;
const [LEAST_ZOOM, MOST_ZOOM] = [0.5, 5000];
const KEY_STEP_PX = 60;
const KEY_MOVES = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class NetworkMap {
  #scene = { nodes: [], links: [] };
  #extent = null; // the middle and the size of all the parts
  #centre = [0, 0];
  #zoom = 1; // at 1, the whole network just fits
  #chosen = null;
  #told = null; // the part whose figures are shown
  #pointers = new Map();
  #dragged = 0;
  #frame = 0;

  constructor() {
    this.canvas = el("canvas", {
      tabindex: 0,
      role: "img",
      "aria-label": "The network's map. The arrow keys move it, and plus and minus zoom it. The tables below have its figures.",
      onpointerdown: (event) => this.#press(event),
      onpointermove: (event) => this.#move(event),
      onpointerup: (event) => this.#release(event),
      onpointercancel: (event) => this.#pointers.delete(event.pointerId),
      onpointerleave: () => this.#tell(this.#chosen),
      onkeydown: (event) => this.#key(event),
    });
    this.canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.#zoomBy(ZOOM_STEP ** (-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 100, 1)), [event.offsetX, event.offsetY]);
    }, { passive: false });
    this.tip = el("div", { class: "tip", role: "status", hidden: true });
    const button = (text, label, onclick) => el("button", { type: "button", class: "quiet", "aria-label": label, title: label, onclick }, text);
    this.element = el("div", { class: "map" }, this.canvas, this.tip, el("div", { class: "map-buttons" },
      button("+", "Zoom in", () => this.#zoomBy(ZOOM_STEP)),
      button("−", "Zoom out", () => this.#zoomBy(1 / ZOOM_STEP)),
      button("Fit", "Fit the whole network", () => this.fit())));
    new ResizeObserver(() => this.#repaint()).observe(this.canvas);
  }

  // The view stays where it is, unless the network has moved or grown.
  show(scene) {
    const places = [...scene.nodes.map(({ at }) => at), ...scene.links.flatMap(({ path }) => path)];
    const ends = [0, 1].map((axis) => places.reduce(([low, high], at) => [Math.min(low, at[axis]), Math.max(high, at[axis])], [Infinity, -Infinity]));
    const extent = { middle: ends.map(([low, high]) => (low + high) / 2), size: ends.map(([low, high]) => high - low) };
    const hasMoved = JSON.stringify(extent) !== JSON.stringify(this.#extent);
    [this.#scene, this.#extent] = [scene, extent];
    this.#chosen = this.#chosen && this.#find(this.#chosen);
    if (hasMoved) this.fit();
    this.#repaint();
  }

  fit() {
    [this.#centre, this.#zoom] = [this.#extent.middle, 1];
    this.#repaint();
  }

  // Brings a part to the middle, near enough to tell it from its neighbours.
  goTo(place) {
    const part = this.#chosen = this.#find(place);
    if (!part) return;
    const neighbours = part.path ? [part] : this.#scene.links.filter(({ ends }) => ends.includes(part.id));
    const span = Math.max(0, ...neighbours.map(({ path }) => middleOf(path).length));
    const wanted = span ? Math.min(...this.#size) / 5 / (span * this.#scale / this.#zoom) : 1;
    if (wanted > 1 || this.#zoom > 1) {
      const { x, y } = part.path ? middleOf(part.path) : { x: part.at[0], y: part.at[1] };
      [this.#centre, this.#zoom] = [[x, y], Math.min(Math.max(wanted, 1), MOST_ZOOM)];
    }
    this.#repaint();
    this.element.scrollIntoView({ block: "nearest" });
  }

  #find({ kind, id }) {
    const parts = kind === "node" || kind === "source" ? this.#scene.nodes : this.#scene.links;
    return parts.find((part) => part.id === id) ?? null;
  }

  get #size() {
    return [this.canvas.clientWidth, this.canvas.clientHeight];
  }

  // Pixels for each of the network's units.
  get #scale() {
    const fitting = Math.min(...this.#size.map((pixels, axis) => Math.max(pixels - 2 * MARGIN_PX, 1) / this.#extent.size[axis]));
    return this.#zoom * (Number.isFinite(fitting) ? fitting : 1);
  }

  #projection() {
    const [[width, height], [x0, y0], scale] = [this.#size, this.#centre, this.#scale];
    return ([x, y]) => [width / 2 + (x - x0) * scale, height / 2 - (y - y0) * scale];
  }

  #repaint() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (!this.#extent || !this.canvas.clientWidth) return;
      const [size, context] = [this.#size, this.canvas.getContext("2d")];
      const pixels = size.map((each) => Math.round(each * devicePixelRatio));
      if (this.canvas.width !== pixels[0] || this.canvas.height !== pixels[1]) [this.canvas.width, this.canvas.height] = pixels;
      context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      paint(context, this.#scene, this.#projection(), size, this.#chosen);
      this.#tell(this.#chosen);
    });
  }

  #panBy([across, down]) {
    this.#centre = [this.#centre[0] - across / this.#scale, this.#centre[1] + down / this.#scale];
    this.#repaint();
  }

  // The point `around` stays where it is on the screen.
  #zoomBy(factor, around = this.#size.map((each) => each / 2)) {
    const offset = around.map((each, axis) => each - this.#size[axis] / 2);
    this.#panBy(offset.map((each) => -each));
    this.#zoom = Math.min(Math.max(this.#zoom * factor, LEAST_ZOOM), MOST_ZOOM);
    this.#panBy(offset);
  }

  #press(event) {
    this.canvas.setPointerCapture(event.pointerId);
    if (!this.#pointers.size) this.#dragged = 0;
    this.#pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
  }

  #move(event) {
    const [now, before] = [[event.offsetX, event.offsetY], this.#pointers.get(event.pointerId)];
    if (!before) {
      this.#tell(this.#partNear(now, REACH_PX.mouse) ?? this.#chosen);
      return;
    }
    this.#dragged += distance(now, before);
    const [other] = [...this.#pointers].filter(([id]) => id !== event.pointerId).map(([, at]) => at);
    if (!other) this.#panBy([now[0] - before[0], now[1] - before[1]]);
    else if (distance(before, other)) this.#zoomBy(distance(now, other) / distance(before, other), other); // a pinch
    this.#pointers.set(event.pointerId, now);
  }

  #release(event) {
    this.#pointers.delete(event.pointerId);
    if (this.#dragged > CLICK_PX) return;
    this.#chosen = this.#partNear([event.offsetX, event.offsetY], REACH_PX[event.pointerType] ?? REACH_PX.mouse);
    this.#repaint();
  }

  #key(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (KEY_MOVES[event.key]) this.#panBy(KEY_MOVES[event.key].map((each) => each * KEY_STEP_PX));
    else if (event.key === "+" || event.key === "=") this.#zoomBy(ZOOM_STEP);
    else if (event.key === "-") this.#zoomBy(1 / ZOOM_STEP);
    else return;
    event.preventDefault();
  }

  // A node wins over the links that meet at it.
  #partNear(point, reach) {
    if (!this.#extent) return null;
    const project = this.#projection();
    const nearest = (parts, distanceTo) => {
      let [found, least] = [null, reach];
      for (const part of parts) {
        const own = distanceTo(part);
        if (own < least) [found, least] = [part, own];
      }
      return found;
    };
    return nearest(this.#scene.nodes, ({ at }) => distance(project(at), point))
      ?? nearest(this.#scene.links, ({ path }) => distanceToPath(point, path.map(project)));
  }

  // The figures stand in the corner that is furthest from the part, so they never hide it.
  #tell(part) {
    this.tip.hidden = !part;
    if (!part) return;
    const project = this.#projection();
    const { x, y } = middleOf((part.path ?? [part.at, part.at]).map(project));
    this.tip.classList.toggle("right", x < this.#size[0] / 2);
    this.tip.classList.toggle("top", y > this.#size[1] / 2);
    if (this.#told === part) return;
    this.#told = part;
    const { title, figures, failures } = part.describe();
    this.tip.replaceChildren(el("strong", {}, title), ...failures.map((each) => el("p", { class: "error" }, each)), facts(figures));
  }
}

const distance = (first, second) => Math.hypot(first[0] - second[0], first[1] - second[1]);

function distanceToPath(point, path) {
  let least = Infinity;
  for (let end = 1; end < path.length; end += 1) {
    const [[x0, y0], [x1, y1]] = [path[end - 1], path[end]];
    const along = ((point[0] - x0) * (x1 - x0) + (point[1] - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2 || 1);
    const share = Math.min(Math.max(along, 0), 1);
    least = Math.min(least, distance(point, [x0 + share * (x1 - x0), y0 + share * (y1 - y0)]));
  }
  return least;
}
