// Rows of a name and a number: the blues' weights, or the reds' costs or benefits.

import { quoteName } from "@conrbds/core";
import {
  allNumbers,
  chosenColumns,
  chosenHeading,
  columnChoices,
  columnName,
  dataColumns,
  entriesIn,
  findColumn,
  headedAs,
  headingKey,
  headingKind,
  type IsKnown,
  isMissing,
  isNumber,
  looksLikeJson,
  numberIn,
  openTable,
  P_VALUE_HEADING,
  type Plan,
  parseJson,
  readByPlan,
  skipCountLine,
  skipTitle,
  type Table,
  type TextFile,
  takeCommentedHeader,
  takeHeader,
} from "@conrbds/tables/internal";
import { type Amount, type Entry, parseEntries, splitCurrency, type Written } from "./entries";

function bare(cell = ""): string {
  return splitCurrency(cell).number;
}

/** The columns that a flag or their headings say hold the amount. */
function headedColumns(table: Table, amount: Amount, columns: number[]): number[] {
  const { file, header } = table;
  const keys = columns.map((column) => headingKey(header?.[column] ?? ""));
  if (amount === "weight") {
    const heading = file.tree?.pThreshold ? P_VALUE_HEADING : /^(weights?|score|value|population|demand|prize)$/;
    return columns.filter((_column, i) => heading.test(keys[i]));
  }
  const chosen = chosenHeading(file.options, amount);
  return chosen ? [findColumn(table, chosen, `${amount}Column`)] : headedAs(amount, keys).map((i) => columns[i]);
}

function findHeader(table: Table, amount: Amount, isKnown: IsKnown): void {
  const [cells, next = []] = table.sample.slice(0, 2).map((row) => row.cells.map(bare));
  // A first row with a faulty number is an error, not a header.
  const isFaulty =
    isKnown(cells[0]) ||
    (!cells.some(headingKind) &&
      cells.slice(1).some((cell) => isMissing(cell) || /^([-+]?inf|#|[-+.]?\d)/i.test(cell)));
  const namesNumbers =
    next.some((cell, i) => isNumber(cell) && !isNumber(cells[i] ?? "")) &&
    (!isNumber(cells.at(-1) ?? "") || headingKind(cells[0]) === "plain");
  // The first p-value may well be missing.
  const namesPValues = cells.slice(1).some((cell) => P_VALUE_HEADING.test(headingKey(cell)));
  const namesAmount = amount !== "weight" && headedAs(amount, cells.map(headingKey)).length > 0;
  const isHeader =
    cells[0] === "" ||
    (namesAmount && !isKnown(cells[0]) && !cells.some(isNumber)) ||
    (!isFaulty && (namesNumbers || namesPValues || cells.every((cell) => headingKind(cell) === "plain")));
  if ((table.file.options[`${amount}sHeader`] ?? (isHeader ? "yes" : "no")) === "yes") takeHeader(table);
  else takeCommentedHeader(table);
}

function findColumns(table: Table, amount: Amount, isKnown: IsKnown): number[] {
  const { file, header, sample } = table;
  // A longer row is then refused with its line.
  const columns = !header && sample[0].cells.length === 2 ? [0, 1] : dataColumns(table);
  if (columns.length < 2)
    throw file.error("Each row needs a name and a number. Put a tab or a comma between them.", table.sample[0].line);
  const numeric = columns.filter((column) => allNumbers(table.column(column).map(bare)));
  const headed = headedColumns(table, amount, columns);
  if (columns.length === 2) {
    const isReversed =
      headed.length === 1
        ? headed[0] === columns[0]
        : numeric.length === 1 &&
          numeric[0] === columns[0] &&
          !table.column(columns[1]).some(isNumber) &&
          !table.column(columns[0]).some(isKnown);
    return isReversed ? columns.reverse() : columns;
  }
  const free = columns.filter((column) => !headed.includes(column));
  const textual = free.filter((column) => !numeric.includes(column));
  const name =
    [...textual, ...free].find((column) => table.column(column).some(isKnown)) ?? textual[0] ?? free[0] ?? columns[0];
  const values = (headed.length > 0 ? headed : numeric).filter((column) => column !== name);
  if (values.length === 1) return [name, values[0]];
  const others = values.length > 0 ? values : columns.filter((column) => column !== name);
  throw file.ambiguous(
    `It is not clear which column holds the ${amount}.`,
    `${amount}sColumns`,
    columnChoices(
      table,
      others.map((column) => [name, column]),
    ),
  );
}

async function tableEntries(file: TextFile, amount: Amount, isKnown: IsKnown): Promise<Entry[]> {
  const table = await openTable(file);
  skipTitle(table, isKnown);
  skipCountLine(table);
  findHeader(table, amount, isKnown);
  const [name, value] = chosenColumns(table, `${amount}sColumns`) ?? findColumns(table, amount, isKnown);
  if (table.width > 2) file.note(`from ${columnName(table, name)} and ${columnName(table, value)}`);
  const rows: Written[] = [];
  const width = Math.max(table.sample[0].cells.length, 2);
  const row = (cells: string[], line: number): void => {
    if (!table.header && width === 2 && cells.length > 2)
      throw file.error(
        "The row has more than a name and a number. Put quotes around a cell that holds the delimiter.",
        line,
      );
    if (!cells[name]) throw file.error("The name is missing. Fill it in or remove the row.", line);
    // Tests for differential expression leave some genes without a p-value.
    if (file.tree?.pThreshold && isMissing(cells[value] ?? "")) file.note("rows without a p-value left out");
    else rows.push([cells[name], cells[value] ?? "", line]);
  };
  const plan: Plan = {
    file: `${amount}s`,
    roles: [
      ["name", name],
      [amount, value],
    ],
    basis: "position",
    isKnown,
  };
  readByPlan(table, plan, { row });
  return parseEntries(table, amount, rows);
}

export async function entriesOf(file: TextFile, amount: Amount, isKnown: IsKnown): Promise<Entry[]> {
  if (file.tabulated || !looksLikeJson(file.text)) return tableEntries(file, amount, isKnown);
  const json = parseJson(file.text, file.name);
  if (file.takeRecords(json)) return tableEntries(file, amount, isKnown);
  const entries = entriesIn(json, `the ${amount}s`, file.name);
  if (amount !== "weight") return parseEntries({ file }, amount, entries);
  return entries.map(([name, value]) => [name, numberIn(value, `The weight of ${quoteName(name)}`, file.name)]);
}
