/** @import { Panels } from "./panels.js" */

/**
 * @typedef {object} Draft
 * @property {string} id
 * @property {string} attempt the attempt that the page showed while it was written
 * @property {string} tab
 * @property {Panels} panels those that differ from that attempt
 * @property {number} savedAt
 * @property {"open" | "sent" | "aside"} status "sent" means that the form was submitted, perhaps in vain
 */

/** One person's drafts for one page. Storage is read afresh each time, since another tab may have written to it. */
export class DraftStorage {
  #key;

  /**
   * @param {string} author
   * @param {string} page
   */
  constructor(author, page) {
    this.#key = `nerode-drafts ${author} ${page}`;
  }

  /** @returns {Draft[]} newest first; none if storage is unavailable or holds something else */
  list() {
    try {
      /** @type {Draft[]} */
      const drafts = JSON.parse(localStorage.getItem(this.#key) ?? "[]");
      return drafts.filter((draft) => Object.values(draft.panels).every((text) => typeof text === "string"));
    } catch {
      return [];
    }
  }

  /**
   * @param {Draft} draft
   * @returns {boolean} whether it was kept
   */
  put(draft) {
    return this.#write([draft, ...this.list().filter(({ id }) => id !== draft.id)]);
  }

  /** @param {string} id */
  remove(id) {
    this.#write(this.list().filter((draft) => draft.id !== id));
  }

  /** @param {Draft[]} drafts */
  #write(drafts) {
    try {
      if (drafts.length > 0) {
        localStorage.setItem(this.#key, JSON.stringify(drafts));
      } else {
        localStorage.removeItem(this.#key);
      }
      return true;
    } catch {
      return false;
    }
  }
}
