// Opening a file and tidying the layout. The server does both, so there is one parser and one layout.
import { readAutomaton } from "./automaton.js";
import { Refusal } from "./edits.js";
import { rounded, times } from "./geometry.js";
import { placed } from "./placement.js";
import { LEAST_RADIUS, radiusFor } from "./routing.js";

/** @import { LooseRow, Row, Rules } from "./automaton.js" */
/** @import { Commands } from "./commands.js" */
/** @import { Store } from "./store.js" */

/** The server's gap between the rims of neighbouring states. */
const GAP = 80;

/**
 * @param {HTMLFormElement} form
 * @param {Rules} rules
 * @param {File | string} source
 * @returns {Promise<{ rows: LooseRow[], notes: string[] }>} rejects with a Refusal
 */
async function requestDiagram(form, { alphabet, nondeterministic, symbols, columns }, source) {
  const body = new FormData();
  body.set("form-token", String(new FormData(form).get("form-token")));
  body.set("alphabet", alphabet);
  body.set(typeof source === "string" ? "text" : "file", source);
  if (nondeterministic) {
    body.set("nondeterministic", "yes");
  }
  if (columns.length === symbols.length) {
    body.set("without-epsilon", "yes");
  }
  const reply = await fetch("/diagram", { method: "POST", body })
    .then((response) => response.json())
    .catch(() => ({ fault: "The server did not answer. Try again in a moment." }));
  if (reply.fault) {
    throw new Refusal(reply.fault);
  }
  return reply;
}

/**
 * The server is sent only the arrows, with numbers for names, so a table with faults can be tidied too.
 * @param {HTMLFormElement} form
 * @param {Store} store
 * @returns {Promise<Row[]>}
 */
async function tidied(form, { rows, automaton, rules }) {
  const initial = rows.flatMap((row, state) => (row.initial ? [String(state)] : []));
  const outline = {
    states: rows.map((_, state) => String(state)),
    initial: initial.length > 0 ? initial : ["0"],
    accepting: [],
    transitions: automaton.arrows.flatMap(({ from, to, columns }) =>
      columns.map((column) => [String(from), rules.symbols[column] ?? "", String(to)]),
    ),
  };
  const reply = await requestDiagram(form, { ...rules, nondeterministic: true }, JSON.stringify(outline));
  const scale = (2 * radiusFor(rows) + GAP) / (2 * LEAST_RADIUS + GAP);
  return rows.map((row, state) => ({
    ...row,
    position: rounded(times(reply.rows[state].position ?? row.position, scale)),
  }));
}

/**
 * @param {HTMLFormElement} form
 * @param {Commands} commands
 */
export async function tidyLayout(form, commands) {
  const { store, canvas, messages } = commands;
  const before = store.rows;
  // A layout that arrives after the answer has left would count as an unsent change.
  let sent = false;
  form.addEventListener(
    "submit",
    () => {
      sent = true;
    },
    { once: true },
  );
  try {
    const rows = before.length > 0 ? await tidied(form, store) : [];
    if (store.rows === before && !sent) {
      commands.prompts.close(false);
      commands.apply(() => rows, "Tidied the layout.", store.selection);
      canvas.fit();
    } else {
      messages.announce("The layout was not tidied, since the automaton was changed or sent meanwhile.");
    }
  } catch (error) {
    report(error, "The layout could not be tidied.", commands);
  }
}

/**
 * Replaces the automaton, as one step that can be undone.
 * @param {HTMLFormElement} form
 * @param {Commands} commands
 * @param {File | string} source
 * @param {number} mostBytes
 * @returns {Promise<boolean>} whether it was opened
 */
export async function openAutomaton(form, commands, source, mostBytes) {
  const { store, canvas, messages } = commands;
  const name = typeof source === "string" ? "the text" : `\`${source.name.replaceAll("`", "ˋ")}\``;
  try {
    if (new Blob([source]).size > mostBytes) {
      throw new Refusal(`It is over the limit of ${mostBytes.toLocaleString("en")} bytes.`);
    }
    const { rows, notes } = await requestDiagram(form, store.rules, source);
    const undo = store.automaton.arrows.length > 0 ? " Undo brings back what was here." : "";
    commands.prompts.close(true);
    store.commit(placed(rows, readAutomaton(rows, store.rules), canvas.area), "Opened an automaton.", undefined);
    canvas.fit();
    messages.show(
      notes.length > 0 ? "caution" : "done",
      `Opened ${name}${notes.length > 0 ? ", with notes" : ""}.${undo}`,
      notes,
    );
    return true;
  } catch (error) {
    report(error, `Could not open ${name}.`, commands);
    return false;
  }
}

/**
 * @param {unknown} error
 * @param {string} what
 * @param {Commands} commands
 */
function report(error, what, { messages }) {
  if (!(error instanceof Refusal)) {
    throw error;
  }
  messages.show("problem", `${what} ${error.message}`);
}

/**
 * @param {HTMLElement} panel
 * @param {(file: File) => void} open
 */
export function acceptDrops(panel, open) {
  panel.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      panel.classList.add("receiving");
    }
  });
  panel.addEventListener("dragleave", () => panel.classList.remove("receiving"));
  panel.addEventListener("drop", (event) => {
    panel.classList.remove("receiving");
    const file = event.dataTransfer?.files[0];
    if (file) {
      event.preventDefault();
      open(file);
    }
  });
}
