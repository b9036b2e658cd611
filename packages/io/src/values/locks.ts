// Columns that say which reds must be selected, and which must not.

import { quoteName } from "@conrbds/core";
import { type Advice, attempt, parseConditions, setting } from "@conrbds/tables/file";
import { type CellTest, type Role, type Rows, testOf } from "@conrbds/tables/plan";
import { columnLabel, columnName, columnsHeaded, lookUpColumn } from "@conrbds/tables/table";
import { headingKey, isMarxanUnits, isNo, isYes, MARXAN_STATUS, means } from "@conrbds/tables/words";
import { flagOf } from "../reading/options";
import type { FileOptions, Table } from "../reading/reader";

const OPTIONS = ["lockedIn", "lockedOut"] as const;
type LockOption = (typeof OPTIONS)[number];
const WORDS = { lockedIn: "locked in", lockedOut: "locked out" };

export interface LockColumn {
  option: LockOption;
  column: number;
  holds: CellTest;
}

export type LockedRows = Record<LockOption, number[]>;

function isMark(cell: string): boolean {
  return isNo(cell) || isYes(cell);
}

function markIn(table: Table, option: LockOption, column: number): LockColumn {
  const holds: CellTest = (cell, line) => {
    if (isMark(cell)) return isYes(cell);
    const cause = `${quoteName(cell)} in ${columnName(table, column)} is neither yes nor no.`;
    throw table.file.error(cause, line, setting(option, `${columnLabel(table, column)}=${cell}`, "if it means yes"));
  };
  return { option, column, holds };
}

/** The option names a column of yes and no, or is a condition. It may be meant for another file. */
function lockColumns(table: Table, free: number[], option: LockOption): LockColumn[] {
  const { file, header = [] } = table;
  const given = file.options[option] ?? "auto";
  const chosen = given === "auto" && isMarxanUnits(header) ? `status=${MARXAN_STATUS[option]}` : given;
  if (chosen === "none") return [];
  if (chosen === "auto") {
    const isLock = (column: number): boolean => /lock/i.test(header[column]) || table.column(column).every(isMark);
    const columns = columnsHeaded(table, free, option).filter(isLock);
    if (columns.length < 2) return columns.map((column) => markIn(table, option, column));
    const choices = columns.map((column) => ({ value: header[column], label: `column ${column + 1}` }));
    throw file.ambiguous(`Several columns could say what is ${WORDS[option]}.`, option, choices);
  }
  const conditions = /[<>=]/.test(chosen) ? parseConditions(chosen) : [undefined];
  const columns = conditions.flatMap((condition) => lookUpColumn(table, condition?.column ?? chosen) ?? []);
  if (columns.length < conditions.length) return [];
  file.use(option);
  return columns.map((column, i) => {
    const condition = conditions[i];
    return condition
      ? { option, column, holds: testOf(table, condition, table.column(column)) }
      : markIn(table, option, column);
  });
}

/** A reserve that is not locked in changes the answer as surely as a missed border. */
function warnOfPossibleLocks(table: Table, free: number[], found: LockColumn[]): void {
  const { file, header = [] } = table;
  const isStatus = (column: number): boolean => headingKey(header[column]) === "status";
  const suspects = free.filter((column) => isStatus(column) || means(header[column], "mayLock", ...OPTIONS));
  if (suspects.length === 0 || OPTIONS.some((option) => file.options[option] === "none")) return;
  const unsaid = OPTIONS.filter((option) => (file.options[option] ?? "auto") === "auto");
  const values = suspects.map(() => new Set<string>());
  table.forEachRow((cells) => {
    for (const [i, column] of suspects.entries()) if (cells[column]) values[i].add(cells[column]);
  });
  suspects.forEach((column, i) => {
    const [cells, label] = [[...values[i]], columnLabel(table, column)];
    const open = unsaid.filter((option) => !found.some((lock) => lock.column === column && lock.option === option));
    const isMarxan = isStatus(column) && cells.every((cell) => /^[0-3]$/.test(cell));
    const word = cells.find((cell) => isYes(cell) || /reserve|protect|lock|exclu/i.test(cell));
    const warn = (...advice: Advice<FileOptions>[]): void =>
      file.warn(`${columnName(table, column)} may hold locks that are not applied.`, ...advice, [
        { [open[0]]: "none" },
        "to confirm",
      ]);
    const codes = Object.fromEntries(open.map((option) => [option, `${label}=${MARXAN_STATUS[option]}`]));
    if (isMarxan && open.some((option) => values[i].has(MARXAN_STATUS[option])))
      warn([codes, "if these are Marxan's codes"]);
    else if (word && open.length === 2 && !(isStatus(column) && isYes(word)))
      warn(
        [{ lockedIn: `${label}=${word}` }, "to require those rows"],
        [{ lockedOut: `${label}=${word}` }, "to forbid them"],
      );
  });
}

export function findLocks(table: Table, free: number[]): LockColumn[] {
  const found = OPTIONS.flatMap((option) => lockColumns(table, free, option));
  warnOfPossibleLocks(table, free, found);
  return found;
}

export function rolesOfLocks(found: LockColumn[]): Role[] {
  return found.map(({ column }) => ["lock", column]);
}

export function readLocks(
  rows: Rows<FileOptions>,
  found: LockColumn[],
  names: readonly string[],
  nameColumn = 0,
): LockedRows | undefined {
  const { table, cells, lines, filtered } = rows;
  const { file } = table;
  const [lockedIn, lockedOut] = OPTIONS.map((option) => {
    const tests = found.filter((lock) => lock.option === option);
    if (tests.length === 0) return [];
    const isLocked = (row: string[], line = 0): boolean =>
      tests.every(({ column, holds }) => holds(row[column] ?? "", line));
    const locked = cells.flatMap((row, i) => (isLocked(row, lines[i]) ? i : []));
    if (locked.length > 0) file.note(`${locked.length} ${WORDS[option]} by ${columnName(table, tests[0].column)}`);
    const kept = new Set(locked.map((row) => names[row]));
    // A place that is filtered out is out anyway.
    const isLost = (row: string[]): boolean =>
      !kept.has(row[nameColumn]) &&
      (option === "lockedIn" || /^(costs|benefits)$/.test(file.options.scope ?? "")) &&
      attempt(() => isLocked(row)) === true;
    const lost = filtered.filter(isLost).map((row) => row[nameColumn]);
    file.warnOfAny(`The row filter lifts a lock, as it leaves out what is ${WORDS[option]}`, lost, ["row"]);
    if (lost.length + locked.length === 0 && (file.options[option] ?? "auto") !== "auto")
      file.warn(`Nothing meets ${flagOf(option)}.`);
    return locked;
  });
  return found.length > 0 ? { lockedIn, lockedOut } : undefined;
}
