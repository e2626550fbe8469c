/**
 * A list in the browser's storage. It is read afresh each time, since another tab may have written to it.
 * @template T
 */
export class StoredList {
  #area;
  #key;
  #fits;

  /**
   * @param {"localStorage" | "sessionStorage"} area
   * @param {string} key
   * @param {(item: T) => boolean} fits whether an item has the expected shape; it may throw
   */
  constructor(area, key, fits) {
    this.#area = area;
    this.#key = key;
    this.#fits = fits;
  }

  /**
   * @param {string} prefix
   * @returns {string[]} the rest of each key in local storage that begins with it
   */
  static keysAfter(prefix) {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length));
    } catch {
      return [];
    }
  }

  /** @returns {T[]} none if storage is unavailable or holds something else */
  read() {
    try {
      return JSON.parse(window[this.#area].getItem(this.#key) ?? "[]").filter(this.#fits);
    } catch {
      return [];
    }
  }

  /**
   * @param {T[]} items
   * @returns {boolean} whether they were kept
   */
  write(items) {
    try {
      if (items.length > 0) {
        window[this.#area].setItem(this.#key, JSON.stringify(items));
      } else {
        window[this.#area].removeItem(this.#key);
      }
      return true;
    } catch {
      return false;
    }
  }
}
