// Sends an answer without leaving the page. The server replies as it does to the plain form, with the whole page.
import { element } from "./editor/dom.js";
import { isEnter } from "./enter-key.js";
import { chosenTab, readPanels, sendsFile } from "./panels.js";

/** @import { Panels } from "./panels.js" */

/**
 * A form fires "sending" as its answer leaves. It fires "answered", with this detail, once the reply is on the page or
 * cannot come.
 * @typedef {object} Answered
 * @property {string} tab the one that was sent
 * @property {Panels} panels as they were sent
 * @property {boolean} stored whether the server has kept the answer
 */

/** A reply that has not come by then is given up, so that the answer can be sent again. A repeat counts once. */
const PATIENCE = 120_000;

/**
 * @param {HTMLFormElement} form before any script has changed it or its page
 */
export function checkInPlace(form) {
  const asked = exerciseIn(document);
  const announcer = element("p", { className: "unseen", role: "status" });
  let wanted = false;
  form.after(announcer);

  const check = async () => {
    const [tab, panels, upload] = [chosenTab(form), readPanels(form), sendsFile(form)];
    form.dispatchEvent(new Event("sending"));
    setSending(form, true);
    announcer.textContent = "";
    const { response, page } = await post(form);
    const fresh = page?.querySelector("form.answer");
    if (response && page && (fresh ? exerciseIn(page) !== asked : response.ok && response.redirected)) {
      showInFull(form, response);
      return;
    }
    const stored = Boolean(fresh && response?.redirected);
    if (response && page && fresh instanceof HTMLFormElement) {
      renew(form, fresh, page);
      if (upload) {
        panels[tab] = keepAsText(form, fresh, tab);
      }
      if (stored) {
        history.replaceState(null, "", response.url);
      }
    } else {
      showFailure(form, page);
    }
    setSending(form, false);
    form.dispatchEvent(new CustomEvent("answered", { bubbles: true, detail: { tab, panels, stored } }));
    announcer.textContent = showVerdict();
    if (wanted && readPanels(form)[chosenTab(form)] !== panels[tab]) {
      sendButton(form)?.click();
    }
    wanted = false;
  };

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if ("sending" in form.dataset) {
      wanted = true;
    } else {
      check();
    }
  });
  document.addEventListener(
    "keydown",
    (event) => {
      // In the editor's small dialog, Enter must first confirm what is being typed.
      if (isEnter(event) && (event.ctrlKey || event.metaKey) && !document.activeElement?.closest("a, .ask")) {
        event.preventDefault();
        event.stopPropagation();
        if (!event.repeat) {
          sendButton(form)?.click();
        }
      }
    },
    { capture: true },
  );
  nameShortcut(form);
}

/**
 * @param {HTMLFormElement} form
 * @returns {HTMLElement | null}
 */
function sendButton(form) {
  return form.querySelector(".send button.primary");
}

/** @param {HTMLFormElement} form */
function nameShortcut(form) {
  const modifier = /Mac|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  sendButton(form)?.setAttribute("aria-keyshortcuts", "Control+Enter Meta+Enter");
  sendButton(form)?.parentElement?.append(
    element("span", { className: "quiet shortcut", ariaHidden: "true" }, `${modifier}+Enter`),
  );
}

/**
 * @param {HTMLFormElement} form
 * @param {boolean} sending
 */
function setSending(form, sending) {
  form.toggleAttribute("data-sending", sending);
  document.querySelector(".results")?.setAttribute("aria-busy", String(sending));
}

/**
 * @param {HTMLFormElement} form
 * @returns {Promise<{ response?: Response, page?: Document }>} neither if no whole reply came
 */
async function post(form) {
  try {
    const response = await fetch(form.action, {
      method: "POST",
      body: new FormData(form),
      headers: { Accept: "text/html" },
      signal: AbortSignal.timeout(PATIENCE),
    });
    return { response, page: new DOMParser().parseFromString(await response.text(), "text/html") };
  } catch {
    return {};
  }
}

/**
 * All that the form was made for. If staff change any of it, the form on the page no longer fits.
 * @param {Document} page
 */
function exerciseIn(page) {
  return JSON.stringify([
    page.querySelector(".statement")?.textContent,
    page.querySelector("form.answer")?.getAttribute("data-author"),
    page.querySelector("#regex")?.getAttribute("data-dialect"),
    [...page.querySelectorAll("[name=tab], [data-headings]")].map((input) => input.getAttribute("value")),
  ]);
}

