// What a column holds, as far as its heading and a spread of its cells tell.

import { allColumns } from "../table/columns";
import type { Table } from "../table/table";
import { headingKey } from "../words/headings";
import { isAlteration, isBinary, isDenial, isEffect, isNo, isYes } from "../words/marks";
import { type Meaning, means } from "../words/meanings";
import { isMissing, isNumber } from "../words/numbers";

/** Each is worded to follow "holds". */
export type Kind =
  | "effects"
  | "positions on a chromosome"
  | "remarks"
  | "times"
  | "yes or no"
  | "p-values"
  | "distances"
  | "counts"
  | "scores"
  | "measurements";

export interface Profile {
  index: number;
  /** The heading in plain words. */
  key: string;
  /** One for each row of the spread. */
  cells: string[];
  /** Without the missing ones. */
  values: string[];
  isNumeric: boolean;
  kind?: Kind;
}

const NUMBERS_BY_HEADING: [Kind, ...Meaning[]][] = [
  ["p-values", "pValue"],
  ["times", "time"],
  ["distances", "distance"],
  ["counts", "count"],
  ["scores", "score", "strength"],
];
const TIME = /^(\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4}|\d\d?:\d\d)([ T:][\d:.+Z-]+)?$/;
const LOCUS = /^((\d\d?|[XY])[pq][\d.]*(-[pq]?[\d.]+)?|chr(\d\d?|[XYM])(:[\d-]+)?)$/;
const MOST_COLUMNS = 200;

function isYesOrNo(values: string[]): boolean {
  // A lone letter is as often a name.
  const isClear = (cell: string): boolean =>
    isBinary(cell) || (isDenial(cell) && cell.length > 1) || /^yes$/i.test(cell);
  const areInitials = /^(ny|ft)$/i.test(values.toSorted().join(""));
  return (
    areInitials || (values.every((cell) => isNo(cell) || isYes(cell) || isAlteration(cell)) && values.some(isClear))
  );
}

function kindOf(key: string, values: string[], isNumeric: boolean): Kind | undefined {
  if (values.length === 0) return undefined;
  const mostly = (fits: (cell: string) => boolean): boolean => 5 * values.filter(fits).length >= 4 * values.length;
  const headed = isNumeric ? NUMBERS_BY_HEADING.find(([, ...meanings]) => means(key, ...meanings))?.[0] : undefined;
  if (headed && headed !== "counts" && headed !== "scores") return headed;
  if (isYesOrNo(values)) return "yes or no";
  if (headed) return headed;
  if (isNumeric) return values.some((cell) => /[.,]\d*[1-9]|e-/i.test(cell)) ? "measurements" : undefined;
  if (means(key, "effect") || mostly(isEffect)) return "effects";
  if (mostly((cell) => /\S \p{Ll}+ \S+ \S|\S \S+ \p{Ll}+ \S/u.test(cell))) return "remarks";
  if (mostly((cell) => TIME.test(cell))) return "times";
  return mostly((cell) => LOCUS.test(cell)) ? "positions on a chromosome" : undefined;
}

export function profilesOf(table: Table, most = MOST_COLUMNS): Profile[] {
  const rows = table.spread();
  return allColumns(table, most).map((index) => {
    const key = headingKey(table.header?.[index] ?? "");
    const cells = rows.map((row) => row[index] ?? "");
    const values = [...new Set(cells)].filter((cell) => !isMissing(cell));
    const isNumeric = values.length > 0 && values.every((cell) => isNumber(cell) || /^inf/i.test(cell));
    return { index, key, cells, values, isNumeric, kind: kindOf(key, values, isNumeric) };
  });
}

/** Whether the cells cannot well be names. Marks of one character can. */
export function holdsNoNames({ kind, values, isNumeric }: Profile): boolean {
  return kind !== undefined && !(kind === "yes or no" && (isNumeric || values.every(({ length }) => length === 1)));
}

/** The share of two columns' values that both have. */
export function overlap(first: Profile, second: Profile): number {
  const all = new Set([...first.values, ...second.values]).size;
  return (first.values.length + second.values.length - all) / Math.max(1, all);
}

const CONVINCING_REPEATS = 4;

/** Whether the column describes the names of another, as a patient's sex does, and so says nothing about a pair. */
export function describes(column: Profile, names: Profile): boolean {
  const seen = new Map<string, string>();
  const repeated: string[] = [];
  const isSteady = names.cells.every((name, row) => {
    if (seen.has(name)) repeated.push(column.cells[row]);
    else seen.set(name, column.cells[row]);
    return seen.get(name) === column.cells[row];
  });
  return isSteady && repeated.length >= CONVINCING_REPEATS && new Set(repeated).size > 1;
}
