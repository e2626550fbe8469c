import { indexNames, key, readCell, tidy } from "./cells.js";
import { ANY_NAME, describeNames, isComposite, standardName, wantedBy } from "./naming.js";

/** @import { Point } from "./geometry.js" */
/** @import { Naming } from "./naming.js" */

/**
 * A state, with its cells as typed. Rows are never changed in place, so a list of them is a snapshot.
 * @typedef {Readonly<{
 *   name: string, initial: boolean, accepting: boolean, cells: readonly string[], position: Point
 * }>} Row
 */

/** @typedef {Omit<Row, "position"> & { position?: Point }} LooseRow a row that may have no place yet */

/**
 * What the page asks for. `alphabet` is as the server reads it.
 * `columns` is `symbols`, followed by ε if the automaton may have ε moves.
 * @typedef {{
 *   alphabet: string, symbols: string[], columns: string[], nondeterministic: boolean, complete: boolean,
 *   mostRows: number, naming?: Naming
 * }} Rules
 */

/**
 * Every transition from one state to another; they share a curve and a label.
 * @typedef {{ from: number, to: number, columns: number[] }} Arrow
 */

/**
 * A fault in the table. Without a column it is in a state's name, and without a state it is in the whole automaton.
 * One that is "pending" is a step still to be taken, and no mistake. `wanted` are the states that a cell needs rows for.
 * @typedef {{
 *   kind: "missing" | "pending" | "conflict" | "faulty", text: string, state?: number, column?: number,
 *   wanted?: string[]
 * }} Fault
 */

/**
 * What the rows say. `targets` is indexed by state and column.
 * @typedef {{ names: string[], targets: number[][][], arrows: Arrow[], faults: Fault[] }} Automaton
 */

/**
 * @param {readonly LooseRow[]} rows
 * @param {Rules} rules
 * @returns {Automaton}
 */
export function readAutomaton(rows, rules) {
  const index = indexNames(rows);
  const { naming = ANY_NAME } = rules;
  const standards = rows.map((row) => standardName(row.name, naming));
  const names = rows.map((row, state) => tidy(row.name) || `row ${state + 1}`);
  /** @type {Fault[]} */
  const faults = [];
  if (!rows.some((row) => row.initial)) {
    faults.push({ kind: "faulty", text: "No state is initial." });
  }
  const targets = rows.map((row, state) => {
    const name = names[state];
    if (key(row.name) === "" && isComposite(naming)) {
      const which = row.initial ? "the initial state" : name;
      faults.push({ kind: "pending", state, text: `Name ${which} by ${describeNames(naming)}.` });
    } else if (key(row.name) === "") {
      faults.push({ kind: "faulty", state, text: `Row ${state + 1} has no name.` });
    } else if (standards[state] === undefined) {
      faults.push({ kind: "faulty", state, text: `“${name}” is not ${describeNames(naming)}.` });
    } else if (standards.indexOf(standards[state]) !== state) {
      faults.push({ kind: "faulty", state, text: `Two states are named ${name}.` });
    }
    return row.cells.map((cell, column) => {
      const symbol = rules.columns[column];
      const members = readCell(cell, index);
      const known = [...new Set(members.flatMap((member) => member.state ?? []))];
      const unknown = members.find((member) => member.state === undefined);
      const wanted = wantedBy(cell, members, { ...rules, naming });
      if (wanted.length > 0 && isComposite(naming)) {
        const other = names[standards.indexOf(wanted[0])];
        const text = `${name} on ${symbol}: ${other ? `its row is named ${other}` : `${wanted[0]} has no row yet`}.`;
        faults.push({ kind: "pending", state, column, wanted, text });
      } else if (unknown) {
        const typed = isComposite(naming) ? tidy(cell) : (wanted[0] ?? unknown.text);
        const text = `${name} on ${symbol}: “${typed}” is not ${describeNames(wanted.length > 0 ? ANY_NAME : naming)}.`;
        faults.push({ kind: "faulty", state, column, wanted, text });
      } else if (known.length > 1 && !rules.nondeterministic) {
        faults.push({
          kind: "conflict",
          state,
          column,
          text: `${name} has ${known.length} arrows for ${symbol}, but a DFA has only one.`,
        });
      } else if (known.length === 0 && column < rules.symbols.length && (rules.complete || !rules.nondeterministic)) {
        faults.push({ kind: "missing", state, column, text: `${name} has no arrow for ${symbol}.` });
      }
      return known;
    });
  });
  return { names, targets, arrows: targets.flatMap(arrowsFrom), faults };
}

/** @param {Fault} fault */
export function isMistake({ kind }) {
  return kind === "conflict" || kind === "faulty";
}

/**
 * @param {number[][]} cells
 * @param {number} from
 * @returns {Arrow[]}
 */
function arrowsFrom(cells, from) {
  return [...new Set(cells.flat())]
    .sort((a, b) => a - b)
    .map((to) => ({ from, to, columns: cells.flatMap((cell, column) => (cell.includes(to) ? [column] : [])) }));
}

/**
 * @param {Automaton} automaton
 * @param {number} from
 * @param {number} to
 * @returns {number[]} the columns on which an arrow leads from one state to the other
 */
export function columnsBetween(automaton, from, to) {
  return automaton.arrows.find((arrow) => arrow.from === from && arrow.to === to)?.columns ?? [];
}

/**
 * @param {number[]} columns
 * @param {Rules} rules
 */
export function labelOf(columns, rules) {
  return columns.map((column) => rules.columns[column]).join(", ");
}

/**
 * @param {Arrow} arrow
 * @param {Automaton} automaton
 * @param {Rules} rules
 */
export function describeArrow({ from, to, columns }, { names }, rules) {
  const arrow = from === to ? `loop at ${names[from]}` : `arrow from ${names[from]} to ${names[to]}`;
  return `${arrow} on ${labelOf(columns, rules)}`;
}
