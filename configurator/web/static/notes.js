// The answer's notes: what the installer must do, what was not checked, and what was assumed.

import { el } from "./dom.js";
import { reveal } from "./form.js";
import { withLinks } from "./mentions.js";
import { state } from "./state.js";

const GROUPS = [
  ["Good to know", (code) => !/^(unchecked|default)_/.test(code)],
  ["Not checked", (code) => code.startsWith("unchecked_")],
  ["Assumed", (code) => code.startsWith("default_")],
];

function stationsOf(note) {
  const { stations } = state.answer.sent;
  return note.stations.map((name) => stations.findIndex((station, index) => (station.name || `station ${index + 1}`) === name));
}

/** The same note at several stations is said once. */
export function merged(notes) {
  const byText = new Map();
  for (const { code, text, station } of notes) {
    if (!byText.has(text)) byText.set(text, { code, text, stations: [] });
    if (station) byText.get(text).stations.push(station);
  }
  return [...byText.values()];
}

export function noteItem(note) {
  const all = state.answer.sent.stations.length;
  const where = all > 1 && note.stations.length > 0 && (note.stations.length === all ? "Every station" : note.stations.join(", "));
  const index = stationsOf(note).includes(state.station) ? state.station : stationsOf(note)[0];
  return el("li", { "data-note": note.code }, where && el("b", {}, `${where}: `), withLinks(note.text, index, reveal));
}

export function noteList(notes) {
  const groups = GROUPS.map(([title, holds]) => [title, merged(notes).filter((note) => holds(note.code))]).filter(([, items]) => items.length);
  const group = ([title, items]) => el("div", {}, el("h3", {}, title), el("ul", { class: "remarks" }, items.map(noteItem)));
  return groups.length > 0 && el("section", { id: "notes" }, groups.map(group));
}
