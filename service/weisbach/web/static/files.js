// The files tab: a spreadsheet back with results, or measurements into a ranking.

import { call, curl, json, withQuery } from "./api.js";
import { badge, card, el, facts, hint, percent, table, warnings, words } from "./dom.js";
import { methodField } from "./fields.js";
import { Form } from "./form.js";

const JOBS = {
  friction: ["v1/friction-factor/batch", "Friction points", "Re,e/D\n1500,0.0001\n50000,0.00001\n149400,0.00046\n"],
  pipe: ["v1/pipe/batch", "Pipes", "Name,Flow (m3/h),Diameter (mm),Head loss (m),Length (m),Material\nMain,20,72.05,,300,pvc\nSubmain,10,,5,120,pvc\n"],
  evaluation: ["v1/evaluations", "Measurements to rank on", "Re,e/D,f\n10000,0,0.0316\n40000,0,0.0224\n160000,0,0.0162\n"],
};

export function filesTab(service) {
  const form = new Form("files", [
    { name: "job", label: "The file holds", choices: Object.entries(JOBS).map(([id, [, label]]) => [id, label]) },
    { ...methodField(service, "auto"), when: (values) => values.job !== "evaluation" },
    { name: "decimal", label: "Decimal mark", choices: [["", "As the file shows"], ["point", "Point: 1.5"], ["comma", "Comma: 1,5"]] },
  ]);
  const [sample, output] = [el("pre"), el("div", { class: "output", "aria-live": "polite" })];
  const error = el("p", { id: "files-error", class: "error", role: "alert" });
  let [file, download, latest] = [null, null, 0];
  const take = (chosen) => {
    file = chosen ?? file;
    run();
  };
  const picker = el("input", { id: "files-file", type: "file", "aria-describedby": "files-error" });
  picker.addEventListener("change", () => {
    take(picker.files[0]);
    picker.value = ""; // so that the same file, corrected, can be chosen again
  });
  const drop = el("div", {
    class: "drop",
    ondragover: (event) => { event.preventDefault(); drop.classList.add("over"); },
    ondragleave: () => drop.classList.remove("over"),
    ondrop: (event) => { event.preventDefault(); drop.classList.remove("over"); take(event.dataTransfer.files[0]); },
  }, el("label", { for: "files-file" }, "Drop a CSV, TSV or xlsx file here, or choose one"), picker, error);
  form.element.addEventListener("change", run);

  async function run() {
    const turn = ++latest;
    const { job, ...options } = form.read();
    const [route, , example] = JOBS[job] ?? JOBS.friction;
    sample.textContent = example;
    error.textContent = "";
    if (!file) return;
    output.replaceChildren(card(null, `Computing ${file.name}…`));
    try {
      const path = withQuery(route, options);
      const nodes = job === "evaluation" ? ranking(await json(path, file), path) : await computed(await call(path, file), path);
      if (turn === latest) output.replaceChildren(...nodes);
    } catch (problem) {
      if (turn !== latest) return;
      error.textContent = `${file.name}: ${problem.message}`;
      output.replaceChildren();
    }
  }

  async function computed(response, path) {
    const blob = await response.blob();
    URL.revokeObjectURL(download);
    download = URL.createObjectURL(blob);
    const name = file.name.replace(/(\.[^.]*)?$/, "-results$1");
    const failed = Number(response.headers.get("X-Rows-With-Errors"));
    return [
      card(file.name,
        el("p", {}, `${response.headers.get("X-Rows")} rows came back, with results and warnings in new columns.`),
        failed > 0 && warnings([{ message: `${failed} could not be computed: the last column says why.` }]),
        el("a", { class: "button", href: download, download: name }, `Download ${name}`)),
      curl(path, file, name),
    ];
  }

  function ranking(answer, path) {
    const statistic = (title, name) => ({
      title, number: true, show: (row) => percent(row.overall[name]), sort: (row) => row.overall[name],
    });
    const count = (title, name) => ({ title, number: true, show: (row) => row.overall[name], sort: (row) => row.overall[name] });
    const leftOut = answer.errors.slice(0, 5).map((each) => ({ message: `Row ${each.line ?? each.row}, ${each.column ?? each.field}: ${each.message}` }));
    return [
      card(`${file.name}: ${answer.count} points against ${answer.reference === "measured" ? "the measured f" : "the baseline (no measured f was found)"}`,
        facts(Object.entries(answer.winners).map(([regime, id]) => [`Best in ${words(regime)}`, service.nameOf(id)])),
        warnings([...answer.warnings, ...leftOut]),
        hint(`Ranked by mean absolute error, where ${answer.convention}`),
        table("Ranking", [
          { title: "Rank", number: true, show: (row) => row.rank, sort: (row) => row.rank },
          { title: "Correlation", show: (row) => service.nameOf(row.correlation) },
          statistic("Mean absolute", "mean_absolute_percent"),
          statistic("Mean", "mean_percent"),
          statistic("RMS", "rms_percent"),
          { title: "Grade", show: (row) => badge(row.overall.grade) },
          count("Out of range", "out_of_range_count"),
          count("No value", "failed_count"),
        ], answer.results)),
      curl(path, file),
    ];
  }

  const tryIt = el("button", { type: "button", onclick: () => take(new File([sample.textContent], "example.csv")) }, "Try this example");
  const intake = card(null, drop, hint("It needs a header like this one. Your other columns are kept."), sample, el("p", {}, tryIt));
  return { element: el("div", { class: "tool" }, form.element, el("div", { class: "stack" }, intake, output)), run };
}
