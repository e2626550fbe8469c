import { AccountDrafts } from "./account-drafts.js";
import { browserDrafts } from "./draft-replica.js";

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

/** One person's drafts for one page. They follow the account if the server sent its own with the page. */
export class DraftStorage {
  #browser;
  #account;
  /** Called when `list` has changed because of another device or tab. */
  onChange = () => {};

  /**
   * @param {string} author
   * @param {string} page
   */
  constructor(author, page) {
    const stored = document.getElementById("account-drafts");
    this.#browser = browserDrafts(author, page);
    this.#account = stored && new AccountDrafts(author, page, stored, () => this.onChange());
  }

  /** @returns {Draft[]} newest first */
  list() {
    return this.#account ? this.#account.list() : this.#browser.read();
  }

  /**
   * @param {Draft} draft
   * @returns {boolean} whether the browser has kept it
   */
  put(draft) {
    return this.#account ? this.#account.put(draft) : this.#browser.write([draft, ...this.#without(draft.id)]);
  }

  /** @param {string} id */
  remove(id) {
    if (this.#account) {
      this.#account.remove(id);
    } else {
      this.#browser.write(this.#without(id));
    }
  }

  /** @param {string} id */
  #without(id) {
    return this.list().filter((draft) => draft.id !== id);
  }
}
