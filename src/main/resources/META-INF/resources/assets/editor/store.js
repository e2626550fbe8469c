import { columnsBetween, readAutomaton } from "./automaton.js";
import { ANY_NAME } from "./naming.js";

/** @import { Row, Rules } from "./automaton.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Naming } from "./naming.js" */
/** @import { Step } from "./run.js" */

const MOST_UNDOS = 200;

/** @typedef {{ state: number, to?: number }} Selection a state, or with `to` the arrow that leads there from it */

/**
 * An arrow on its way to a target: the state `to`, or else `point`.
 * @typedef {object} Aim
 * @property {number} from
 * @property {number[]} columns what it reads; empty if that is still to be asked
 * @property {number} [former] the target that it is being taken from
 * @property {number} [to]
 * @property {Point} [point]
 * @property {boolean} [dragged]
 * @property {boolean} [landed] whether only its symbols are still to be chosen
 */

/** @typedef {{ rows: readonly Row[], selection: Selection | undefined, what: string }} Snapshot */

/**
 * The automaton being edited, its history, and what is going on in the diagram. It fires "change" after the rows
 * change, and "show" after anything does. Work in progress never touches the rows, so cancelling it changes nothing.
 */
export class Store extends EventTarget {
  /** @type {Selection | undefined} */
  selection;
  /** @type {Aim | undefined} */
  aim;
  /** @type {{ state: number, position: Point } | undefined} */
  drag;
  /** @type {Step & { verdict: "" | "accepted" | "rejected" } | undefined} */
  step;
  /** @type {Snapshot[]} */
  past = [];
  /** @type {Snapshot[]} */
  future = [];

  /**
   * @param {readonly Row[]} rows
   * @param {Rules} rules
   */
  constructor(rows, rules) {
    super();
    this.rules = { naming: ANY_NAME, ...rules };
    this.rows = rows;
    this.automaton = readAutomaton(rows, rules);
  }

  /** @param {Naming} naming what the task lets states be called */
  restrictNames(naming) {
    this.rules = { ...this.rules, naming };
    this.automaton = readAutomaton(this.rows, this.rules);
    this.show({});
  }

  /** @param {Partial<Pick<Store, "selection" | "aim" | "drag" | "step">>} changes */
  show(changes) {
    Object.assign(this, changes);
    this.dispatchEvent(new Event("show"));
  }

  /**
   * Replaces the rows as one step that can be undone. Rows that are the same add no step.
   * @param {readonly Row[]} rows
   * @param {string} what a sentence for undo to repeat
   * @param {Selection | undefined} selection
   */
  commit(rows, what, selection) {
    if (JSON.stringify(rows) === JSON.stringify(this.rows)) {
      this.show({ selection: this.#existing(selection), aim: undefined, drag: undefined });
      return;
    }
    this.past = [...this.past.slice(1 - MOST_UNDOS), { rows: this.rows, selection: this.selection, what }];
    this.future = [];
    this.amend(rows, selection);
  }

  /**
   * Continues the last step, as each keystroke in a cell does.
   * @param {readonly Row[]} rows
   * @param {Selection | undefined} selection
   */
  amend(rows, selection) {
    this.rows = rows;
    this.automaton = readAutomaton(rows, this.rules);
    Object.assign(this, { selection: this.#existing(selection), aim: undefined, drag: undefined });
    this.dispatchEvent(new Event("change"));
    this.show({});
  }

  undo() {
    return this.#travel(this.past, this.future);
  }

  redo() {
    return this.#travel(this.future, this.past);
  }

  /**
   * @param {Snapshot[]} from
   * @param {Snapshot[]} to
   * @returns {string | undefined} what the step was, if there was one
   */
  #travel(from, to) {
    const snapshot = from.pop();
    if (snapshot) {
      to.push({ rows: this.rows, selection: this.selection, what: snapshot.what });
      this.amend(snapshot.rows, snapshot.selection);
    }
    return snapshot?.what;
  }

  /**
   * An arrow that is gone leaves its state selected.
   * @param {Selection | undefined} selection
   */
  #existing(selection) {
    if (!selection || selection.state >= this.rows.length) {
      return undefined;
    }
    const { state, to } = selection;
    return to !== undefined && columnsBetween(this.automaton, state, to).length > 0 ? selection : { state };
  }
}
