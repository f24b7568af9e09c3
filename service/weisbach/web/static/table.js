// A table that can be sorted and downloaded.

import { actions, el, hint } from "./dom.js";
import { downloadButton } from "./downloads.js";

const MOST_ROWS = 300;
const MOST_PRINTED_ROWS = 3000;

function csv(columns, rows) {
  const cell = (value) => {
    const text = typeof value === "string" && /^\s*[=@]|^\s*[-+](?![\d.]+ ?%?$)/.test(value) ? `'${value}` : String(value ?? "");
    return /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const valueOf = (column, row) => (column.value ? column.value(row) : el("p", {}, column.show(row)).textContent.trim());
  const lines = [columns.map(({ title }) => title), ...rows.map((row) => columns.map((column) => valueOf(column, row)))];
  return `\ufeff${lines.map((line) => line.map(cell).join(",")).join("\r\n")}\r\n`;
}

export const textColumn = (title, pick) => ({ title, show: (row) => pick(row) ?? "–", value: pick, sort: pick });

// Each column is {title, show(row)}, and may have sort(row), value(row) for CSV, and number to align it.
// With `onPick`, a click on a row calls it.
export function table(label, columns, rows, { rowClass = () => null, download = true, onPick = null } = {}) {
  const body = el("tbody", { class: onPick && "clickable", "data-prints": true, onprinting: () => fill(MOST_PRINTED_ROWS) });
  const cut = hint();
  const align = (column) => ({ class: column.number ? "number" : null });
  const line = (row) => el("tr", { class: rowClass(row), ...(onPick && { onclick: () => onPick(row) }) },
    columns.map((column) => el("td", align(column), column.show(row))));
  let ordered = rows;
  const fill = (most = MOST_ROWS) => {
    body.replaceChildren(...ordered.slice(0, most).map(line));
    cut.textContent = rows.length > most ? `These are ${most} of ${rows.length} rows. Sort to see others, or download them all.` : "";
  };
  const heads = columns.map((column) => {
    const head = el("th", { scope: "col", ...align(column) });
    const sort = () => {
      const sign = head.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      heads.forEach((each) => each.removeAttribute("aria-sort"));
      head.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      ordered = [...rows].sort((first, second) => {
        const [a, b] = [column.sort(first), column.sort(second)];
        return a == null || b == null ? (a == null) - (b == null) : sign * ((a > b) - (a < b));
      });
      fill();
    };
    head.append(column.sort ? el("button", { type: "button", onclick: sort }, column.title) : column.title);
    return head;
  });
  fill();
  return el("div", {},
    el("div", { class: "scroll", role: "region", "aria-label": label, tabindex: 0 },
      el("table", {}, el("thead", {}, el("tr", {}, heads)), body)),
    cut,
    download && actions(downloadButton("Download CSV", `${label.toLowerCase().replaceAll(" ", "-")}.csv`, () => csv(columns, rows))));
}
