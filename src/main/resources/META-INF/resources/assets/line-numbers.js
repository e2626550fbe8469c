import { element } from "./editor/dom.js";

const LEAST_ROWS = 8;

/**
 * Numbers the lines of each field that takes several, as feedback names them by number, and lets it grow with its text.
 * Call it again when the feedback changes.
 * @param {HTMLFormElement} form
 */
export function numberLines(form) {
  for (const field of form.querySelectorAll(".lines textarea")) {
    if (!(field instanceof HTMLTextAreaElement)) {
      continue;
    }
    if (!field.previousElementSibling) {
      const numbers = element("div", { className: "numbers", ariaHidden: "true" });
      const update = () => {
        const count = field.value.split("\n").length;
        field.rows = Math.max(LEAST_ROWS, count + 1);
        numbers.replaceChildren(...Array.from({ length: count }, (_, index) => element("div", {}, `${index + 1}`)));
      };
      field.before(numbers);
      form.addEventListener("input", update);
      update();
    }
    offerNamedLine(field);
  }
}

/**
 * Adds a button that selects the line with which the feedback begins.
 * @param {HTMLTextAreaElement} field
 */
function offerNamedLine(field) {
  const sentence = document.querySelector("#feedback .sentence");
  const number = Number(/^Line (\d+)\b/.exec(sentence?.textContent ?? "")?.[1]);
  if (!sentence || !number) {
    return;
  }
  const select = () => {
    const lines = field.value.split("\n");
    const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    field.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
    field.focus({ preventScroll: true });
    field.previousElementSibling?.children[number - 1]?.scrollIntoView({ block: "center" });
  };
  const button = element("button", { type: "button", className: "small", onclick: select }, `Go to line ${number}`);
  sentence.after(element("p", {}, button));
}
