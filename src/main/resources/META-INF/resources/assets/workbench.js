// Steps through a construction, by its buttons, the keyboard or a clicker, without loading the page again. The address
// is kept up to date, so that it can still be shared.
import { enhanceEditor } from "./editor/editor.js";
import { enhanceEnterKey } from "./enter-key.js";
import { layOut } from "./slide-layout.js";

/** The button that each key presses: the first of these that is there and enabled. */
const KEYS = new Map([
  ["ArrowLeft", "#back"],
  ["PageUp", "#back"],
  ["ArrowRight", "#forward"],
  ["PageDown", "#forward"],
]);
const ONWARD = "#forward, #onward";
const PRESENTING_KEYS = new Map([
  ...KEYS,
  ["ArrowUp", "#back"],
  ["Backspace", "#back"],
  ["ArrowRight", ONWARD],
  ["ArrowDown", ONWARD],
  ["PageDown", ONWARD],
  [" ", ONWARD],
  ["Home", "#first"],
  ["End", "#last"],
  ["Escape", "#leave"],
]);
/** A clicker's button for a dark screen sends one of these. */
const BLANKING_KEYS = ["b", "B", "."];

const announcer = Object.assign(document.createElement("div"), { className: "unseen", role: "status" });
/** Presses wait their turn, so that three quick clicks are three steps. */
let queue = Promise.resolve();
let staysWithoutFullScreen = false;

const currentStage = () => document.getElementById("stage");
const isPresenting = () => currentStage()?.matches(".presenting") ?? false;

function arrange() {
  const stage = currentStage();
  if (stage) {
    stage.querySelector("#full-screen")?.toggleAttribute("hidden", !document.fullscreenEnabled);
    layOut(stage);
  }
}

/**
 * The slide stays, with the reason on it, so that a fault does not end a lecture.
 * @param {Element | null} problem
 */
function report(problem) {
  const notice = currentStage()?.querySelector(".trouble");
  notice?.replaceChildren(...(problem?.childNodes ?? ["The server did not answer. Try again."]));
  notice?.removeAttribute("hidden");
}

/**
 * @param {HTMLButtonElement} pressed
 * @param {boolean} keepsFocus
 */
async function restage(pressed, keepsFocus) {
  const form = /** @type {HTMLFormElement} */ (pressed.form);
  const fields = new URLSearchParams(
    [...new FormData(form, pressed)].map(([name, value]) => [name, String(value)]).filter(([, value]) => value),
  );
  const address = form.method === "get" ? `/workbench?${fields}` : "/workbench";
  const html = await fetch(address, {
    signal: AbortSignal.timeout(30_000),
    ...(form.method === "get" ? {} : { method: "POST", body: fields }),
  })
    .then((response) => response.text())
    .catch(() => "");
  const page = new DOMParser().parseFromString(html, "text/html");
  const stage = page.getElementById("stage");
  const wasPresenting = isPresenting();
  if (!stage) {
    if (pressed.id === "leave") {
      currentStage()?.classList.remove("presenting");
      arrange();
    }
    report(page.querySelector(".problem, h1"));
    return;
  }
  // A screen that was blanked while this slide was on its way stays dark.
  stage.classList.toggle("blank", stage.matches(".presenting") && currentStage()?.matches(".blank") === true);
  currentStage()?.replaceWith(stage);
  arrange();
  if (!wasPresenting && isPresenting() && form.method === "get") {
    history.pushState(null, "", `${address}#stage`);
  } else {
    history.replaceState(null, "", `${address}#stage`);
  }
  announcer.textContent = [".stepping span", "h2", ".narration"]
    .map((part) => stage.querySelector(part)?.textContent)
    .join(". ");
  if (wasPresenting && !isPresenting()) {
    stage.scrollIntoView();
  }
  const focused = pressed.id === "leave" ? "present" : keepsFocus ? pressed.id : "";
  /** @type {HTMLElement} */ (stage.querySelector(`[id="${focused}"]:enabled`) ?? stage).focus({ preventScroll: true });
}

/**
 * The button is looked up when its turn comes, since each slide has its own.
 * @param {string} selector
 * @param {boolean} keepsFocus
 */
function press(selector, keepsFocus) {
  queue = queue
    .then(async () => {
      const button = currentStage()?.querySelector(`:is(${selector}):enabled`);
      if (button instanceof HTMLButtonElement) {
        if (button.id === "leave") {
          await setFullScreen(false);
        }
        await restage(button, keepsFocus);
      }
    })
    .catch(console.error);
}

/**
 * A browser may refuse, and the slide then fills the window.
 * @param {boolean} wanted
 */
async function setFullScreen(wanted) {
  if (document.fullscreenEnabled && wanted !== Boolean(document.fullscreenElement)) {
    staysWithoutFullScreen = !wanted;
    await (wanted ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(console.warn);
  }
}

/** @param {KeyboardEvent} event */
function onPresentingKey(event) {
  const stage = /** @type {HTMLElement} */ (currentStage());
  const menu = stage.querySelector(".onward details[open]");
  const isOnButton = event.target instanceof Element && event.target.matches("button, summary");
  const button = event.key === " " && event.shiftKey ? "#back" : PRESENTING_KEYS.get(event.key);
  if (BLANKING_KEYS.includes(event.key) || (button && stage.matches(".blank"))) {
    stage.classList.toggle("blank");
  } else if (event.key.toLowerCase() === "f") {
    setFullScreen(!document.fullscreenElement);
  } else if (event.key === "Escape" && menu) {
    menu.removeAttribute("open");
  } else if (button && !(event.key === " " && isOnButton)) {
    if (!event.repeat) {
      press(button, false);
    }
  } else {
    return;
  }
  event.preventDefault();
}

document.body.append(announcer);
// Presenting has its own entry in the history, so the browser's Back returns to the page, and Forward to the slide.
addEventListener("popstate", () => {
  if (location.search && new URLSearchParams(location.search).has("present") !== isPresenting()) {
    location.reload();
  }
});
document.addEventListener("submit", (event) => {
  const pressed = event.submitter;
  if (pressed instanceof HTMLButtonElement && pressed.form?.matches(".restages")) {
    event.preventDefault();
    if (pressed.id === "present") {
      setFullScreen(true);
    }
    // After a click on a slide the focus leaves the button, so that the space bar steps on and does not press it again.
    press(
      pressed.id ? `#${pressed.id}` : `.menu [value="${CSS.escape(pressed.value)}"]`,
      !isPresenting() || pressed.matches(":focus-visible"),
    );
  }
});
document.addEventListener("click", (event) => {
  if (event.target instanceof Element && event.target.matches("#full-screen")) {
    setFullScreen(!document.fullscreenElement);
    currentStage()?.focus();
  }
});
document.addEventListener("keydown", (event) => {
  const button = KEYS.get(event.key);
  if (event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }
  if (isPresenting()) {
    onPresentingKey(event);
  } else if (
    button &&
    currentStage()?.querySelector(button) &&
    !(event.target instanceof Element && event.target.closest("#workbench, .scroll, pre"))
  ) {
    event.preventDefault();
    if (!event.repeat) {
      press(button, true);
    }
  }
});
// In full screen the browser keeps Escape to itself, so the end of full screen is all that tells of it.
document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement && !staysWithoutFullScreen) {
    press("#leave", false);
  }
});
addEventListener("resize", arrange);
document.fonts.addEventListener("loadingdone", arrange);
arrange();

const form = document.querySelector("#workbench");
if (form instanceof HTMLFormElement) {
  enhanceEditor(form);
  enhanceEnterKey(form);
}
