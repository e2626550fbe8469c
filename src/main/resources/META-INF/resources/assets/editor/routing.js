// The geometry of the diagram, by the rules of the server's Diagram, so that feedback shows what was drawn. Each curve,
// then each label, takes the place among a few candidates that is least in the way of the rest.

import { Curve } from "./curve.js";
import { cheapest, distance, midway, minus, plus, times } from "./geometry.js";
import { letter } from "./lettering.js";

/** @import { Automaton, Row, Rules } from "./automaton.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Lettering } from "./lettering.js" */

/** The `from` of the mark of an initial state. */
export const ENTRY = -1;
export const LONGEST_NAME = 10;
export const LEAST_RADIUS = 22;

const BENDS = [0, 0.3, -0.3, 0.5, -0.5, 0.7, -0.7, 0.9, -0.9, 1.15, -1.15];
/** In eighths of a turn, clockwise from the right, in order of preference. */
const LOOP_SIDES = [6, 2, 0, 7, 5, 1, 3, 4];
const ENTRY_SIDES = [4, 5, 3, 6, 2, 7, 1, 0];
/** Avoiding other arrows is quadratic. Past this many, they avoid only states. */
const MOST_CAREFUL = 140;

/** @typedef {{ from: number, to: number, columns: number[], curve: Curve }} Edge */
/** @typedef {Lettering & { edge: Edge, centre: Point }} Label */
/** @typedef {{ radius: number, centres: Point[], edges: Edge[], labels: Label[] }} Diagram */

/** @param {readonly { name: string }[]} rows */
export function radiusFor(rows) {
  return Math.max(LEAST_RADIUS, ...rows.map((row) => 11 + 3.8 * Math.min(row.name.trim().length, LONGEST_NAME)));
}

/**
 * @param {readonly Row[]} rows
 * @param {Automaton} automaton
 * @param {Rules} rules
 * @param {Diagram} [before] during a drag, the last frame: arrows whose states have not moved keep their curves
 * @returns {Diagram}
 */
export function routeDiagram(rows, automaton, rules, before) {
  const centres = rows.map((row) => row.position);
  /** @type {Diagram} */
  const diagram = { radius: radiusFor(rows), centres, edges: [], labels: [] };
  /** @type {(arrow: { from: number, to: number }) => number} */
  const length = ({ from, to }) => (from === to ? Number.MAX_VALUE : distance(centres[from], centres[to]));
  // Short arrows choose first, and loops, which can turn any way, last.
  const wanted = [
    ...rows.flatMap((row, to) => (row.initial ? [{ from: ENTRY, to, columns: [] }] : [])),
    ...[...automaton.arrows].sort((a, b) => length(a) - length(b)),
  ];
  const careful = wanted.length <= MOST_CAREFUL;
  const pairs = new Set(wanted.map(({ from, to }) => `${from} ${to}`));
  const kept = new Map(
    before?.edges
      .filter(({ from, to }) => before.centres[from] === centres[from] && before.centres[to] === centres[to])
      .map(({ from, to, curve }) => [`${from} ${to}`, curve]),
  );
  // In the second pass, each arrow sees those that came after it too.
  for (let pass = careful ? 2 : 1; pass > 0; pass--) {
    wanted.forEach(({ from, to, columns }, i) => {
      const curve =
        kept.get(`${from} ${to}`) ??
        route(
          from,
          to,
          pairs.has(`${to} ${from}`),
          diagram,
          careful ? diagram.edges.filter((_, other) => other !== i) : [],
        );
      diagram.edges[i] = { from, to, columns, curve };
    });
  }
  for (const edge of diagram.edges.filter(({ from }) => from !== ENTRY)) {
    const candidates = labelPlaces(edge, letter(edge.columns.map((column) => rules.columns[column])));
    diagram.labels.push(
      careful ? cheapest(candidates, 0.5, (label) => labelObstruction(label, diagram)) : candidates[0],
    );
  }
  return diagram;
}

/**
 * @param {number} from
 * @param {number} to
 * @param {boolean} hasOpposite whether an arrow leads back, in which case both bend to their own left
 * @param {Diagram} diagram
 * @param {Edge[]} others
 */
export function route(from, to, hasOpposite, { centres, radius }, others) {
  const isSmall = from === ENTRY || from === to;
  const candidates = isSmall
    ? (from === ENTRY ? ENTRY_SIDES : LOOP_SIDES).map((side) =>
        (from === ENTRY ? Curve.entry : Curve.loop)(centres[to], (side * Math.PI) / 4, radius),
      )
    : BENDS.filter((bend) => !hasOpposite || bend > 0).map((bend) =>
        Curve.arc(centres[from], centres[to], bend, radius),
      );
  return cheapest(candidates, 0.15, (curve) => {
    let cost = 0;
    centres.forEach((centre, state) => {
      cost += state === from || state === to ? 0 : curve.intrusion(centre, radius + 16);
    });
    for (const other of others) {
      cost += curve.clashWith(other.curve) * (isSmall || other.from === other.to || other.from === ENTRY ? 1.5 : 1);
    }
    return cost;
  });
}

/**
 * The outer side of an arc comes first; on a straight arrow, the upper side.
 * @param {Edge} edge
 * @param {Lettering} lettering
 * @returns {Label[]}
 */
function labelPlaces(edge, lettering) {
  const { curve } = edge;
  const { halfWidth, halfHeight } = lettering;
  const bulge = plus(minus(curve.middle, midway(curve.start, curve.end)), { x: 0.05, y: -0.5 });
  const left = curve.leftAt(0.5);
  const outer = bulge.x * left.x + bulge.y * left.y >= 0 ? 1 : -1;
  return (edge.from === edge.to ? [outer] : [outer, -outer]).flatMap((side) =>
    [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((t) => {
      const away = times(curve.leftAt(t), side);
      const gap = 4 + Math.abs(away.x) * halfWidth + Math.abs(away.y) * halfHeight;
      return { ...lettering, edge, centre: plus(curve.at(t), times(away, gap)) };
    }),
  );
}

/**
 * @param {Label} label
 * @param {Diagram} diagram
 */
function labelObstruction({ edge, centre, halfWidth, halfHeight }, { centres, radius, edges, labels }) {
  let cost = 0;
  for (const state of centres) {
    cost += 2 * Math.max(0, radius + halfWidth + 4 - distance(state, centre));
  }
  for (const other of edges) {
    cost += other === edge ? 0 : other.curve.intrusion(centre, halfWidth + 14);
  }
  for (const other of labels) {
    const apart = minus(other.centre, centre);
    cost +=
      Math.abs(apart.x) < halfWidth + other.halfWidth + 6 && Math.abs(apart.y) < halfHeight + other.halfHeight + 2
        ? 25
        : 0;
  }
  return cost;
}
