import { chosenTab, readPanels } from "./panels.js";

const EVERY = 3000;
/** In the last seconds a change goes at once, since the server takes none after the end. */
const LAST_STRETCH = 10_000;
const PATIENCE = 15_000;

/** Saves an answer form on the server while its student's clock runs. */
export class Autosave {
  #form;
  #status;
  #left;
  /** What the server is known to have, or what the page came with. */
  #saved;
  #edited = false;
  #editedAt = 0;
  #sentAt = -Infinity;
  #busy = false;
  #refused = false;
  /** Called when the server has all that the form holds. */
  onSaved = () => {};

  /**
   * @param {HTMLFormElement} form as the server sent it
   * @param {HTMLElement} status with `data-address`; `data-answered` says that the student has submitted an answer
   * @param {() => number} left the milliseconds on their clock
   */
  constructor(form, status, left) {
    this.#form = form;
    this.#status = status;
    this.#left = left;
    this.#saved = this.#content();
    this.#edited = "refused" in form.dataset;
    if (this.#edited) {
      this.#saved = "";
      this.#editedAt = Date.now();
    }
    status.hidden = false;
    if (form.querySelector("[data-unsent]")) {
      this.#saySaved();
    } else {
      this.#say(this.#answered() ? "" : "Your work is saved as you go, and handed in if time runs out.");
    }
    form.addEventListener("input", () => {
      this.#edited = true;
      this.#editedAt = Date.now();
    });
    form.addEventListener("submit", () => (this.#edited = false));
    addEventListener("pagehide", () => this.#save(true));
    document.addEventListener("visibilitychange", () => document.hidden && this.#save(true));
    document.querySelector(".attempts")?.addEventListener("click", () => this.#leaveForAnAttempt(), true);
    setInterval(() => {
      const pause = left() === 0 ? (this.#refused ? Infinity : EVERY) : left() < LAST_STRETCH ? 0 : EVERY;
      if (!this.#busy && performance.now() - this.#sentAt > pause) {
        this.#save(false);
      }
    }, 250);
  }

  /** When the work that the page came with was saved, by this browser's clock; 0 if it came with none. */
  get savedAt() {
    return this.#status.dataset.age ? Date.now() - Number(this.#status.dataset.age) : 0;
  }

  #answered() {
    return "answered" in this.#status.dataset;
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
    this.#save(true);
    setTimeout(() => (this.#edited = false));
  }

  /** @param {boolean} leaving whether the request must outlive the page */
  async #save(leaving) {
    const content = this.#edited ? this.#content() : this.#saved;
    if (content === this.#saved) {
      return;
    }
    const body = new FormData(this.#form);
    body.set("age", String(Math.min(Math.max(0, Date.now() - this.#editedAt), 999_999_999)));
    this.#busy = true;
    this.#sentAt = performance.now();
    const known = this.#saved;
    // Until the reply, the server may have either, so even a change back must be sent.
    this.#saved = "";
    const response = await fetch(this.#status.dataset.address ?? "", {
      method: "POST",
      body,
      keepalive: leaving,
      signal: leaving ? null : AbortSignal.timeout(PATIENCE),
    }).catch(() => undefined);
    const reply = await response?.json().catch(() => undefined);
    this.#busy = false;
    this.#refused = Boolean(reply?.fault);
    if (response?.ok && reply) {
      this.#saved = content;
      this.#saySaved();
      // A reload must show this work, and not the attempt that the address names.
      history.replaceState(null, "", location.pathname);
      document.querySelector("#newer-work")?.remove();
      if (this.#content() === content) {
        this.onSaved();
      }
    } else if (reply?.fault) {
      this.#saved = known;
      // Only a further change can succeed, unless staff add time.
      this.#edited = this.#left() < LAST_STRETCH || this.#content() !== content;
      this.#say(`Not saved. ${reply.fault}`, true);
    } else {
      this.#say(
        response?.status === 401
          ? "Not saved, because you are signed out. Sign in again in a new tab, and keep this one open."
          : "Not saved yet: the server cannot be reached. Keep working. This browser keeps your work and tries again.",
        true,
      );
    }
  }

  #saySaved() {
    this.#say(
      this.#answered()
        ? "These changes are kept, but not submitted. Your earlier answer counts until you submit them."
        : "Your work is kept on the server. If you do not submit it, it is handed in when time runs out.",
      this.#answered(),
    );
  }

  /**
   * @param {string} text
   * @param {boolean} [urgent]
   */
  #say(text, urgent = false) {
    if (this.#status.textContent !== text) {
      this.#status.textContent = text;
    }
    this.#status.className = urgent ? "notice" : "hint";
  }
}
