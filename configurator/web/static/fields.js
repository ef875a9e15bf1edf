// Every field of a ConfigureRequest: its type, its SI unit and its words. The form and the link reader both follow this.

import { steps } from "./paths.js";

const number = (label, unit, more) => ({ type: "number", label, unit, ...more });
const whole = (label, unit, more) => ({ type: "whole", label, unit, ...more });
const text = (label, more) => ({ type: "text", label, ...more });
const flag = (label) => ({ type: "flag", label, wide: true });
const choice = (label, values, more) => ({ type: "choice", label, values, ...more });
const list = (item, more) => ({ type: "list", label: item.label, item, wide: true, ...more });
const message = (label, fields, more) => ({ type: "message", label, fields, ...more });

const SLIP_ROLES = { ROLE_BRAKE: "Brake", ROLE_CLUTCH: "Clutch" };
export const ROLES = { ...SLIP_ROLES, ROLE_CLUTCH_BRAKE: "Clutch and brake" };

export const OBJECTIVES = {
  OBJECTIVE_PRICE: "Price",
  OBJECTIVE_MASS: "Mass",
  OBJECTIVE_SIZE: "Size",
  OBJECTIVE_LEAD_TIME: "Lead time",
  OBJECTIVE_LIFE: "Life",
  OBJECTIVE_COIL_POWER: "Coil power",
  OBJECTIVE_DISTINCT_PARTS: "Fewest part numbers",
};

const KEYS = {
  KEY_STANDARD_DIN_6885_1: "DIN 6885-1, new JIS",
  KEY_STANDARD_DIN_6885_3: "DIN 6885-3",
  KEY_STANDARD_JIS_OLD: "Old JIS",
  KEY_STANDARD_ANSI: "ANSI",
  KEY_STANDARD_NONE: "No key",
};

const serviceFactor = (blank) => number("Service factor", "×", { blank });
const inputSpeed = number("Input speed", "rpm", { blank: "Output stalled" });

const WEB = {
  tension_n: number("Web tension", "N"),
  line_speed_m_min: number("Line speed", "m/min"),
  roll_diameter_mm: number("Full roll diameter", "mm"),
  core_diameter_mm: number("Core diameter", "mm", { blank: "No core" }),
  min_tension_n: number("Lowest tension", "N", { blank: "As highest" }),
  min_line_speed_m_min: number("Lowest line speed", "m/min", { blank: "As highest" }),
  tension_tolerance_percent: number("Tension may drift by", "± %", { blank: "10" }),
  service_factor: serviceFactor("1"),
};

const BODY = message(
  "Body",
  {
    name: text("Name", { blank: "Optional" }),
    cylinder: message("Cylinder", {
      diameter_mm: number("Outer diameter", "mm"),
      inner_diameter_mm: number("Inner diameter", "mm", { blank: "Solid" }),
      mass_kg: number("Mass", "kg"),
      length_mm: number("Length", "mm", { blank: "If no mass" }),
      density_kg_m3: number("Density", "kg/m³", { blank: "If no mass" }),
    }),
    linear_mass: message("Mass moving in a line", {
      mass_kg: number("Mass", "kg"),
      speed_m_min: number("Speed", "m/min"),
    }),
    inertia_kg_m2: number("Known inertia", "kg·m²"),
    speed_rpm: number("Its own speed", "rpm", { blank: "As the shaft" }),
  },
  { oneOf: ["cylinder", "linear_mass", "inertia_kg_m2"] },
);

const DUTY_FIELDS = {
  unwind: message("Unwind", WEB),
  rewind: message("Rewind", { ...WEB, input_speed_rpm: number("Input speed", "rpm", { blank: "Worked out" }) }),
  continuous_slip: message("Steady slip", {
    role: choice("Unit", SLIP_ROLES, { blank: "Choose" }),
    torque_nm: number("Torque", "N·m"),
    slip_speed_rpm: number("Slip speed", "rpm"),
    input_speed_rpm: inputSpeed,
    service_factor: serviceFactor("1"),
  }),
  torque_limit: message("Torque limit", {
    torque_nm: number("Slip torque", "N·m"),
    slip_speed_rpm: number("Slip speed", "rpm"),
    slip_time_s: number("Length of one slip", "s", { blank: "Continuous" }),
    cycle_time_s: number("Cycle time", "s", { blank: "Continuous" }),
    input_speed_rpm: inputSpeed,
    service_factor: serviceFactor("1"),
  }),
  start_stop: message("Start and stop", {
    role: choice("Unit", ROLES, { blank: "Choose" }),
    speed_rpm: number("Running speed", "rpm"),
    inertia_kg_m2: number("Load inertia", "kg·m²"),
    cycles_per_min: number("Cycle rate", "/min"),
    start_time_s: number("Start within", "s"),
    stop_time_s: number("Stop within", "s"),
    load_torque_nm: number("Load torque", "N·m"),
    motor_power_kw: number("Motor power", "kW"),
    efficiency: number("Drive efficiency", "", { blank: "1" }),
    service_factor: serviceFactor("2"),
    load_class: choice(
      "Kind of load",
      {
        LOAD_CLASS_LIGHT_INFREQUENT: "Light, infrequent",
        LOAD_CLASS_LIGHT: "Light",
        LOAD_CLASS_LIGHT_FREQUENT: "Light, frequent",
        LOAD_CLASS_STANDARD_INFREQUENT: "Standard, infrequent",
        LOAD_CLASS_STANDARD: "Standard",
        LOAD_CLASS_LARGE_INERTIA: "Large inertia",
        LOAD_CLASS_IMPACT: "Impact",
      },
      { blank: "Not given" },
    ),
    prime_mover: choice(
      "Driven by",
      {
        PRIME_MOVER_MOTOR: "Motor or turbine",
        PRIME_MOVER_GASOLINE_ENGINE: "Gasoline engine",
        PRIME_MOVER_DIESEL_ENGINE: "Diesel, or 1 to 2 cylinders",
      },
      { blank: "Not given" },
    ),
    control_lag_s: number("Control lag", "s", { blank: "0" }),
    life_cycles: number("Air-gap life", "cycles"),
    stop_accuracy_deg: number("Stop accuracy", "± °"),
    initial_speed_rpm: number("Speed on engaging", "rpm", { blank: "0", signed: true }),
    clutch_on_percent: number("Clutch on-time", "%"),
    brake_on_percent: number("Brake on-time", "%"),
    overhauling: flag("Overhauling load, as in lowering"),
    emergency_stop: flag("Rare emergency stop"),
    rapid_switch: flag("Rapid switch for the coils"),
    soft_stop: flag("Soft stop, with a torque control"),
    engaged_at_rest: flag("Clutch closed before the motor starts"),
    drive_inertia_kg_m2: number("Motor-side inertia", "kg·m²", { blank: "0" }),
    bodies: list(BODY, { label: "Bodies" }),
  }),
};

