// The network tab: a network that is edited as tables, and solved as it stands or sized from a price list.

import { curl, json, Problem, worded } from "./api.js";
import { actions, card, el, facts, figure, headline, hint } from "./dom.js";
import { downloadButton, example, priceListZone } from "./downloads.js";
import { NetworkEditor } from "./editor.js";
import { asText, unitOf } from "./editor-columns.js";
import { NetworkModel } from "./editor-model.js";
import { grouped, methodField } from "./fields.js";
import { Form } from "./form.js";
import { asFile, networkOpener, saveButtons } from "./network-files.js";
import { CHECKS, checksNotMade, NetworkView } from "./network-view.js";
import { onPaper, printActions } from "./print.js";
import { counted, verdict, warnings } from "./report.js";
import { billCard, cancelledCard, money, notStarted, search } from "./search.js";
import { table, textColumn } from "./table.js";
import { tool } from "./tool.js";
import { display, UNITS } from "./units.js";

const FIND_SIZES = "Find the sizes";
// The form holds these for the network. The editor lists its other settings.
const LIMITS = ["min_head", "max_velocity"];
const sizing = (values) => values.goal === "size";

function networkForm(service) {
  const pumping = (values) => sizing(values) && values.pump === "choose";
  return new Form("network", [
    { name: "goal", label: "Find the", choices: [["solve", "Pressures and flows"], ["size", "Cheapest pipe sizes"]] },
    { name: "min_head", label: "Minimum pressure", units: UNITS.head, optional: true, hint: "It applies to the nodes that have none of their own." },
    { name: "max_velocity", label: "Maximum velocity", units: UNITS.velocity, optional: true },
    {
      name: "scope", label: "Pipes to size", when: sizing,
      choices: [["", "Those without a size (all, if each has one)"], ["all", "All of them"]],
    },
    {
      name: "practice", label: "Rules", when: sizing, hint: "An installer keeps to 2 m/s, never widens downstream, and cuts no piece under 6 m.",
      choices: [["{}", "As an installer builds"], ["", "Only the limits given"]],
    },
    { name: "split", label: "Sizes for each pipe", when: sizing, choices: [["", "One"], ["true", "Up to two lengths"]] },
    { name: "pump", label: "Pumps", when: sizing, local: true, choices: [["", "As they are"], ["choose", "Choose their heads too"]] },
    ...grouped("Energy", [
      { name: "energy.price_per_kwh", label: "Price of a kWh", value: "0.12" },
      { name: "energy.hours_per_year", label: "Hours a year", value: "1200", large: true },
      { name: "energy.efficiency", label: "Efficiency, %", value: "65", suffix: "%" },
      { name: "energy.interest", label: "Interest, %", value: "8", suffix: "%" },
      { name: "energy.head_per_shift", label: "Drive", choices: [["", "One head for all shifts"], ["true", "Variable speed: a head for each"]] },
      { name: "energy.years", label: "Years", value: "15" },
    ], pumping),
    { name: "keep", label: "Pipes that exist already", text: true, optional: true, more: true, when: sizing, hint: "List their ids, with commas between." },
    { name: "time_limit", label: "Time limit, s", optional: true, more: true, when: sizing },
    { ...methodField(service, ""), choices: [["", "As the network has it"], ...methodField(service).choices], more: true },
  ], (values) => (sizing(values) ? FIND_SIZES : "Calculate"), sizing);
}

