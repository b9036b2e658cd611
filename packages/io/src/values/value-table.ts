// Rows of a name and a number: the weights of blues or of vertices, or the reds' costs or benefits.

import { counted } from "@conrbds/core/internal";
import { entriesIn } from "@conrbds/tables/file";
import { type Role, readRows } from "@conrbds/tables/plan";
import {
  allColumns,
  chosenColumns,
  columnChoices,
  columnName,
  columnsHeaded,
  dataColumns,
  findColumn,
  type IsKnown,
  openTable,
  settleHeader,
  skipPreamble,
} from "@conrbds/tables/table";
import { allNumbers, headingKind, isMissing, isNumber, type Meaning, means } from "@conrbds/tables/words";
import type { Table, TextFile } from "../reading/reader";
import { findLocks, type LockedRows, readLocks, rolesOfLocks } from "./locks";
import { columnValues, splitCurrency, type Values, valuesOf } from "./values";

type Quantity = "weight" | "cost" | "benefit";

function bare(cell = ""): string {
  return splitCurrency(cell).number;
}

function meaningsOf(file: TextFile, quantity: Quantity): Meaning[] {
  if (quantity !== "weight") return [quantity];
  return typeof file.options.pThreshold === "number" ? ["pValue"] : ["score", "weight"];
}

function findValuesHeader(table: Table, quantity: Quantity, isKnown: IsKnown): void {
  const [cells, next = []] = table.sample.slice(0, 2).map((row) => row.cells.map(bare));
  // A first row with a faulty number is an error, not a header.
  const isFaulty =
    isKnown(cells[0]) ||
    (!cells.some(headingKind) &&
      cells.slice(1).some((cell) => isMissing(cell) || /^([-+]?inf|#|[-+.]?\d)/i.test(cell)));
  const namesNumbers =
    next.some((cell, i) => isNumber(cell) && !isNumber(cells[i] ?? "")) &&
    (!isNumber(cells.at(-1) ?? "") || headingKind(cells[0]) === "plain");
  // The first number may well be missing.
  const namesQuantity =
    cells.some((cell) => means(cell, quantity)) || cells.slice(1).some((cell) => means(cell, "pValue"));
  const isHeader =
    cells[0] === "" ||
    (namesQuantity && !isKnown(cells[0]) && !cells.some(isNumber)) ||
    (!isFaulty && (namesNumbers || cells.every((cell) => headingKind(cell) === "plain")));
  settleHeader(table, isHeader);
}

/** The columns that an option or their headings say hold the quantity. */
function headedColumns(table: Table, quantity: Quantity, columns: number[]): number[] {
  const chosen = quantity === "weight" ? undefined : table.file.use(`${quantity}Column`);
  if (!chosen || chosen === "auto" || chosen === "none")
    return columnsHeaded(table, columns, ...meaningsOf(table.file, quantity));
  return [findColumn(table, chosen, `${quantity as "cost" | "benefit"}Column`)];
}

function findValueColumns(table: Table, quantity: Quantity, what: string, isKnown: IsKnown): number[] {
  const { file, header, sample } = table;
  // A longer row is then refused with its line.
  const columns = !header && sample[0].cells.length === 2 ? [0, 1] : dataColumns(table);
  if (columns.length < 2)
    throw file.error("Each row needs a name and a number. Put a tab or a comma between them.", sample[0].line);
  const numeric = columns.filter((column) => allNumbers(table.column(column).map(bare)));
  const headed = headedColumns(table, quantity, columns);
  const known = (column: number): number => table.column(column).filter(isKnown).length;
  if (columns.length === 2) {
    const [first, second] = columns;
    const opensWithNumbers = numeric[0] === first && !table.column(second).some(isNumber) && known(first) === 0;
    return (headed.length === 1 ? headed[0] === first : opensWithNumbers) ? [second, first] : columns;
  }
  const free = columns.filter((column) => !headed.includes(column));
  const textual = free.filter((column) => !numeric.includes(column));
  const bestKnown = (among: number[]): number | undefined => among.filter(known).sort((a, b) => known(b) - known(a))[0];
  const name =
    bestKnown(textual) ??
    free.find(known) ??
    columnsHeaded(table, textual, "geneSymbol")[0] ??
    textual[0] ??
    free[0] ??
    columns[0];
  const values = (headed.length > 0 ? headed : numeric).filter((column) => column !== name);
  const others = numeric.filter((column) => column !== name && column !== values[0]);
  const [rival] = quantity === "weight" ? columnsHeaded(table, others, "headcount") : [];
  if (values.length === 1 && rival === undefined) return [name, values[0]];
  const candidates =
    values.length > 0 ? new Set([...values, rival ?? values[0]]) : columns.filter((column) => column !== name);
  const pairs = Array.from(candidates, (column) => [name, column]);
  throw file.ambiguous(`It is not clear which column holds the ${what}.`, "columns", columnChoices(table, pairs));
}

export async function readValueTable(
  file: TextFile,
  quantity: Quantity,
  isKnown: IsKnown = () => false,
): Promise<Values & { locks?: LockedRows }> {
  const what = meaningsOf(file, quantity)[0] === "pValue" ? "p-value" : quantity;
  const json = file.json();
  if (json !== undefined && !file.takeRecords(json)) {
    const entries = entriesIn(json, `the ${what}s`, file);
    file.describe(`${quantity}s`, counted(entries.length, "name"));
    return valuesOf({ file }, what, { names: entries.map(([name]) => name), cells: entries.map(([, cell]) => cell) });
  }
  const table = await openTable(file);
  skipPreamble(table, isKnown);
  findValuesHeader(table, quantity, isKnown);
  const [name, value] = chosenColumns(table) ?? findValueColumns(table, quantity, what, isKnown);
  if (table.width > 2) file.note(`from ${columnName(table, name)} and ${columnName(table, value)}`);
  const free = allColumns(table).filter((column) => column !== name && column !== value);
  const lockColumns = quantity === "weight" ? [] : findLocks(table, free);
  const roles: Role[] = [["name", name], [quantity, value], ...rolesOfLocks(lockColumns)];
  const all = readRows(table, { rows: "values", roles, basis: "position", isKnown });
  const isPair = !table.header && table.sample[0].cells.length <= 2;
  const hasName = all.cells.map((cells, row) => {
    if (isPair && cells.length > 2)
      throw file.error(
        "The row has more than a name and a number. Put quotes around a cell that holds the delimiter.",
        all.lines[row],
      );
    if (!cells[name]) file.leaveOut("without a name", all.lines[row]);
    return Boolean(cells[name]);
  });
  const rows = {
    ...all,
    cells: all.cells.filter((_row, i) => hasName[i]),
    lines: all.lines.filter((_line, i) => hasName[i]),
  };
  const names = rows.cells.map((cells) => cells[name]);
  file.describe(`${quantity}s`, counted(new Set(names).size, "name"));
  return {
    ...columnValues(rows, what, names, value),
    nameHeading: table.header?.[name],
    locks: readLocks(rows, lockColumns, names, name),
  };
}
