// How a cell names states. The server's TableReader is the authority, and this must agree with it.

const NO_MOVE = new Set(["", "-", "–", "—", "−", "--", "∅", "Ø", "ø", "φ", "ϕ", "{}", "\\emptyset"]);
const MEMBER = /\{[^{}]*\}|\([^()]*\)|[^,;\s]+/g;

/**
 * A name in a cell, with the row that it names, if any.
 * @typedef {{ text: string, state: number | undefined }} Member
 */

/**
 * Composed accents, no invisible characters, plain spaces, and none at either end.
 * @param {string} text
 */
export function tidy(text) {
  return text
    .replace(/\p{Cf}|[\uFE00-\uFE0F]/gu, "")
    .replace(/\p{Z}/gu, " ")
    .normalize("NFC")
    .trim();
}

/** @param {string} text */
function isSet(text) {
  return text.startsWith("{") && text.indexOf("}") === text.length - 1;
}

/**
 * A name that is a set stands for the same state however its members are ordered and spaced.
 * @param {string} name
 */
export function key(name) {
  const text = tidy(name);
  return isSet(text)
    ? `{${text
        .slice(1, -1)
        .trim()
        .replace(/[,;\s]+$/, "")
        .split(/[,;\s]+/)
        .sort()
        .join(",")}}`
    : text;
}

/**
 * @param {readonly { name: string }[]} rows
 * @returns {Map<string, number>} the first row that has each name
 */
export function indexNames(rows) {
  const names = new Map();
  rows.forEach((row, index) => {
    const name = key(row.name);
    if (name !== "" && !names.has(name)) {
      names.set(name, index);
    }
  });
  return names;
}

/**
 * A row's name wins over any other reading, so states may be called {p,q} and ∅. Braces may be missing on one side,
 * where the cell means nothing else.
 * @param {string} cell
 * @param {Map<string, number>} names
 * @returns {Member[]}
 */
export function readCell(cell, names) {
  const text = tidy(cell);
  if (names.has(key(text))) {
    return [{ text, state: names.get(key(text)) }];
  }
  if (NO_MOVE.has(key(text))) {
    return [];
  }
  const members = (isSet(text) ? text.slice(1, -1) : text).match(MEMBER) ?? [];
  const read = members.map((member) => ({ text: member, state: names.get(key(member)) }));
  const whole = read.some(({ state }) => state === undefined)
    ? [...names].find(([name]) => asSet(name) === asSet(text))
    : undefined;
  return whole ? [{ text, state: whole[1] }] : read;
}

/** @param {string} text */
function asSet(text) {
  return key(isSet(text) ? text : `{${text}}`);
}

/**
 * @param {Member[]} members
 * @param {Map<string, number>} names
 * @param {string} typed what the cell holds now, which stays if it already says this
 * @returns {string | undefined} text that reads back as exactly these members, if there is any
 */
export function writeCell(members, names, typed) {
  // Unknown names go last, where a bracket left open cannot swallow a known one.
  const ordered = [
    ...members.filter(({ state }) => state !== undefined),
    ...members.filter(({ state }) => state === undefined),
  ];
  const texts = ordered.map((member) => member.text);
  /** @type {(text: string, wanted: Member[]) => boolean} */
  const says = (text, wanted) => {
    const read = readCell(text, names);
    return (
      read.length === wanted.length &&
      wanted.every((member, i) =>
        member.state === undefined ? read[i].text === member.text : read[i].state === member.state,
      )
    );
  };
  return says(typed, members)
    ? typed
    : [texts.join(","), texts.join("; "), `${texts.join(",")},`].find((text) => says(text, ordered));
}
