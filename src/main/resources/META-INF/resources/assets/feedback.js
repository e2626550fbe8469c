import { element } from "./editor/dom.js";
import { chooseTab, chosenTab, givenTab, readPanels, sendsFile } from "./panels.js";

/** @import { Editor } from "./editor/editor.js" */

/**
 * Says when the feedback is no longer about what the form holds, and lets its words be run on the diagram.
 * @param {HTMLFormElement} form as the server sent it
 * @param {Editor | undefined} editor
 */
export function enhanceFeedback(form, editor) {
  const feedback = document.querySelector("#feedback");
  if (!(feedback instanceof HTMLElement)) {
    return;
  }
  const judged = readPanels(form, { layout: false });
  const unsent = form.querySelector("[data-unsent]") !== null;
  const sentAsText = givenTab(form) === "file" ? form.querySelector("#pasted")?.textContent : undefined;
  const remark = element(
    "p",
    { className: "earlier", hidden: true },
    "This is about your earlier answer. You have changed it since.",
  );
  const compare = () => {
    const now = readPanels(form, { layout: false });
    remark.hidden = !unsent && !sendsFile(form) && ["", chosenTab(form)].every((panel) => now[panel] === judged[panel]);
    feedback.classList.toggle("outdated", !remark.hidden);
  };
  feedback.prepend(remark);
  if (unsent) {
    compare();
  }
  form.addEventListener("input", compare);

  if (!editor || !("automaton" in feedback.dataset)) {
    return;
  }
  /** @param {string} word */
  const run = async (word) => {
    chooseTab(form, "table");
    // An uploaded automaton is opened first, but never over a drawing.
    if (sentAsText && !editor.hasArrows()) {
      if (!(await editor.open(sentAsText))) {
        return;
      }
      judged.table = readPanels(form, { layout: false }).table;
      compare();
    }
    editor.run(word);
  };
  for (const code of feedback.querySelectorAll("[data-word]")) {
    const word = code.getAttribute("data-word") ?? "";
    const button = element("button", {
      type: "button",
      className: "word",
      title: "Step through this word on your diagram",
      onclick: () => run(word),
    });
    code.replaceWith(button);
    button.append(code);
  }
}
