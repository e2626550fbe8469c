// Tries words on the answer while it is written: the exercise's examples, and the student's own.
import { part } from "./editor/dom.js";
import { isEnter } from "./enter-key.js";
import { Examples } from "./examples.js";
import { chosenTab } from "./panels.js";

/** @import { Editor } from "./editor/editor.js" */

const PAUSE_MILLISECONDS = 150;
/** How long verdicts on an earlier text may stay. Taking them away at once would make them blink at each key. */
const PATIENCE_MILLISECONDS = 600;
const NO_REPLY = '<span class="fault">The server did not reply. Press Enter to try again.</span>';

/** @typedef {{ reading: string, words: string, examples: (boolean | null)[] }} Reply the first two are HTML */

/**
 * Adds the live reading and the field for words to a regex and a grammar, and marks the examples for the chosen tab.
 * @param {HTMLFormElement} form
 * @param {Editor | undefined} editor
 * @returns {(word: string) => void} puts a word first in the field under the chosen regex or grammar
 */
export function enhanceWordTrials(form, editor) {
  const tabs = /** @type {const} */ (["regex", "grammar"]).filter((tab) => form.querySelector(`#${tab}`));
  if (tabs.length === 0 && !editor) {
    // The answer describes no language, so the examples say nothing about it.
    return () => {};
  }
  // Feedback may quote another variant's prompt, whose examples are about another language.
  const examples = new Examples([...document.querySelectorAll(".facts")].find((facts) => !facts.closest("#feedback")));
  const panels = tabs.map((tab) => new TypedPanel(form, tab, examples));
  const chosen = () => panels.find((panel) => panel.tab === chosenTab(form));
  const refresh = () => {
    const current = chosen();
    panels.filter((panel) => panel !== current).forEach((panel) => panel.leave());
    if (current) {
      current.refresh();
    } else if (editor && chosenTab(form) === "table") {
      examples.show("table", examples.words.map(editor.accepts));
    } else {
      examples.show(undefined);
    }
  };
  form.addEventListener("input", refresh);
  refresh();
  return (word) => chosen()?.run(word);
}

/** The panel of a regex or a grammar. The server reads the answer and the words, so what is shown is what is graded. */
class TypedPanel {
  #form;
  #examples;
  #answer;
  #reading;
  #words;
  #tried;
  #request = new AbortController();
  #pause = 0;
  #patience = 0;
  /** @type {string | undefined} the answer that the examples' marks are about; none while another tab is chosen */
  #marked;
  /** @type {WeakMap<Element, string>} */
  #shown = new WeakMap();

  /**
   * @param {HTMLFormElement} form
   * @param {"regex" | "grammar"} tab
   * @param {Examples} examples
   */
  constructor(form, tab, examples) {
    const panel = part(form, `[data-tab=${tab}]`, HTMLElement);
    const row = part(panel, ".trial", HTMLElement);
    this.tab = tab;
    this.#form = form;
    this.#examples = examples;
    this.#answer = part(panel, "textarea", HTMLTextAreaElement);
    this.#reading = part(panel, ".reading", HTMLElement);
    this.#words = part(row, "input", HTMLInputElement);
    this.#tried = part(row, ".tried", HTMLElement);
    // The keys for long symbols serve both fields, and belong under the answer.
    this.#answer.after(...row.querySelectorAll(".palette"));
    row.hidden = false;
    this.#words.addEventListener("input", (event) => {
      // The words are no part of the answer.
      event.stopPropagation();
      this.refresh();
    });
    this.#words.addEventListener("keydown", (event) => {
      if (isEnter(event) && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        this.refresh();
      }
    });
  }

  refresh() {
    this.#request.abort();
    clearTimeout(this.#pause);
    if (this.#marked === undefined) {
      this.#marked = "";
      this.#withdraw();
    }
    if (this.#answer.value.trim() === "" && this.#words.value.trim() === "") {
      this.#show({ reading: "", words: "", examples: [] });
      return;
    }
    this.#patience ||= setTimeout(() => this.#withdraw(), PATIENCE_MILLISECONDS);
    this.#pause = setTimeout(() => this.#ask(), PAUSE_MILLISECONDS);
  }

  /** Another tab is chosen, so a reply on its way is dropped. */
  leave() {
    this.#request.abort();
    clearTimeout(this.#pause);
    this.#stopWaiting();
    this.#marked = undefined;
  }

  /** @param {string} word */
  run(word) {
    const between = this.#words.dataset.between ?? " ";
    const first = word || "ε";
    const others = this.#words.value.split(between).filter((other) => other.trim() !== "" && other !== first);
    this.#words.value = [first, ...others].join(between);
    this.#words.focus();
    this.#words.setSelectionRange(first.length, first.length);
    this.refresh();
  }

  async #ask() {
    this.#request = new AbortController();
    const { signal } = this.#request;
    const body = new URLSearchParams([
      ["form-token", String(new FormData(this.#form).get("form-token"))],
      [this.tab, this.#answer.value],
      ["alphabet", this.#answer.dataset.alphabet ?? ""],
      ["dialect", this.#answer.dataset.dialect ?? ""],
      ["words", this.#words.value],
      ...this.#examples.words.map((word) => ["example", word]),
    ]);
    /** @type {Reply | undefined} */
    const reply = await fetch("/reading/words", { method: "POST", body, signal })
      .then((response) => (response.ok ? response.json() : undefined))
      .catch(() => undefined);
    if (!signal.aborted) {
      // Without a reply, no verdict is better than a stale one.
      this.#show(reply ?? { reading: "", words: this.#words.value.trim() && NO_REPLY, examples: [] });
    }
  }

  /** @param {Reply} reply about what the fields hold now */
  #show({ reading, words, examples }) {
    const isBlank = this.#answer.value.trim() === "";
    this.#stopWaiting();
    this.#fill(this.#reading, isBlank ? "" : reading);
    this.#fill(this.#tried, words);
    this.#examples.show(this.tab, isBlank ? [] : examples);
    this.#marked = this.#answer.value;
  }

  /** Takes away the verdicts that may be about an earlier text. */
  #withdraw() {
    this.#stopWaiting();
    this.#fill(this.#tried, "");
    if (this.#marked === "" || this.#marked !== this.#answer.value) {
      this.#examples.show(this.tab);
    }
  }

  #stopWaiting() {
    clearTimeout(this.#patience);
    this.#patience = 0;
  }

  /**
   * A live region is read out whenever it is written, so it is written only if it would change.
   * @param {Element} region
   * @param {string} html
   */
  #fill(region, html) {
    if (this.#shown.get(region) !== html) {
      this.#shown.set(region, html);
      region.innerHTML = html.trim();
    }
  }
}
