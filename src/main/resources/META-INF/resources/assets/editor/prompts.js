import { isEnter } from "../enter-key.js";
import { rowsOf } from "../symbols.js";
import { button, element, nameField } from "./dom.js";
import { Refusal } from "./edits.js";
import { clamp } from "./geometry.js";

/** @import { Canvas } from "./canvas.js" */
/** @import { Point } from "./geometry.js" */

/**
 * The small dialogs that open over the canvas, one at a time. Done, Enter and going elsewhere all keep what was
 * entered, so that no arrow is lost to a stray click. Cancel and Escape keep nothing.
 */
export class Prompts {
  /** @type {((keep: boolean) => void) | undefined} */
  #close;
  #canvas;

  /** @param {Canvas} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
  }

  get isOpen() {
    return this.#close !== undefined;
  }

  /** @param {boolean} keep */
  close(keep) {
    this.#close?.(keep);
  }

  /**
   * @param {string} title
   * @param {{ value?: string, placeholder: string }} shown
   * @param {Point} near
   * @param {(name: string) => void} apply
   */
  askName(title, shown, near, apply) {
    const field = Object.assign(nameField("Name", "code"), shown);
    this.#open(title, field, near, () => apply(field.value));
    field.focus();
    field.select();
  }

  /**
   * @param {string} title
   * @param {number[]} chosen the columns that are on at first
   * @param {Point} near
   * @param {(columns: number[]) => void} apply
   */
  askSymbols(title, chosen, near, apply) {
    const { columns, symbols } = this.#canvas.store.rules;
    /** @type {(key: HTMLButtonElement) => void} */
    const toggle = (key) => {
      key.ariaPressed = String(key.ariaPressed !== "true");
      key.focus();
    };
    const keys = columns.map((symbol, column) => {
      const key = button(symbol, "code", () => toggle(key));
      key.ariaPressed = String(chosen.includes(column));
      return key;
    });
    const pressed = () => keys.flatMap((key, column) => (key.ariaPressed === "true" ? [column] : []));
    const group = element("div", { className: "symbol-keys" }, ...keys);
    // A longer symbol takes several keystrokes. A column may be typed without its brackets.
    const spellings = symbols.map((symbol) => [symbol, rowsOf(symbol).join("")]);
    /** @type {(text: string) => boolean} */
    const begins = (text) => spellings.flat().some((spelling) => spelling.startsWith(text));
    let begun = "";
    group.addEventListener("keydown", (event) => {
      const isCharacter = [...event.key].length === 1;
      const text = isCharacter ? ([begun + event.key, event.key].find(begins) ?? "") : "";
      const typed =
        text === "" && ["e", "ε"].includes(event.key)
          ? symbols.length
          : spellings.findIndex((each) => each.includes(text));
      begun = typed >= 0 ? "" : isCharacter ? text : begun;
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      const focused = keys.findIndex((key) => key === event.target);
      if (keys[typed] && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        toggle(keys[typed]);
      } else if (step) {
        event.preventDefault();
        keys.at((focused + step) % keys.length)?.focus();
      } else if (event.key === "Enter" && chosen.length === 0 && pressed().length === 0) {
        toggle(keys[focused]);
      }
    });
    this.#open(title, group, near, () => apply(pressed()));
    keys[chosen[0] ?? 0]?.focus();
  }

  /**
   * @param {string} title
   * @param {HTMLElement} body
   * @param {Point} near
   * @param {() => void} apply may throw a Refusal, which keeps the dialog open
   */
  #open(title, body, near, apply) {
    this.close(true);
    const canvas = this.#canvas;
    const listening = new AbortController();
    const fault = element("p", { className: "fault", role: "alert" });
    /** @type {(keep: boolean, leaving: boolean) => void} */
    const close = (keep, leaving) => {
      this.#close = undefined;
      try {
        if (keep) {
          apply();
        }
      } catch (error) {
        if (!(error instanceof Refusal)) {
          throw error;
        }
        if (!leaving) {
          this.#close = leave;
          fault.textContent = error.message;
          return;
        }
      }
      listening.abort();
      if (dialog.contains(document.activeElement)) {
        canvas.focus();
      }
      dialog.remove();
      canvas.store.show({ aim: undefined });
    };
    /** @type {(keep: boolean) => void} */
    const leave = (keep) => close(keep, true);
    const cancel = button("Cancel", "small", () => close(false, false));
    const buttons = element(
      "p",
      {},
      button("Done", "small primary", () => close(true, false)),
      cancel,
    );
    const dialog = element(
      "div",
      { className: "ask", role: "dialog", ariaLabel: title, tabIndex: -1 },
      element("b", {}, title),
      body,
      fault,
      buttons,
    );
    this.#close = leave;
    dialog.addEventListener("input", (event) => event.stopPropagation());
    dialog.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (isEnter(event) || (event.key === "Escape" && !event.isComposing)) {
        event.preventDefault();
        close(event.key === "Enter" && event.target !== cancel, false);
      }
    });
    for (const type of ["pointerdown", "focusin"]) {
      document.addEventListener(
        type,
        (event) => {
          if (event.target instanceof Node && !dialog.contains(event.target) && this.#close === leave) {
            leave(true);
          }
        },
        { capture: true, signal: listening.signal },
      );
    }
    canvas.svg.after(dialog);
    const { x, y } = canvas.toScreen(near);
    const below = y + 40 + dialog.offsetHeight < canvas.size.height;
    dialog.style.left = `${clamp(x - dialog.offsetWidth / 2, 4, canvas.size.width - dialog.offsetWidth - 4)}px`;
    const top = below ? y + 36 : y - 36 - dialog.offsetHeight;
    dialog.style.top = `${clamp(top, 4, canvas.size.height - dialog.offsetHeight - 4)}px`;
  }
}
