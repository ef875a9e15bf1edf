// The form: one station at a time, its short form first and the rest folded away, then the whole machine.

import { bodiesEditor } from "./bodies.js";
import { control } from "./controls.js";
import { button, byId, el, refill, svg } from "./dom.js";
import { DUTIES, dutyOf, exampleStation } from "./duties.js";
import { fieldAt, STATION } from "./fields.js";
import { parentOf, read, stationOf } from "./paths.js";
import { conflictFields, faults, MAX_STATIONS, state } from "./state.js";
import { stationName } from "./wording.js";

const unfolded = new Set();
// What was typed for a station's other duties, so that looking at another duty loses nothing.
const setAside = new WeakMap();
let annotators = [];
let actions;

/** `changed()` follows every edit, and `stationShown()` a move to another station. */
export function startForm(handlers) {
  actions = handlers;
  byId("form").addEventListener("submit", (event) => event.preventDefault());
}

export function drawForm() {
  annotators = [];
  refill(byId("form"), stationTabs(), stationPart(), machinePart());
  annotateForm();
}

export function annotateForm() {
  for (const annotate of annotators) annotate();
}

/** Brings a field into view and gives it the focus, whichever station or fold it is in. */
export function reveal(path) {
  const station = stationOf(path);
  if (station < state.request.stations.length && station !== state.station) showStation(station);
  const inputs = [...byId("form").querySelectorAll("input, select, button, fieldset")].filter((node) => node.id);
  let target;
  for (let at = path, last; !target && at !== last; last = at, at = parentOf(at)) {
    target = inputs.find((node) => node.id === at) ?? inputs.find((node) => node.id.startsWith(`${at}.`));
  }
  target?.closest("details")?.setAttribute("open", "");
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: "center" });
}

function field(path) {
  const { node, annotate } = control(path, actions.changed);
  annotators.push(annotate);
  return node;
}

// Positions shift when a station or body comes or goes, so whatever is held by path is dropped.
function rebuilt(focus) {
  state.drafts.clear();
  state.options.clear();
  state.violations = [];
  actions.changed();
  drawForm();
  byId(focus)?.focus();
}

function showStation(index) {
  state.station = index;
  drawForm();
  actions.stationShown();
}

function stationTabs() {
  const { stations } = state.request;
  const add = () => {
    state.station = stations.push(exampleStation("rewind", state.units)) - 1;
    rebuilt(`stations[${state.station}].name`);
  };
  const tabs = stations.map((_, index) => {
    const tab = button("", () => showStation(index), { id: `station-tab-${index}`, "aria-current": String(index === state.station) });
    annotators.push(() => {
      const troubled = [...faults().map((fault) => fault.field), ...conflictFields()].some((path) => stationOf(path) === index);
      tab.textContent = stationName(index);
      tab.classList.toggle("troubled", troubled && stations.length > 1);
    });
    return tab;
  });
  const more = stations.length < MAX_STATIONS && button("+ Add station", add, { id: "add-station", class: "link" });
  return el("nav", { class: "tabs", "aria-label": "Stations" }, tabs, more);
}

function switchDuty(station, duty) {
  const old = dutyOf(station);
  const kept = setAside.get(station) ?? {};
  const example = exampleStation(duty, state.units);
  if (old) {
    setAside.set(station, { ...kept, [old]: station[old] });
    delete station[old];
    // The old example's shaft need not suit the new example. One that the user chose stays.
    const isExample = (units) => JSON.stringify(station.shaft) === JSON.stringify(exampleStation(old, units).shaft);
    if (["metric", "us"].some(isExample)) station.shaft = example.shaft;
  }
  station[duty] = kept[duty] ?? example[duty];
  rebuilt(`duty-${duty}`);
}

