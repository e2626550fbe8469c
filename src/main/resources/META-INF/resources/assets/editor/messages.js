import { button, element, part } from "./dom.js";

/** What the editor says: aloud to a screen reader, and on the page where everyone needs to know. */
export class Messages {
  #announcer;
  #notice;

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.#announcer = part(panel, ".announcer", HTMLElement);
    this.#notice = part(panel, ".message", HTMLElement);
  }

  /**
   * A new node each time, so that the same words are spoken twice if they apply twice.
   * @param {string} text
   */
  announce(text) {
    this.#announcer.replaceChildren(element("span", {}, text));
  }

  /**
   * @param {"problem" | "done" | "caution"} tone
   * @param {string} text in which backticks enclose code, as in the server's messages
   * @param {string[]} details
   */
  show(tone, text, details = []) {
    const dismiss = button("Dismiss", "small", () => {
      this.clear();
      this.#notice.closest(".drawing")?.querySelector("button")?.focus();
    });
    const list =
      details.length > 0 ? [element("ul", {}, ...details.map((detail) => element("li", {}, ...withCode(detail))))] : [];
    this.#notice.replaceChildren(element("div", {}, ...withCode(text), ...list), dismiss);
    this.#notice.className = `notice message ${tone}`;
    this.#notice.hidden = false;
    this.#notice.scrollIntoView({ block: "nearest" });
    this.announce([text, ...details].join(" ").replaceAll("`", ""));
  }

  clear() {
    this.#notice.hidden = true;
  }
}

/** @param {string} text */
function withCode(text) {
  return text.split("`").map((piece, index) => (index % 2 === 1 ? element("code", {}, piece) : piece));
}
