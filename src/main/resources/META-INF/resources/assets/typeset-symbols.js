// Draws columns as columns, and leaves a gap between other long symbols. An element keeps its text, so a word is
// copied, and read aloud, as it is typed. Without scripts a page shows that text.
import { button, element } from "./editor/dom.js";
import { cut, isLong, readAlphabet, rowsOf } from "./symbols.js";

const SHOWS_SYMBOLS = "code, .trace .move, .tape > span, .symbol-keys button, .working :is(th, td)";
/** What tells a person what to type, or quotes what they typed, stays as it is. */
const AS_TYPED = "pre, .as-typed, .fault, .notes, .problem, .unreadable, #faults, .warning, .symbol";
const TAKES_WORDS = ".panel:is([data-tab=regex], [data-tab=grammar], [data-tab=fields]), .drawing .run";
const FIELD = "textarea, input.code";
const MOST_KEYS = 32;

/** @param {Element} place */
function symbolsAt(place) {
  const source = place.closest("[data-alphabet]") ?? document.querySelector("[data-page-alphabet]");
  const symbols = readAlphabet(
    source?.getAttribute("data-alphabet") ?? source?.getAttribute("data-page-alphabet") ?? "",
  );
  return symbols.some(isLong) ? symbols : [];
}

/** @param {string} symbol */
function typeset(symbol) {
  const rows = rowsOf(symbol);
  if (rows.length === 1) {
    return element("span", { className: "symbol" }, symbol);
  }
  /** @type {(text: string) => HTMLElement} */
  const sign = (text) => element("span", { className: "sign" }, text);
  const separator = symbol.includes(",") ? "," : "";
  const stack = rows.flatMap((row, i) => [sign(i === 0 ? "[" : separator), element("span", {}, row)]);
  return element("span", { className: "symbol column" }, element("span", {}, ...stack, sign("]")));
}

/** @param {Element} holder */
function typesetText(holder) {
  const symbols = holder.closest(AS_TYPED) ? [] : symbolsAt(holder);
  for (const node of symbols.length > 0 ? [...holder.childNodes] : []) {
    if (node instanceof Text) {
      const pieces = cut(node.data, symbols);
      // Outside a word, "id" may be part of a name, but a column is always a column.
      const isWord = pieces.length > 1 && pieces.every((piece) => symbols.includes(piece));
      /** @type {(piece: string) => boolean} */
      const isSet = (piece) => isWord || (symbols.includes(piece) && rowsOf(piece).length > 1);
      if (pieces.some(isSet)) {
        node.replaceWith(...pieces.map((piece) => (isSet(piece) ? typeset(piece) : piece)));
      }
    }
  }
}

/**
 * Adds a key for each symbol, which types it into the panel's field that last had the focus.
 * @param {Element} panel
 */
function addKeys(panel) {
  const symbols = symbolsAt(panel);
  const fields = [...panel.querySelectorAll(FIELD)];
  if (symbols.length === 0 || symbols.length > MOST_KEYS || fields.length === 0 || panel.querySelector(".palette")) {
    return;
  }
  let field = /** @type {HTMLInputElement | HTMLTextAreaElement} */ (fields[0]);
  for (const each of fields) {
    each.addEventListener("focus", () => (field = /** @type {typeof field} */ (each)));
  }
  const keys = symbols.map((symbol) => {
    const key = button(symbol, "code", () => {
      field.setRangeText(symbol, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
      field.focus();
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
    key.ariaLabel = `Insert ${symbol}`;
    return key;
  });
  const palette = element("div", { className: "symbol-keys palette", role: "group", ariaLabel: "Symbols" }, ...keys);
  (panel.querySelector(".steps, .lines") ?? fields[fields.length - 1]).after(palette);
}

/** @param {Element} root */
function enhance(root) {
  root.querySelectorAll(TAKES_WORDS).forEach(addKeys);
  [root, ...root.querySelectorAll(SHOWS_SYMBOLS)].filter((each) => each.matches(SHOWS_SYMBOLS)).forEach(typesetText);
}

enhance(document.body);
new MutationObserver((changes) => {
  const changed = new Set(changes.map((change) => change.target));
  [...changed].filter((target) => target instanceof HTMLElement).forEach(enhance);
}).observe(document.body, { childList: true, subtree: true });
