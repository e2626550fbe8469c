import { isEnter } from "../enter-key.js";
import { cut, isLong } from "../symbols.js";
import { tidy } from "./cells.js";
import { element, part } from "./dom.js";
import { clamp } from "./geometry.js";
import { runWord } from "./run.js";

/** @import { Commands } from "./commands.js" */
/** @import { Step } from "./run.js" */
/** @import { Store } from "./store.js" */

/** How many symbols the tape shows on either side of the head. */
const TAPE_REACH = 40;

/**
 * Steps through a word's run. The run follows each edit, so a student sees at once whether it has mended the mistake.
 * @param {HTMLElement} panel
 * @param {Commands} commands
 * @returns {(word: string) => void} starts a run
 */
export function connectStepper(panel, { store, canvas, messages }) {
  const field = part(panel, ".run input", HTMLInputElement);
  const progress = part(panel, ".progress", HTMLElement);
  const tape = part(panel, ".tape", HTMLElement);
  const outcome = part(panel, ".outcome", HTMLElement);
  const { symbols } = store.rules;
  /** @type {number | undefined} how many symbols have been read, while a run is shown */
  let read;

  const word = () => {
    const exact = cut(field.value, symbols);
    const pieces = exact.every((symbol) => symbols.includes(symbol))
      ? exact
      : cut(tidy(field.value), symbols).filter((piece) => piece.trim() !== "");
    return pieces.join("") === "ε" && !symbols.includes("ε") ? [] : pieces;
  };

  const show = () => {
    const letters = word();
    const foreign = letters.find((symbol) => !symbols.includes(symbol));
    progress.hidden = read === undefined;
    field.ariaInvalid = foreign ? "true" : null;
    if (read === undefined || foreign) {
      tape.replaceChildren();
      outcome.className = "outcome rejected";
      const rest = symbols.some(isLong) ? foreignPart(letters, symbols) : foreign;
      outcome.textContent = foreign ? `“${rest}” is not in the alphabet, which has ${symbols.join(", ")}.` : "";
      store.show({ step: undefined });
      return;
    }
    const at = read;
    const steps = runWord(
      letters.slice(0, at).map((symbol) => symbols.indexOf(symbol)),
      store.rows,
      store.automaton,
      store.rules,
    );
    const { states } = steps[at];
    const accepted = at === letters.length && states.some((state) => store.rows[state].accepting);
    const verdict = accepted ? "accepted" : at === letters.length || states.length === 0 ? "rejected" : "";
    const first = Math.max(0, at - TAPE_REACH);
    tape.replaceChildren(
      ...(letters.length === 0 ? ["ε"] : letters)
        .slice(first, at + TAPE_REACH)
        .map((symbol, i) =>
          element("span", { className: first + i === at - 1 ? "read last" : first + i < at ? "read" : "" }, symbol),
        ),
    );
    const head = tape.querySelector(".last");
    tape.scrollLeft = head instanceof HTMLElement ? head.offsetLeft - tape.clientWidth / 2 : 0;
    outcome.className = `outcome ${verdict}`;
    outcome.textContent = describe(steps, letters, verdict, store);
    store.show({ step: { ...steps[at], verdict } });
  };

  /** @param {number | undefined} to */
  const go = (to) => {
    read = to === undefined ? undefined : clamp(to, 0, word().length);
    show();
    messages.announce(outcome.textContent || "Stopped the run.");
    if (store.step?.states.length === 1) {
      canvas.reveal(store.step.states[0]);
    }
  };

  /** @type {Record<string, () => void>} */
  const moves = {
    first: () => go(0),
    back: () => go((read ?? 0) - 1),
    on: () => go((read ?? -1) + 1),
    last: () => go(Infinity),
    stop: () => go(undefined),
  };
  for (const each of part(panel, ".steps", HTMLElement).querySelectorAll("button")) {
    each.addEventListener("click", moves[each.dataset.step ?? ""]);
  }
  field.addEventListener("input", (event) => {
    // The word is no part of the answer.
    event.stopPropagation();
    go(field.value === "" ? undefined : 0);
  });
  field.addEventListener("keydown", (event) => {
    if (isEnter(event) && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      go(event.shiftKey ? (read ?? 0) - 1 : read === undefined || read === word().length ? 0 : read + 1);
    } else if (event.key === "Escape") {
      go(undefined);
    }
  });
  store.addEventListener("change", () => read !== undefined && show());

  return (given) => {
    field.value = given;
    store.show({ selection: undefined });
    go(0);
    part(panel, "[data-step=on]", HTMLElement).focus({ preventScroll: true });
    canvas.svg.scrollIntoView({ block: "nearest" });
    progress.scrollIntoView({ block: "nearest" });
  };
}

/**
 * @param {string[]} letters
 * @param {string[]} symbols
 * @returns {string} the first stretch of characters that are no symbols
 */
function foreignPart(letters, symbols) {
  const rest = letters.slice(letters.findIndex((letter) => !symbols.includes(letter)));
  const end = rest.findIndex((letter) => symbols.includes(letter));
  return rest.slice(0, end < 0 ? undefined : end).join("");
}

/**
 * @param {Step[]} steps so far
 * @param {string[]} letters
 * @param {string} verdict
 * @param {Store} store
 */
function describe(steps, letters, verdict, { automaton, rules }) {
  /** @type {(step: Step) => string} */
  const named = ({ states }) => {
    const names = states.map((state) => automaton.names[state]).join(", ");
    return rules.nondeterministic || states.length > 1 ? `{${names}}` : names;
  };
  const stuck = steps.findIndex((step) => step.states.length === 0);
  if (stuck >= 0) {
    return stuck === 0
      ? "No state is initial, so no run can start."
      : `No arrow leaves ${named(steps[stuck - 1])} on ${letters[stuck - 1]}. Rejected.`;
  }
  const at = steps.length - 1;
  const where =
    at === 0
      ? `Starts in ${named(steps[0])}.`
      : `From ${named(steps[at - 1])} on ${letters[at - 1]} to ${named(steps[at])}.`;
  const why = steps[at].states.length === 1 ? "that state is not accepting" : "none of them is accepting";
  return where + (verdict === "accepted" ? " Accepted." : verdict === "rejected" ? ` Rejected: ${why}.` : "");
}