export function networkTab(service) {
  const [form, model, view] = [networkForm(service), new NetworkModel(), new NetworkView()];
  const prices = priceListZone("network-prices", () => tab.run());
  const editor = new NetworkEditor(model, service, {
    typing: () => tab.supersede(),
    changed: () => tab.run(),
    block() {
      try {
        return service.currentBlock();
      } catch {
        form.show(new Problem("The Block tab has a field that needs correcting."));
        return null;
      }
    },
  });

  // The page's address may have lost them, as it does on going back.
  for (const [limit, text] of Object.entries(model.limits)) {
    if (text && !model.isEmpty && !form.values[limit]) form.setQuantity(limit, text);
  }
  const limitsOfFile = new Map();

  // Moves a network's limits into the form, and gives the rest. One without a unit is left in the
  // network, for the service to refuse.
  function withoutLimits(network) {
    const request = { ...network };
    for (const limit of LIMITS.filter((each) => network[each] != null && unitOf(network[each]))) {
      form.setQuantity(limit, asText(network[limit]));
      delete request[limit];
    }
    return request;
  }

  // A limit that was typed stays, unless the network has its own. One from an earlier file goes.
  function open(name, network) {
    for (const limit of LIMITS) {
      if (network[limit] != null || form.values[limit] === limitsOfFile.get(limit)) form.set(limit, "");
    }
    model.open(name, withoutLimits(network));
    LIMITS.forEach((limit) => limitsOfFile.set(limit, network[limit] != null ? form.values[limit] : null));
    editor.reset();
    tab.run();
  }

  function startAgain() {
    LIMITS.forEach((limit) => form.set(limit, ""));
    open("network", {});
  }

  const mayReplace = () => !model.isUnsaved || confirm("The tables have changes that are not saved. Replace them?");
  window.onbeforeunload = (event) => {
    if (model.isUnsaved) event.preventDefault();
  };

  function withLimits() {
    const { min_head, max_velocity, method } = form.read();
    return { name: model.name, request: { ...model.sent, ...JSON.parse(JSON.stringify({ min_head, max_velocity, method })) } };
  }

  async function answer({ goal, ...options }, run) {
    prices.element.hidden = goal !== "size";
    model.keepLimits(Object.fromEntries(LIMITS.map((limit) => [limit, options[limit]])));
    editor.showErrors([]);
    if (model.isEmpty) return [welcome()];
    try {
      return await (goal === "size" ? designed(options, run) : solved(options, run));
    } catch (problem) {
      if (run.signal.aborted || !problem.errors?.length) throw problem;
      const others = editor.showErrors(problem.errors);
      const buttons = editor.faultButtons();
      if (!buttons.length) throw problem;
      if (others.length) form.show(new Problem(problem.message, others));
      return [card("The network needs correcting", el("div", { class: "faults" }, buttons))];
    }
  }

  async function solved(options, { signal, width }) {
    const [file, path] = [asFile(model.name, model.sent), worded("v1/network", options)];
    const solution = await json(path, file, signal);
    const drawing = await json("v1/network/drawing", file, signal);
    const failing = new Set(solution.warnings.filter(({ severity }) => severity === "failure")
      .flatMap(({ places }) => places.filter(({ id }) => id != null).map(({ kind, id }) => `${kind} ${id}`)));
    const passing = solution.checks_not_made.length ? "Every check that could be made passes" : "Every check passes";
    const onlyShift = model.request.shift == null ? "" : `, in shift ${model.request.shift} alone`;
    const title = solution.passes ? passing + onlyShift : `It fails at ${counted(failing.size || 1, "place")}`;
    return [
      onPaper(() => [el("h2", {}, model.name)]),
      card(null, verdict(solution), headline(title), warnings(solution.warnings, view.goTo), checksNotMade(solution), printActions()),
      view.solved(solution, drawing, file, options, width),
      onPaper(() => editor.printed()),
      curl(path, file),
    ];
  }

  async function designed({ energy, scope, ...options }, run) {
    const network = withLimits().request;
    if (!run.wasAsked) {
      const drawing = await json("v1/network/drawing", network, run.signal).catch(() => null); // the search names any fault
      const lacksAMinimum = !network.min_head && network.nodes.some((node) => node.demand && !node.min_head);
      return [
        notStarted(FIND_SIZES, !prices.file && "It needs a price list, such as a CSV with the columns Size and Price per m.",
          lacksAMinimum && "Some demands have no minimum pressure, so the cheapest pipes would leave them with none."),
        drawing && view.unsolved(drawing),
      ];
    }
    if (!prices.file) throw new Problem("Drop a price list, such as a CSV with the columns Size and Price per m.");
    const sized = model.parts("pipes").filter((pipe) => pipe.size || pipe.diameter);
    const keepsSized = scope !== "all" && sized.length < model.parts("pipes").length;
    const listed = options.keep?.split(",").map((id) => id.trim()).filter(Boolean) ?? [];
    const body = new FormData();
    body.append("file", asFile(model.name, { network, keep: [...listed, ...(keepsSized ? sized.map(({ id }) => id) : [])] }));
    body.append("prices", prices.file);
    const pumping = energy && JSON.stringify({ ...energy, head_per_shift: Boolean(energy.head_per_shift) });
    const path = worded("v1/network/design", { ...options, keep: undefined, energy: pumping });
    const design = await search(path, body, run);
    if (!design) return [cancelledCard()];
    const drawing = await json("v1/network/drawing", design.network, run.signal);
    const show = display(design.solution);
    const adopt = () => {
      form.set("goal", "solve");
      model.request = withoutLimits(design.network);
      model.changed();
      editor.reset();
      tab.run();
    };
    return [
      designCard(design, show, view.goTo, adopt),
      sizesCard(design, show, view.goTo),
      billCard(design, show),
      view.solved(design.solution, drawing, design.network, {}, run.width),
      onPaper(() => editor.printed()),
      curl(path, body),
    ];
  }

  const tab = tool(form, answer, () => [model.version, prices.version]);
  form.element.prepend(...networkOpener({ open, startAgain, mayReplace, takePrices: prices.take }));
  form.element.append(el("fieldset", {}, el("legend", {}, "Keep your work"), saveButtons(withLimits, () => model.saved())));
  form.fields[0].place.append(prices.element);
  tab.output.before(el("div", { class: "stack" }, editor.element));
  editor.element.after(tab.output);
  tab.forms.push({ convert: () => editor.reset() });
  return tab;
}

