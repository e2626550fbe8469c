// Draws the word of a pumping game. The form's fields hold the moves, and the drawing is made from them alone.
import { element } from "./editor/dom.js";
import { readNumber, readWord, typesetPower, typesetWord } from "./powers.js";
import { readAlphabet } from "./symbols.js";

/** The server takes no larger i. */
const LARGEST_EXPONENT = 200;
/** More copies of y are shown as a power. */
const MOST_COPIES = 4;

/** @typedef {{ board: HTMLElement, word: string[], alphabet: string[], length: number }} Game */

/**
 * The places between symbols where y begins and ends. While only one is chosen, it is `from`.
 * @typedef {{ from?: number, to?: number, fault?: string }} Cuts
 */

/**
 * Listens on the form, since Nerode's next move replaces the questions.
 * @param {HTMLFormElement} form
 */
export function enhancePumping(form) {
  const draw = () => {
    const game = gameIn(form);
    if (game?.board.dataset.from !== undefined) {
      drawPumped(game, field(form, "exponent").value);
    } else if (game) {
      drawCuts(game, readCuts(form, game));
    }
  };
  form.addEventListener("input", draw);
  form.addEventListener("answered", draw);
  form.addEventListener("click", ({ target }) => {
    const game = gameIn(form);
    if (game && isCut(target)) {
      cutAt(form, game, Number(target.value));
    }
  });
  form.addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (isCut(target) && !event.altKey && !event.ctrlKey && !event.metaKey) {
      const cuts = cutsIn(form);
      const at = cuts.indexOf(target);
      const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: cuts.length - 1 }[key];
      if (next !== undefined) {
        event.preventDefault();
        cuts[next]?.focus();
      }
    }
  });
  // All the places together are one stop for the Tab key.
  form.addEventListener("focusin", ({ target }) => {
    if (isCut(target)) {
      cutsIn(form).forEach((cut) => (cut.tabIndex = cut === target ? 0 : -1));
    }
  });
  draw();
}

/**
 * @param {HTMLFormElement} form
 * @returns {Game | undefined}
 */
function gameIn(form) {
  const board = form.querySelector(".pumping");
  return board instanceof HTMLElement
    ? {
        board,
        word: (board.dataset.word ?? "").split(" "),
        alphabet: readAlphabet(board.dataset.alphabet ?? ""),
        length: Number(board.dataset.length),
      }
    : undefined;
}

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 */
function field(form, name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(`field-${name}`));
}

/**
 * @param {EventTarget | null} target
 * @returns {target is HTMLButtonElement}
 */
function isCut(target) {
  return target instanceof HTMLButtonElement && target.matches(".pumping button");
}

/** @param {Element} parent */
function cutsIn(parent) {
  return [...parent.querySelectorAll("button")].filter(isCut);
}

/**
 * @param {HTMLFormElement} form
 * @param {Game} game
 * @returns {Cuts}
 */
function readCuts(form, { word, alphabet, length }) {
  const texts = ["x", "y"].map((name) => field(form, name).value.trim());
  const [x, y] = texts.map((text) => readWord(text, alphabet, length));
  if (!x || !y || texts.join("") === "") {
    return {};
  }
  if ([...x, ...y].some((symbol, at) => symbol !== word[at])) {
    return { fault: "The word does not begin with xy." };
  }
  return x.length + y.length > length
    ? { fault: `xy may have at most p = ${length} symbols.` }
    : { from: x.length, to: y.length > 0 ? x.length + y.length : undefined };
}

/**
 * Two cuts, in either order, make a split. A third begins another, and the same cut twice takes it back.
 * @param {HTMLFormElement} form
 * @param {Game} game
 * @param {number} place
 */
