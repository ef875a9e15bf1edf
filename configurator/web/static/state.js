// What the page knows. Everything it shows is drawn from this.

export const MAX_STATIONS = 32;

export const state = {
  /** The ConfigureRequest, in SI, with the proto's field names. */
  request: undefined,
  units: "metric",
  /** The station being edited. */
  station: 0,
  /** The mark of the assembly the user chose, if they chose one. */
  pick: undefined,
  /** GetCatalog's answer. */
  catalog: undefined,
  /** The request last answered, as `sent`, and its `response`. */
  answer: undefined,
  /** The request has changed since that answer. */
  stale: true,
  /** ListOptions' values by field path. */
  options: new Map(),
  /** Typed text that is not a value yet, as `text` and `cause` by field path. */
  drafts: new Map(),
  /** What the service refused, as `field` and `description`. */
  violations: [],
};

export const priceBook = () =>
  state.catalog?.price_books?.find((book) => book.name === (state.request.pricing?.price_book ?? book.name));

export const defaultObjectives = () => [priceBook() ? "OBJECTIVE_PRICE" : "OBJECTIVE_SIZE", "OBJECTIVE_MASS"];

export const faults = () => [
  ...[...state.drafts].map(([field, { cause }]) => ({ field, description: cause })),
  ...state.violations,
];

/** Names an assembly by its parts, so that a choice outlasts a change of rank. */
export function markOf(assembly) {
  const parts = JSON.stringify([assembly.lines?.map((line) => [line.part_id, line.stations]), assembly.stations?.map((s) => s.ratio)]);
  return [...parts].reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0), 16777619) >>> 0, 2166136261).toString(36);
}

export const chosenIndex = () =>
  Math.max(0, state.answer?.response.assemblies?.findIndex((assembly) => markOf(assembly) === state.pick) ?? 0);
