// Steps through a construction, by its buttons or the arrow keys, without loading the page again. The address is kept
// up to date, so that it can still be shared.
import { enhanceEditor } from "./editor/editor.js";
import { enhanceEnterKey } from "./enter-key.js";

const announcer = Object.assign(document.createElement("div"), { className: "unseen", role: "status" });
let pending = new AbortController();

/**
 * @param {HTMLFormElement} form
 * @param {HTMLButtonElement} pressed
 */
async function step(form, pressed) {
  pending.abort();
  pending = new AbortController();
  const { signal } = pending;
  const fields = new URLSearchParams([...new FormData(form, pressed)].map(([name, value]) => [name, String(value)]));
  const address = form.method === "get" ? `/workbench?${fields}` : "/workbench";
  const html = await fetch(address, form.method === "get" ? { signal } : { method: "POST", body: fields, signal })
    .then((response) => response.text())
    .catch(() => "");
  if (signal.aborted) {
    return;
  }
  const stage = new DOMParser().parseFromString(html, "text/html").querySelector("#stage");
  if (!stage) {
    location.assign(address);
    return;
  }
  document.querySelector("#stage")?.replaceWith(stage);
  history.replaceState(null, "", `${address}#stage`);
  announcer.textContent = [".stepping span", "h2", ".said"]
    .map((part) => stage.querySelector(part)?.textContent)
    .join(". ");
  /** @type {HTMLElement} */ (stage.querySelector(`#${pressed.id}:enabled`) ?? stage).focus({ preventScroll: true });
}

document.body.append(announcer);
document.addEventListener("submit", (event) => {
  if (
    event.target instanceof HTMLFormElement &&
    event.target.matches(".stepping") &&
    event.submitter instanceof HTMLButtonElement
  ) {
    event.preventDefault();
    step(event.target, event.submitter);
  }
});
document.addEventListener("keydown", (event) => {
  const button = { ArrowLeft: "back", ArrowRight: "forward", PageUp: "back", PageDown: "forward" }[event.key];
  const elsewhere = event.target instanceof Element && event.target.closest("#workbench, .scroll, pre");
  if (button && !elsewhere && !event.altKey && document.getElementById(button)) {
    event.preventDefault();
    document.getElementById(button)?.click();
  }
});

const form = document.querySelector("#workbench");
if (form instanceof HTMLFormElement) {
  enhanceEditor(form);
  enhanceEnterKey(form);
}
