// The editor for the moving bodies that make up a load's inertia.

import { button, el } from "./dom.js";
import { fieldAt } from "./fields.js";
import { read, write } from "./paths.js";
import { state } from "./state.js";

const SHAPES = ["cylinder", "linear_mass", "inertia_kg_m2"];

/** `field(path)` makes a control, and `rebuilt(id)` redraws the form and gives that element the focus. */
export function bodiesEditor(path, field, rebuilt) {
  const bodies = read(state.request, path) ?? [];
  const add = () => {
    write(state.request, path, [...bodies, { cylinder: {} }]);
    rebuilt(`${path}[${bodies.length}].cylinder.diameter_mm`);
  };

  function editor(body, index) {
    const here = `${path}[${index}]`;
    const shape = SHAPES.find((name) => name in body) ?? "inertia_kg_m2";
    const inner = fieldAt(`${here}.${shape}`).fields;
    const select = el(
      "select",
      {
        id: here,
        onchange() {
          delete body[shape];
          if (select.value === "linear_mass") delete body.speed_rpm;
          if (select.value !== "inertia_kg_m2") body[select.value] = {};
          rebuilt(here);
        },
      },
      SHAPES.map((name) => el("option", { value: name, selected: name === shape }, fieldAt(`${here}.${name}`).label)),
    );
    const remove = () => {
      bodies.splice(index, 1);
      rebuilt(path);
    };
    return el(
      "fieldset",
      { class: "body wide fields" },
      el("legend", {}, `Body ${index + 1}`),
      el("div", { class: "field" }, el("label", { for: here }, "Shape"), select),
      field(`${here}.name`),
      inner ? Object.keys(inner).map((name) => field(`${here}.${shape}.${name}`)) : field(`${here}.${shape}`),
      (shape !== "linear_mass" || "speed_rpm" in body) && field(`${here}.speed_rpm`),
      el("div", { class: "wide" }, button(`Remove body ${index + 1}`, remove, { class: "link" })),
    );
  }

  return [
    el("p", { class: "quiet wide" }, "List the rolls, pulleys and moving masses. Their inertia is added to the load inertia above."),
    bodies.map(editor),
    el("div", { class: "wide" }, button("Add a body", add, { id: path })),
  ];
}
