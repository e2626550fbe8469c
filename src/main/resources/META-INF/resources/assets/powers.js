// Words with exponents, for drawing the pumping game. The server's PumpingNotation decides what an answer means.
import { element } from "./editor/dom.js";
import { cut, isLong } from "./symbols.js";

const LONGEST_SPELLED = 6;
const FEWEST_COPIES = 3;
const LONGEST_BASE = 30;
const MOST_CHARACTERS = 2000;
const EMPTY_WORD = /^(?:[εϵλ]|\\?eps(?:ilon)?|\\varepsilon|""|'')$/;

/**
 * @param {string} text a number, p, or a sum such as `2p - 1`
 * @param {number} length the value of p
 * @returns {number | undefined} nothing for any other text, or a negative sum
 */
export function readNumber(text, length) {
  const terms = text.trim().split(/\s*(?=[+-])/);
  const values = terms.map((term) => {
    const [, sign, digits, letter] = /^([+-]?)\s*(\d*)(p?)$/.exec(term) ?? [];
    return digits || letter ? Number(sign + (digits || "1")) * (letter ? length : 1) : NaN;
  });
  const sum = values.reduce((a, b) => a + b);
  return sum >= 0 ? sum : undefined;
}

/**
 * Reads the usual ways to write a word: spelled out, or with powers such as `a^3` and `(ab)^{p-1}`.
 * @param {string} text
 * @param {string[]} alphabet
 * @param {number} length the value of p
 * @returns {string[] | undefined} its symbols, or nothing if only the server can tell what it means
 */
export function readWord(text, alphabet, length) {
  const pieces = cut(text.trim(), alphabet).filter((piece) => piece.trim() !== "");
  if (pieces.every((piece) => alphabet.includes(piece))) {
    return pieces;
  }
  if (EMPTY_WORD.test(text.trim())) {
    return [];
  }
  if (alphabet.some((symbol) => /[(){}^]/.test(symbol))) {
    return undefined;
  }
  const digits = alphabet.some((symbol) => /\d/.test(symbol)) ? "\\d(?!\\d)" : "\\d+";
  const power = new RegExp(`(\\([^()^]*\\)|[^()^]+)\\^(?:(p|${digits})|[{(]([^(){}]*)[})])`).exec(text);
  const copies = power ? readNumber(power[2] ?? power[3], length) : undefined;
  if (!power || copies === undefined) {
    return undefined;
  }
  const base = power[1].startsWith("(") ? power[1] : (cut(power[1], alphabet).at(-1) ?? "");
  if (base.trim() === "" || text.length + copies * base.length > MOST_CHARACTERS) {
    return undefined;
  }
  const before = text.slice(0, power.index + power[1].length - base.length);
  const after = text.slice(power.index + power[0].length);
  return /^\s*\^/.test(after)
    ? undefined
    : readWord(before + base.replace(/[()]/g, "").repeat(copies) + after, alphabet, length);
}

/**
 * Chooses the same powers as the server's Powers.
 * @param {string[]} word
 * @returns {(Node | string)[]}
 */
export function typesetWord(word) {
  if (word.length <= LONGEST_SPELLED) {
    return [word.join("") || "ε"];
  }
  const nodes = [];
  for (let at = 0; at < word.length;) {
    let best = { base: 1, copies: 1 };
    for (let base = 1; base <= LONGEST_BASE; base++) {
      let end = at + base;
      while (end < word.length && word[end] === word[end - base]) {
        end++;
      }
      const copies = Math.floor((end - at) / base);
      best = copies >= FEWEST_COPIES && base * copies > best.base * best.copies ? { base, copies } : best;
    }
    nodes.push(...typesetPower(word.slice(at, at + best.base), best.copies));
    at += best.base * best.copies;
  }
  return nodes;
}

/**
 * The caret is there to be copied and read aloud.
 * @param {string[]} base
 * @param {number} copies
 * @returns {(Node | string)[]}
 */
export function typesetPower(base, copies) {
  const text = base.join("");
  /** @type {(sign: string) => HTMLElement} */
  const unseen = (sign) => element("span", { className: "unseen" }, sign);
  return copies === 1
    ? [text]
    : [isLong(text) ? `(${text})` : text, element("sup", {}, unseen("^{"), String(copies), unseen("}"))];
}
