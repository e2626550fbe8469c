import { atAngle, clamp, distance, minus, plus, times, towards } from "./geometry.js";

/** @import { Point } from "./geometry.js" */

const SEGMENTS = 14;
const LOOP_REACH = 44;
const ENTRY_LENGTH = 30;

/** A cubic Bézier curve from the rim of one state to the rim of another. */
export class Curve {
  /**
   * @param {Point} start
   * @param {Point} firstControl
   * @param {Point} secondControl
   * @param {Point} end
   */
  constructor(start, firstControl, secondControl, end) {
    this.start = start;
    this.firstControl = firstControl;
    this.secondControl = secondControl;
    this.end = end;
    this.samples = Array.from({ length: SEGMENTS + 1 }, (_, i) => this.at(i / SEGMENTS));
    this.middle = this.samples[SEGMENTS / 2];
    /** No part of the curve is further than this from its middle. */
    this.extent = Math.max(distance(this.middle, start), distance(this.middle, end));
  }

  /**
   * Leaves at `bend` radians to the left of the straight line, and arrives likewise.
   * @param {Point} from
   * @param {Point} to
   * @param {number} bend
   * @param {number} radius
   */
  static arc(from, to, bend, radius, endRadius = radius) {
    const direction = Math.atan2(to.y - from.y, to.x - from.x);
    const start = atAngle(from, direction - bend, radius);
    const end = atAngle(to, direction + Math.PI + bend, endRadius);
    const reach = (distance(start, end) * (1 + Math.abs(bend) / 6)) / 3;
    return new Curve(
      start,
      atAngle(start, direction - bend, reach),
      atAngle(end, direction + Math.PI + bend, reach),
      end,
    );
  }

  /**
   * @param {Point} centre
   * @param {number} angle
   * @param {number} radius
   */
  static loop(centre, angle, radius) {
    const start = atAngle(centre, angle - 9 / radius, radius);
    const end = atAngle(centre, angle + 9 / radius, radius);
    return new Curve(start, atAngle(start, angle - 0.45, LOOP_REACH), atAngle(end, angle + 0.45, LOOP_REACH), end);
  }

  /**
   * The short arrow that marks an initial state.
   * @param {Point} centre
   * @param {number} angle
   * @param {number} radius
   */
  static entry(centre, angle, radius) {
    return Curve.arc(atAngle(centre, angle, radius + ENTRY_LENGTH), centre, 0, 0, radius);
  }

  /**
   * @param {number} t from 0 to 1
   * @returns {Point}
   */
  at(t) {
    const u = 1 - t;
    return plus(
      plus(times(this.start, u * u * u), times(this.firstControl, 3 * u * u * t)),
      plus(times(this.secondControl, 3 * u * t * t), times(this.end, t * t * t)),
    );
  }

  /**
   * The unit vector pointing to the left of travel.
   * @param {number} t
   */
  leftAt(t) {
    const ahead = towards({ x: 0, y: 0 }, minus(this.at(t + 0.01), this.at(t - 0.01)), 1);
    return { x: ahead.y, y: -ahead.x };
  }

  /**
   * How far inside `clearance` of the curve a point lies.
   * @param {Point} point
   * @param {number} clearance
   */
  intrusion(point, clearance) {
    if (distance(point, this.middle) > this.extent + clearance) {
      return 0;
    }
    let least = Infinity;
    for (let i = 0; i < SEGMENTS; i++) {
      const a = this.samples[i];
      const dx = this.samples[i + 1].x - a.x;
      const dy = this.samples[i + 1].y - a.y;
      const t = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
      least = Math.min(least, (a.x + t * dx - point.x) ** 2 + (a.y + t * dy - point.y) ** 2);
    }
    return Math.max(0, clearance - Math.sqrt(least));
  }

  /**
   * How much the two get in each other's way: a little for a crossing, much for running side by side.
   * @param {Curve} other
   */
  clashWith(other) {
    if (distance(this.middle, other.middle) > this.extent + other.extent + 10) {
      return 0;
    }
    const crowded =
      distance(this.end, other.end) < 9 || distance(this.end, other.start) < 7 || distance(this.start, other.end) < 7;
    let clash = crowded ? 1.5 : 0;
    for (let i = 0; i < SEGMENTS; i++) {
      clash += other.intrusion(this.samples[i], 7) > 0 ? 0.5 : 0;
      clash += other.#crosses(this.samples[i], this.samples[i + 1]) ? 1 : 0;
    }
    return clash;
  }

  /**
   * @param {Point} p
   * @param {Point} q
   */
  #crosses(p, q) {
    for (let i = 0; i < SEGMENTS; i++) {
      const a = this.samples[i];
      const b = this.samples[i + 1];
      if (side(p, q, a) * side(p, q, b) <= 0 && side(a, b, p) * side(a, b, q) < 0) {
        return true;
      }
    }
    return false;
  }
}

/** @type {(a: Point, b: Point, point: Point) => number} */
const side = (a, b, point) => (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
