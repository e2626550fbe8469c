/** @typedef {Readonly<{ x: number, y: number }>} Point in pixels at full size, with y growing downwards */
/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */

/** @type {(a: Point, b: Point) => Point} */
export const plus = (a, b) => ({ x: a.x + b.x, y: a.y + b.y });

/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => ({ x: a.x - b.x, y: a.y - b.y });

/** @type {(a: Point, factor: number) => Point} */
export const times = (a, factor) => ({ x: a.x * factor, y: a.y * factor });

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** @type {(a: Point, b: Point) => Point} */
export const midway = (a, b) => times(plus(a, b), 0.5);

/** @type {(from: Point, to: Point, length: number) => Point} */
export const towards = (from, to, length) =>
  plus(from, times(minus(to, from), length / Math.max(distance(from, to), 1e-9)));

/** @type {(from: Point, radians: number, length: number) => Point} */
export const atAngle = (from, radians, length) => ({
  x: from.x + length * Math.cos(radians),
  y: from.y + length * Math.sin(radians),
});

/** @type {(a: Point) => Point} */
export const rounded = (a) => ({ x: Math.round(a.x), y: Math.round(a.y) });

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/**
 * @param {Point[]} points
 * @param {number} margin
 * @returns {Box}
 */
export function boxAround(points, margin) {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x - margin);
    box.top = Math.min(box.top, y - margin);
    box.right = Math.max(box.right, x + margin);
    box.bottom = Math.max(box.bottom, y + margin);
  }
  return box;
}

/**
 * Candidates come in order of preference, each costing `step` more than the one before.
 * @template T
 * @param {T[]} candidates
 * @param {number} step
 * @param {(candidate: T) => number} cost
 */
export function cheapest(candidates, step, cost) {
  let best = candidates[0];
  let least = Infinity;
  for (let i = 0; i < candidates.length && i * step < least; i++) {
    const total = i * step + cost(candidates[i]);
    if (total < least) {
      least = total;
      best = candidates[i];
    }
  }
  return best;
}
