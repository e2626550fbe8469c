import { columnsBetween, describeArrow } from "./automaton.js";
import { tidy } from "./cells.js";
import {
  changed,
  completed,
  deadState,
  freeName,
  Refusal,
  renamed,
  withArrow,
  withoutState,
  withState,
} from "./edits.js";
import { midway } from "./geometry.js";
import { aligned, clearOf, vacancy } from "./placement.js";

/** @import { Row } from "./automaton.js" */
/** @import { Canvas } from "./canvas.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Messages } from "./messages.js" */
/** @import { Prompts } from "./prompts.js" */
/** @import { Aim, Selection } from "./store.js" */

/** Every change to the automaton. Pointer, keyboard and buttons all call these, so they act and announce alike. */
export class Commands {
  /**
   * @param {Canvas} canvas
   * @param {Prompts} prompts
   * @param {Messages} messages
   */
  constructor(canvas, prompts, messages) {
    this.store = canvas.store;
    this.canvas = canvas;
    this.prompts = prompts;
    this.messages = messages;
  }

  /**
   * Makes an edit and announces it, together with any fault that it brings. A refusal is shown instead.
   * @param {() => readonly Row[]} edit
   * @param {string} what
   * @param {Selection | undefined} selection
   * @returns {boolean} whether it was made
   */
  apply(edit, what, selection) {
    const { store } = this;
    const known = new Set(store.automaton.faults.map((fault) => fault.text));
    try {
      store.commit(edit(), what, selection);
    } catch (error) {
      if (!(error instanceof Refusal)) {
        throw error;
      }
      store.show({ aim: undefined });
      this.messages.show("problem", error.message);
      return false;
    }
    const fresh = store.automaton.faults.filter((fault) => fault.kind !== "missing" && !known.has(fault.text));
    this.messages.announce([what, ...fresh.slice(0, 2).map((fault) => fault.text)].join(" "));
    return true;
  }

  /** @param {Point} [at] */
  add(at) {
    const { rows, rules } = this.store;
    const position = this.#place(at);
    if (
      this.apply(() => withState(rows, rules, position), `Added state ${freeName(rows)}.`, { state: rows.length }) &&
      !at
    ) {
      this.canvas.fitIfNeeded();
    }
  }

  /**
   * @param {number} state
   * @param {Point} to
   */
  move(state, to) {
    const { rows, automaton } = this.store;
    const others = rows.filter((_, index) => index !== state).map((row) => row.position);
    const position = clearOf(to, others, this.canvas.diagram.radius);
    this.apply(() => changed(rows, state, { position }), `Moved ${automaton.names[state]}.`, { state });
  }

  /** @param {"initial" | "accepting"} mark */
  toggle(mark) {
    const { rows, rules, selection, automaton } = this.store;
    if (selection && selection.to === undefined) {
      const { state } = selection;
      const on = !rows[state][mark];
      const others =
        mark === "initial" && !rules.nondeterministic ? rows.map((row) => ({ ...row, initial: false })) : rows;
      this.apply(
        () => changed(others, state, { [mark]: on }),
        `${automaton.names[state]} is ${on ? "now" : "no longer"} ${mark}.`,
        selection,
      );
    }
  }

  remove(selection = this.store.selection) {
    const { rows, automaton } = this.store;
    if (selection?.to !== undefined) {
      this.#label(selection.state, selection.to, []);
    } else if (selection) {
      // Nothing stays selected, so that a key held down deletes only once.
      this.apply(
        () => withoutState(rows, selection.state),
        `Deleted state ${automaton.names[selection.state]} and its arrows.`,
        undefined,
      );
    }
  }

  /** Renames the selected state, or asks for the selected arrow's symbols. */
  edit() {
    const { store } = this;
    const { selection } = store;
    if (selection?.to !== undefined) {
      const { state, to } = selection;
      this.#askSymbols(state, to, this.canvas.diagram.centres[to], (columns) => this.#label(state, to, columns));
    } else if (selection) {
      const { name, position } = store.rows[selection.state];
      this.prompts.askName(name, position, (typed) => {
        const rows = renamed(store.rows, selection.state, tidy(typed));
        this.apply(() => rows, `Renamed ${name} to ${tidy(typed)}.`, selection);
      });
    }
  }

  /**
   * @param {Selection} selection
   * @param {number[]} columns
   * @returns {Aim} a new arrow out of a state, or the selected arrow on its way to another target
   */
  aimFrom({ state, to }, columns = []) {
    return to === undefined
      ? { from: state, columns }
      : { from: state, former: to, columns: columnsBetween(this.store.automaton, state, to) };
  }

