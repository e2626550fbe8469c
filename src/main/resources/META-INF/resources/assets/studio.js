// The studio's live preview. The server renders it, so it is what students will get.
import { enhanceExamples } from "./condition-examples.js";
import { enhanceEditor } from "./editor/editor.js";
import { enhanceEnterKey } from "./enter-key.js";
import { renderMaths } from "./maths.js";
import { readAlphabet } from "./symbols.js";

const PAUSE_MILLISECONDS = 300;

/**
 * Tasks may share a key, so the fields of the others must not be sent. They keep what was typed in them.
 * @param {HTMLFormElement} form
 */
function showChosenTask(form) {
  const chosen = form.querySelector("#key-task :checked")?.getAttribute("data-name");
  for (const fields of form.querySelectorAll("fieldset")) {
    if (fields.dataset.task) {
      fields.hidden = fields.disabled = fields.dataset.task !== chosen;
    }
  }
}

/** @param {HTMLFormElement} form */
function enhanceStudio(form) {
  let pending = new AbortController();
  let timer = 0;
  let unsaved = false;
  document.addEventListener("input", (event) => {
    const field = event.target;
    unsaved ||= field instanceof Node && form.contains(field);
    showChosenTask(form);
    pending.abort();
    pending = new AbortController();
    clearTimeout(timer);
    if (field instanceof HTMLInputElement && field.name === "file") {
      form.requestSubmit();
    } else {
      timer = setTimeout(() => refresh(form, pending.signal), PAUSE_MILLISECONDS);
    }
  });
  document.addEventListener("click", (event) => {
    const prompt = form.querySelector("#key-prompt");
    if (event.target instanceof HTMLElement && event.target.dataset.prompt && prompt instanceof HTMLTextAreaElement) {
      prompt.value = [prompt.value.trim(), event.target.dataset.prompt].filter(Boolean).join("\n\n");
      prompt.focus();
      prompt.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  form.addEventListener("submit", () => {
    unsaved = false;
  });
  addEventListener("beforeunload", (event) => {
    if (unsaved) {
      event.preventDefault();
    }
  });
  showChosenTask(form);
  finish(form);
}

/**
 * @param {HTMLFormElement} form
 * @param {AbortSignal} signal
 */
async function refresh(form, signal) {
  const html = await fetch(form.dataset.preview ?? "", { method: "POST", body: new FormData(form), signal })
    .then((response) => response.text())
    .catch(() => "");
  if (signal.aborted) {
    return;
  }
  const fresh = new DOMParser().parseFromString(html, "text/html");
  if (!fresh.querySelector("#preview")) {
    document
      .querySelector("#preview")
      ?.replaceChildren(fresh.querySelector(".lead")?.textContent ?? "The preview cannot be reached.");
    return;
  }
  /** @type {(page: Document) => string | null | undefined} */
  const alphabet = (page) => page.querySelector("[name=drawn-alphabet]")?.getAttribute("value");
  // An alphabet that is being retyped is briefly shorter, and must not take the drawing's columns with it.
  const settled =
    document.activeElement?.id !== "key-alphabet" ||
    readAlphabet(alphabet(fresh) ?? "").length >= readAlphabet(alphabet(document) ?? "").length;
  const focused = document.activeElement?.id;
  for (const part of [
    "#preview",
    "#tried",
    ...(settled && alphabet(fresh) !== alphabet(document) ? ["#drawing"] : []),
  ]) {
    document.querySelector(part)?.replaceChildren(...(fresh.querySelector(part)?.childNodes ?? []));
  }
  if (focused === "variant") {
    document.getElementById(focused)?.focus();
  }
  finish(form);
}

/** @param {HTMLFormElement} form */
function finish(form) {
  enhanceEditor(form);
  renderMaths();
  document.querySelector("[data-prompt]")?.toggleAttribute("hidden", !form.querySelector("#key-prompt"));
}

const form = document.querySelector("#studio");
if (form instanceof HTMLFormElement) {
  enhanceStudio(form);
  enhanceEnterKey(form);
  enhanceExamples(form);
  form
    .querySelector("#key-alphabet")
    ?.addEventListener("change", () => form.dispatchEvent(new Event("input", { bubbles: true })));
  // Typing may have begun before this script arrived.
  if (
    [...form.elements].some(
      (field) =>
        (field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement) &&
        field.value !== field.defaultValue,
    )
  ) {
    form.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
