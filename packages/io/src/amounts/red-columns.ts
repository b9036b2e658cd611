// What a table of points or parcels, or the nodes of a graph, say about each red: its cost, its benefit and its lock.

import { quoteName } from "@conrbds/core";
import type { Locks } from "@conrbds/core/internal";
import { flagOf } from "@conrbds/tables";
import {
  type CellTest,
  chosenHeading,
  columnName,
  conditionsOf,
  findColumn,
  headedAs,
  headingKey,
  isMissing,
  isNo,
  isYes,
  type Plan,
  type Table,
  type TextFile,
  testOf,
} from "@conrbds/tables/internal";
import { parseEntries, RED_AMOUNTS, type RedAmount } from "./entries";
import type { RedFacts } from "./facts";

export interface Columns {
  headings: readonly string[];
  /** Some of a column's values. */
  sample(column: number): unknown[];
  find(heading: string, option: `${RedAmount}Column`): number;
}

export function unusedWarning(amount: RedAmount, what: string, remedy: string): string {
  const outcome = amount === "cost" ? "each counts as 1" : "they are not counted";
  return `${what} seems to hold ${amount}s, but ${outcome}. Add ${remedy} to use them, or --${amount}-column none.`;
}

/** The column that the flag names, or for "auto" the one that is headed so. One that is passed over is reported. */
export function chooseColumn(
  file: TextFile,
  amount: RedAmount,
  { headings, sample, find }: Columns,
): number | undefined {
  const option = `${amount}Column` as const;
  const chosen = chosenHeading(file.options, amount);
  if (chosen !== undefined) return find(chosen, option);
  if (file.options[option] === "none") return undefined;
  const holdsWords = (column: number): boolean => {
    const cells = sample(column).map((value) => String(value ?? ""));
    return !cells.every(isMissing) && !cells.some((cell) => /\d/.test(cell));
  };
  const keys = headings
    .map(headingKey)
    .map((key, i) => (headedAs(amount, [key]).length > 0 && !holdsWords(i) ? key : ""));
  const [first, ...others] = headedAs(amount, keys);
  if (first === undefined) return undefined;
  if (file.options[option] === undefined) {
    const heading = quoteName(headings[first]);
    file.warn(unusedWarning(amount, heading, `${flagOf(option)} ${heading}`));
    return undefined;
  }
  if (others.length === 0) return first;
  const choices = [first, ...others].map((i) => ({ value: headings[i], label: `as in ${sample(i)[0]}` }));
  throw file.ambiguous(`Several columns could hold the ${amount}.`, option, choices);
}

const LOCKS = {
  lockedIn: { list: "required", heading: /^(is )?(lock(ed)? ?in|required?|mandatory)$/ },
  lockedOut: { list: "forbidden", heading: /^(is )?(lock(ed)? ?out|forbid(den)?|excluded?)$/ },
} as const;

interface Lock {
  list: keyof Locks;
  column: number;
  holds: CellTest;
}

/** The flag names a column of yes and no, or is a condition as for `--where`. */
function findLock(table: Table, option: keyof typeof LOCKS): Lock[] {
  const { file, header = [] } = table;
  const { list, heading } = LOCKS[option];
  const chosen = file.options[option] ?? "none";
  if (chosen === "none") return [];
  if (/[<>=]/.test(chosen))
    return conditionsOf({ where: chosen }).map((condition) => {
      const column = findColumn(table, condition.column, option);
      return { list, column, holds: testOf(table, condition, table.column(column)) };
    });
  const columns =
    chosen === "auto"
      ? header.flatMap((cell, i) => (heading.test(headingKey(cell)) ? i : []))
      : [findColumn(table, chosen, option)];
  if (columns.length > 1) {
    const choices = columns.map((i) => ({ value: header[i], label: `column ${i + 1}` }));
    throw file.ambiguous(`Several columns could say what is ${list}.`, option, choices);
  }
  return columns.map((column) => {
    const holds: CellTest = (cell, line) => {
      if (isMissing(cell) || isNo(cell) || isYes(cell)) return isYes(cell);
      const example = quoteName(`${header[column] ?? column + 1}=${cell}`);
      throw file.error(
        `${quoteName(cell)} in ${columnName(table, column)} is neither yes nor no. Correct it, or give a condition such as ${flagOf(option)} ${example}.`,
        line,
      );
    };
    return { list, column, holds };
  });
}

function readLocks({ file }: Table, found: Lock[], names: string[], { cells, lines }: Rows): Locks {
  const locks: Locks = { required: [], forbidden: [] };
  for (const list of new Set(found.map((lock) => lock.list))) {
    const tests = found.filter((lock) => lock.list === list);
    locks[list] = names.filter((_name, i) =>
      tests.every(({ column, holds }) => holds(cells[i][column] ?? "", lines[i])),
    );
    const flag = list === "required" ? "lockedIn" : "lockedOut";
    if (locks[list].length === 0 && file.options[flag] !== "auto") file.warn(`Nothing meets ${flagOf(flag)}.`);
  }
  const forbidden = new Set(locks.forbidden);
  const both = locks.required.find((name) => forbidden.has(name));
  if (both === undefined) return locks;
  throw file.error(
    `${quoteName(both)} is both locked in and locked out. Take one lock off.`,
    lines[names.indexOf(both)],
  );
}

export interface Rows {
  cells: string[][];
  lines: number[];
  /** From JSON, whose numbers have no decimal mark to find. */
  values?: unknown[][];
  /** Cells of other columns, which may show the decimal mark. */
  numbers?: string[];
}

/** For a table with a red on each row: the roles for its plan, and then what its rows say. */
export function findRedColumns(table: Table): { roles: Plan["roles"]; read(names: string[], rows: Rows): RedFacts } {
  const { file } = table;
  const columns: Columns = {
    headings: table.header ?? [],
    sample: (column) => table.column(column),
    find: (heading, option) => findColumn(table, heading, option),
  };
  const amounts = RED_AMOUNTS.flatMap((amount): [RedAmount, number][] => {
    const column = chooseColumn(file, amount, columns);
    return column === undefined ? [] : [[amount, column]];
  });
  const locks = [...findLock(table, "lockedIn"), ...findLock(table, "lockedOut")];
  return {
    roles: [...amounts, ...locks.map(({ column }): ["lock", number] => ["lock", column])],
    read(names, rows): RedFacts {
      const facts: RedFacts = {};
      const values = rows.values ?? rows.cells;
      for (const [amount, column] of amounts) {
        file.note(`${amount}s from ${columnName(table, column)}`);
        const entries = parseEntries(
          table,
          amount,
          names.map((name, i) => [name, values[i][column], rows.lines[i]]),
          rows.numbers,
        );
        facts[amount] = { file, entries };
      }
      if (locks.length > 0) facts.locks = readLocks(table, locks, names, rows);
      for (const { list, column } of locks)
        file.note(
          `${facts.locks?.[list].length} locked ${list === "required" ? "in" : "out"} by ${columnName(table, column)}`,
        );
      return facts;
    },
  };
}