/**
 * A reply without a redirect stored nothing, so the plain form may ask for it again.
 * @param {HTMLFormElement} form
 * @param {Response} response
 */
function showInFull(form, response) {
  if (response.redirected) {
    location.assign(response.url);
  } else {
    form.submit();
  }
}

/**
 * Takes over the parts of the reply that an answer can change, and leaves what the student typed alone.
 * @param {HTMLFormElement} form
 * @param {HTMLFormElement} fresh
 * @param {Document} page
 */
function renew(form, fresh, page) {
  const focused = document.activeElement;
  document.title = page.title;
  form.dataset.attempt = fresh.dataset.attempt;
  form.toggleAttribute("data-refused", "refused" in fresh.dataset);
  for (const part of document.querySelectorAll("[data-renewed]")) {
    const renewed = page.querySelector(`[data-renewed=${part.getAttribute("data-renewed")}]`);
    part.replaceChildren(...(renewed?.childNodes ?? []));
  }
  nameShortcut(form);
  const [questions, next] = [form, fresh].map((each) => each.querySelector(".questions"));
  const [before, now] = [form, fresh].map((each) => new FormData(each).get("asked"));
  if (questions && next && before !== now) {
    questions.replaceChildren(...next.childNodes);
    /** @type {HTMLElement | null} */ (questions.querySelector("[autofocus]"))?.focus();
  }
  if (!focused?.isConnected && document.activeElement === document.body) {
    (sendButton(form) ?? document.getElementById("feedback"))?.focus({ preventScroll: true });
  }
}

/**
 * A browser refuses to send a file again once it has changed on disk, so an upload stays as the text that was read.
 * @param {HTMLFormElement} form
 * @param {HTMLFormElement} fresh
 * @param {string} tab
 * @returns {string} the panel as it then is
 */
function keepAsText(form, fresh, tab) {
  for (const selector of ["#pasted", "[for=pasted]"]) {
    form.querySelector(selector)?.replaceChildren(fresh.querySelector(selector)?.textContent ?? "");
  }
  const pasted = form.querySelector("#pasted");
  if (pasted instanceof HTMLTextAreaElement) {
    pasted.value = pasted.defaultValue;
    pasted.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return readPanels(form)[tab];
}

/**
 * Shows Nerode's error page in place of the feedback, or says that there was no reply. That page may carry the time
 * at which the answer first arrived, and the form takes it along from now on.
 * @param {HTMLFormElement} form
 * @param {Document | undefined} page
 */
function showFailure(form, page) {
  const refusal = page?.querySelector(".refusal");
  const card = element("section", { id: "feedback", className: "card feedback unreadable", tabIndex: 0 });
  card.setAttribute("aria-labelledby", "verdict");
  card.append(element("h2", { id: "verdict" }, refusal?.querySelector("h1")?.textContent ?? "No reply came"));
  if (refusal) {
    refusal.querySelector(".lead")?.setAttribute("class", "sentence");
    refusal.querySelector("form")?.setAttribute("action", form.action);
    card.append(...refusal.querySelectorAll(":scope > :not(h1, h2, pre)"));
  } else {
    const advice = "Your answer is still here. Look at your connection, and send it again. It will count only once.";
    card.append(element("p", { className: "sentence" }, advice));
  }
  const postmark = card.querySelector("[name=postmark]");
  if (postmark) {
    form.querySelector("[name=postmark]")?.remove();
    form.querySelector(".send")?.append(postmark.cloneNode());
  }
  form.toggleAttribute("data-refused", true);
  document.querySelector(".results > :is(#feedback, .placeholder)")?.replaceWith(card);
}

/** @returns {string} what a screen reader should say */
function showVerdict() {
  const feedback = document.querySelector("#feedback");
  document.querySelector(".results")?.scrollTo(0, 0);
  // Where the page itself scrolls, as on a phone, the feedback may be out of view.
  if (document.documentElement.scrollHeight > innerHeight) {
    feedback?.scrollIntoView({ block: "nearest" });
  }
  return ["#verdict", ".sentence"].flatMap((part) => feedback?.querySelector(part)?.textContent ?? []).join(". ");
}
