// The transition table. Its inputs are what the form sends, so they always hold the store's rows.
import { hintEnterKey, isEnter, moveOnEnter } from "../enter-key.js";
import { isMistake } from "./automaton.js";
import { button, element, nameField, part } from "./dom.js";
import { changed, Refusal, renamed } from "./edits.js";
import { isComposite, placeholderOf, rowOf } from "./naming.js";
import { connectOffers, wantedNames } from "./offers.js";

/** @import { LooseRow, Row, Rules } from "./automaton.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Store } from "./store.js" */

/** A row's inputs are: initial, accepting, name, position, then one for each column. */
const NAME = 2;
const FIRST_CELL = 4;

/**
 * A draft can be older than the exercise's alphabet, so cells go by the headings that they were typed under.
 * @param {FormData | URLSearchParams} fields named as the server expects them
 * @param {Rules} rules
 * @returns {LooseRow[]}
 */
export function readRows(fields, rules) {
  const shown = [...String(fields.get("columns")).matchAll(/\| (\S+)/g)].map((heading) => heading[1]);
  const headings = shown.length > 0 ? shown : rules.columns;
  const rows = [];
  for (let row = 0; row < rules.mostRows && fields.has(`name-${row}`); row++) {
    const at = /^(-?\d+),(-?\d+)$/.exec(String(fields.get(`position-${row}`)));
    rows.push({
      name: String(fields.get(`name-${row}`)),
      initial: fields.getAll("initial").some((value) => value === String(row)),
      accepting: fields.has(`accepting-${row}`),
      cells: rules.columns.map((symbol) => String(fields.get(`cell-${row}-${headings.indexOf(symbol)}`) ?? "")),
      position: at ? { x: Number(at[1]), y: Number(at[2]) } : undefined,
    });
  }
  return rows;
}

/**
 * @param {HTMLElement} panel
 * @param {Commands} commands
 */
export function connectTable(panel, commands) {
  const { store } = commands;
  store.restrictNames(JSON.parse(part(panel, ".tabular", HTMLElement).dataset.naming ?? ""));
  const body = part(panel, ".transitions tbody", HTMLTableSectionElement);
  const add = part(panel, "[name=add-state]", HTMLButtonElement);
  /**
   * The keystrokes in one input so far, which undo takes back as one step.
   * @type {{ input: HTMLInputElement, before: readonly Row[], after: readonly Row[] } | undefined}
   */
  let typing;

  /** @type {(state: number) => void} */
  const remove = (state) => {
    commands.remove({ state });
    add.focus();
  };
  const cells = () => [...body.querySelectorAll("input")].filter((input) => input.name.startsWith("cell-"));
  /** @type {(input: EventTarget | null) => string[]} */
  const wantedAt = (input) => {
    const cell = input instanceof HTMLInputElement && body.contains(input) && /^cell-(\d+)-(\d+)$/.exec(input.name);
    return cell ? wantedNames(store, { state: Number(cell[1]), column: Number(cell[2]) }) : [];
  };
  /** @type {(names: string[]) => void} */
  const accept = (names) => {
    commands.supply(names);
    const all = cells();
    (all.find((input) => input.value === "") ?? all.at(-1))?.focus();
  };
  const showOffers = connectOffers(add, store, (name) => accept([name]));
  const write = () => {
    while (body.rows.length > store.rows.length) {
      if (body.lastElementChild?.contains(document.activeElement)) {
        add.focus();
      }
      body.deleteRow(-1);
    }
    while (body.rows.length < store.rows.length) {
      body.append(blankRow(body.rows.length, store.rules, remove));
    }
    fill(body, store);
    hintEnterKey(cells());
    showOffers(wantedAt(document.activeElement));
    add.disabled = store.rows.length >= store.rules.mostRows;
  };

  body.addEventListener("input", ({ target: input }) => {
    if (!(input instanceof HTMLInputElement)) {
      return;
    }
    const line = /** @type {HTMLTableRowElement} */ (input.closest("tr"));
    const state = line.sectionRowIndex;
    const index = [...line.querySelectorAll("input")].indexOf(input);
    if (index < NAME) {
      store.selection = { state };
      commands.toggle(index === 0 ? "initial" : "accepting");
      return;
    }
    const continued = typing?.input === input && typing.after === store.rows ? typing : undefined;
    const before = continued?.before ?? store.rows;
    const after =
      index === NAME
        ? withName(before, state, input.value)
        : changed(before, state, {
            cells: before[state].cells.map((cell, column) => (column === index - FIRST_CELL ? input.value : cell)),
          });
    typing = { input, before, after };
    if (continued) {
      store.amend(after, { state });
    } else {
      store.commit(after, `Typed in row ${state + 1}.`, { state });
    }
  });
  body.addEventListener("keydown", (event) => {
    if (isEnter(event) && event.target instanceof HTMLInputElement) {
      const wanted = wantedAt(event.target);
      if (wanted.length > 0) {
        commands.supply(wanted);
      }
      moveOnEnter(event, cells());
    }
  });
  body.addEventListener("focusin", ({ target }) => showOffers(wantedAt(target)));
  body.addEventListener("focusout", () => showOffers([]));
  body.addEventListener("change", ({ target }) => {
    const wanted = wantedAt(target);
    if (wanted.length > 0 && wanted.every((name) => rowOf(store.rows, name, store.rules.naming) >= 0)) {
      commands.supply(wanted);
    } else if (target instanceof HTMLInputElement && target.title !== "" && target.dataset.fault !== "missing") {
      commands.messages.announce(target.title);
    }
  });
  add.type = "button";
  add.addEventListener("click", () => {
    const isNamed = !isComposite(store.rules.naming);
    if (commands.addRow()) {
      body.rows[body.rows.length - 1].querySelectorAll("input")[isNamed ? FIRST_CELL : NAME]?.focus();
    }
  });
  store.addEventListener("change", write);
  store.addEventListener("show", () => {
    [...body.rows].forEach((line, state) => {
      line.classList.toggle("selected", store.selection?.state === state);
      line.classList.toggle("current", store.step?.states.includes(state) === true);
    });
  });
  part(panel, ".transitions thead tr", HTMLTableRowElement).insertCell();
  const focused = body.querySelector(":focus")?.getAttribute("name");
  body.replaceChildren();
  write();
  [...body.querySelectorAll("input")].find((input) => input.name === focused)?.focus();
}

