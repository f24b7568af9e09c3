// A design's search. It starts only when it is asked for, shows its progress, and can be cancelled.

import { call, Problem } from "./api.js";
import { actions, card, el, facts, figure, hint } from "./dom.js";
import { downloadButton } from "./downloads.js";
import { counted } from "./report.js";
import { table, textColumn } from "./table.js";
import { system } from "./units.js";

export const money = (amount) => (amount == null ? "–" : amount.toFixed(2));

// Resolves to the design, or to null if the user cancels it. `run` is the tool's.
export async function search(path, body, run) {
  const status = el("p", { role: "status" }, "The search is starting.");
  const cancelled = new AbortController();
  const cancel = el("button", { type: "button", class: "quiet", onclick: () => cancelled.abort() }, "Cancel");
  run.showMeanwhile(card("Searching", el("progress", { "aria-label": "The search is under way" }), status, actions(cancel)));
  try {
    const response = await call(path, body, "text/event-stream", AbortSignal.any([run.signal, cancelled.signal]));
    for await (const [name, data] of events(response)) {
      if (name === "result") return data;
      if (name === "problem") throw new Problem(data.detail, data.errors);
      status.textContent = progressText(data);
    }
  } catch (problem) {
    if (cancelled.signal.aborted) return null;
    throw problem;
  }
  throw new Problem("The connection was lost during the search. Try again.");
}

export const cancelledCard = () => card(null, el("p", { role: "status" }, "The search was cancelled."));

function progressText({ seconds, best_cost: best, bound, waiting }) {
  const time = `${Math.round(seconds)} s.`;
  if (waiting) return `${time} It is waiting for its turn.`;
  if (best == null) return `${time} No design has been found yet.`;
  return `${time} The best so far costs ${money(best)}.${bound == null ? "" : ` None costs less than ${money(bound)}.`}`;
}

// Server-sent events. EventSource cannot send a body, so the stream is read here.
async function* events(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const blocks = (pending + part.value).split("\n\n");
    pending = blocks.pop();
    for (const block of blocks) {
      const field = (name) => block.split("\n").find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2);
      if (field("event")) yield [field("event"), JSON.parse(field("data"))];
    }
  }
}

export function billCard({ bill_of_materials: bill, bill_total: total, unpriced }, show) {
  const quantity = (row) => (row.unit === "m" ? show("length", row.quantity, 6) : figure(row.quantity, 6));
  const pieces = (row) => (row.pieces ? `${row.pieces} × ${show("length", row.stock_length_m)}` : "");
  const billAs = (form) => downloadButton(`Download the bill as ${form}`, `bill-of-materials.${form}`,
    () => call(`v1/bill.${form}`, { bill_of_materials: bill, units: system() }));
  return card("Bill of materials",
    table("Bill of materials", [
      textColumn("Kind", (row) => row.kind),
      textColumn("Description", (row) => row.description),
      { title: "Quantity", number: true, show: quantity },
      ...(bill.some((row) => row.pieces) ? [textColumn("Sticks or rolls", pieces)] : []),
      { title: "Cost", number: true, show: (row) => (row.order_cost === null ? "no price" : money(row.order_cost)) },
    ], bill, { download: false }),
    facts([
      ["Bill total", money(total)],
      unpriced.length && ["Not in the total", counted(unpriced.length, "unpriced line")],
    ]),
    actions(billAs("xlsx"), billAs("csv")));
}

export const notStarted = (button, ...more) =>
  card("Ready to search", el("p", {}, `Check the limits and the price list, and then press “${button}”.`), more.filter(Boolean).map((each) => hint(each)));
