// Files that go out, and files that come in.

import { actions, el, hint } from "./dom.js";

// `make` gives a Blob, text or a Response, and is called at the click. So is `name`, if it is a function.
export function downloadButton(label, name, make) {
  const note = el("span", { class: "hint", role: "status" });
  async function save() {
    try {
      note.textContent = "Preparing…";
      const made = await make();
      const href = URL.createObjectURL(made instanceof Response ? await made.blob() : new Blob([made]));
      el("a", { href, download: typeof name === "function" ? name() : name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      note.textContent = JSON.parse(made.headers?.get("X-Warnings") ?? "[]")
        .filter(({ severity }) => severity !== "failure").map(({ message }) => message.replaceAll("`", "")).join(" ");
    } catch (problem) {
      note.textContent = problem.message;
    }
  }
  return [el("button", { type: "button", class: "quiet", onclick: save }, label), note];
}

export function dropZone(id, label, take) {
  const picker = el("input", { id, type: "file" });
  picker.addEventListener("input", (event) => event.stopPropagation());
  picker.addEventListener("change", (event) => {
    event.stopPropagation();
    if (picker.files[0]) take(picker.files[0]);
    picker.value = ""; // so that the same file, corrected, can be chosen again
  });
  const zone = el("div", {
    class: "drop",
    ondragover: (event) => { event.preventDefault(); zone.classList.add("over"); },
    ondragleave: () => zone.classList.remove("over"),
    ondrop(event) {
      event.preventDefault();
      zone.classList.remove("over");
      if (event.dataTransfer.files[0]) take(event.dataTransfer.files[0]);
    },
  }, el("label", { for: id }, label), picker);
  return zone;
}

// It has the `file` that was dropped, and a `version` that counts the drops. `usual` gives an example.
export function priceListZone(id, changed, usual = null) {
  const name = hint();
  const zone = { file: null, version: 0 };
  zone.take = (file) => {
    Object.assign(zone, { file, version: zone.version + 1 });
    name.textContent = file.name;
    changed();
  };
  const useExample = usual && actions(el("button", { type: "button", class: "quiet", onclick: async () => zone.take(await usual()) }, "Use the example price list"));
  zone.element = el("div", { hidden: true }, dropZone(id, "Drop a price list, with sizes or bores and their prices", zone.take), name, useExample);
  return zone;
}

export const example = async (name) => new File([await (await fetch(`static/examples/${name}`)).blob()], name);
