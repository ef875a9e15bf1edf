// Ties the form, the address bar, the service and the results together.

import { askForKey, showKeyForm, useKey } from "./access.js";
import { ApiError, newestOnly } from "./api.js";
import { button, byId, el, notice, refill } from "./dom.js";
import { exampleRequest } from "./duties.js";
import { greetShop, tellShop } from "./embedding.js";
import { annotateForm, drawForm, startForm } from "./form.js";
import { LinkError, linkTo, readLink } from "./link.js";
import { askForOffers, chosenOffer, markOf } from "./offers.js";
import { outgoing, tidy, withoutAdditions } from "./outgoing.js";
import { drawAnswer, showBusy, showFailure, showFaults, showProblem } from "./results.js";
import { openSheet } from "./sheet.js";
import { state } from "./state.js";
import { sentence } from "./wording.js";

const TYPING_PAUSE_MS = 150;
const answers = newestOnly();
const options = newestOnly();
let pause;
// A link's choice of assembly, until the first answer shows whether it is still on offer.
let linkedPick;

const actions = {
  changed,
  choose(offer) {
    state.pick = markOf(offer);
    drawAnswer(actions);
    share();
  },
  repair({ request, description }) {
    // A repair of an earlier request would undo what has been typed since.
    if (state.stale) return;
    replaceRequest(withoutAdditions(request), "Changed.", sentence(description));
    // The repair may have been far down a phone's screen, where the new answer's head is out of sight.
    if (byId("results").getBoundingClientRect().top < byId("message").offsetHeight) showResults();
    else byId("results").focus({ preventScroll: true });
  },
  openSheet() {
    if (!state.stale) openSheet(ask);
  },
};

// The message stays on top as the page scrolls, so it must be possible to put it away.
function tell(message) {
  message?.prepend(button("×", () => tell(), { id: "dismiss", class: "link", "aria-label": "Dismiss" }));
  refill(byId("message"), message);
}

function share() {
  history.replaceState(null, "", linkTo(state));
  tellSelection();
}

function tellSelection() {
  const assembly = (!state.stale && chosenOffer()?.assembly) || null;
  const book = (assembly && state.answer.response.price_book) || null;
  tellShop({ link: location.href, request: state.request, assembly, price_book: book });
}

function supersede() {
  clearTimeout(pause);
  answers.cancel();
  options.cancel();
  state.stale = true;
  showBusy(true);
}

function changed() {
  supersede();
  tidy(state.request);
  tell();
  annotateForm();
  pause = setTimeout(() => {
    share();
    ask();
  }, TYPING_PAUSE_MS);
}

async function ask() {
  supersede();
  if (state.drafts.size) {
    state.violations = [];
    annotateForm();
    return showFaults(changed);
  }
  try {
    if (!state.catalog) {
      state.catalog = await answers.call("GetCatalog", {});
      showKeyForm(false);
      drawForm();
    }
    const answer = askForOffers(answers, outgoing());
    askOptions();
    answered(await answer);
  } catch (error) {
    if (!(error instanceof ApiError)) console.error(error);
    refused(error);
  }
  annotateForm();
}

function answered(answer) {
  Object.assign(state, { answer, stale: false, violations: [] });
  if (linkedPick && !answer.offers.some((offer) => markOf(offer) === linkedPick)) {
    tell(notice("warn", "The assembly this link chose is no longer among the results.", "The catalog or the prices may have changed."));
  }
  linkedPick = undefined;
  showProblem(undefined);
  drawAnswer(actions);
  tellSelection();
}

function refused(error) {
  state.violations = error.violations ?? [];
  if (state.violations.length) showFaults(changed);
  else if (error.code === "unauthenticated") askForKey(reconnect);
  else showFailure(error, ask);
}

// Another key may see other price books.
function reconnect() {
  state.catalog = undefined;
  showKeyForm(false);
  ask();
}

async function askOptions() {
  const request = { ...outgoing(), include_working: false, station_indexes: [state.station] };
  // Without an answer the choices go unmarked, which is better than marks that no longer hold.
  const { choices = [] } = await options.call("ListOptions", request).catch(() => ({}));
  state.options = new Map(choices.map((choice) => [choice.field, choice.values ?? []]));
  annotateForm();
}

function load(configuration) {
  Object.assign(state, { pick: undefined, violations: [], options: new Map(), drafts: new Map() }, configuration);
  state.station = Math.min(state.station, state.request.stations.length - 1);
  byId("units").elements[state.units === "us" ? 1 : 0].checked = true;
  supersede();
  drawForm();
  ask();
}

/** Swaps the whole request, in a way that Undo and the browser's Back both take back. */
function replaceRequest(request, title, text) {
  const { request: before, pick } = state;
  history.replaceState(null, "", linkTo(state));
  load({ request });
  history.pushState(null, "", linkTo(state));
  const undo = () => {
    tell();
    load({ request: before, pick });
    share();
    byId("results").focus({ preventScroll: true });
  };
  tell(notice("info", title, `${text} `, button("Undo", undo, { id: "undo", class: "link" })));
}

function followLink() {
  tell();
  try {
    const link = readLink(location.hash);
    linkedPick = link.pick;
    load({ request: exampleRequest(link.units), ...link });
    share();
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    // The address is left as it came, so that it can be looked at or sent back.
    load({ request: exampleRequest(state.units) });
    tell(notice("fail", `This link cannot be opened: ${error.message}.`, "What you see is the standard example, not the link's configuration."));
  }
}

async function copyLink() {
  share();
  try {
    await navigator.clipboard.writeText(location.href);
    tell(notice("info", "Link copied.", "It opens this configuration for anyone who can reach this service."));
  } catch {
    const box = el("input", { type: "text", readonly: true, value: location.href, "aria-label": "Link to this configuration" });
    tell(notice("info", "Copy this link.", box));
    box.select();
  }
}

function showResults() {
  byId("results").focus({ preventScroll: true });
  byId("results").scrollIntoView();
}

byId("units").addEventListener("change", ({ target }) => {
  state.units = target.value;
  drawForm();
  if (state.answer && !state.stale) drawAnswer(actions);
  share();
});
byId("copy-link").addEventListener("click", copyLink);
byId("start-over").addEventListener("click", () => replaceRequest(exampleRequest(state.units), "Started over.", "This is the standard example."));
byId("skip").addEventListener("click", showResults);
byId("jump").addEventListener("click", showResults);
addEventListener("hashchange", followLink);

startForm({ changed, stationShown: askOptions });
greetShop((key) => {
  useKey(key);
  reconnect();
});
followLink();
