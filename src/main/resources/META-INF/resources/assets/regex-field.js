import { finishAnswer, isEnter } from "./enter-key.js";

/**
 * Adds the buttons for signs, and Enter to finish.
 * @param {HTMLFormElement} form
 */
export function enhanceRegexField(form) {
  const field = form.querySelector("#regex");
  const keys = form.querySelector(".keys");
  if (!(field instanceof HTMLTextAreaElement && keys instanceof HTMLElement)) {
    return;
  }
  field.addEventListener("keydown", (event) => {
    // After a line that defines a name, Enter starts the line that will use it.
    const line = field.value.slice(0, field.selectionStart).split("\n").at(-1) ?? "";
    if (isEnter(event) && !event.shiftKey && !event.ctrlKey && !event.metaKey && !/^\s*\p{L}\w*\s*:?=/u.test(line)) {
      event.preventDefault();
      finishAnswer(form);
    }
  });
  keys.hidden = false;
  for (const key of keys.querySelectorAll("button")) {
    key.addEventListener("click", () => {
      field.setRangeText(key.dataset.insert ?? "", field.selectionStart, field.selectionEnd, "end");
      field.focus();
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
}
