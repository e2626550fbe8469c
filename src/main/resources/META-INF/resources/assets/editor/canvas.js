import { patch, shape } from "./dom.js";
import { drawDiagram } from "./drawing.js";
import { changed } from "./edits.js";
import { boxAround, clamp, minus, plus, times } from "./geometry.js";
import { placeHandles } from "./handles.js";
import { routeDiagram } from "./routing.js";

/** @import { Box, Point } from "./geometry.js" */
/** @import { Store } from "./store.js" */

const LEAST_SCALE = 0.15;
const MOST_SCALE = 3;
const NATURAL_SCALE = 1.15;
const MARGIN = 18;
/** With more states than this, the canvas is taller. */
const FEW_STATES = 9;

/**
 * The part of the plane that a canvas shows at first. A hidden canvas is taken to be as wide as the window allows.
 * @param {SVGSVGElement} svg
 * @returns {Box}
 */
export function startingArea(svg) {
  const width = svg.getBoundingClientRect().width || Math.min(innerWidth - 60, 660);
  return { left: 0, top: 0, right: width / naturalScale(width), bottom: 300 };
}

/** @param {number} width */
function naturalScale(width) {
  return width < 480 ? 1 : NATURAL_SCALE;
}

/** Draws the store in an SVG element, and knows which part of the plane is in view. */
export class Canvas {
  /** @type {Point} the point of the plane at the top left corner */
  #corner = { x: 0, y: 0 };
  #scale = 1;
  #width = 0;
  /** The rows for which `diagram` was last routed in full. */
  #routed;

  /**
   * @param {SVGSVGElement} svg
   * @param {Store} store
   */
  constructor(svg, store) {
    this.svg = svg;
    this.store = store;
    this.#routed = /** @type {Store["rows"] | undefined} */ (store.rows);
    this.diagram = routeDiagram(store.rows, store.automaton, store.rules);
    this.handles = placeHandles(this.diagram, store.automaton, store.rules);
    store.addEventListener("show", () => this.#draw());
    this.#draw();
    new ResizeObserver(() => {
      if (this.size.width > 0 && this.size.width !== this.#width) {
        this.#width = this.size.width;
        this.#look({ x: 0, y: 0 }, naturalScale(this.#width));
        if (store.automaton.arrows.length > 0 || !this.#shows(this.#bounds())) {
          this.fit();
        }
      }
    }).observe(svg);
  }

  #draw() {
    const { store, svg } = this;
    const { rows, automaton, rules, drag, aim, selection } = store;
    if (drag || rows !== this.#routed) {
      this.diagram = drag
        ? routeDiagram(changed(rows, drag.state, { position: drag.position }), automaton, rules, this.diagram)
        : routeDiagram(rows, automaton, rules);
      this.handles = placeHandles(this.diagram, automaton, this.store.rules);
      this.#routed = drag ? undefined : rows;
    }
    const hadFocus = svg.contains(document.activeElement);
    patch(svg, [shape("g", { class: "plane" }, drawDiagram(store, this.diagram, this.handles))]);
    svg.classList.toggle("aiming", aim !== undefined);
    svg.classList.toggle("bare", automaton.arrows.length === 0 && automaton.faults.length === 0);
    svg.classList.toggle("roomy", rows.length > FEW_STATES);
    // The diagram is one stop for Tab: whatever is selected, or else the canvas itself.
    svg.tabIndex = (aim ? aim.to !== undefined : selection) ? -1 : 0;
    if (hadFocus) {
      this.focus();
    }
  }

  focus() {
    const selected = this.svg.querySelector('[tabindex="0"]');
    (selected instanceof SVGElement ? selected : this.svg).focus({ preventScroll: true });
  }

  /** @returns {{ width: number, height: number }} in pixels; zero while the canvas is hidden */
  get size() {
    return this.svg.getBoundingClientRect();
  }

  /** @returns {Box} the part of the plane in view */
  get area() {
    const { x, y } = this.#corner;
    const { width, height } = this.size;
    return width === 0
      ? startingArea(this.svg)
      : { left: x, top: y, right: x + width / this.#scale, bottom: y + height / this.#scale };
  }

  /** @param {Point} client in the window's coordinates */
  toPlane(client) {
    return plus(this.#corner, times(minus(client, this.svg.getBoundingClientRect()), 1 / this.#scale));
  }

  /**
   * @param {Point} point
   * @returns {Point} in pixels from the canvas's top left corner
   */
  toScreen(point) {
    return times(minus(point, this.#corner), this.#scale);
  }

  /** @param {Point} pixels how far the picture moves */
  pan(pixels) {
    this.#look(minus(this.#corner, times(pixels, 1 / this.#scale)), this.#scale);
  }

  /**
   * @param {number} factor
   * @param {Point} [fixed] the point of the plane that stays where it is; the middle of the view if not given
   */
  zoom(factor, fixed = middleOf(this.area)) {
    const scale = clamp(this.#scale * factor, LEAST_SCALE, MOST_SCALE);
    this.#look(minus(fixed, times(this.toScreen(fixed), 1 / scale)), scale);
    return scale;
  }

  fit() {
    const { width, height } = this.size;
    if (width === 0) {
      this.#width = 0;
    } else if (this.store.rows.length > 0) {
      this.#width = width;
      const box = this.#bounds();
      const scale = clamp(
        Math.min(width / (box.right - box.left), height / (box.bottom - box.top)),
        LEAST_SCALE,
        naturalScale(width),
      );
      this.#look(minus(middleOf(box), times({ x: width, y: height }, 0.5 / scale)), scale);
    }
  }

  /** Shows everything, unless it is all in view already. */
  fitIfNeeded() {
    if (!this.#shows(this.#bounds())) {
      this.fit();
    }
  }

  /**
   * Pans just far enough to bring a state into view.
   * @param {number} state
   */
  reveal(state) {
    const box = boxAround([this.diagram.centres[state]], this.diagram.radius + 36);
    const { area } = this;
    const x = Math.min(0, box.left - area.left) + Math.max(0, box.right - area.right);
    const y = Math.min(0, box.top - area.top) + Math.max(0, box.bottom - area.bottom);
    this.#look(plus(this.#corner, { x, y }), this.#scale);
  }

  #bounds() {
    const { centres, radius, edges, labels } = this.diagram;
    return boxAround(
      [
        ...centres.flatMap(({ x, y }) => [
          { x: x - radius, y: y - radius },
          { x: x + radius, y: y + radius },
        ]),
        ...edges.flatMap((edge) => edge.curve.samples),
        ...labels.flatMap(({ centre: { x, y }, halfWidth }) => [
          { x: x - halfWidth, y: y - 8 },
          { x: x + halfWidth, y: y + 8 },
        ]),
        ...this.handles.map((handle) => handle.centre),
      ],
      MARGIN,
    );
  }

  /** @param {Box} box */
  #shows(box) {
    const { area } = this;
    return box.left >= area.left && box.right <= area.right && box.top >= area.top && box.bottom <= area.bottom;
  }

  /**
   * @param {Point} corner
   * @param {number} scale
   */
  #look(corner, scale) {
    this.#corner = corner;
    this.#scale = scale;
    this.svg.firstElementChild?.setAttribute("transform", `scale(${scale}) translate(${-corner.x} ${-corner.y})`);
  }
}

/** @param {Box} box */
function middleOf({ left, top, right, bottom }) {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}