function dutyPicker(station) {
  const cards = Object.entries(DUTIES).map(([duty, { icon }]) =>
    el(
      "label",
      {},
      el("input", { type: "radio", name: "duty", id: `duty-${duty}`, checked: duty in station, onchange: () => switchDuty(station, duty) }),
      el("span", {}, svg("svg", { viewBox: "0 0 32 24", "aria-hidden": "true" }, svg("path", { d: icon })), STATION.fields[duty].label),
    ),
  );
  return el(
    "fieldset",
    {},
    el("legend", { class: "heading" }, "What must it do?"),
    el("div", { class: "duties" }, cards),
    el("p", { class: "quiet about" }, DUTIES[dutyOf(station)]?.about ?? "Pick a duty."),
  );
}

const inside = (path, except = []) =>
  Object.keys(fieldAt(path).fields).filter((name) => !except.includes(name)).map((name) => `${path}.${name}`);

/** A folded group of fields. It says how many are set or that one is in conflict, and opens when one is at fault. */
function fold(title, paths, content = paths.map(field)) {
  const badge = el("span", { class: "badge" });
  const node = el(
    "details",
    { open: unfolded.has(title), ontoggle: () => (node.open ? unfolded.add(title) : unfolded.delete(title)) },
    el("summary", {}, title, badge),
    el("div", { class: "fields" }, content),
  );
  annotators.push(() => {
    const set = paths.filter((path) => read(state.request, path) !== undefined).length;
    const conflicting = conflictFields().some((field) => paths.some((path) => field.startsWith(path)));
    badge.textContent = conflicting ? "In conflict" : set ? `${set} set` : "";
    badge.classList.toggle("conflicting", conflicting);
    if (faults().some((fault) => paths.some((path) => fault.field.startsWith(path)))) node.open = true;
  });
  return node;
}

function stationPart() {
  const { stations } = state.request;
  const station = stations[state.station];
  const here = `stations[${state.station}]`;
  const at = (...names) => names.map((name) => `${here}.${name}`);
  const duty = dutyOf(station);
  const short = DUTIES[duty]?.short ?? [];
  const bodies = `${here}.start_stop.bodies`;
  const remove = () => {
    stations.splice(state.station, 1);
    state.station = Math.min(state.station, stations.length - 1);
    rebuilt(`station-tab-${state.station}`);
  };
  const several = stations.length > 1;
  const removal = el("div", { class: "beside" }, button("Remove station", remove, { id: "remove-station", class: "link" }));
  const rarer = duty ? inside(`${here}.${duty}`, [...short, "bodies"]) : [];
  return [
    el(
      "div",
      { class: "part" },
      several && el("div", { class: "fields naming" }, field(`${here}.name`), removal),
      dutyPicker(station),
      el("div", { class: "fields" }, short.map((name) => field(`${here}.${duty}.${name}`))),
    ),
    el(
      "div",
      { class: "part" },
      el("h2", { class: "heading" }, "Where does it go?"),
      el("div", { class: "fields" }, at("shaft.diameter_mm", "mounting.style", "makers").map(field)),
    ),
    fold("More about the duty", several ? rarer : [...rarer, ...at("name")]),
    duty === "start_stop" && fold("Inertia from bodies", [bodies], bodiesEditor(bodies, field, rebuilt)),
    fold("Shafts, keys and ratios", [...inside(`${here}.shaft`, ["diameter_mm"]), ...inside(`${here}.output_shaft`), ...at("ratios")]),
    fold("Pulley or sprocket load", inside(`${here}.side_load`)),
    fold("Mounting and surroundings", [...at("ambient_c"), ...inside(`${here}.mounting`, ["style"])]),
    fold("Models, coil and owned parts", at("families", "models", "owned_parts", "coil_volts")),
  ];
}

function machinePart() {
  return [
    el(
      "div",
      { class: "part machine" },
      el("h2", { class: "heading" }, "What powers the machine?"),
      el("div", { class: "fields" }, inside("supply").map(field)),
    ),
    fold("Budget and limits", [...inside("limits.budget"), ...inside("limits", ["budget"]), "require_verified"]),
    fold("Pricing and search", [...inside("pricing"), "max_results", "time_limit_s"]),
  ];
}
