// What a task lets states be called. The server's SubsetTask, PairNames and StateNames are the authority. These
// readers may let through a name that it refuses, but must never refuse one that it takes.
import { key, tidy } from "./cells.js";

/** @import { Member } from "./cells.js" */

/**
 * As the server's StateNaming writes it. `states` has the names in each given automaton.
 * @typedef {{ kind: "any" | "subsets" | "pairs" | "given", states: string[][] }} Naming
 */

/** @type {Naming} */
export const ANY_NAME = { kind: "any", states: [] };

const EMPTY_SUBSET = ["∅", "Ø", "ø", "φ", "ϕ", "empty", "dead"];
const DEAD = /^(?:[-–∅Øφϕ⊥]|\{\}|q?_?(?:dead|trap|sink|empty|err(?:or)?|d|t))$/iu;
const BRACKETED = /^[([{<⟨](.*)[)\]}>⟩]$/;
const SEPARATOR = /^ ?[,;×|/_.&-]? ?$/;
const LATEX = /[\\$]/;
const LONGEST_PAIR = 100;

/**
 * Whether a name is made of the given automata's names, so that only the student can choose it.
 * @param {Naming} naming
 */
export function isComposite({ kind }) {
  return kind === "subsets" || kind === "pairs";
}

/**
 * @param {string} name
 * @param {Naming} naming
 * @returns {string | undefined} one spelling for all the names of a state, or nothing if the task refuses the name
 */
export function standardName(name, { kind, states }) {
  const text = tidy(name);
  if (text === "") {
    return undefined;
  }
  if (kind === "subsets") {
    return subset(text, states[0]);
  }
  if (kind === "any" || LATEX.test(text)) {
    return key(text);
  }
  return kind === "pairs" ? pair(text, states) : find(text, states[0]);
}

/**
 * @param {readonly { name: string }[]} rows
 * @param {string} name
 * @param {Naming} naming
 * @returns {number} the first row of that state, however it is spelled, or -1
 */
export function rowOf(rows, name, naming) {
  const standard = standardName(name, naming);
  return standard === undefined ? -1 : rows.findIndex((row) => standardName(row.name, naming) === standard);
}

/**
 * Where names run together, the longest that fits is taken.
 * @param {string} text
 * @param {string[]} states
 */
function subset(text, states) {
  const members = new Set();
  let rest = EMPTY_SUBSET.includes(text) && !states.includes(text) ? "" : text;
  while (rest !== "") {
    const [member] = states.filter((state) => state && rest.startsWith(state)).sort((a, b) => b.length - a.length);
    if (!member && !"{}[](),; ".includes(rest[0])) {
      return undefined;
    }
    members.add(member);
    rest = rest.slice(member?.length ?? 1);
  }
  const ordered = states.filter((state) => members.has(state));
  return ordered.length > 0 ? `{${ordered.join(",")}}` : "∅";
}

/**
 * The second DFA's state may be written first.
 * @param {string} text
 * @param {string[][]} dfas
 */
function pair(text, [first, second]) {
  const texts = text.length > LONGEST_PAIR ? [] : [text, BRACKETED.exec(text)?.[1].trim() ?? text];
  const straight = new Set(texts.flatMap((each) => readings(each, first, second)));
  const found =
    straight.size > 0 ? [...straight] : [...new Set(texts.flatMap((each) => readings(each, second, first)))];
  if (found.length === 0) {
    return texts.some((each) => DEAD.test(each)) ? "dead" : undefined;
  }
  return found.length === 1 ? found[0] : text;
}

/**
 * @param {string} text
 * @param {string[]} first
 * @param {string[]} second
 */
function readings(text, first, second) {
  /** @type {(name: string, states: string[]) => string | undefined} */
  const state = (name, states) => find(name, states) ?? (DEAD.test(name) ? "dead" : undefined);
  const pairs = [];
  for (let cut = 1; cut < text.length; cut++) {
    const before = text.slice(0, cut);
    const left = state(before, first);
    for (let rest = cut; left && rest < text.length && SEPARATOR.test(text.slice(cut, rest)); rest++) {
      // In q01, which stands for (q0,q1), the second state shares the letter of the first.
      const right = state(text.slice(rest), second) ?? find(before.replace(/\P{L}/gu, "") + text.slice(rest), second);
      if (right) {
        pairs.push(`(${left},${right})`);
      }
    }
  }
  return pairs;
}

/**
 * `q0`, `q_0`, `q_{0}` and `q₀` are one name.
 * @param {string} name
 * @param {string[]} states
 */
function find(name, states) {
  /** @type {(text: string) => string} */
  const folded = (text) =>
    key(
      text
        .normalize("NFKC")
        .replace(/[′’]/g, "'")
        .replace(/_\{([^{}]*)\}|_/g, "$1")
        .replace(/ ?, */g, ","),
    );
  const wanted = folded(name);
  return states.find((state) => folded(state) === wanted);
}

/**
 * @param {string} cell
 * @param {Member[]} members the cell as the server reads it
 * @param {{ naming: Naming, nondeterministic: boolean }} rules
 * @returns {string[]} the states that it names, but that the server finds no row for
 */
export function wantedBy(cell, members, { naming, nondeterministic }) {
  const text = tidy(cell);
  const unknown = members.filter(({ state }) => state === undefined).map((member) => member.text);
  const isUnfinished = text.split(/[({]/).length !== text.split(/[)}]/).length || /[,;]$/.test(text);
  if (isUnfinished || (unknown.length === 0 && (members.length < 2 || !isComposite(naming)))) {
    return [];
  }
  // A DFA's cell names one state, though that name may look like several.
  const isOneName = isComposite(naming) || (!nondeterministic && unknown.length === members.length);
  return (isOneName ? [text] : unknown).flatMap((name) => standardName(name, naming) ?? []);
}

/**
 * @param {Naming} naming
 * @returns {string} what a state's name must be
 */
export function describeNames({ kind, states }) {
  const listed = states.map((names) => names.slice(0, 6).join(", ") + (names.length > 6 ? ", …" : ""));
  return {
    any: "a state",
    subsets: `a set of the NFA's states (${listed[0]})`,
    pairs: `a pair of the DFAs' states, such as (${states.map((names) => names[0]).join(",")})`,
    given: `a state of the given NFA (${listed[0]})`,
  }[kind];
}

/**
 * @param {Naming} naming
 * @returns {string} what the field of a name shows while it is empty
 */
export function placeholderOf({ kind }) {
  return { any: "", subsets: "{…}", pairs: "(…,…)", given: "" }[kind];
}
