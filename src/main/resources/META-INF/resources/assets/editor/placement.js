// Chooses a place for a state that has none, and adjusts the place of one that is dropped.
import { atAngle, clamp, distance, plus, rounded, times } from "./geometry.js";
import { radiusFor } from "./routing.js";

/** @import { Automaton, LooseRow, Row } from "./automaton.js" */
/** @import { Box, Point } from "./geometry.js" */

const GAP = 96;
/** Closer than this, the server would spread the states out in its picture. */
const LEAST_GAP = 35;
const SNAP = 9;
/** The server accepts coordinates up to this size. */
const FARTHEST = 900_000;

/**
 * The first free point of a grid over `area`, in reading order. The grid lines up with the first state, and runs on
 * below the area.
 * @param {Point[]} taken
 * @param {number} radius
 * @param {Box} area
 */
export function vacancy(taken, radius, area) {
  const step = 2 * radius + GAP;
  const origin = taken[0] ?? { x: area.left + radius + 60, y: area.top + radius + 85 };
  /** @type {(from: number, line: number) => number} */
  const first = (from, line) => line + Math.ceil((from - line) / step) * step;
  const left = first(area.left + radius + 30, origin.x);
  const top = first(area.top + radius + 50, origin.y);
  const columns = Math.max(2, Math.floor((area.right - radius - 30 - left) / step) + 1);
  for (let i = 0; ; i++) {
    const point = rounded({ x: left + (i % columns) * step, y: top + Math.floor(i / columns) * step });
    if (taken.every((other) => distance(other, point) > 0.75 * step)) {
      return point;
    }
  }
}

/**
 * The nearest place to `wanted` at which a state hides no other.
 * @param {Point} wanted
 * @param {Point[]} taken
 * @param {number} radius
 */
export function clearOf(wanted, taken, radius) {
  const start = { x: clamp(wanted.x, -FARTHEST, FARTHEST), y: clamp(wanted.y, -FARTHEST, FARTHEST) };
  for (let i = 0; ; i++) {
    const point = rounded(atAngle(start, ((i % 8) * Math.PI) / 4, 10 * Math.floor(i / 8)));
    if (taken.every((other) => distance(other, point) >= 2 * radius + LEAST_GAP)) {
      return point;
    }
  }
}

/**
 * Aligns a point with another state if it is nearly aligned already.
 * @param {Point} point
 * @param {Point[]} others
 */
export function aligned(point, others) {
  return rounded({
    x: others.find((other) => Math.abs(other.x - point.x) < SNAP)?.x ?? point.x,
    y: others.find((other) => Math.abs(other.y - point.y) < SNAP)?.y ?? point.y,
  });
}

/**
 * Gives each row without a place one: among its neighbours if their author placed any, else on the grid.
 * @param {readonly LooseRow[]} rows
 * @param {Automaton} automaton
 * @param {Box} area
 * @returns {Row[]}
 */
export function placed(rows, { arrows }, area) {
  const radius = radiusFor(rows);
  const taken = rows.flatMap((row) => row.position ?? []);
  return rows.map((row, state) => {
    if (row.position) {
      return { ...row, position: rounded(row.position) };
    }
    const near = arrows.flatMap(({ from, to }) =>
      from === state || to === state ? (rows[from + to - state].position ?? []) : [],
    );
    const position =
      near.length > 0
        ? clearOf(times(near.reduce(plus), 1 / near.length), taken, radius)
        : vacancy(taken, radius, area);
    taken.push(position);
    return { ...row, position };
  });
}
