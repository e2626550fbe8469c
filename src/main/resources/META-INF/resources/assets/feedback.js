import { element } from "./editor/dom.js";
import { renderMaths } from "./maths.js";
import { chooseTab, chosenTab, givenTab, readPanels, sendsFile } from "./panels.js";

/** @import { Editor } from "./editor/editor.js" */

/**
 * Says when the feedback is no longer about what the form holds, and lets its words be tried on the answer.
 * @param {HTMLFormElement} form as the server sent it
 * @param {Editor | undefined} editor
 * @param {(word: string) => void} tryWord on the regex or grammar of the chosen tab
 */
export function enhanceFeedback(form, editor, tryWord) {
  const remark = element(
    "p",
    { className: "earlier" },
    "This is about your earlier answer. You have changed it since.",
  );
  /** The answer that the feedback is about. */
  let judged = snapshot(form, givenTab(form));
  let sent = judged;
  let editedSinceSent = false;

  const isTyped = () => ["regex", "grammar"].includes(judged.tab);

  const compare = () => {
    const now = readPanels(form, { layout: false });
    remark.hidden =
      !form.querySelector("[data-unsent]") &&
      !sendsFile(form) &&
      ["", chosenTab(form)].every((panel) => now[panel] === judged.panels[panel]);
    remark.parentElement?.classList.toggle("outdated", !remark.hidden);
  };

  /** @param {string} word */
  const run = async (word) => {
    if (isTyped()) {
      chooseTab(form, judged.tab);
      tryWord(word);
      return;
    }
    chooseTab(form, "table");
    // An uploaded automaton is opened first, but never over a drawing.
    if (judged.tab === "file" && editor && !editor.hasArrows()) {
      if (!(await editor.open(new URLSearchParams(judged.panels.file).get("pasted") ?? ""))) {
        return;
      }
      judged.panels.table = readPanels(form, { layout: false }).table;
      compare();
    }
    editor?.run(word);
  };

  const enhance = () => {
    const feedback = document.querySelector("#feedback");
    feedback?.prepend(remark);
    compare();
    if (isTyped() || (editor && feedback?.querySelector(".downloads"))) {
      feedback?.querySelectorAll("[data-word]").forEach((code) => makeRunnable(code, run));
    }
    feedback?.querySelectorAll("details").forEach((rung) => rung.addEventListener("toggle", () => open(rung)));
  };

  enhance();
  form.addEventListener("input", () => {
    editedSinceSent = true;
    compare();
  });
  form.addEventListener("sending", () => {
    sent = snapshot(form, chosenTab(form));
    editedSinceSent = false;
  });
  form.addEventListener("answered", () => {
    // The reply itself may change the form: an upload becomes text, and a game asks for other moves.
    judged = editedSinceSent && !sent.upload ? sent : snapshot(form, sent.tab);
    enhance();
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {string} tab
 */
function snapshot(form, tab) {
  return { tab, panels: readPanels(form, { layout: false }), upload: sendsFile(form) };
}

/**
 * @param {Element} code
 * @param {(word: string) => void} run
 */
function makeRunnable(code, run) {
  const word = code.getAttribute("data-word") ?? "";
  const button = element("button", {
    type: "button",
    className: "word",
    title: "Try this word on your answer",
    onclick: () => run(word),
  });
  code.replaceWith(button);
  button.append(code);
}

/**
 * Brings what was just opened into view. The worked solution is fetched only now, in place of the link to its page.
 * @param {HTMLDetailsElement} rung
 */
async function open(rung) {
  const link = rung.id === "worked-solution" ? rung.querySelector(":scope > p > a") : null;
  if (rung.open && link instanceof HTMLAnchorElement) {
    const html = await fetch(link.href).then(
      (response) => response.text(),
      () => "",
    );
    const solution = new DOMParser().parseFromString(html, "text/html").querySelector("#solution, .refusal .lead");
    solution?.classList.remove("lead");
    if (solution) {
      link.parentElement?.replaceWith(solution);
      renderMaths();
    }
  }
  if (rung.open) {
    rung.scrollIntoView({ block: link ? "start" : "nearest" });
  }
}
