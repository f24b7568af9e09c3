// A form beside its answer. An answer is never left showing beside inputs that it is not for.

import { card, el, reveal } from "./dom.js";
import { printedInputs } from "./print.js";
import { system } from "./units.js";

// The borders and the padding of a card, which a chart in it cannot use.
const CARD_MARGIN_PX = 34;

// `answer` takes the request and a `run`, and gives the nodes to show. A run has the `width` for
// charts, a `signal` that aborts its calls once it is superseded, `wasAsked` if the form's button
// started it, and `showMeanwhile`. `subject` tells what else the answer depends on, such as a file.
export function tool(form, answer, subject = () => null) {
  const output = el("div", { class: "output" });
  let current = null;
  let shownFor = null;

  function supersede() {
    current?.abort();
    shownFor = null;
    output.classList.add("stale");
  }

  function show(...nodes) {
    output.replaceChildren(...nodes.flat(2).filter(Boolean));
    output.classList.remove("stale");
  }

  async function run({ wasAsked = false } = {}) {
    const inputs = JSON.stringify([form.values, system(), subject()]);
    if (inputs === shownFor && !(wasAsked && form.startsASearch)) return;
    supersede();
    shownFor = inputs;
    const { signal } = current = new AbortController();
    try {
      const width = output.clientWidth - CARD_MARGIN_PX;
      const nodes = await answer(form.read(), { width, signal, wasAsked, showMeanwhile: show });
      if (!signal.aborted) show(nodes);
    } catch (problem) {
      if (signal.aborted) return;
      shownFor = null;
      show(card(null, "There is no answer yet. See the message in the form."));
      form.show(problem);
    }
  }

  form.element.addEventListener("submit", async () => {
    await run({ wasAsked: true });
    reveal(output.querySelector(".headline"));
  });
  form.element.addEventListener("change", () => run());
  form.element.addEventListener("input", supersede);
  const element = el("div", { class: "tool" }, form.element, output, printedInputs(form));
  return { element, output, run, supersede, forms: [form] };
}
