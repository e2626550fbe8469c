import { cut } from "../symbols.js";

/** @import { Automaton, Row, Rules } from "./automaton.js" */

/**
 * Where the automaton is after some symbols, and the arrows by which the last one took it there, each as "from to".
 * @typedef {{ states: number[], arrows: Set<string> }} Step
 */

/**
 * Follows every path at once, with ε moves taken as far as they go. The cost is the word's length times the arrows.
 * @param {number[]} word as columns
 * @param {readonly Row[]} rows
 * @param {Automaton} automaton
 * @param {Rules} rules
 * @returns {Step[]} one more than the word has symbols
 */
export function runWord(word, rows, { targets }, rules) {
  /** @type {(sources: Iterable<number>, column: number, states: Set<number>, arrows: Set<string>) => void} */
  const follow = (sources, column, states, arrows) => {
    for (const from of sources) {
      for (const to of targets[from][column] ?? []) {
        states.add(to);
        arrows.add(`${from} ${to}`);
      }
    }
  };
  /** @type {(states: Set<number>, arrows: Set<string>) => Step} */
  const closed = (states, arrows) => {
    // Iterating over a set also visits what is added meanwhile.
    follow(states, rules.symbols.length, states, arrows);
    return { states: [...states].sort((a, b) => a - b), arrows };
  };
  const steps = [closed(new Set(rows.flatMap((row, state) => (row.initial ? [state] : []))), new Set())];
  word.forEach((column, read) => {
    const states = new Set();
    const arrows = new Set();
    follow(steps[read].states, column, states, arrows);
    steps.push(closed(states, arrows));
  });
  return steps;
}

/**
 * A missing arrow, or a second one in a DFA, still leaves an automaton that has a language.
 * @param {string} word symbols of the alphabet, run together
 * @param {readonly Row[]} rows
 * @param {Automaton} automaton
 * @param {Rules} rules
 * @returns {boolean | undefined} nothing if no arrow or accepting state is there yet, or if the table cannot be read
 */
export function acceptsWord(word, rows, automaton, rules) {
  const isBlank = automaton.arrows.length === 0 && !rows.some((row) => row.accepting);
  if (isBlank || automaton.faults.some((fault) => fault.kind === "faulty")) {
    return undefined;
  }
  const columns = cut(word, rules.symbols).map((symbol) => rules.symbols.indexOf(symbol));
  return runWord(columns, rows, automaton, rules)[columns.length].states.some((state) => rows[state].accepting);
}
