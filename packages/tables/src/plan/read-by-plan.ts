import { quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import { UNCOMPUTED } from "../file/tabulate";
import type { TableLayout } from "../file/text-file";
import { columnName } from "../table/columns";
import { delimiterName } from "../table/delimiter";
import type { PairVisitor, Table } from "../table/table";
import { isTotal } from "../words/marks";
import { findRules } from "./doubts";
import { Leftovers } from "./leftovers";
import { nameColumns, type Plan, type Rule, roleFinder } from "./plan";
import { profilesOf } from "./profile";
import { conditionsOn, listOfValues, referenceTo, testOf } from "./where";

export interface Visitor {
  row(cells: string[], line: number): void;
  /** A row that does not count, whose names still exist. The cell that spoke against it is blank. */
  leftOut?(cells: string[]): void;
  /** A row that one of the user's conditions takes out, as it stands. */
  filtered?(cells: string[]): void;
  /** A quicker way for rows of two bare words, used if nothing else has to see them. */
  pair?: PairVisitor;
}

/** A rule or one of the user's conditions, and what it has met so far. */
interface Tally extends Rule {
  condition?: string;
  rows: number;
  /** The first few. */
  values: Set<string>;
}

const MOST_VALUES = 6;
const SHOWN = { rows: 3, columns: 300, ofTheRest: 6, characters: 60 };

function report(table: Table, tally: Tally, allRows: number): void {
  const { file } = table;
  const { column, condition, verdict, rows, values, what, opposite } = tally;
  const name = columnName(table, column);
  if (condition && rows === allRows)
    throw file.error(`No row meets ${quoteName(condition)}: ${name} holds ${someOf([...values])}. Correct it.`);
  if (condition) file.note(`${counted(rows, "row")} left out by ${quoteName(condition)}`);
  // What all rows have in common does not tell them apart.
  if (condition || rows === 0 || (rows === allRows && verdict === "doubtful" && !what)) return;
  const which = `${counted(rows, "row")} ${what ?? `with ${someOf([...values])} in ${name}`}`;
  const reference = referenceTo(table, column);
  const keep = { where: `${reference}=*` };
  const drop = { where: `${reference}!=${listOfValues(values)}`.replace(/=""$/, "=") };
  if (verdict === "certain") file.note(`${which} left out`);
  else if (verdict === "likely") file.warn(`${which} left out.`, [opposite ?? keep, "to count them"]);
  else file.warn(`${which} counted like the others.`, [opposite ?? drop, "to leave them out"], [keep, "to confirm"]);
}

function layoutOf(table: Table, plan: Plan, filters: Tally[]): TableLayout {
  const { header, sample, width } = table;
  const roleOf = roleFinder(plan);
  const columns: TableLayout["columns"] = [];
  const rows = sample.filter(({ cells }) => !table.repeatsHeader(cells)).slice(0, SHOWN.rows);
  let ofTheRest = 0;
  for (let i = 0; i < Math.min(width, SHOWN.columns); i++) {
    const role = roleOf(i) ?? (filters.some(({ column }) => column === i) ? "filter" : "unused");
    if (role === "unused" && i === plan.added) continue;
    if (role === plan.rest && ++ofTheRest > SHOWN.ofTheRest) continue;
    const cells = rows.map((row) => (row.cells[i] ?? "").slice(0, SHOWN.characters));
    columns.push({ number: i + 1, ...(header?.[i] && { heading: header[i] }), role, cells });
  }
  const describe = ({ condition, column, what, values }: Tally): string =>
    condition ?? `no rows ${what ?? `with ${someOf([...values])} in ${columnName(table, column)}`}`;
  return {
    ...(!table.file.tabulated && { delimiter: delimiterName(table.delimiter) }),
    ...(table.headerLine && { headerLine: table.headerLine }),
    width: plan.added === undefined || roleOf(plan.added) ? width : width - 1,
    columns,
    skipped: table.skipped.toSorted((a, b) => a.line - b.line),
    filters: filters.filter(({ condition, rows }) => condition || rows > 0).map(describe),
    ...(plan.unit && { unit: plan.unit }),
  };
}

function checkFormulas(table: Table, roleOf: ReturnType<typeof roleFinder>, cells: string[], line: number): void {
  cells.forEach((cell, column) => {
    if (cell !== UNCOMPUTED) return;
    const message = `A formula in ${columnName(table, column)} has no stored value. Open the workbook in a spreadsheet program and save it.`;
    if ((roleOf(column) ?? "unused") !== "unused") throw table.file.error(message, line);
    table.file.warn(message);
  });
}

/** Refuses a row that cannot be read by the plan, and says whether it is a row of totals. */
function rowChecker(table: Table, plan: Plan): (cells: string[], line: number) => boolean {
  const { file, header } = table;
  const roleOf = roleFinder(plan);
  const widest = header && !plan.isRagged ? header.length : Infinity;
  const [name = 0] = nameColumns(plan);
  const hasTotals = plan.rest === "entry" || plan.rows === "values" || plan.rows === "names";
  return (cells, line) => {
    if (cells.length > widest) {
      throw file.error(
        `The row has ${cells.length} cells but the header has ${widest}. Put quotes around a cell that holds the delimiter.`,
        line,
      );
    }
    if (hasTotals && isTotal(cells[name] ?? "") && !plan.isKnown?.(cells[name])) {
      table.skipTotals(cells[name], line);
      return true;
    }
    if (file.hasUncomputed) checkFormulas(table, roleOf, cells, line);
    return false;
  };
}

/** Checks the plan, visits the rows that count, and leaves the description of it all in `file.layout`. */
export function readByPlan(table: Table, plan: Plan, visitor: Visitor): void {
  const { file } = table;
  const conditions = conditionsOn(table, plan.rest === "entry");
  // The cells of a matrix or of a list are all of one kind.
  const profiles = plan.rest ? [] : profilesOf(table);
  const rules = findRules(table, plan, profiles, conditions);
  const asked = conditions.map(([condition, column]) => {
    const meets = testOf(table, condition, table.column(column));
    const denies: Rule["denies"] = (cell, line) => !meets(cell, line);
    return { column, denies, verdict: "certain" as const, condition: condition.text };
  });
  const drops = ({ verdict }: Rule): boolean => verdict !== "doubtful";
  const tallies = [...asked, ...rules.filter(drops), ...rules.filter((rule) => !drops(rule))].map(
    (rule): Tally => ({ ...rule, rows: 0, values: new Set() }),
  );
  const isSkipped = rowChecker(table, plan);
  // A condition on a cohort or a species may be meant to take names out too. One on a score or a call is not.
  const selectsGroup = conditions.some(
    ([{ operator }, column]) =>
      !/[<>]/.test(operator) && profiles[column] && !profiles[column].kind && !nameColumns(plan).includes(column),
  );
  const leftovers =
    selectsGroup && visitor.leftOut && !file.options.filteredNames ? new Leftovers(table, plan) : undefined;
  let rows = 0;
  const visit = (cells: string[], line: number): void => {
    if (isSkipped(cells, line)) return;
    rows++;
    for (const tally of tallies) {
      const cell = cells[tally.column] ?? "";
      if (!tally.denies(cell, line)) continue;
      tally.rows++;
      if (tally.values.size < MOST_VALUES) tally.values.add(cell);
      if (!drops(tally)) continue;
      if (tally.condition) visitor.filtered?.([...cells]);
      cells[tally.column] = "";
      leftovers?.see(cells, !tally.condition);
      if (!tally.condition || file.use("filteredNames") !== "drop") visitor.leftOut?.(cells);
      return;
    }
    leftovers?.see(cells, true);
    visitor.row(cells, line);
  };
  table.forEachRow(visit, tallies.length === 0 && !file.hasUncomputed ? visitor.pair : undefined);
  for (const tally of tallies) report(table, tally, rows);
  file.layout = layoutOf(table, plan, tallies.filter(drops));
  leftovers?.warn();
  const unused = file.layout.columns.filter(
    ({ role, heading, cells }) => role === "unused" && (heading || cells.some(Boolean)),
  );
  if (unused.length === 0) return;
  const listed = unused.slice(0, 2).map(({ number }) => columnName(table, number - 1));
  file.note(`${listed.join(", ")}${unused.length > 2 ? ` and ${unused.length - 2} more` : ""} unused`);
}
