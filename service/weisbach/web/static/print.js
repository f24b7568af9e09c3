// The page as a printed report: the answer and its inputs, without the controls.

import { actions, el, facts } from "./dom.js";

export const printButton = () => el("button", { type: "button", class: "quiet", onclick: () => print() }, "Print a report");

export const printActions = (...others) => actions(...others, printButton());

// A part that only paper has. `make` is called just before each printing.
export function onPaper(make) {
  const holder = el("div", { class: "on-paper" });
  holder.addEventListener("printing", () => holder.replaceChildren(...make().flat().filter(Boolean)));
  holder.dataset.prints = "";
  return holder;
}

export const printedInputs = (form) => onPaper(() => [
  el("div", { class: "card" }, el("h2", {}, "Inputs"), facts(form.asText())),
  el("p", { class: "hint" }, `Calculated by Weisbach on ${new Date().toLocaleDateString()}.`),
]);

let unfolded = [];

addEventListener("beforeprint", () => {
  // A part that is made for paper may hold tables, which are then told in their turn.
  for (const selector of [".on-paper", "[data-prints]:not(.on-paper)"]) {
    document.querySelectorAll(selector).forEach((each) => each.dispatchEvent(new Event("printing")));
  }
  unfolded = [...document.querySelectorAll(".output details.notes:not([open])")];
  unfolded.forEach((each) => { each.open = true; });
});

addEventListener("afterprint", () => {
  unfolded.forEach((each) => { each.open = false; });
  document.querySelectorAll(".on-paper").forEach((each) => each.replaceChildren());
});
