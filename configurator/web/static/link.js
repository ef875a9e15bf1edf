// The configuration in the address bar: #request=<base64url of the request's JSON>&units=us&pick=<assembly>.
// It stands after the #, so it reaches no server's log. A link is a stranger's input, and is checked field by field.

import { childOf, REQUEST } from "./fields.js";
import { tidy } from "./outgoing.js";
import { MAX_STATIONS } from "./state.js";

const MAX_LENGTH = 200_000;
const MAX_ITEMS = 256;

export class LinkError extends Error {}

export function linkTo({ request, units, pick }) {
  const bytes = new TextEncoder().encode(JSON.stringify(request));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const parts = new URLSearchParams({ request: base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "") });
  if (units === "us") parts.set("units", units);
  if (pick) parts.set("pick", pick);
  return `#${parts}`;
}

/** Gives the `request`, `units` and `pick` that the link has, or throws LinkError. */
export function readLink(hash) {
  if (hash.length > MAX_LENGTH) throw new LinkError("it is too long");
  const parts = new URLSearchParams(hash.slice(1));
  const units = parts.get("units") ?? "metric";
  if (!["metric", "us"].includes(units)) throw new LinkError("its units are neither metric nor us");
  if (!parts.has("request")) {
    if ([...parts.keys()].some((name) => name !== "units")) throw new LinkError("it holds no configuration");
    return { units };
  }
  const request = decode(parts.get("request"));
  check(request, REQUEST, "");
  if (!request.stations?.length) throw new LinkError("it has no station");
  if (request.stations.length > MAX_STATIONS) throw new LinkError(`it has more than ${MAX_STATIONS} stations`);
  return { request: tidy(request), units, pick: parts.get("pick") ?? undefined };
}

function decode(text) {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new LinkError("it is damaged or cut short");
  }
}

const isText = (value) => typeof value === "string" && value.isWellFormed?.() !== false;

const TYPES = {
  number: ["a number", Number.isFinite],
  whole: ["a whole number", (value) => Number.isInteger(value) && value >= 0 && value < 2 ** 32],
  text: ["text", isText],
  amount: ["an amount, written as text", isText],
  flag: ["true or false", (value) => typeof value === "boolean"],
  choice: ["one of its choices", (value, field) => typeof value === "string" && Object.hasOwn(field.values, value)],
  list: [`a list of up to ${MAX_ITEMS} items`, (value) => Array.isArray(value) && value.length <= MAX_ITEMS],
  message: ["a group of fields", (value) => typeof value === "object" && value !== null && !Array.isArray(value)],
};

function check(value, field, path) {
  if (!field) throw new LinkError(`${path.slice(0, 80)} is not a field of a request`);
  const [wanted, holds] = TYPES[field.type];
  if (!holds(value, field)) throw new LinkError(`${path || "the request"} must be ${wanted}`);
  if (field.type === "list") value.forEach((item, index) => check(item, field.item, `${path}[${index}]`));
  if (field.type !== "message") return;
  const rivals = field.oneOf?.filter((name) => name in value) ?? [];
  if (rivals.length > 1) throw new LinkError(`${path} has both ${rivals[0]} and ${rivals[1]}`);
  for (const [name, inner] of Object.entries(value)) check(inner, childOf(field, name), path ? `${path}.${name}` : name);
}
