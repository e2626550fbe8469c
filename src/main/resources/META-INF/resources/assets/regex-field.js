import { finishAnswer, isEnter } from "./enter-key.js";

const PAUSE_MILLISECONDS = 150;

/**
 * Adds the buttons for signs, Enter to finish, and the live reading.
 * @param {HTMLFormElement} form
 */
export function enhanceRegexField(form) {
  const field = form.querySelector("#regex");
  const keys = form.querySelector(".keys");
  const reading = form.querySelector("#reading");
  if (!(field instanceof HTMLTextAreaElement && keys instanceof HTMLElement && reading)) {
    return;
  }
  let pending = new AbortController();
  let timer = 0;
  const refresh = () => {
    pending.abort();
    pending = new AbortController();
    clearTimeout(timer);
    timer = setTimeout(() => showReading(form, field, reading, pending.signal), PAUSE_MILLISECONDS);
  };
  field.addEventListener("input", refresh);
  field.addEventListener("keydown", (event) => {
    // After a line that defines a name, Enter starts the line that will use it.
    const line = field.value.slice(0, field.selectionStart).split("\n").at(-1) ?? "";
    if (isEnter(event) && !event.shiftKey && !/^\s*\p{L}\w*\s*:?=/u.test(line)) {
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

/**
 * The server reads the regex, so what is shown is what will be graded.
 * @param {HTMLFormElement} form
 * @param {HTMLTextAreaElement} field
 * @param {Element} reading
 * @param {AbortSignal} signal
 */
async function showReading(form, field, reading, signal) {
  let html = "";
  if (field.value.trim() !== "") {
    const body = new URLSearchParams({
      "form-token": String(new FormData(form).get("form-token")),
      regex: field.value,
      alphabet: field.dataset.alphabet ?? "",
      dialect: field.dataset.dialect ?? "",
    });
    // Without a reply, no reading is better than a stale one.
    html = await fetch("/reading", { method: "POST", body, signal })
      .then((response) => (response.ok ? response.text() : ""))
      .catch(() => "");
  }
  if (!signal.aborted) {
    reading.innerHTML = html;
  }
}
