import { columnsBetween, describeArrow } from "./automaton.js";
import {
  changed,
  checkedName,
  completed,
  deadState,
  nextName,
  Refusal,
  renamed,
  respelled,
  withArrow,
  withoutState,
  withState,
} from "./edits.js";
import { midway } from "./geometry.js";
import { isComposite, placeholderOf, rowOf } from "./naming.js";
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
      this.#refuse(error);
      return false;
    }
    const fresh = store.automaton.faults.filter((fault) => fault.kind !== "missing" && !known.has(fault.text));
    this.messages.announce([what, ...fresh.slice(0, 2).map((fault) => fault.text)].join(" "));
    return true;
  }

  /** @param {Point} [at] */
  add(at) {
    const position = this.#place(at);
    this.#nameNewState(position, (name) => {
      if (this.#addState(position, name) && !at) {
        this.canvas.fitIfNeeded();
      }
    });
  }

  /**
   * Adds a row without asking for its name, which may then be empty.
   * @returns {boolean} whether it was added
   */
  addRow() {
    const name = this.#nextName();
    const added = name !== undefined && this.#addState(this.#place(), name);
    this.canvas.fitIfNeeded();
    return added;
  }

  /**
   * Gives each of these states a row unless it has one, and makes the cells that want it name that row.
   * @param {string[]} names
   */
  supply(names) {
    const { rows, rules, automaton, selection } = this.store;
    const { radius } = this.canvas.diagram;
    const lacking = names.filter((name) => rowOf(rows, name, rules.naming) < 0);
    const edit = () => {
      let all = rows;
      for (const name of lacking) {
        const centres = all.map((row) => row.position);
        all = withState(all, rules, vacancy(centres, radius, this.canvas.area), name);
      }
      return respelled(all, automaton.faults, rules.naming);
    };
    const what = lacking.length > 0 ? `Added a row for ${lacking.join(" and ")}.` : "Wrote the name as its row has it.";
    this.apply(edit, what, selection);
    this.canvas.fitIfNeeded();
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
      const { naming } = store.rules;
      const shown = store.automaton.names[selection.state];
      this.prompts.askName(
        `Rename ${shown}`,
        { value: name, placeholder: placeholderOf(naming) },
        position,
        (typed) => {
          const others = store.rows.filter((_, state) => state !== selection.state);
          const checked = checkedName(others, typed, naming);
          const rows = renamed(store.rows, selection.state, checked);
          this.apply(() => rows, `Renamed ${shown} to ${checked}.`, selection);
        },
      );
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
        /** @type {(name?: string) => void} */
        const finish = (name) => {
          this.apply(
            () => {
              const all = name === undefined ? rows : withState(rows, rules, position, name);
              return withArrow(former === undefined ? all : withArrow(all, from, former, []), from, to, columns);
            },
            `Drew the ${arrow}.`,
            isNew ? { state: to } : { state: from, to },
          );
        };
        if (isNew) {
          this.#nameNewState(position, finish);
        } else {
          finish();
        }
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
    const found = deadState(rows, rules.naming);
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

  /**
   * @param {Point} position
   * @param {string} name
   */
  #addState(position, name) {
    const { rows, rules, automaton } = this.store;
    const edit = () => respelled(withState(rows, rules, position, name), automaton.faults, rules.naming);
    return this.apply(edit, name ? `Added state ${name}.` : `Added row ${rows.length + 1}.`, { state: rows.length });
  }

  /** @returns {string | undefined} nothing if the task allows no more states, which is then shown */
  #nextName() {
    try {
      return nextName(this.store.rows, this.store.rules.naming);
    } catch (error) {
      this.#refuse(error);
      return undefined;
    }
  }

  /**
   * Asks for a set or a pair, and chooses any other name itself.
   * @param {Point} position
   * @param {(name: string) => void} use
   */
  #nameNewState(position, use) {
    const { store } = this;
    const { naming } = store.rules;
    if (isComposite(naming)) {
      this.prompts.askName("Name the new state", { placeholder: placeholderOf(naming) }, position, (typed) =>
        use(checkedName(store.rows, typed, naming)),
      );
      return;
    }
    const name = this.#nextName();
    if (name !== undefined) {
      use(name);
    }
  }

  /** @param {unknown} error is thrown again unless it is a Refusal */
  #refuse(error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    this.store.show({ aim: undefined });
    this.messages.show("problem", error.message);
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
