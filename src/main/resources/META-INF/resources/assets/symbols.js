// Symbols of several characters. The server's Alphabet and Word are the authority, and this must agree with them.

const COLUMN = /^\[([^[\],]+(?:,[^[\],]+)*)\]$/;
/** A taller column is easier to read as it is typed. */
const MOST_ROWS = 6;

/**
 * @param {string} text as in a `data-alphabet` attribute: `ab`, or `{ if then id }`
 * @returns {string[]}
 */
export function readAlphabet(text) {
  return text.includes(" ") ? text.split(" ").slice(1, -1) : [...text];
}

/** @param {string} symbol */
export function isLong(symbol) {
  return [...symbol].length > 1;
}

/**
 * @param {string} symbol
 * @returns {string[]} from the top down if it is drawn as a column, and else the symbol alone
 */
export function rowsOf(symbol) {
  const entries = COLUMN.exec(symbol)?.[1] ?? "";
  const rows = entries.includes(",") ? entries.split(",") : [...entries];
  return rows.length > 1 && rows.length <= MOST_ROWS ? rows : [symbol];
}

/**
 * Cuts a text into symbols from left to right. A character that starts no symbol is a piece by itself.
 * @param {string} text
 * @param {string[]} symbols
 * @returns {string[]}
 */
export function cut(text, symbols) {
  const pieces = [];
  for (let offset = 0; offset < text.length; offset += pieces[pieces.length - 1].length) {
    pieces.push(
      symbols.find((symbol) => text.startsWith(symbol, offset)) ?? String.fromCodePoint(text.codePointAt(offset) ?? 0),
    );
  }
  return pieces;
}
