// Each edit takes rows and returns new ones. It leaves alone every cell that it need not touch, and keeps every name
// in a cell that it does not know.
import { indexNames, key, readCell, tidy, writeCell } from "./cells.js";
import { ANY_NAME, describeNames, isComposite, rowOf, standardName } from "./naming.js";

/** @import { Fault, Row, Rules } from "./automaton.js" */
/** @import { Member } from "./cells.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Naming } from "./naming.js" */

/** An edit that the table cannot hold. Its message is for the user. */
export class Refusal extends Error {}

/**
 * @param {readonly Row[]} rows
 * @param {number} state
 * @param {Partial<Row>} changes
 */
export function changed(rows, state, changes) {
  return rows.map((row, index) => (index === state ? { ...row, ...changes } : row));
}

/**
 * @param {readonly Row[]} rows
 * @param {string} [wanted] a name, which is numbered if it is taken
 */
function freeName(rows, wanted) {
  const names = indexNames(rows);
  let name = wanted ?? "q0";
  for (let number = wanted ? 2 : 1; names.has(name); number++) {
    name = `${wanted ?? "q"}${number}`;
  }
  return name;
}

/**
 * @param {readonly Row[]} rows
 * @param {Naming} naming
 * @returns {string} a name that the task allows for one more state; empty if only the student can choose it
 */
export function nextName(rows, naming) {
  if (naming.kind !== "given") {
    return naming.kind === "any" ? freeName(rows) : "";
  }
  const name = naming.states[0].find((state) => rowOf(rows, state, naming) < 0);
  if (name === undefined) {
    throw new Refusal("This exercise keeps the states of the given NFA, and each of them is here already.");
  }
  return name;
}

/**
 * @param {readonly Row[]} rows
 * @param {string} typed
 * @param {Naming} naming
 * @returns {string} the usual spelling of a name that the task allows, and that none of the rows has
 */
export function checkedName(rows, typed, naming) {
  const name = standardName(typed, naming);
  if (name === undefined) {
    throw new Refusal(naming.kind === "any" ? "A state needs a name." : `The name must be ${describeNames(naming)}.`);
  }
  if (rowOf(rows, name, naming) >= 0) {
    throw new Refusal(`Another state is named ${tidy(rows[rowOf(rows, name, naming)].name)}.`);
  }
  return naming.kind === "any" ? tidy(typed) : name;
}

/**
 * Makes each cell that wants one of the rows spell its name as that row does.
 * @param {readonly Row[]} rows
 * @param {readonly Fault[]} faults
 * @param {Naming} naming
 */
export function respelled(rows, faults, naming) {
  return rows.map((row, state) => ({
    ...row,
    cells: row.cells.map((cell, column) => {
      const wanted = faults.find((fault) => fault.state === state && fault.column === column)?.wanted ?? [];
      const spellings = wanted.flatMap((name) => rows[rowOf(rows, name, naming)]?.name ?? []).map(tidy);
      if (isComposite(naming) || spellings.length === 0) {
        return spellings[0] ?? cell;
      }
      const names = indexNames(rows);
      const members = readCell(cell, names).map((member) => {
        const to = member.state ?? rowOf(rows, member.text, naming);
        return member.state === undefined && to >= 0 ? { text: tidy(rows[to].name), state: to } : member;
      });
      return written(members, names, cell);
    }),
  }));
}

/**
 * @param {readonly Row[]} rows
 * @param {Rules} rules
 * @param {Point} position
 * @param {string} name
 */
export function withState(rows, rules, position, name) {
  if (rows.length >= rules.mostRows) {
    throw new Refusal(`The editor holds at most ${rules.mostRows} states.`);
  }
  return [
    ...rows,
    { name, initial: rows.length === 0, accepting: false, cells: rules.columns.map(() => ""), position },
  ];
}

/**
 * @param {readonly Row[]} rows
 * @param {number} state
 */
export function withoutState(rows, state) {
  const names = indexNames(rows);
  return rewritten(
    rows.filter((_, index) => index !== state),
    (cell) =>
      readCell(cell, names)
        .filter((member) => member.state !== state)
        .map((member) =>
          member.state !== undefined && member.state > state ? { ...member, state: member.state - 1 } : member,
        ),
  );
}

