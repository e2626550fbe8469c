// Buttons under the table, one for each state that a cell names and that has no row.
import { button, element } from "./dom.js";
import { rowOf } from "./naming.js";

/** @import { Store } from "./store.js" */

const MOST_OFFERS = 3;

/**
 * @param {Store} store
 * @param {{ state: number, column: number }} [cell] only this cell's, if one is given
 * @returns {string[]}
 */
export function wantedNames({ automaton }, cell) {
  const faults = automaton.faults.filter(
    ({ state, column }) => !cell || (state === cell.state && column === cell.column),
  );
  return [...new Set(faults.flatMap((fault) => fault.wanted ?? []))];
}

/**
 * @param {HTMLElement} place the buttons go after it
 * @param {Store} store
 * @param {(name: string) => void} accept
 * @returns {(byEnter: string[]) => void} shows the offers, and the key beside those that Enter would accept
 */
export function connectOffers(place, store, accept) {
  const offers = element("span", { className: "offers" });
  /**
   * A button outlives a redrawing, which may come between the press and the release of a click.
   * @type {Map<string, HTMLButtonElement>}
   */
  const buttons = new Map();
  place.after(offers);
  return (byEnter) => {
    const { rows, rules } = store;
    const all = wantedNames(store);
    const names = all.filter((name, index) => index < MOST_OFFERS || byEnter.includes(name));
    for (const [name, offer] of buttons) {
      if (!names.includes(name)) {
        offer.remove();
        buttons.delete(name);
      }
    }
    for (const name of names) {
      const row = rows[rowOf(rows, name, rules.naming)];
      const offer = buttons.get(name) ?? button("", "small", () => accept(name));
      if (!buttons.has(name)) {
        offer.append(
          element("span", {}),
          element("code", { className: "as-typed" }),
          element("kbd", { ariaHidden: "true" }, "Enter"),
        );
        offers.append(offer);
        buttons.set(name, offer);
      }
      const [verb, code, key] = offer.children;
      verb.textContent = row ? "Write it as " : "Add the row ";
      code.textContent = row?.name ?? name;
      key.classList.toggle("idle", !byEnter.includes(name));
    }
  };
}
