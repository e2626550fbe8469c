import { isLong } from "../symbols.js";
import { atAngle, cheapest, distance } from "./geometry.js";
import { letter } from "./lettering.js";

/** @import { Automaton, Rules } from "./automaton.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Lettering } from "./lettering.js" */
/** @import { Diagram } from "./routing.js" */

/** The radius of a handle that shows at most one character. */
export const KNOB = 10.5;

/** From the rim of a state to the centre of its handles. */
const REACH = 25;
/** A state that lacks more arrows than this shows their number instead. */
const MOST_STUBS = 4;
/** In twelfths of a turn, clockwise from the right, in order of preference. */
const STUB_SIDES = [4, 2, 3, 5, 1, 8, 10, 9, 7, 11, 0, 6];
const HANDLE_SIDES = [11, 10, 0, 1, 9, 2, 8, 3, 4, 7, 5, 6];

/**
 * Where an arrow is dragged out of a state. A stub stands for the arrows that are `missing`; a plain handle has none.
 * @typedef {{ state: number, missing: number[], centre: Point, lettering: Lettering }} Handle
 */

/**
 * @param {Lettering} lettering
 * @returns {Point} half the width and half the height of the stub that shows it
 */
export function knobSize({ halfWidth, halfHeight }) {
  return { x: Math.max(KNOB, halfWidth + 4), y: Math.max(KNOB, halfHeight + 3.5) };
}

/**
 * Puts each state's stubs, then its plain handle, on the sides where they cover least.
 * @param {Diagram} diagram
 * @param {Automaton} automaton
 * @param {Rules} rules
 * @returns {Handle[]}
 */
export function placeHandles({ centres, radius, edges, labels }, { faults }, rules) {
  /** @type {Handle[]} */
  const handles = [];
  const missing = faults.filter((fault) => fault.kind === "missing");
  // Larger stubs would cover each other.
  const mostStubs = rules.symbols.some(isLong) ? 1 : MOST_STUBS;
  centres.forEach((centre, state) => {
    const columns = missing.flatMap((fault) => (fault.state === state ? (fault.column ?? []) : []));
    const curves = edges.filter(({ curve }) => curve.intrusion(centre, radius + REACH + 20) > 0);
    const near = labels.filter((label) => distance(label.centre, centre) < radius + REACH + 30 + label.halfWidth);
    for (const group of [...(columns.length > mostStubs ? [columns] : columns.map((column) => [column])), []]) {
      const lettering = letter([group.length === 1 ? rules.columns[group[0]] : "…"]);
      const half = knobSize(lettering);
      const places = (group.length > 0 ? STUB_SIDES : HANDLE_SIDES).map((side) => {
        const angle = (side * Math.PI) / 6;
        const excess = Math.abs(Math.cos(angle)) * (half.x - KNOB) + Math.abs(Math.sin(angle)) * (half.y - KNOB);
        return atAngle(centre, angle, radius + REACH + excess);
      });
      const place = cheapest(
        places,
        0.2,
        (point) =>
          sum(curves, ({ curve }) => curve.intrusion(point, 20)) +
          sum(near, (label) => Math.max(0, label.halfWidth + 22 - distance(label.centre, point))) +
          sum(centres, (other) => Math.max(0, radius + 20 - distance(other, point))) +
          sum(handles, (other) => 3 * Math.max(0, 34 - distance(other.centre, point))),
      );
      handles.push({ state, missing: group, centre: place, lettering });
    }
  });
  return handles;
}

/** @type {<T>(items: T[], value: (item: T) => number) => number} */
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
