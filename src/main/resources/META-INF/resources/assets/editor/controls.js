// The buttons around the canvas, the line that says what to do next, and the list of what is left to mend.
import { isMistake } from "./automaton.js";
import { element, part } from "./dom.js";
import { deadState } from "./edits.js";

/** @import { Fault } from "./automaton.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Store } from "./store.js" */

/** @typedef {Record<string, () => void>} Actions by the name in a button's `data-command` */

const MOST_LISTED = 3;
/** After these commands the focus returns to the diagram, because their button may have disappeared. */
const LEAD_TO_THE_DIAGRAM = ["add", "aim", "remove", "cancel", "addDead"];

/**
 * @param {HTMLElement} panel
 * @param {Commands} commands
 * @param {Actions} actions
 */
export function connectControls(panel, { store, canvas, prompts }, actions) {
  const buttons = [...panel.querySelectorAll("button")].filter((each) => each.dataset.command);
  const guide = part(panel, ".guide", HTMLElement);
  for (const each of buttons) {
    const command = each.dataset.command ?? "";
    each.addEventListener("click", () => {
      actions[command]();
      if (LEAD_TO_THE_DIAGRAM.includes(command) && !prompts.isOpen) {
        canvas.focus();
      }
    });
  }
  const update = () => {
    const { selection, aim, rows } = store;
    const mode = aim?.landed
      ? "none"
      : aim
        ? "aim"
        : !selection
          ? "none"
          : selection.to === undefined
            ? "state"
            : "arrow";
    for (const each of buttons) {
      const { command, for: modes } = each.dataset;
      if (modes) {
        each.hidden = !modes.split(" ").includes(mode);
      }
      if (command === "initial" || command === "accepting") {
        each.ariaPressed = String(selection !== undefined && rows[selection.state][command]);
      } else if (command === "undo" || command === "redo") {
        // The `disabled` attribute would take the focus off the button.
        each.ariaDisabled = String((command === "undo" ? store.past : store.future).length === 0);
      }
    }
    guide.hidden = mode === "state" || mode === "arrow";
    guide.textContent = guidance(store);
  };
  store.addEventListener("show", update);
  store.addEventListener("change", () => listFaults(panel, store));
  update();
  listFaults(panel, store);
}

/** @param {Store} store */
function guidance({ aim, rows, automaton }) {
  const touch = matchMedia("(pointer: coarse)").matches;
  const click = touch ? "tap" : "click";
  if (aim?.landed) {
    return `Choose the symbols that the arrow reads${touch ? "" : ": click them, or type them"}.`;
  }
  if (aim) {
    return aim.dragged
      ? "Let go on a state, on the same one for a loop, or on empty space for a new one."
      : `Now ${click} the state that it leads to${touch ? "" : ", or use ← → and Enter"}.`;
  }
  if (rows.length === 0) {
    return `Double-${click} to add a state, or drop a JFLAP file here.`;
  }
  const change = `${touch ? "Tap" : "Click"} a state to change it`;
  if (automaton.faults.some((fault) => fault.kind === "missing")) {
    return `Drag a dashed symbol to a state to draw its arrow. ${change}.`;
  }
  return automaton.arrows.length === 0 && automaton.faults.length === 0
    ? `Drag a round handle to a state to draw an arrow. ${change}.`
    : `${change} or draw an arrow. Double-${click} for a new state.`;
}

/**
 * Missing arrows are one item, since a new automaton lacks them all.
 * @param {HTMLElement} panel
 * @param {Store} store
 */
function listFaults(panel, { automaton, rules, rows }) {
  const missing = automaton.faults.filter((fault) => fault.kind === "missing");
  const others = automaton.faults.filter((fault) => fault.kind !== "missing");
  /** @type {(faults: Fault[], text: string) => HTMLElement} */
  const item = (faults, text) => element("li", { className: faults.some(isMistake) ? "wrong" : "missing" }, text);
  const items = others.slice(0, MOST_LISTED).map((fault) => item([fault], fault.text));
  if (others.length > MOST_LISTED) {
    items.push(item(others.slice(MOST_LISTED), `The table marks ${others.length - MOST_LISTED} more.`));
  }
  if (missing.length > 0) {
    const lack = missing.length === 1 ? missing[0].text : `${missing.length} arrows are missing.`;
    const consequence = rules.complete
      ? "Every arrow must be drawn."
      : `A word that needs ${missing.length === 1 ? "it" : "one"} is rejected.`;
    items.push(element("li", { className: "missing" }, `${lack} ${consequence}`));
  }
  if (items.length === 0 && !rules.nondeterministic) {
    items.push(element("li", { className: "sound" }, "Every state has one arrow for each symbol."));
  }
  part(panel, ".checks ul", HTMLElement).replaceChildren(...items);
  const offer = part(panel, ".checks button", HTMLElement);
  const dead = deadState(rows, rules.naming);
  offer.hidden = missing.length === 0 || automaton.arrows.length === 0;
  offer.textContent = dead < 0 ? "Add a dead state" : `Send to the dead state ${automaton.names[dead]}`;
}
