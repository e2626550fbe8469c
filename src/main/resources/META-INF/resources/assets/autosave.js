import { button, element } from "./editor/dom.js";
import { chosenTab, readPanels } from "./panels.js";

/** @import { Answered } from "./checking.js" */

const EVERY = 3000;
/** In the last seconds a change goes at once, since the server takes none after the end. */
const LAST_STRETCH = 10_000;
const PATIENCE = 15_000;

/**
 * @typedef {object} Reply
 * @property {boolean} [answered] whether the student has submitted an answer, which saved work does not replace
 * @property {string} [tab] the tab that would be handed in, if several hold something
 * @property {string} [fault]
 * @property {boolean} [conflict] whether another window has saved work that this one has not seen
 */

/** Saves an answer form on the server while its student's clock runs. */
export class Autosave {
  #form;
  #status;
  #left;
  /** What the server is known to have, or what the page came with. */
  #saved;
  #edited;
  #sentAt = -Infinity;
  #busy = false;
  #refused = false;
  #said = "";
  /** How many answers this page has sent. A save from before the latest is outdated, and so is its reply. */
  #answers = 0;
  /** When the work that the page came with was saved, by this browser's clock; 0 if it came with none. */
  savedAt;
  /** Called when the server has all that the form holds. */
  onSaved = () => {};

  /**
   * @param {HTMLFormElement} form as the server sent it
   * @param {HTMLElement} status with the attributes that `exam/autosave.html` gives it
   * @param {() => number} left the milliseconds on their clock
   */
  constructor(form, status, left) {
    this.#form = form;
    this.#status = status;
    this.#left = left;
    this.#edited = "refused" in form.dataset;
    this.#saved = this.#edited ? "" : this.#content();
    this.savedAt = status.dataset.age ? Date.now() - Number(status.dataset.age) : 0;
    this.#introduce();
    form.addEventListener("input", () => (this.#edited = true));
    form.addEventListener("sending", () => (this.#edited = false));
    form.addEventListener("answered", (event) => this.#resume(/** @type {CustomEvent<Answered>} */ (event).detail));
    addEventListener("pagehide", () => this.#save({ leaving: true }));
    document.addEventListener("visibilitychange", () => document.hidden && this.#save({ leaving: true }));
    document.addEventListener(
      "click",
      ({ target }) => target instanceof Element && target.closest(".attempts") && this.#leaveForAnAttempt(),
      true,
    );
    setInterval(() => !this.#busy && performance.now() - this.#sentAt > this.#pause() && this.#save({}), 250);
  }

  #introduce() {
    const answered = "answered" in this.#status.dataset;
    this.#status.hidden = false;
    if (this.#form.querySelector("[data-unsent]")) {
      this.#saySaved({ answered, tab: this.#status.dataset.handedInFrom ?? "" });
    } else if (!answered) {
      this.#say("Your work is saved as you go, and handed in if time runs out.", false);
    }
  }

  /**
   * Goes on with the status line that a reply has brought. What the server has not stored as an answer is saved as work.
   * @param {Answered} sent
   */
  #resume({ stored }) {
    this.#answers++;
    this.#saved = "";
    this.#edited ||= !stored;
    const status = this.#form.querySelector("#autosave");
    if (status instanceof HTMLElement && status !== this.#status) {
      this.#status = status;
      this.#said = "";
      this.#introduce();
    }
  }

  /** After the end, a refused save can succeed only once staff add time. */
  #pause() {
    // The reply to an answer renews the page's key, so a save that overtook it would seem to be another window's.
    if ("sending" in this.#form.dataset && this.#left() >= LAST_STRETCH) {
      return Infinity;
    }
    if (this.#left() === 0) {
      return this.#refused ? Infinity : EVERY;
    }
    return this.#left() < LAST_STRETCH ? 0 : EVERY;
  }

  #content() {
    const files = [...this.#form.querySelectorAll("input")].flatMap((input) => [...(input.files ?? [])]);
    return JSON.stringify([
      chosenTab(this.#form),
      readPanels(this.#form),
      files.map((file) => [file.name, file.lastModified]),
    ]);
  }

  /** Opening an attempt puts the form back, and that must not replace the saved work. */
  #leaveForAnAttempt() {
    this.#save({ leaving: true });
    setTimeout(() => (this.#edited = false));
  }

  /**
   * @param {{ leaving?: boolean, replacing?: boolean }} how whether the request must outlive the page, and whether
   *   it may replace another window's work
   */
  async #save({ leaving = false, replacing = false }) {
    const content = this.#edited || replacing ? this.#content() : this.#saved;
    if ((content === this.#saved && !replacing) || !this.#status.isConnected) {
      return;
    }
    const answers = this.#answers;
    const body = new FormData(this.#form);
    body.set("known-until", replacing ? "" : (this.#status.dataset.knownUntil ?? ""));
    this.#busy = true;
    this.#sentAt = performance.now();
    // Until a reply says otherwise, the server may have anything, so even a change back must be sent.
    this.#saved = "";
    const response = await fetch(this.#status.dataset.address ?? "", {
      method: "POST",
      body,
      keepalive: leaving,
      signal: leaving ? null : AbortSignal.timeout(PATIENCE),
    }).catch(() => undefined);
    /** @type {Reply | undefined} */
    const reply = await response?.json().catch(() => undefined);
    this.#busy = false;
    if (answers !== this.#answers) {
      return;
    }
    this.#refused = Boolean(reply?.fault);
    this.#status.toggleAttribute("data-unsaved", !(response?.ok && reply));
    if (response?.ok && reply) {
      this.#saved = content;
      this.#saySaved(reply);
      // A reload must show this work, and not the attempt that the address names.
      history.replaceState(null, "", location.pathname);
      document.querySelector("#newer-work")?.remove();
      if (this.#content() === content) {
        this.onSaved();
      }
    } else if (reply?.fault) {
      this.#edited = this.#left() < LAST_STRETCH || this.#content() !== content;
      this.#say(`Not saved. ${reply.fault}`, true, ...(reply.conflict ? this.#choices() : []));
    } else {
      this.#say(this.#unreached(response?.status === 401), true);
    }
  }

  #choices() {
    return [
      element("a", { href: location.pathname, className: "button small" }, "Show that work"),
      button("Replace it with this", "small", () => this.#save({ replacing: true })),
    ];
  }

  /** @param {boolean} signedOut */
  #unreached(signedOut) {
    if (signedOut) {
      return "Not saved, because you are signed out. Sign in again in a new tab, and keep this one open.";
    }
    return this.#left() === 0
      ? "Your last changes did not reach the server in time. Keep this page open, and tell the staff."
      : "Not saved yet: the server cannot be reached. Keep working. This browser keeps your work and tries again.";
  }

  /** @param {Reply} reply */
  #saySaved({ answered = false, tab = "" }) {
    this.#say(
      answered
        ? "These changes are kept, but not submitted. Your earlier answer counts until you submit them."
        : `Your work is kept on the server. If you do not submit it, ${tab ? `the ${tab} tab` : "it"} is handed in when time runs out.`,
      answered,
    );
  }

  /**
   * @param {string} text
   * @param {boolean} urgent
   * @param {HTMLElement[]} choices
   */
  #say(text, urgent, ...choices) {
    if (this.#said !== text) {
      this.#said = text;
      this.#status.replaceChildren(text, ...choices.flatMap((choice) => [" ", choice]));
      this.#status.className = urgent ? "notice" : "hint";
    }
  }
}