/**
 * Arrows follow the state to its new name.
 * @param {readonly Row[]} rows
 * @param {number} state
 * @param {string} name
 */
export function renamed(rows, state, name) {
  if (key(name) === "") {
    throw new Refusal("A state needs a name.");
  }
  if (rows.some((row, index) => index !== state && key(row.name) === key(name))) {
    throw new Refusal(`Another state is named ${tidy(name)}.`);
  }
  const names = indexNames(rows);
  return rewritten(changed(rows, state, { name }), (cell) =>
    // A cell that was waiting for this name keeps it, even if the name has spaces.
    key(cell) === key(name) && readCell(cell, names).some((member) => member.state === undefined)
      ? [{ text: tidy(name), state }]
      : readCell(cell, names).map((member) => (member.state === state ? { text: tidy(name), state } : member)),
  );
}

/**
 * Makes the arrow between two states read exactly these columns. With none, it is gone.
 * @param {readonly Row[]} rows
 * @param {number} from
 * @param {number} to
 * @param {number[]} columns
 */
export function withArrow(rows, from, to, columns) {
  const names = indexNames(rows);
  if (columns.length > 0 && names.get(key(rows[to].name)) !== to) {
    throw new Refusal(`Give the state in row ${to + 1} a name of its own first.`);
  }
  const cells = rows[from].cells.map((cell, column) => {
    const members = readCell(cell, names);
    const others = members.filter((member) => member.state !== to);
    const present = others.length < members.length;
    if (present === columns.includes(column)) {
      return cell;
    }
    return written(present ? others : [...others, { text: tidy(rows[to].name), state: to }], names, cell);
  });
  return changed(rows, from, { cells });
}

/**
 * @param {readonly Row[]} rows
 * @param {Naming} naming
 * @returns {number} a state that already rejects whatever follows, or -1. Among sets and pairs, its name says so
 */
export function deadState(rows, naming) {
  if (isComposite(naming)) {
    return rowOf(rows, "∅", naming);
  }
  const names = indexNames(rows);
  return rows.findIndex((row, state) => {
    const cells = row.cells.map((cell) => readCell(cell, names));
    return (
      !row.accepting && !row.initial && cells.every((members) => members.length === 1 && members[0].state === state)
    );
  });
}

/**
 * Sends each missing arrow to the dead state, which is added at `position` if there is none.
 * @param {readonly Row[]} rows
 * @param {Rules} rules
 * @param {Fault[]} missing
 * @param {Point} position
 */
export function completed(rows, rules, missing, position) {
  const { naming = ANY_NAME } = rules;
  const found = deadState(rows, naming);
  const name = naming.kind === "subsets" ? "∅" : freeName(rows, "dead");
  const all = found < 0 ? withState(rows, rules, position, name) : rows;
  const dead = found < 0 ? rows.length : found;
  return all.map((row, state) => ({
    ...row,
    cells: row.cells.map((cell, column) => {
      const lacking =
        state === dead
          ? column < rules.symbols.length
          : missing.some((fault) => fault.state === state && fault.column === column);
      return lacking ? tidy(all[dead].name) : cell;
    }),
  }));
}

/**
 * @param {readonly Row[]} rows with their new names and their old cells
 * @param {(cell: string) => Member[]} meaning what each cell must now say
 */
function rewritten(rows, meaning) {
  const names = indexNames(rows);
  return rows.map((row) => ({ ...row, cells: row.cells.map((cell) => written(meaning(cell), names, cell)) }));
}

/**
 * @param {Member[]} members
 * @param {Map<string, number>} names
 * @param {string} typed
 */
function written(members, names, typed) {
  const text = writeCell(members, names, typed);
  if (text === undefined) {
    const list = members.map((member) => `“${member.text}”`).join(" and ");
    throw new Refusal(`One cell of the table cannot hold ${list}. Use names without spaces or commas.`);
  }
  return text;
}
