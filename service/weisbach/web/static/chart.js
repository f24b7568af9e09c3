// A chart from the service, drawn at the width that it is shown at.

import { call, withQuery } from "./api.js";
import { actions, el } from "./dom.js";
import { downloadButton } from "./downloads.js";

// onPick gets the x and y that a click stands for on the chart's log axes.
export function chart({ path, query, body, description, run: { width, signal }, onPick }) {
  const holder = el("div", { class: "chart", "aria-busy": true });
  const size = { width: Math.max(320, Math.min(2000, Math.round(width))) };
  size.height = size.width < 600 ? 480 : Math.round(Math.min(0.6 * size.width, 620));
  holder.style.aspectRatio = `${size.width} / ${size.height}`;
  draw().catch((problem) => signal.aborted || holder.append(el("p", { class: "error" }, problem.message)))
    .finally(() => holder.removeAttribute("aria-busy"));
  const button = (form) => downloadButton(`Download ${form.toUpperCase()}`, `${path.slice(3, -4).replaceAll("/", "-")}.${form}`,
    () => call(withQuery(path.replace(/svg$/, form), query ?? {}), body));
  return el("div", {}, holder, actions(button("svg"), button("png")));

  async function draw() {
    const response = await call(withQuery(path, { ...query, ...size }), body, "*/*", signal);
    const area = JSON.parse(response.headers.get("X-Plot-Area"));
    const source = URL.createObjectURL(await response.blob());
    const image = el("img", { src: source, alt: description, class: onPick && "clickable" });
    image.addEventListener("load", () => URL.revokeObjectURL(source));
    image.addEventListener("click", (event) => {
      const box = image.getBoundingClientRect();
      const across = ((event.clientX - box.left) / box.width - area.left) / (area.right - area.left);
      const up = (area.bottom - (event.clientY - box.top) / box.height) / (area.bottom - area.top);
      const along = ([low, high], share) => low * (high / low) ** share;
      if ([across, up].every((share) => share >= 0 && share <= 1)) onPick?.(along(area.x, across), along(area.y, up));
    });
    holder.append(image);
  }
}
