import { headingKind } from "../words/headings";
import { isObject } from "./json";

/** Stands for a formula whose value the workbook does not hold. */
export const UNCOMPUTED = "#FORMULA!";

export function cellOf(value: unknown): string {
  const text = value === null || value === undefined || typeof value === "object" ? "" : String(value);
  return /["\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows of values as tab-separated text, so that workbooks and JSON records are read as any other table. */
export function tabulate(rows: readonly (readonly unknown[])[]): string {
  return rows.map((row) => row.map(cellOf).join("\t")).join("\n");
}

/** Objects as a table with a header. */
export function rowsOfRecords(records: readonly Record<string, unknown>[]): unknown[][] {
  const found = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) if (found.size < 1000) found.add(key);
  const keys = [...found];
  return [keys, ...records.map((record) => keys.map((key) => (Object.hasOwn(record, key) ? record[key] : "")))];
}

function areHeadings(cells: readonly unknown[]): boolean {
  return (
    cells.length > 1 && cells.slice(0, 2).every((cell) => typeof cell === "string" && headingKind(cell) === "plain")
  );
}

/** Columns by heading, each a list or, from pandas, an object keyed by the index. */
function rowsOfColumns(json: Record<string, unknown>): unknown[][] | undefined {
  const headings = Object.keys(json);
  if (!areHeadings(headings)) return undefined;
  const columns = Object.values(json).map((column) => (isObject(column) ? Object.values(column) : column));
  const [first] = columns;
  const isColumn = (column: unknown): column is unknown[] =>
    Array.isArray(column) &&
    column.length === (first as unknown[]).length &&
    column.every((cell) => cell === null || typeof cell !== "object");
  if (!Array.isArray(first) || first.length === 0 || !columns.every(isColumn)) return undefined;
  return [headings, ...first.map((_, row) => columns.map((column) => column[row]))];
}

/** The rows, header first, if the JSON is a table in one of the shapes that pandas and R write. */
export function rowsOfJson(json: unknown): unknown[][] | undefined {
  if (isObject(json)) {
    const { columns, data } = json;
    return Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)
      ? [columns, ...data]
      : rowsOfColumns(json);
  }
  if (!Array.isArray(json) || json.length === 0) return undefined;
  if (json.every(isObject)) return rowsOfRecords(json);
  return json.length > 1 && json.every(Array.isArray) && areHeadings(json[0]) ? json : undefined;
}
