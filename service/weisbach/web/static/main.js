// Starts the workbench, switches its tabs, and asks for a key if the service wants one.

import { json, storedKey, storeKey } from "./api.js";
import { catalogueTab } from "./catalogue.js";
import { filesTab } from "./files.js";
import { frictionTab } from "./friction.js";
import { lateralTab } from "./lateral.js";
import { pipeTab } from "./pipe.js";

const TABS = new Map([
  ["friction", frictionTab], ["pipe", pipeTab], ["lateral", lateralTab], ["files", filesTab], ["catalogue", catalogueTab],
]);
const [panels, keyForm, keyInput, keyError, pageError] =
  ["panels", "key-form", "key", "key-error", "page-error"].map((id) => document.getElementById(id));
const links = document.querySelectorAll("nav a");
const opened = new Map();
let service = null;

async function loadService() {
  const { correlations } = await json("v1/correlations");
  const { materials } = await json("v1/materials");
  const names = new Map(correlations.map(({ id, name }) => [id, name]));
  return { correlations, materials, nameOf: (id) => names.get(id) ?? id };
}

async function showTab() {
  pageError.textContent = "";
  try {
    service ??= await loadService();
    const asked = new URLSearchParams(location.search).get("tab");
    const tab = TABS.has(asked) ? asked : "friction";
    links.forEach((link) => (link.dataset.tab === tab ? link.setAttribute("aria-current", "page") : link.removeAttribute("aria-current")));
    if (!opened.has(tab)) opened.set(tab, TABS.get(tab)(service));
    panels.replaceChildren(opened.get(tab).element);
    await opened.get(tab).run();
  } catch (problem) {
    if (keyForm.hidden) pageError.textContent = problem.message;
  }
}

links.forEach((link) => link.addEventListener("click", (event) => {
  event.preventDefault();
  const query = new URLSearchParams(location.search);
  query.set("tab", link.dataset.tab);
  history.pushState(null, "", `?${query}`);
  showTab();
}));

addEventListener("popstate", () => {
  opened.clear(); // the forms are made again from the URL
  showTab();
});

document.addEventListener("key-needed", () => {
  keyForm.hidden = false;
  keyError.textContent = storedKey() ? "The service did not accept that key." : "";
  keyInput.focus();
});

keyForm.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!/^[!-~]+$/.test(keyInput.value.trim())) {
    keyError.textContent = "A key has only ASCII letters, digits and signs.";
    return;
  }
  storeKey(keyInput.value.trim());
  keyForm.hidden = true;
  showTab();
});

showTab();