const welcome = () => card("Mains, pumps and shifts",
  el("p", {}, "Type a network into the tables above, paste it from a spreadsheet, or open a file. The example has a pond, a pump and two drip blocks that are watered in turn."),
  el("p", {}, "You get its map, its checks and its tables. With a price list, you also get the cheapest pipe sizes and a bill of materials."),
  actions(["reaches.csv", "orchard.json", "prices.csv"].map((name) => downloadButton(`Download ${name}`, name, () => example(name)))),
  hint("These files show the forms that can be opened."));

function designCard(design, show, goTo, adopt) {
  const { governing } = design;
  const cheapest = { proven: "Yes, proven", bounded: `Within ${figure(design.gap_percent, 2)} %` }[design.optimality] ?? "Not proven";
  return card(null,
    verdict(design),
    headline(`Cost = ${money(design.cost)}`),
    warnings(design.warnings, goTo),
    checksNotMade(design.solution),
    facts([
      design.energy_cost && ["Of which energy", money(design.energy_cost)],
      ...design.pumps.flatMap((pump) => Object.entries(pump.heads_by_shift_m ?? { "": pump.head_m })
        .map(([shift, head]) => [`Head of ${pump.id}${shift && ` in ${shift}`}`, show("length", head)])),
      ["Is it the cheapest?", cheapest],
      governing && ["Nearest limit", `${CHECKS[governing.check][0]} at ${governing.id}${governing.shift ? `, in shift ${governing.shift}` : ""}`],
    ]),
    printActions(el("button", { type: "button", onclick: adopt }, "Put these sizes in the tables")));
}

const sizesCard = (design, show, goTo) => card("Sizes",
  table("Sizes", [
    { ...textColumn("Pipe", (row) => row.id), show: (row) => el("button", { type: "button", class: "link" }, row.id) },
    textColumn("Size", (row) => (row.kept ? `${row.size ?? ""} (kept)` : row.size)),
    show.column("Bore", "bore", (row) => row.diameter_m),
    show.column("Length", "length", (row) => row.length_m),
  ], design.pipes, { onPick: ({ id }) => goTo({ kind: "pipe", id }) }),
  actions(downloadButton("Download the sized network", "sized.json", () => JSON.stringify(design.network, null, 2))));
