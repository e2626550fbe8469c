import { atAngle, cheapest, distance } from "./geometry.js";

/** @import { Automaton } from "./automaton.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Diagram } from "./routing.js" */

/** From the rim of a state to the centre of its handles. */
const REACH = 25;
/** A state that lacks more arrows than this shows their number instead. */
const MOST_STUBS = 4;
/** In twelfths of a turn, clockwise from the right, in order of preference. */
const STUB_SIDES = [4, 2, 3, 5, 1, 8, 10, 9, 7, 11, 0, 6];
const HANDLE_SIDES = [11, 10, 0, 1, 9, 2, 8, 3, 4, 7, 5, 6];

/**
 * Where an arrow is dragged out of a state. A stub stands for the arrows that are `missing`; a plain handle has none.
 * @typedef {{ state: number, missing: number[], centre: Point }} Handle
 */

/**
 * Puts each state's stubs, then its plain handle, on the sides where they cover least.
 * @param {Diagram} diagram
 * @param {Automaton} automaton
 * @returns {Handle[]}
 */
export function placeHandles({ centres, radius, edges, labels }, { faults }) {
  /** @type {Handle[]} */
  const handles = [];
  const missing = faults.filter((fault) => fault.kind === "missing");
  centres.forEach((centre, state) => {
    const columns = missing.flatMap((fault) => (fault.state === state ? (fault.column ?? []) : []));
    const curves = edges.filter(({ curve }) => curve.intrusion(centre, radius + REACH + 20) > 0);
    const near = labels.filter((label) => distance(label.centre, centre) < radius + REACH + 30 + label.halfWidth);
    for (const group of [...(columns.length > MOST_STUBS ? [columns] : columns.map((column) => [column])), []]) {
      const places = (group.length > 0 ? STUB_SIDES : HANDLE_SIDES).map((side) =>
        atAngle(centre, (side * Math.PI) / 6, radius + REACH),
      );
      const place = cheapest(
        places,
        0.2,
        (point) =>
          sum(curves, ({ curve }) => curve.intrusion(point, 20)) +
          sum(near, (label) => Math.max(0, label.halfWidth + 22 - distance(label.centre, point))) +
          sum(centres, (other) => Math.max(0, radius + 20 - distance(other, point))) +
          sum(handles, (other) => 3 * Math.max(0, 34 - distance(other.centre, point))),
      );
      handles.push({ state, missing: group, centre: place });
    }
  });
  return handles;
}

/** @type {<T>(items: T[], value: (item: T) => number) => number} */
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);
