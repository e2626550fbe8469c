// Letters act only while the diagram has the focus. Undo and redo act anywhere in the panel.
import { plus, times } from "./geometry.js";
import { gripOf } from "./pointer.js";

/** @import { Commands } from "./commands.js" */
/** @import { Actions } from "./controls.js" */
/** @import { Point } from "./geometry.js" */

const MOVE_PIXELS = 20;
const PAN_PIXELS = 60;

/** @type {Record<string, Point | undefined>} */
const DIRECTIONS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** @type {Record<string, string | undefined>} */
const SHORTCUTS = {
  n: "add",
  a: "aim",
  i: "initial",
  f: "accepting",
  t: "tidy",
  enter: "edit",
  " ": "edit",
  f2: "edit",
  delete: "remove",
  backspace: "remove",
  escape: "cancel",
  "+": "zoomIn",
  "=": "zoomIn",
  "-": "zoomOut",
  0: "fit",
};

/**
 * @param {HTMLElement} panel
 * @param {Commands} commands
 * @param {Actions} actions
 */
export function listenToKeys(panel, commands, actions) {
  const { canvas, store } = commands;

  canvas.svg.addEventListener("keydown", (event) => {
    const direction = DIRECTIONS[event.key];
    const shortcut = SHORTCUTS[event.key.toLowerCase()];
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    const { aim, selection, rows } = store;
    if (direction && modified) {
      canvas.pan(times(direction, -PAN_PIXELS));
    } else if (direction && event.shiftKey && selection && !aim) {
      commands.move(selection.state, plus(rows[selection.state].position, times(direction, MOVE_PIXELS)));
      canvas.reveal(selection.state);
    } else if (direction) {
      navigate(direction, commands);
    } else if (!shortcut || modified) {
      return;
    } else if (aim && shortcut === "edit") {
      commands.land(aim.to ?? aim.from);
    } else if (!aim || shortcut === "cancel") {
      actions[shortcut]();
    }
    event.preventDefault();
  });

  // A screen reader can move the focus by itself.
  canvas.svg.addEventListener("focusin", ({ target }) => {
    const { selection } = gripOf(target);
    if (selection && target instanceof SVGElement && target.tabIndex < 0) {
      store.show(store.aim ? { aim: { ...store.aim, to: selection.state } } : { selection });
    }
  });

  panel.addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const inWord = event.target instanceof HTMLInputElement && event.target.closest(".run");
    if ((event.ctrlKey || event.metaKey) && !event.altKey && (key === "z" || key === "y") && !inWord) {
      event.preventDefault();
      commands.travel(key === "y" || event.shiftKey ? "redo" : "undo");
    }
  });
}

/**
 * Left and right go through the states in the table's order, so every one is reached. Up and down go through the
 * arrows that leave the state.
 * @param {Point} direction
 * @param {Commands} commands
 */
function navigate({ x, y }, { store, canvas, messages }) {
  const { aim, selection, rows, automaton } = store;
  /** @type {(index: number, count: number) => number} */
  const next = (index, count) => (index + x + y + count) % count;
  if (aim) {
    const to = next(aim.to ?? aim.from, rows.length);
    store.show({ aim: { ...aim, to } });
    canvas.reveal(to);
  } else if (selection && y !== 0) {
    const stops = [undefined, ...automaton.arrows.filter(({ from }) => from === selection.state).map(({ to }) => to)];
    store.show({ selection: { state: selection.state, to: stops[next(stops.indexOf(selection.to), stops.length)] } });
    if (stops.length === 1) {
      messages.announce(`No arrow leaves ${automaton.names[selection.state]}. Press A to draw one.`);
    }
  } else if (rows.length > 0) {
    const state = selection ? next(selection.state, rows.length) : 0;
    store.show({ selection: { state } });
    canvas.reveal(state);
  }
}
