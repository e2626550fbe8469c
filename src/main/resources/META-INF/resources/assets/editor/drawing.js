// What the canvas shows, as a function of the store. Every part that can be grabbed has `data-part` and `data-state`.
import { describeArrow, isMistake, labelOf } from "./automaton.js";
import { tidy } from "./cells.js";
import { Curve } from "./curve.js";
import { classes, shape } from "./dom.js";
import { distance, midway, minus, plus, times, towards } from "./geometry.js";
import { KNOB, knobSize } from "./handles.js";
import { letter, ROW_HEIGHT, shortened, widthOf } from "./lettering.js";
import { ENTRY, LONGEST_NAME, route } from "./routing.js";

/** @import { Shape } from "./dom.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Handle } from "./handles.js" */
/** @import { Lettering } from "./lettering.js" */
/** @import { Diagram, Label } from "./routing.js" */
/** @import { Aim, Store } from "./store.js" */

const HEAD_LENGTH = 10;
const INDEXED_NAME = /^(\p{L})_?(\d{1,3})$/u;

/** @type {(point: Point) => string} */
const xy = ({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`;

/** @type {(centre: Point, r: number, className: string) => Shape} */
const circle = (centre, r, className) =>
  shape("circle", { class: className, cx: centre.x.toFixed(1), cy: centre.y.toFixed(1), r });

/** @type {(centre: Point, className: string, content: Shape[] | string) => Shape} */
const text = (centre, className, content) =>
  shape("text", { class: className, x: centre.x.toFixed(1), y: (centre.y + 4.5).toFixed(1) }, content);

/**
 * @param {Store} store
 * @param {Diagram} diagram
 * @param {Handle[]} handles
 * @returns {Shape[]} in layers, lowest first
 */
export function drawDiagram(store, diagram, handles) {
  const labels = [...diagram.labels].sort((a, b) => a.edge.from - b.edge.from || a.edge.to - b.edge.to);
  const entries = diagram.edges.filter((edge) => edge.from === ENTRY);
  return [
    shape(
      "g",
      { class: "entries" },
      entries.flatMap((edge) => drawCurve(edge.curve)),
    ),
    shape(
      "g",
      {},
      labels.map((label) => drawArrow(label, store)),
    ),
    shape(
      "g",
      {},
      diagram.centres.map((_, state) => drawState(state, store, diagram, handles)),
    ),
    shape("g", { "aria-hidden": "true" }, drawTip(store, diagram)),
    shape("g", { class: "aim", "aria-hidden": "true" }, store.aim ? drawAim(store.aim, store, diagram) : []),
  ];
}

/** @param {Curve} curve */
function drawCurve(curve) {
  const back = towards(curve.end, midway(curve.secondControl, curve.at(0.9)), HEAD_LENGTH);
  const along = minus(curve.end, back);
  const across = times({ x: along.y, y: -along.x }, 0.4);
  const notch = towards(curve.end, back, HEAD_LENGTH * 0.75);
  const d = `M${xy(curve.start)} C${xy(curve.firstControl)} ${xy(curve.secondControl)} ${xy(notch)}`;
  return [
    shape("path", { class: "reach", d }),
    shape("path", { class: "line", d }),
    shape("polygon", { points: [curve.end, plus(back, across), notch, minus(back, across)].map(xy).join(" ") }),
  ];
}

/**
 * @param {Lettering} lettering
 * @param {Point} centre
 * @returns {Shape[]}
 */
function drawLettering({ pieces, halfWidth }, centre) {
  let right = centre.x - halfWidth;
  return pieces.flatMap((piece) => {
    const width = widthOf(piece);
    const height = ROW_HEIGHT * piece.length;
    const corner = { x: right, y: centre.y - height / 2 };
    right += width;
    const d = `M${xy(plus(corner, { x: 5, y: -1 }))}h-3v${height + 2}h3m${width - 10},0h3v${-height - 2}h-3`;
    return [
      ...piece.map((row, i) => text(plus(corner, { x: width / 2, y: ROW_HEIGHT * (i + 0.5) }), "symbols", row)),
      ...(piece.length > 1 ? [shape("path", { class: "brackets", d })] : []),
    ];
  });
}

/**
 * @param {Label} label
 * @param {Store} store
 */
function drawArrow(label, { automaton, rules, selection, aim, step }) {
  const { edge, centre, halfWidth, halfHeight } = label;
  const { from, to } = edge;
  const selected = selection?.state === from && selection.to === to;
  const conflict = !rules.nondeterministic && edge.columns.some((column) => automaton.targets[from][column].length > 1);
  return shape(
    "g",
    {
      key: `${from} ${to}`,
      class: classes({
        edge: true,
        selected,
        conflict,
        taken: step?.arrows.has(`${from} ${to}`),
        leaving: aim?.from === from && aim.former === to,
      }),
      role: "button",
      tabindex: selected && !aim ? 0 : -1,
      "aria-label": describeArrow(edge, automaton, rules) + (conflict ? ", in conflict" : ""),
      "data-part": "arrow",
      "data-state": from,
      "data-to": to,
    },
    [
      ...drawCurve(edge.curve),
      shape("rect", {
        x: centre.x - halfWidth - 3,
        y: centre.y - halfHeight - 2,
        width: 2 * halfWidth + 6,
        height: 2 * halfHeight + 4,
        rx: 4,
      }),
      ...drawLettering(label, centre),
    ],
  );
}

/**
 * @param {number} state
 * @param {Store} store
 * @param {Diagram} diagram
 * @param {Handle[]} handles
 */
function drawState(state, { rows, automaton, rules, selection, aim, step }, { centres, radius }, handles) {
  const { initial, accepting } = rows[state];
  const name = tidy(rows[state].name);
  const centre = centres[state];
  const faults = automaton.faults.filter((fault) => fault.state === state);
  const missing = faults.flatMap((fault) => (fault.kind === "missing" ? (fault.column ?? []) : []));
  const others = faults.filter((fault) => fault.kind !== "missing");
  const wrong = others.filter(isMistake);
  const selected = aim ? aim.to === state : selection?.state === state && selection.to === undefined;
  const current = step?.states.includes(state);
  const verdict = current && step?.verdict && (accepting || step.verdict === "rejected") ? step.verdict : "";
  const indexed = INDEXED_NAME.exec(name);
  const description = [
    `State ${automaton.names[state]}`,
    initial && "initial",
    accepting && "accepting",
    missing.length > 0 && `no arrow for ${labelOf(missing, rules)}`,
    ...others.map((fault) => fault.text),
  ];
  const corner = plus(centre, { x: 0.75 * radius, y: -0.75 * radius });
  return shape("g", { class: classes({ node: true, selected, current, [verdict]: verdict, wrong: wrong.length }) }, [
    shape(
      "g",
      { "aria-hidden": "true" },
      handles
        .filter((handle) => handle.state === state)
        .map((handle) => {
          const rim = towards(centre, handle.centre, radius);
          const [column, ...more] = handle.missing;
          const held = aim?.from === state && aim.columns.length === 1 && aim.columns[0] === column;
          return shape(
            "g",
            {
              key: String(column),
              class: classes({ handle: true, stub: column !== undefined, held }),
              "data-part": "handle",
              "data-state": state,
              "data-column": more.length === 0 ? column : undefined,
            },
            [
              shape(
                "title",
                {},
                column === undefined
                  ? "Drag out an arrow"
                  : `No arrow for ${labelOf(handle.missing, rules)} yet. Drag this to a state.`,
              ),
              shape("path", { class: "reach", d: `M${xy(rim)} L${xy(handle.centre)}` }),
              shape("path", { class: "line", d: `M${xy(rim)} L${xy(handle.centre)}` }),
              circle(handle.centre, 19, "reach"),
              ...drawKnob(handle),
            ],
          );
        }),
    ),
    shape(
      "g",
      {
        role: "button",
        tabindex: selected ? 0 : -1,
        "aria-label": description.filter(Boolean).join(", "),
        "data-part": "state",
        "data-state": state,
      },
      [
        shape("title", {}, name),
        circle(centre, radius + 5, "halo"),
        circle(centre, radius, "rim"),
        circle(centre, accepting ? radius - 4 : 0, "ring"),
        text(
          centre,
          "name",
          indexed
            ? [
                shape("tspan", { key: "letter", class: "letter" }, indexed[1]),
                shape("tspan", { key: "index", class: "index", dy: 4 }, indexed[2]),
              ]
            : [shape("tspan", {}, shortened(name, LONGEST_NAME))],
        ),
        shape(
          "g",
          { class: "alarm" },
          wrong.length > 0 ? [circle(corner, 7.5, ""), shape("path", { d: `M${xy(corner)}m0-4v4.5m0 3v.5` })] : [],
        ),
      ],
    ),
  ]);
}

/** @param {Handle} handle */
function drawKnob({ centre, missing, lettering }) {
  if (missing.length === 0) {
    return [circle(centre, KNOB, "knob"), shape("path", { class: "sign", d: `M${xy(centre)}m-5 0h10m-4-4l4 4l-4 4` })];
  }
  const half = knobSize(lettering);
  const { x, y } = minus(centre, half);
  return [
    shape("rect", { class: "knob", x, y, width: 2 * half.x, height: 2 * half.y, rx: KNOB }),
    ...drawLettering(lettering, centre),
  ];
}

/**
 * The grip by which the selected arrow is dragged to another target.
 * @param {Store} store
 * @param {Diagram} diagram
 */
function drawTip({ selection }, { edges }) {
  return edges
    .filter(({ from, to }) => from === selection?.state && to === selection.to)
    .map(({ from, to, curve }) => {
      const centre = towards(curve.end, curve.secondControl, 6);
      return shape("g", { class: "tip", "data-part": "tip", "data-state": from, "data-to": to }, [
        circle(centre, 15, "reach"),
        circle(centre, 9, "knob"),
      ]);
    });
}

/**
 * @param {Aim} aim
 * @param {Store} store
 * @param {Diagram} diagram
 * @returns {Shape[]}
 */
function drawAim({ from, to, point, columns, dragged }, { rules }, diagram) {
  const { centres, radius, edges } = diagram;
  const ghost =
    to === undefined && dragged && point && distance(point, centres[from]) > 3 * radius + 20
      ? [circle(point, radius, "ghost")]
      : [];
  const curve =
    to === undefined
      ? point && Curve.arc(centres[from], point, 0, radius, ghost.length * radius)
      : (edges.find((edge) => edge.from === from && edge.to === to)?.curve ??
        route(
          from,
          to,
          edges.some((edge) => edge.from === to && edge.to === from),
          diagram,
          edges,
        ));
  const lettering = letter(columns.map((column) => rules.columns[column]));
  return curve
    ? [
        ...drawCurve(curve),
        ...drawLettering(lettering, plus(curve.middle, times(curve.leftAt(0.5), 6 + lettering.halfHeight))),
        ...ghost,
      ]
    : [];
}