/**
 * While a name is empty or taken, the cells keep the old one.
 * @param {readonly Row[]} rows as they were before the typing began
 * @param {number} state
 * @param {string} name
 */
function withName(rows, state, name) {
  try {
    return renamed(rows, state, name);
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    return changed(rows, state, { name });
  }
}

/**
 * @param {HTMLTableSectionElement} body
 * @param {Store} store
 */
function fill(body, { rows, rules, automaton }) {
  const faults = new Map(automaton.faults.map((fault) => [`${fault.state} ${fault.column ?? -1}`, fault]));
  rows.forEach((row, state) => {
    const [initial, accepting, name, position, ...cells] = body.rows[state].querySelectorAll("input");
    initial.checked = row.initial;
    accepting.checked = row.accepting;
    name.placeholder = placeholderOf(rules.naming);
    position.value = `${row.position.x},${row.position.y}`;
    [name, ...cells].forEach((input, index) => {
      const value = index === 0 ? row.name : row.cells[index - 1];
      // Setting even the same text would disturb an input method.
      if (input.value !== value) {
        input.value = value;
      }
      input.style.setProperty("--length", String(value.length));
      const fault = faults.get(`${state} ${index - 1}`);
      input.dataset.fault = fault?.kind ?? "";
      input.title = fault?.text ?? "";
      input.ariaInvalid = fault && isMistake(fault) ? "true" : null;
    });
  });
}

/**
 * The same row as in the template answer/table, with a button that removes it.
 * @param {number} state
 * @param {Rules} rules
 * @param {(state: number) => void} remove
 */
function blankRow(state, rules, remove) {
  const shown = state + 1;
  /** @type {(name: string, label: string, className: string) => HTMLInputElement} */
  const text = (name, label, className) => Object.assign(nameField(label, className), { name, enterKeyHint: "next" });
  const position = element("input", { type: "hidden", name: `position-${state}` });
  position.dataset.layout = "";
  const cells = [
    [
      element("input", {
        type: rules.nondeterministic ? "checkbox" : "radio",
        name: "initial",
        value: String(state),
        ariaLabel: `Row ${shown} is initial`,
      }),
    ],
    [element("input", { type: "checkbox", name: `accepting-${state}`, ariaLabel: `Row ${shown} is accepting` })],
    [text(`name-${state}`, `Name of row ${shown}`, "code name"), position],
    ...rules.columns.map((symbol, column) => [text(`cell-${state}-${column}`, `Row ${shown} on ${symbol}`, "code")]),
    [
      Object.assign(
        button("×", "remove", () => remove(state)),
        { ariaLabel: `Remove row ${shown}` },
      ),
    ],
  ];
  return element("tr", {}, ...cells.map((content) => element("td", {}, ...content)));
}