  /**
   * Starts an arrow without dragging. Its target is then chosen by a click or by the arrow keys.
   * @param {number[]} columns
   */
  aim(columns = []) {
    const { selection, automaton } = this.store;
    if (selection) {
      this.store.show({ aim: { ...this.aimFrom(selection, columns), to: selection.to ?? selection.state } });
      this.messages.announce(
        `Arrow from ${automaton.names[selection.state]}. Choose its target with the arrow keys, then press Enter.`,
      );
    }
  }

  /**
   * Ends the arrow that is being aimed, asking for its symbols if they are not known.
   * @param {number | Point} target a state, or the place for a new one
   */
  land(target) {
    const { store } = this;
    const { aim, rows, rules, automaton } = store;
    if (!aim) {
      return;
    }
    const { from, former } = aim;
    const isNew = typeof target !== "number";
    const to = isNew ? rows.length : target;
    const position = isNew ? this.#place(target) : rows[to].position;
    /** @type {(columns: number[]) => void} */
    const draw = (columns) => {
      if (!isNew && former === undefined) {
        this.#label(from, to, columns);
      } else if (columns.length > 0) {
        const arrow = describeArrow(
          { from, to, columns },
          { ...automaton, names: [...automaton.names, "a new state"] },
          rules,
        );
        this.apply(
          () => {
            const all = isNew ? withState(rows, rules, position) : rows;
            return withArrow(former === undefined ? all : withArrow(all, from, former, []), from, to, columns);
          },
          `Drew the ${arrow}.`,
          isNew ? { state: to } : { state: from, to },
        );
      }
    };
    const known = aim.columns.length === 0 && rules.columns.length === 1 ? [0] : aim.columns;
    if (known.length > 0) {
      draw([...new Set([...columnsBetween(automaton, from, to), ...known])].sort((a, b) => a - b));
    } else {
      store.show({ aim: { ...aim, to: isNew ? undefined : to, point: position, landed: true } });
      this.#askSymbols(from, to, position, draw);
    }
  }

  cancel() {
    const { aim, drag } = this.store;
    this.prompts.close(false);
    this.store.show(aim || drag ? { aim: undefined, drag: undefined } : { selection: undefined });
    this.messages.announce(aim || drag ? "Cancelled." : "Nothing is selected.");
  }

  addDead() {
    const { rows, rules, automaton } = this.store;
    const missing = automaton.faults.filter((fault) => fault.kind === "missing");
    const found = deadState(rows);
    const sources = missing.map((fault) => rows[fault.state ?? 0].position.x);
    const below = {
      x: sources.reduce((a, b) => a + b, 0) / sources.length,
      y: Math.max(...rows.map((row) => row.position.y)) + 2 * this.canvas.diagram.radius + 96,
    };
    const what =
      found < 0
        ? "Added a dead state, and sent the missing arrows to it."
        : `Sent the missing arrows to ${automaton.names[found]}.`;
    if (
      missing.length > 0 &&
      this.apply(() => completed(rows, rules, missing, this.#place(below)), what, {
        state: found < 0 ? rows.length : found,
      })
    ) {
      this.canvas.fitIfNeeded();
    }
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    const what = this.store[direction]();
    this.messages.announce(
      what ? `${direction === "undo" ? "Undone" : "Redone"}: ${what}` : `Nothing to ${direction}.`,
    );
    this.canvas.fitIfNeeded();
  }

  /** @param {Point} [wanted] */
  #place(wanted) {
    const { centres, radius } = this.canvas.diagram;
    return wanted ? clearOf(aligned(wanted, centres), centres, radius) : vacancy(centres, radius, this.canvas.area);
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {Point} target where `to` is, or will be
   * @param {(columns: number[]) => void} apply
   */
  #askSymbols(from, to, target, apply) {
    const { automaton, rows } = this.store;
    const title = `From ${automaton.names[from]} to ${automaton.names[to] ?? "a new state"}, on`;
    this.prompts.askSymbols(title, columnsBetween(automaton, from, to), midway(rows[from].position, target), apply);
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {number[]} columns
   */
  #label(from, to, columns) {
    const { rows, rules, automaton } = this.store;
    const before = columnsBetween(automaton, from, to);
    if (columns.length + before.length > 0) {
      const arrow = describeArrow({ from, to, columns: columns.length > 0 ? columns : before }, automaton, rules);
      // A new arrow leaves its state selected, ready for the next one.
      const selection = columns.length === 0 ? undefined : this.store.aim ? { state: from } : { state: from, to };
      this.apply(
        () => withArrow(rows, from, to, columns),
        `${columns.length > 0 ? "Drew" : "Deleted"} the ${arrow}.`,
        selection,
      );
    }
  }
}