function cutAt(form, game, place) {
  const { from, to } = readCuts(form, game);
  const other = from !== undefined && to === undefined ? from : place;
  const [start, end] = [Math.min(other, place), Math.max(other, place)];
  const empty = game.alphabet.includes("ε") ? "\\epsilon" : "ε";
  field(form, "x").value = from === place && to === undefined ? "" : game.word.slice(0, start).join("") || empty;
  field(form, "y").value = game.word.slice(start, end).join("");
  field(form, "y").dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * The word that the student splits. Its buttons are made once, so that they keep the focus.
 * @param {Game} game
 * @param {Cuts} cuts
 */
function drawCuts(game, { from, to, fault }) {
  const { board, word } = game;
  if (!board.hasChildNodes()) {
    board.append(cuttableWord(game), element("p", { className: "hint", role: "status" }));
  }
  cutsIn(board).forEach((cut, place) => (cut.ariaPressed = String(place === from || place === to)));
  board.querySelectorAll(".cell").forEach((cell, at) => {
    const name = from === undefined ? "" : at < from ? "x" : to === undefined ? "" : at < to ? "y" : "z";
    cell.setAttribute("data-part", name);
    cell.classList.toggle("first", at === 0 || at === from || at === to);
  });
  const status = /** @type {HTMLElement} */ (board.lastElementChild);
  const verb = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";
  status.classList.toggle("wrong", fault !== undefined);
  if (from === undefined || to === undefined) {
    status.textContent =
      fault ??
      (from === undefined
        ? `${verb} between the symbols where y begins, or type x and y.`
        : `Now ${verb.toLowerCase()} where y ends.`);
  } else {
    const [x, y, z] = [word.slice(0, from), word.slice(from, to), word.slice(to)].map(typesetWord);
    status.replaceChildren("x = ", ...x, ", y = ", ...y, ", z = ", ...z, `. ${verb} to split it another way.`);
  }
}

/** @param {Game} game */
function cuttableWord({ word, length }) {
  /** @type {(place: number) => HTMLElement[]} */
  const cut = (place) =>
    place > length
      ? []
      : [
          element("button", {
            type: "button",
            className: place === 0 ? "before" : "",
            value: String(place),
            tabIndex: place === 0 ? 0 : -1,
            ariaLabel: place === 0 ? "Cut at the start" : `Cut after symbol ${place}, ${word[place - 1]}`,
          }),
        ];
  const cells = word.map((symbol, at) =>
    element("span", { className: "cell" }, ...(at === 0 ? cut(0) : []), element("code", {}, symbol), ...cut(at + 1)),
  );
  return element("div", { className: "cells", role: "toolbar", ariaLabel: "Split the word" }, ...cells);
}

/**
 * Nerode's split, pumped as often as the student has typed.
 * @param {Game} game
 * @param {string} typed
 */
function drawPumped({ board, word, length }, typed) {
  const [from, to] = [Number(board.dataset.from), Number(board.dataset.to)];
  const [x, y, z] = [word.slice(0, from), word.slice(from, to), word.slice(to)];
  const read = readNumber(typed, length);
  const copies = read !== undefined && read <= LARGEST_EXPONENT ? read : 1;
  const name = ["x", ...typesetPower(["y"], copies), "z"];
  const ys =
    copies === 0 || copies > MOST_COPIES
      ? [drawPart("y", typesetPower(["y"], copies), copies === 0 ? ["ε"] : typesetPower(y, copies))]
      : Array.from({ length: copies }, () => drawPart("y", ["y"], typesetWord(y)));
  if (!board.hasChildNodes()) {
    board.append(element("p", { className: "parts", role: "status" }));
  }
  board.firstElementChild?.replaceChildren(
    element("span", {}, ...name, " = "),
    drawPart("x", ["x"], typesetWord(x)),
    ...ys,
    drawPart("z", ["z"], typesetWord(z)),
    element("span", {}, " = ", element("code", {}, ...typesetWord([...x, ...Array(copies).fill(y).flat(), ...z]))),
  );
}

/**
 * @param {"x" | "y" | "z"} name
 * @param {(Node | string)[]} label
 * @param {(Node | string)[]} content
 */
function drawPart(name, label, content) {
  const part = element("span", {}, element("code", {}, ...content), element("small", {}, ...label));
  part.dataset.part = name;
  return part;
}
