// The five duties: how each is introduced, which of its fields the short form shows, and an example that works.
// `us` has the round inch and pound figures that replace the example's when the page is in US units.

import { fieldAt } from "./fields.js";
import { write } from "./paths.js";
import { scaleOf } from "./units.js";

export const DUTIES = {
  unwind: {
    about: "A brake holds tension in a web or wire as its roll pays off.",
    icon: "M3 13a8 8 0 1 0 16 0a8 8 0 1 0-16 0M9 13a2 2 0 1 0 4 0a2 2 0 1 0-4 0M11 5h18m-3-3l3 3l-3 3",
    short: ["tension_n", "line_speed_m_min", "roll_diameter_mm", "core_diameter_mm"],
    example: {
      unwind: { tension_n: 80, line_speed_m_min: 150, roll_diameter_mm: 400, core_diameter_mm: 100 },
      shaft: { diameter_mm: 25 },
    },
    us: { unwind: { tension_n: 18, line_speed_m_min: 500, roll_diameter_mm: 16, core_diameter_mm: 4 }, shaft: { diameter_mm: 1 } },
  },
  rewind: {
    about: "A slipping clutch holds tension as a roll winds up.",
    icon: "M13 13a8 8 0 1 0 16 0a8 8 0 1 0-16 0M19 13a2 2 0 1 0 4 0a2 2 0 1 0-4 0M2 5h19M8 2l3 3l-3 3",
    short: ["tension_n", "line_speed_m_min", "roll_diameter_mm", "core_diameter_mm"],
    example: {
      rewind: { tension_n: 50, line_speed_m_min: 40, roll_diameter_mm: 300, core_diameter_mm: 100 },
      shaft: { diameter_mm: 25 },
    },
    us: { rewind: { tension_n: 12, line_speed_m_min: 120, roll_diameter_mm: 12, core_diameter_mm: 4 }, shaft: { diameter_mm: 1 } },
  },
  continuous_slip: {
    about: "A brake or clutch slips all the time at a set torque, as on a test stand.",
    icon: "M4 2v19h25M8 9h19",
    short: ["role", "torque_nm", "slip_speed_rpm"],
    example: {
      continuous_slip: { role: "ROLE_BRAKE", torque_nm: 8, slip_speed_rpm: 150 },
      shaft: { diameter_mm: 20 },
    },
    us: { continuous_slip: { torque_nm: 6 }, shaft: { diameter_mm: 0.75 } },
  },
  torque_limit: {
    about: "A clutch slips at a set torque for part of each cycle, as on a capping head.",
    icon: "M4 2v19h25M6 19L16 7h11",
    short: ["torque_nm", "slip_speed_rpm", "slip_time_s", "cycle_time_s"],
    example: {
      torque_limit: { torque_nm: 2.5, slip_speed_rpm: 300, slip_time_s: 1, cycle_time_s: 5 },
      shaft: { diameter_mm: 20 },
    },
    us: { torque_limit: { torque_nm: 1.75 }, shaft: { diameter_mm: 0.75 } },
  },
  start_stop: {
    about: "A clutch, a brake or both start and stop a load, as on an indexing conveyor.",
    icon: "M2 20h4L11 6h10l5 14h4",
    short: ["role", "speed_rpm", "inertia_kg_m2", "cycles_per_min", "start_time_s", "stop_time_s"],
    example: {
      start_stop: {
        role: "ROLE_CLUTCH_BRAKE",
        speed_rpm: 1450,
        inertia_kg_m2: 0.02,
        cycles_per_min: 10,
        start_time_s: 0.4,
        stop_time_s: 0.4,
      },
      shaft: { diameter_mm: 25 },
    },
    us: { start_stop: { speed_rpm: 1750, inertia_kg_m2: 0.4 }, shaft: { diameter_mm: 0.875 } },
  },
};

export const dutyOf = (station) => Object.keys(DUTIES).find((duty) => duty in station);

export function exampleStation(duty, units) {
  const station = structuredClone(DUTIES[duty].example);
  for (const [group, figures] of Object.entries(units === "us" ? DUTIES[duty].us : {})) {
    for (const [name, value] of Object.entries(figures)) {
      write(station, `${group}.${name}`, scaleOf(fieldAt(`stations[0].${group}.${name}`).unit, units).toSI(value));
    }
  }
  return station;
}

export const exampleRequest = (units) => ({ stations: [exampleStation("unwind", units)], supply: { ac_volts: units === "us" ? 115 : 230 } });
