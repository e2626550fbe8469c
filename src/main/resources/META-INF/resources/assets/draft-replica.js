import { StoredList } from "./stored-list.js";

/** @import { Draft } from "./draft-storage.js" */

/**
 * One revision of what one open page has written. `Draft.java` has the rules, and `merged` mirrors them.
 * @typedef {object} Entry
 * @property {string} key
 * @property {number} revision
 * @property {Omit<Draft, "id">} [draft] absent once it has ended
 */

const OUTBOX = "nerode-draft-outbox";
const IN_BROWSER = "nerode-drafts";
const MOST_CHANGES = 100;
const PATIENCE = 15_000;
/** Browsers refuse a request that is to outlive its page if it has more than 64 KiB. */
const MOST_BYTES_WHILE_LEAVING = 60_000;

/**
 * The drafts that stay in this browser: a guest's, an exam's and a preview's.
 * @param {string} author
 * @param {string} page
 * @returns {StoredList<Draft>}
 */
export function browserDrafts(author, page) {
  return new StoredList("localStorage", `${IN_BROWSER} ${author} ${page}`, (draft) => hasPanels(draft));
}

/** This browser's copy of an account's drafts for one page. */
export class DraftReplica {
  #author;
  #page;
  /** @type {StoredList<Entry>} what the server is not known to have. It outlasts the tab and the sign-in */
  #outbox;
  /** @type {StoredList<Entry>} all that this tab knows, since Back may bring a page with old entries in it */
  #known;
  /** @type {Entry[]} the same as the two above, for a browser without storage */
  #unsentHere = [];
  /** @type {Entry[]} */
  #knownHere = [];

  /**
   * Takes over what a guest, or the account before drafts followed it, left in this browser.
   * @param {string} author
   * @param {string} page
   */
  constructor(author, page) {
    this.#author = author;
    this.#page = page;
    this.#outbox = new StoredList("localStorage", `${OUTBOX} ${author} ${page}`, isEntry);
    this.#known = new StoredList("sessionStorage", `${IN_BROWSER} ${author} ${page}`, isEntry);
    for (const left of [browserDrafts("guest", page), browserDrafts(author, page)]) {
      const entries = left.read().map((draft) => ({ key: newKey(), revision: 1, draft }));
      if (entries.length > 0 && this.#outbox.write(merged(this.#outbox.read(), entries))) {
        left.write([]);
      }
    }
  }

  /**
   * Sends what waits in this browser, but for one page that sends its own.
   * @param {string} author
   */
  static async sendWaiting(author, except = "") {
    const pages = [`${OUTBOX} ${author} `, `${IN_BROWSER} guest `].flatMap(StoredList.keysAfter);
    for (const page of new Set(pages)) {
      if (page !== except) {
        await new DraftReplica(author, page).sync();
      }
    }
  }

  entries() {
    return merged(this.#knownHere, this.#known.read(), this.#outbox.read());
  }

  unsent() {
    return merged(this.#unsentHere, this.#outbox.read());
  }

  /**
   * @param {Entry[]} changes
   * @returns {boolean} whether the browser has kept them
   */
  change(changes) {
    this.#remember(changes);
    this.#unsentHere = merged(this.#unsentHere, changes);
    return this.#outbox.write(this.unsent());
  }

  /** @param {Entry[]} stored what the server has, or had */
  learn(stored) {
    const lacking = (/** @type {Entry} */ own) => stored.every((entry) => entry.key !== own.key || isLater(own, entry));
    this.#remember(stored);
    this.#unsentHere = this.#unsentHere.filter(lacking);
    this.#outbox.write(this.#outbox.read().filter(lacking));
  }

  /** @returns {Promise<{ status: number, fault?: string }>} with status 0 if no reply came */
  async sync() {
    const changes = JSON.stringify(this.unsent().slice(0, MOST_CHANGES));
    const body = new FormData();
    body.set("form-token", document.querySelector("[name=form-token]")?.getAttribute("value") ?? "");
    body.set("author", this.#author);
    body.set("changes", changes);
    const response = await fetch(this.#page.replace(/\?|$/, "/drafts$&"), {
      method: "POST",
      body,
      keepalive: new Blob([changes]).size < MOST_BYTES_WHILE_LEAVING,
      signal: AbortSignal.timeout(PATIENCE),
    }).catch(() => undefined);
    /** @type {{ entries?: Entry[], fault?: string } | undefined} */
    const reply = await response?.json().catch(() => undefined);
    if (reply?.entries) {
      this.learn(reply.entries);
    }
    return { status: response?.ok && !reply ? 0 : (response?.status ?? 0), fault: reply?.fault };
  }

  /** @param {Entry[]} entries */
  #remember(entries) {
    this.#knownHere = merged(this.entries(), entries);
    this.#known.write(this.#knownHere);
  }
}

export function newKey() {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/**
 * @param {Entry[][]} lists
 * @returns {Entry[]} the latest entry for each key
 */
function merged(...lists) {
  /** @type {Map<string, Entry>} */
  const latest = new Map();
  for (const entry of lists.flat()) {
    const other = latest.get(entry.key);
    if (!other || isLater(entry, other)) {
      latest.set(entry.key, entry);
    }
  }
  return [...latest.values()];
}

/**
 * @param {Entry} entry
 * @param {Entry} other
 */
function isLater(entry, other) {
  return entry.revision === other.revision ? !entry.draft && Boolean(other.draft) : entry.revision > other.revision;
}

/** @param {Pick<Draft, "panels">} draft */
function hasPanels(draft) {
  return Object.values(draft.panels).every((text) => typeof text === "string");
}

/** @param {Entry} entry */
function isEntry({ key, revision, draft }) {
  return typeof key === "string" && Number.isInteger(revision) && (!draft || hasPanels(draft));
}
