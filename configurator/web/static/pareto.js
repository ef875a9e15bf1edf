// The assemblies on two objectives, as points that can be chosen.

import { el, svg } from "./dom.js";
import { plot } from "./plot.js";
import { state } from "./state.js";
import { number, scaleOf } from "./units.js";
import { count, modelsText } from "./wording.js";

const MEASURES = {
  OBJECTIVE_PRICE: { title: "Price", of: (assembly) => assembly.total_price?.amount },
  OBJECTIVE_MASS: { title: "Mass", unit: "kg", of: (assembly) => assembly.mass_kg },
  OBJECTIVE_SIZE: { title: "Rated torque", unit: "N·m", of: (assembly) => assembly.size_nm },
  OBJECTIVE_LEAD_TIME: { title: "Lead time", unit: "days", of: (assembly) => assembly.lead_time_days },
  OBJECTIVE_LIFE: { title: "Air-gap life", unit: "cycles", of: (assembly) => assembly.life_cycles, more: true },
  OBJECTIVE_COIL_POWER: { title: "Coil power", unit: "W", of: (assembly) => assembly.coil_power_w },
  OBJECTIVE_DISTINCT_PARTS: { title: "Part numbers", of: (assembly) => assembly.distinct_parts },
};

function axis(objective, response) {
  const { title, unit, of, more } = MEASURES[objective];
  const scale = scaleOf(unit, state.units);
  const currency = response.assemblies.find((assembly) => assembly.total_price)?.total_price.currency;
  const priced = objective === "OBJECTIVE_PRICE";
  const values = response.assemblies.map((assembly) => scale.fromSI(Number(of(assembly))));
  const known = values.filter(Number.isFinite);
  const [low, high] = [Math.min(...known), Math.max(...known)];
  const room = (high - low) * 0.1 || high * 0.25 || 1;
  return {
    title: [priced && response.price_book?.sample ? "Sample price" : title, priced ? currency : scale.name].filter(Boolean).join(", "),
    name: title.toLowerCase(),
    values,
    more,
    low: Math.max(0, low - room),
    high: high + room,
  };
}

export function paretoPlot(response, chosen, choose) {
  const objectives = [...new Set([...(response.objectives ?? []), "OBJECTIVE_MASS", "OBJECTIVE_SIZE"])];
  const [across, up] = objectives.slice(0, 2).map((objective) => axis(objective, response));
  const placed = response.assemblies
    .map((assembly, index) => ({ assembly, index, a: across.values[index], b: up.values[index] }))
    .filter(({ a, b }) => Number.isFinite(a) && Number.isFinite(b));
  const missing = response.assemblies.length - placed.length;
  const leftOut = missing > 0 && `${count(missing, "assembly", "assemblies")} not shown: no figure for ${across.name} or ${up.name}.`;
  if (!placed.length) return el("figure", { id: "pareto" }, el("figcaption", {}, leftOut));

  const { node, x, y } = plot(across, up, 236, { role: "group", "aria-label": `Assemblies by ${across.name} and ${up.name}` });
  const front = placed.filter(({ assembly }) => assembly.verified).sort((one, other) => one.a - other.a);
  if (response.objectives?.length === 2) {
    node.append(svg("polyline", { class: "front", points: front.map(({ a, b }) => `${x(a)},${y(b)}`).join(" ") }));
  }
  const point = ({ assembly, index, a, b }) => {
    const name = `${index + 1}: ${modelsText(assembly)}. ${across.title}: ${number(a)}. ${up.title}: ${number(b)}.`;
    const onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      choose(index);
    };
    return svg(
      "g",
      {
        id: `point-${index}`,
        class: assembly.verified ? "point" : "point unverified",
        transform: `translate(${x(a)} ${y(b)})`,
        role: "button",
        tabindex: "0",
        "aria-pressed": String(index === chosen),
        onclick: () => choose(index),
        onkeydown,
      },
      svg("title", {}, name),
      svg("circle", { r: 11 }),
      svg("text", { y: 4, "text-anchor": "middle" }, String(index + 1)),
    );
  };
  // The chosen point is drawn last, so that no neighbour hides it.
  node.append(...placed.sort((one, other) => (one.index === chosen) - (other.index === chosen)).map(point));
  const corner = `${up.more ? "top" : "bottom"} ${across.more ? "right" : "left"}`;
  const dashed = placed.some(({ assembly }) => !assembly.verified) && "Dashed points are unverified. ";
  return el("figure", { id: "pareto" }, node, el("figcaption", {}, `Better towards the ${corner}. `, dashed, leftOut));
}
