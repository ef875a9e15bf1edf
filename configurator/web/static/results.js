// The right-hand side: the latest answer, or what stands in its way.

import { assemblyCard } from "./assembly.js";
import { conflictCard } from "./conflict.js";
import { button, byId, el, notice, refill } from "./dom.js";
import { reveal } from "./form.js";
import { withLabels } from "./mentions.js";
import { chosenOffer } from "./offers.js";
import { stationOf } from "./paths.js";
import { objectiveChips, rankingCard } from "./ranking.js";
import { faults, state } from "./state.js";
import { count, fieldName, modelsText, priceText, sentence } from "./wording.js";

/** `actions` has `choose(offer)`, `repair(repair)`, `openSheet()` and `changed()`. */
export function drawAnswer(actions) {
  const { response } = state.answer;
  const book = response.price_book;
  const chosen = chosenOffer();
  const assembly = chosen?.assembly;
  let card;
  if (assembly) card = rankingCard(state.answer, chosen, actions.choose, actions.changed);
  else if (response.outcome === "OUTCOME_INFEASIBLE") card = conflictCard(response, actions.repair, reveal);
  else card = notice("warn", "Time ran out before an assembly was found.", "One may still exist. Allow a longer search under “Pricing and search”, or narrow the choice.");
  const sample = book?.sample && notice("warn sample", "Sample prices.", "Every price here is made up for demonstration, and is not a quotation.");
  refill(byId("answer"), sample, card);
  refill(byId("chosen"), assembly && assemblyCard(chosen, actions.openSheet));
  byId("versions").textContent = `Catalog ${response.catalog_version}. ${book ? `Price book ${book.name}, ${book.version}${book.date ? `, prices of ${book.date}` : ""}.` : "No price book."}`;
  if (!assembly) say(response.outcome === "OUTCOME_INFEASIBLE" ? `Nothing fits. ${count(response.repairs?.length ?? 0, "repair")} offered.` : "Time ran out.");
  else say([modelsText(assembly), assembly.total_price && book.sample ? `${priceText(assembly)} (sample)` : priceText(assembly), !assembly.verified && "unverified"].filter(Boolean).join(", "));
}

function say(text) {
  byId("status").textContent = text;
}

export function showBusy(busy) {
  byId("results").setAttribute("aria-busy", String(busy));
}

/** Shows what stands in the way, if anything. An answer to an earlier request is then out of reach. */
export function showProblem(node) {
  refill(byId("problems"), node);
  byId("results").classList.toggle("outdated", Boolean(node));
  byId("answer").inert = byId("chosen").inert = Boolean(node);
  showBusy(false);
}

export function showFaults(changed) {
  const item = ({ field, description }) =>
    el("li", {}, field && [button(fieldName(field), () => reveal(field), { class: "link" }), ": "], withLabels(description, stationOf(field)));
  const ranking = faults().some(({ field }) => field.startsWith("objectives")) && objectiveChips(changed);
  say(`${count(faults().length, "entry needs", "entries need")} a look.`);
  showProblem(notice("fail", "Check your entries to see results.", el("ul", {}, faults().map(item)), ranking));
}

export function showFailure(error, retry) {
  say("No answer from the service.");
  showProblem(notice("fail", "No answer.", `${sentence(error.message)} Your entries are kept. `, button("Try again", retry, { id: "retry" })));
}
