// The bill of materials.

import { el, tag } from "./dom.js";
import { money } from "./units.js";
import { capital, count, makerName, priceText } from "./wording.js";

function amount(line) {
  if (line.owned) return tag("plain", "Already owned");
  return line.line_price ? money(line.line_price) : tag("warn", "Price on request");
}

export function bill(assembly, book) {
  const figure = (cell, content, more = "") => el(cell, { class: `figure ${more}` }, content);
  const row = (line) =>
    el(
      "tr",
      { "data-part": line.part_id },
      figure("td", `${line.quantity} ×`),
      el(
        "td",
        {},
        line.buy_to_specification
          ? tag("warn", "Buy to specification")
          : [el("b", {}, line.order_code), " ", el("span", { class: "quiet" }, makerName(line.maker))],
        !book && line.owned && tag("plain", "Already owned"),
        el("div", {}, capital(line.description.replace(/^Buy to specification: /, ""))),
        assembly.stations.length > 1 && el("div", { class: "quiet" }, `For ${(line.stations ?? []).join(", ")}`),
      ),
      book && [
        figure("td", line.lead_time_days !== undefined && count(line.lead_time_days, "day"), "roomy"),
        figure("td", line.unit_price && money(line.unit_price), "roomy"),
        figure("td", amount(line)),
      ],
    );
  const prices = book && [figure("th", "Lead time", "roomy"), figure("th", "Each", "roomy"), figure("th", "Amount")];
  return [
    el(
      "table",
      { id: "bill" },
      el("thead", {}, el("tr", {}, figure("th", "Qty"), el("th", {}, "Part"), prices)),
      el("tbody", {}, assembly.lines.map(row)),
    ),
    book && el("p", { class: "total" }, book.sample ? "Total at sample prices" : "Total", el("b", { id: "total" }, priceText(assembly))),
    assembly.lines.some((line) => line.buy_to_specification) &&
      el("p", { class: "quiet" }, "No catalog names a part marked “buy to specification”: buy any that meets its description."),
  ];
}
