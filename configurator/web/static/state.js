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
  /** The request last answered, as `sent`, its `response`, and the `offers` to show. */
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

export const conflictFields = () => (!state.stale && state.answer?.response.conflict?.fields) || [];

export const faults = () => [
  ...[...state.drafts].map(([field, { cause }]) => ({ field, description: cause })),
  ...state.violations,
];
