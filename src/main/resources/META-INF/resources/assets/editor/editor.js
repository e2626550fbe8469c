// Puts the editor together. The table and the diagram both edit one Store, and both are redrawn from it.
import { readAlphabet } from "../symbols.js";
import { readAutomaton } from "./automaton.js";
import { Canvas, startingArea } from "./canvas.js";
import { Commands } from "./commands.js";
import { connectControls } from "./controls.js";
import { element, part } from "./dom.js";
import { listenToKeys } from "./keyboard.js";
import { Messages } from "./messages.js";
import { acceptDrops, openAutomaton, tidyLayout } from "./opening.js";
import { placed } from "./placement.js";
import { listenToPointers } from "./pointer.js";
import { Prompts } from "./prompts.js";
import { acceptsWord } from "./run.js";
import { connectStepper } from "./stepper.js";
import { Store } from "./store.js";
import { connectTable, readRows } from "./table.js";

/** @import { Rules } from "./automaton.js" */
/** @import { Actions } from "./controls.js" */

const ZOOM_STEP = 1.25;

/**
 * @typedef {object} Editor
 * @property {(source: File | string) => Promise<boolean>} open replaces the automaton by that of a file or its text
 * @property {(word: string) => void} run starts stepping through a word
 * @property {(word: string) => boolean | undefined} accepts nothing while the automaton is blank or unreadable
 * @property {() => boolean} hasArrows
 * @property {() => void} focus
 */

/** @type {WeakMap<Element, Editor>} */
const editors = new WeakMap();
let count = 0;

/**
 * Adds the diagram to the form's panel from the template answer/table. Every edit then fires a bubbling "input" event.
 * Nothing listens outside the panel, so it may be replaced and this called again; on the same panel, that is harmless.
 * @param {HTMLFormElement} form
 * @returns {Editor | undefined} nothing if the form has no such panel
 */
export function enhanceEditor(form) {
  const panel = form.querySelector(".editor");
  if (!(panel instanceof HTMLElement)) {
    return undefined;
  }
  const editor = editors.get(panel) ?? assemble(form, panel);
  editors.set(panel, editor);
  return editor;
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement} panel
 * @returns {Editor}
 */
function assemble(form, panel) {
  const rules = readRules(panel);
  const svg = part(panel, ".canvas", SVGSVGElement);
  /** @type {(fields: FormData | URLSearchParams) => import("./automaton.js").Row[]} */
  const rowsIn = (fields) => {
    const rows = readRows(fields, rules);
    return placed(rows, readAutomaton(rows, rules), startingArea(svg));
  };
  part(panel, ".drawing", HTMLElement).hidden = false;
  const store = new Store(rowsIn(new FormData(form)), rules);
  const canvas = new Canvas(svg, store);
  const messages = new Messages(panel);
  const commands = new Commands(canvas, new Prompts(canvas), messages);
  /** @type {Editor["open"]} */
  const open = (source) => openAutomaton(form, commands, source, Number(panel.dataset.mostBytes));
  const actions = actionsOf(form, commands, open);

  connectTable(panel, commands);
  connectControls(panel, commands, actions);
  listenToPointers(commands);
  listenToKeys(panel, commands, actions);
  acceptDrops(panel, open);
  const run = connectStepper(panel, commands);
  const help = part(panel, ".keyboard-help", HTMLElement);
  help.id = `keyboard-help-${++count}`;
  svg.setAttribute("aria-describedby", help.id);

  store.addEventListener("change", () => {
    messages.clear();
    panel.dispatchEvent(new Event("input", { bubbles: true }));
  });
  // A draft may have more rows than the table has inputs for.
  panel.addEventListener("restore", (event) => {
    if (event instanceof CustomEvent) {
      store.commit(rowsIn(event.detail), "Switched between a draft and a sent answer.", undefined);
      canvas.fit();
    }
  });
  return {
    open,
    run,
    accepts: (word) => acceptsWord(word, store.rows, store.automaton, rules),
    hasArrows: () => store.automaton.arrows.length > 0,
    focus: () => canvas.focus(),
  };
}

/**
 * @param {HTMLElement} panel
 * @returns {Rules}
 */
function readRules(panel) {
  return {
    alphabet: panel.dataset.alphabet ?? "",
    symbols: readAlphabet(panel.dataset.alphabet ?? ""),
    columns: [...panel.querySelectorAll(".transitions thead code")].map((heading) => heading.textContent ?? ""),
    nondeterministic: "nondeterministic" in panel.dataset,
    complete: "complete" in panel.dataset,
    mostRows: Number(panel.dataset.mostRows),
  };
}

/**
 * @param {HTMLFormElement} form
 * @param {Commands} commands
 * @param {Editor["open"]} open
 * @returns {Actions}
 */
function actionsOf(form, commands, open) {
  const { canvas, messages } = commands;
  /** @type {(factor: number) => void} */
  const zoom = (factor) => messages.announce(`Zoom ${Math.round(100 * canvas.zoom(factor))}%.`);
  const chooser = element("input", { type: "file" });
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    chooser.value = "";
    if (file) {
      open(file);
    }
  });
  return {
    add: () => commands.add(),
    aim: () => commands.aim(),
    edit: () => commands.edit(),
    remove: () => commands.remove(),
    cancel: () => commands.cancel(),
    addDead: () => commands.addDead(),
    initial: () => commands.toggle("initial"),
    accepting: () => commands.toggle("accepting"),
    undo: () => commands.travel("undo"),
    redo: () => commands.travel("redo"),
    tidy: () => tidyLayout(form, commands),
    open: () => chooser.click(),
    zoomIn: () => zoom(ZOOM_STEP),
    zoomOut: () => zoom(1 / ZOOM_STEP),
    fit: () => {
      canvas.fit();
      messages.announce("The whole diagram is in view.");
    },
  };
}
