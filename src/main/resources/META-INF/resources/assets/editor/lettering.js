// The text on an arrow, by the measures of the server's Lettering.
import { rowsOf } from "../symbols.js";

export const ROW_HEIGHT = 13;

const LONGEST_LABEL = 24;
const CHARACTER_WIDTH = 8.6;
const BRACKETS = 11;

/**
 * The pieces stand from left to right. One of several rows is a column, and is drawn in brackets.
 * @typedef {{ pieces: string[][], halfWidth: number, halfHeight: number }} Lettering
 */

/**
 * @param {string} text
 * @param {number} longest
 */
export function shortened(text, longest) {
  const characters = [...text];
  return characters.length <= longest ? text : `${characters.slice(0, longest - 1).join("")}…`;
}

/** @param {string[]} piece */
export function widthOf(piece) {
  return CHARACTER_WIDTH * Math.max(...piece.map((row) => row.length)) + (piece.length > 1 ? BRACKETS : 0);
}

/**
 * @param {string[]} symbols
 * @returns {Lettering} the symbols with commas between them, cut short if they are many
 */
export function letter(symbols) {
  const all = symbols.flatMap((symbol, i) => [...(i > 0 ? [[","]] : []), rowsOf(symbol)]);
  let room = LONGEST_LABEL * CHARACTER_WIDTH;
  const fitting = all.filter((piece) => {
    const fits = room > 0;
    room -= widthOf(piece);
    return fits;
  });
  const pieces = fitting.some((piece) => piece.length > 1)
    ? [...fitting, ...(fitting.length < all.length ? [["…"]] : [])]
    : [[shortened(symbols.join(", "), LONGEST_LABEL)]];
  return {
    pieces,
    halfWidth: pieces.reduce((width, piece) => width + widthOf(piece), 0) / 2,
    halfHeight: (ROW_HEIGHT * Math.max(...pieces.map((piece) => piece.length)) + 1) / 2,
  };
}