const shaft = (label) =>
  message(label, {
    diameter_mm: number(`${label} diameter`, "mm", { blank: "Any", listed: true }),
    tolerance: text(`${label} tolerance`, { blank: "Such as h6" }),
    key_standard: choice(`${label} key`, KEYS),
  });

export const STATION = message(
  "Station",
  {
    name: text("Station name"),
    ...DUTY_FIELDS,
    shaft: shaft("Shaft"),
    output_shaft: shaft("Output shaft"),
    side_load: message("Side load", {
      pitch_diameter_mm: number("Pulley pitch diameter", "mm"),
      load_factor: number("Load factor", "×", { blank: "4", hint: "Chain 1.2 to 1.5, belt 2 to 4" }),
      distance_mm: number("Distance from the face", "mm", { blank: "Farthest rated" }),
      use_coefficient: number("Use coefficient", "×", { blank: "1" }),
      thrust_n: number("Thrust", "N"),
    }),
    mounting: message("Mounting", {
      style: choice("Mounting", {
        MOUNTING_STYLE_FLANGE: "Flange",
        MOUNTING_STYLE_FOOT: "Foot",
        MOUNTING_STYLE_SHAFT: "On the shaft",
      }),
      nema_frame: text("Motor NEMA frame", { blank: "None", listed: true }),
      output_nema_frame: text("Gearbox NEMA frame", { blank: "None", listed: true }),
      max_diameter_mm: number("Largest diameter", "mm"),
      max_length_mm: number("Greatest length", "mm"),
      vertical: flag("Vertical or inclined shaft"),
      washdown: flag("Washdown with a hose"),
    }),
    ambient_c: number("Ambient temperature", "°C", { signed: true }),
    makers: list(text("Makers")),
    families: list(text("Families"), { blank: "All", listed: true }),
    models: list(text("Models"), { blank: "All, or such as POB-*", listed: true }),
    coil_volts: number("Coil voltage", "V", { blank: "Any", listed: true }),
    ratios: list(number("Belt or gear ratios"), {
      blank: "Direct drive",
      hint: "Those you could fit, as unit speed over duty speed: 1, 2, 3.5",
    }),
    owned_parts: list(text("Parts you already own"), { blank: "Order codes, with commas between" }),
  },
  { oneOf: Object.keys(DUTY_FIELDS) },
);

export const REQUEST = message("Request", {
  stations: list(STATION, { label: "Stations" }),
  supply: message(
    "Power supply",
    {
      ac_volts: number("AC mains", "V", { listed: true }),
      dc_volts: number("Or the machine's DC", "V", { listed: true }),
    },
    { oneOf: ["ac_volts", "dc_volts"] },
  ),
  limits: message("Limits", {
    budget: message("Budget", { amount: { type: "amount", label: "Budget", blank: "No limit" }, currency: text("Budget currency", { blank: "As priced" }) }),
    max_mass_kg: number("Highest mass", "kg"),
    max_lead_time_days: whole("Longest lead time", "days"),
    exclude_parts: list(text("Parts never to use"), { blank: "Models, order codes or patterns" }),
    one_maker: flag("One maker throughout"),
  }),
  pricing: message("Pricing", {
    machine_quantity: whole("Machines to build", "", { blank: "1" }),
    date: text("Prices as of", { blank: "YYYY-MM-DD" }),
    price_book: text("Price book", { blank: "Default", listed: true }),
    currency: text("Currency", { blank: "Default", listed: true }),
  }),
  objectives: list(choice("Rank by", OBJECTIVES)),
  max_results: whole("Most results", ""),
  time_limit_s: number("Longest search", "s"),
  require_verified: flag("Only assemblies with every check verified"),
  include_working: flag("Include the working"),
});

export function childOf(field, step) {
  if (field?.type === "list") return field.item;
  return field?.fields && Object.hasOwn(field.fields, step) ? field.fields[step] : undefined;
}

export const fieldAt = (path) => steps(path).reduce(childOf, REQUEST);
