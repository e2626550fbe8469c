import { element } from "./editor/dom.js";

/** @typedef {"regex" | "grammar" | "table"} Tab a tab whose answer words can be tried on */

/** What an answer does with a word of its language, and with any other. */
const PHRASES = {
  regex: ["your regex matches it", "your regex does not match it"],
  grammar: ["your grammar generates it", "your grammar does not generate it"],
  table: ["your automaton accepts it", "your automaton rejects it"],
};

/**
 * The example words under the prompt, each marked as passing or failing. Nothing here is a live region: a screen reader
 * finds each word's mark after it, and is not interrupted at every keystroke.
 */
export class Examples {
  #examples;
  #tally = element("span", {});

  /** @param {Element | undefined} facts the list from the template answer/facts */
  constructor(facts) {
    this.#examples = [...(facts?.querySelectorAll("[data-example]") ?? [])].map((holder) => ({
      holder,
      inLanguage: holder.closest("[data-in-language]") !== null,
      mark: holder.appendChild(element("span", { className: "unseen" })),
    }));
    /** With their symbols run together. */
    this.words = this.#examples.map(({ holder }) => holder.getAttribute("data-example") ?? "");
    if (this.words.length > 0) {
      const line = element("p", { className: "tally" }, this.#tally);
      // The stylesheet keeps room for the longest sentence, so that no other one moves the page.
      line.dataset.longest = allPass(this.words.length);
      facts?.after(line);
    }
  }

  /**
   * @param {Tab | undefined} tab none if the chosen tab's answer is not tried
   * @param {(boolean | null | undefined)[]} taken whether the answer takes each word; one without a verdict is unmarked
   */
  show(tab, taken = []) {
    const passed = this.#examples.map(({ holder, inLanguage, mark }, index) => {
      const verdict = taken[index];
      const passes = typeof verdict === "boolean" ? verdict === inLanguage : undefined;
      const why =
        tab && passes !== undefined ? `${passes ? "Passes" : "Fails"}: ${PHRASES[tab][verdict ? 0 : 1]}.` : "";
      holder.classList.toggle("passes", passes === true);
      holder.classList.toggle("fails", passes === false);
      holder.setAttribute("title", why);
      mark.textContent = why && ` ${why}`;
      return passes;
    });
    this.#tally.textContent = tab ? tally(passed) : "";
  }
}

/** @param {(boolean | undefined)[]} passed */
function tally(passed) {
  const failures = passed.filter((passes) => passes === false).length;
  if (failures > 0) {
    return passed.length === 1
      ? "The example fails."
      : `${failures} of the ${passed.length} examples ${failures === 1 ? "fails" : "fail"}.`;
  }
  return passed.every(Boolean) ? allPass(passed.length) : "The examples are tried as you write your answer.";
}

/** @param {number} count */
function allPass(count) {
  return `${count === 1 ? "The example passes" : "All examples pass"}. That alone does not make it right.`;
}
