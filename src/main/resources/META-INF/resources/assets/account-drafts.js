import { DraftReplica, newKey } from "./draft-replica.js";
import { element } from "./editor/dom.js";

/** @import { Draft } from "./draft-storage.js" */
/** @import { Entry } from "./draft-replica.js" */

/** A change waits for this pause in the typing, but no longer than the longest wait. */
const PAUSE = 2000;
const LONGEST_WAIT = 10_000;
const RETRY = 20_000;

/**
 * An account's drafts for the open page. A listed draft's id names the revision that was listed. Writing to it ends that
 * revision and goes on under a key of this page's own, so what another device has written meanwhile stays beside it.
 */
export class AccountDrafts {
  #replica;
  #status;
  #onChange;
  /** @type {Map<string, string>} the key under which this page writes each id */
  #own = new Map();
  #timer = 0;
  #latest = Infinity;
  #requests = 0;

  /**
   * @param {string} author
   * @param {string} page
   * @param {HTMLElement} status from `answer/drafts.html`
   * @param {() => void} onChange called when the server brings a change from elsewhere
   */
  constructor(author, page, status, onChange) {
    this.#status = status;
    this.#onChange = onChange;
    this.#replica = new DraftReplica(author, page);
    this.#replica.learn(JSON.parse(status.dataset.stored ?? "").entries);
    const flush = () => this.#replica.unsent().length > 0 && this.#sync();
    document.addEventListener("visibilitychange", () => (document.hidden ? flush() : this.#sync()));
    addEventListener("pagehide", () => this.#timer !== 0 && flush());
    addEventListener("online", () => this.#sync());
    flush();
    DraftReplica.sendWaiting(author, page);
  }

  /** @returns {Draft[]} */
  list() {
    const ids = new Map([...this.#own].map(([id, key]) => [key, id]));
    return this.#replica
      .entries()
      .flatMap(({ key, revision, draft }) => (draft ? [{ ...draft, id: ids.get(key) ?? `${key}@${revision}` }] : []))
      .sort((one, other) => other.savedAt - one.savedAt);
  }

  /** @param {Draft} draft */
  put({ id, ...draft }) {
    // Merely opening a draft must not make a second one of it.
    if (!this.#own.has(id) && this.list().some((listed) => listed.id === id && sameWork(listed, draft))) {
      return true;
    }
    const ended = this.#own.has(id) ? [] : endOf(id);
    const key = this.#own.get(id) ?? newKey();
    this.#own.set(id, key);
    this.#syncIn(PAUSE);
    return this.#replica.change([...ended, { key, revision: (this.#entry(key)?.revision ?? 0) + 1, draft }]);
  }

  /** @param {string} id */
  remove(id) {
    const ended = (this.#own.has(id) ? [this.#entry(this.#own.get(id))] : endOf(id)).flatMap((entry) =>
      entry && this.#entry(entry.key)?.draft ? [{ key: entry.key, revision: entry.revision }] : [],
    );
    if (ended.length > 0) {
      this.#replica.change(ended);
      this.#syncIn(0);
    }
  }

  /** @param {string | undefined} key */
  #entry(key) {
    return this.#replica.entries().find((entry) => entry.key === key);
  }

  /** @param {number} wait */
  #syncIn(wait, longest = LONGEST_WAIT) {
    this.#latest = Math.min(this.#latest, performance.now() + longest);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#sync(), Math.min(wait, this.#latest - performance.now()));
  }

  async #sync() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#latest = Infinity;
    const request = ++this.#requests;
    const before = this.#others();
    const { status, fault } = await this.#replica.sync();
    if (this.#others() !== before) {
      this.#onChange();
    }
    if (request !== this.#requests) {
      return;
    }
    const waiting = this.#replica.unsent();
    const failed = status !== 200 && waiting.length > 0;
    if (failed && this.#timer === 0) {
      this.#syncIn(RETRY, RETRY);
    }
    this.#say((failed || fault) && waiting.some((entry) => entry.draft) ? (fault ?? reason(status)) : "");
  }

  /** The ids of the drafts that other pages wrote. */
  #others() {
    return String(this.list().flatMap(({ id }) => (this.#own.has(id) ? [] : [id])));
  }

  /** @param {string} why it is empty if all is well */
  #say(why) {
    const text = why && `Your draft has not reached your account yet. ${why}`;
    if (this.#status.textContent !== text) {
      this.#status.replaceChildren(...(text ? [element("p", { className: "hint" }, text)] : []));
    }
  }
}

/**
 * @param {string} id
 * @returns {Entry[]} the end of the revision that the id names, if it names one
 */
function endOf(id) {
  const [key, revision] = id.split("@");
  return key && revision ? [{ key, revision: Number(revision) }] : [];
}

/**
 * @param {Omit<Draft, "id">} one
 * @param {Omit<Draft, "id">} other
 */
function sameWork(one, other) {
  const [first, second] = [one, other].map(({ attempt, tab, status, panels }) =>
    JSON.stringify([attempt, tab, status, Object.entries(panels).sort()]),
  );
  return first === second;
}

/** @param {number} status */
function reason(status) {
  if (status === 401) {
    return "You are signed out. It follows when you sign in again in this browser.";
  }
  return status === 0 || status >= 500
    ? "It follows when the server can be reached."
    : "The server takes no drafts for this exercise now.";
}
