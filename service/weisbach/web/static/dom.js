// Everything on the page is built here from text nodes, so no one's text can become markup.

export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(2).filter((child) => child != null && child !== false));
  return node;
}

export const card = (title, ...children) =>
  el("div", { class: "card" }, title && el("h2", {}, title), ...children);
export const actions = (...buttons) => el("div", { class: "actions" }, ...buttons);
export const hint = (...text) => el("p", { class: "hint" }, ...text);
export const headline = (text) => el("p", { class: "headline", role: "status" }, text);
export const words = (id) => id.replaceAll("_", " ");
export const badge = (kind, text) => kind && el("span", { class: `badge ${kind}` }, text ?? words(kind));

export const facts = (pairs) =>
  el("dl", { class: "facts" },
    pairs.filter(Boolean).map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, value))));

export function figure(value, digits = 4) {
  if (value == null) return "–";
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) return value.toExponential(digits - 1);
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function percent(value, decimals = 2) {
  if (value == null) return "–";
  return Math.abs(value) >= 1e6 ? `${figure(value)} %` : `${value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "")} %`;
}

export const graded = ({ deviation_grade: grade, deviation_percent: deviation }) =>
  grade && el("p", {}, badge(grade),
    ` Its friction is ${percent(Math.abs(deviation))} ${deviation < 0 ? "below" : "above"} the Moody chart's.`);

export function reveal(node) {
  const box = node?.getBoundingClientRect();
  if (box && (box.top < 0 || box.bottom > innerHeight)) node.scrollIntoView({ block: "center" });
}
