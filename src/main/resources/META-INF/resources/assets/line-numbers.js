import { element } from "./editor/dom.js";

const LEAST_ROWS = 8;

/**
 * Numbers the lines of each field that takes several, as feedback names them by number, and lets it grow with its text.
 * @param {HTMLFormElement} form
 */
export function numberLines(form) {
  for (const field of form.querySelectorAll(".lines textarea")) {
    if (field instanceof HTMLTextAreaElement) {
      const numbers = element("div", { className: "numbers", ariaHidden: "true" });
      const update = () => {
        const count = field.value.split("\n").length;
        field.rows = Math.max(LEAST_ROWS, count + 1);
        numbers.textContent = Array.from({ length: count }, (_, index) => index + 1).join("\n");
      };
      field.before(numbers);
      form.addEventListener("input", update);
      update();
      offerNamedLine(field);
    }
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
    const top = field.getBoundingClientRect().top + (number * field.clientHeight) / field.rows;
    window.scrollBy({ top: top - window.innerHeight / 3 });
  };
  const button = element("button", { type: "button", className: "small", onclick: select }, `Go to line ${number}`);
  sentence.after(element("p", {}, button));
}
