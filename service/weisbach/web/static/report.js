// What an answer about a system starts with: its verdict, then its failures, cautions and notes.

import { el, words } from "./dom.js";

const MOST_PLACES = 12;
const MOST_IDS = 8;
const LANGUAGES = ["en", "pt", "es"];

// The service words its warnings in the first of the browser's languages that it has.
const language = () => navigator.languages.map((tag) => tag.slice(0, 2)).find((each) => LANGUAGES.includes(each)) ?? "en";

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const someOf = (ids) => ids.slice(0, MOST_IDS).join(", ") + (ids.length > MOST_IDS ? ` and ${ids.length - MOST_IDS} more` : "");

// The service's error follows its field's name, so it may start with a verb. Here it stands alone.
export function asSentence(message) {
  const text = message.replaceAll("`", "");
  return /^(is|must|gives|leaves|has|needs|holds) /.test(text) ? `This ${text}` : text[0].toUpperCase() + text.slice(1);
}

export function verdict({ passes, warnings: list }) {
  const count = (wanted) => list.filter(({ severity }) => severity === wanted).length;
  const [failures, cautions] = [count("failure"), count("caution")];
  let detail = ` It breaks ${counted(failures, "limit")}.`;
  if (passes) detail = cautions ? ` No limit is broken, but see the ${cautions > 1 ? "cautions" : "caution"}.` : " No limit is broken.";
  return el("p", { class: `verdict ${passes ? "passes" : "fails"}` }, el("strong", {}, passes ? "✓ Passes." : "✕ Fails."), detail);
}

// With `goTo`, each place that has an id becomes a button, which calls it.
export function warnings(list, goTo = null) {
  const shown = list.map((each) => warning(each, goTo));
  const notes = shown.filter((each) => each.dataset.severity === "note");
  const folded = notes.length > 0 && el("details", { class: "notes" }, el("summary", {}, counted(notes.length, "note")), notes);
  return [...shown.filter((each) => !notes.includes(each)), folded];
}

function warning({ message, severity = "caution", code, places = [] }, goTo) {
  const named = goTo ? places.filter(({ id }) => id != null) : [];
  const buttons = named.slice(0, MOST_PLACES).map((place) => el("button", {
    type: "button",
    class: "chip",
    onclick(event) {
      event.stopPropagation();
      goTo(place);
    },
  }, `${words(place.kind)} ${place.id}${place.shift && place.shift !== "all" ? `, ${place.shift}` : ""}`));
  const more = named.length > MOST_PLACES && el("span", { class: "hint" }, `and ${named.length - MOST_PLACES} more`);
  return el("div", {
    class: `warning ${severity}${named.length ? " clickable" : ""}`,
    "data-severity": severity,
    onclick: () => named.length && goTo(named[0]),
  }, el("span", { lang: code && language() }, message.replaceAll("`", "")), named.length > 0 && el("div", { class: "chips" }, buttons, more));
}
