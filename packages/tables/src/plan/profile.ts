// What a column holds, as far as its heading and a spread of its cells tell.

import type { Table } from "../table/table";
import { headingKey } from "../words/headings";
import { isAlteration, isBinary, isDenial, isEffect, isNo, isYes } from "../words/marks";
import { isMissing, isNumber } from "../words/numbers";

/** Each is worded to follow "holds". */
export type Kind =
  | "effects"
  | "positions on a chromosome"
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

export const EFFECT_HEADING = /\b(effect|consequence|classification|(mutation|variant) (type|class))\b/;
export const DISTANCE_HEADING =
  /^(?!.*\b(surv\w*|os|pfs|dfs|follow|start|end|rank|id)\b).*\b(dist|distances?|durations?|travel\w*|driv(e|ing)(time)?|walk(ing)?|time|minutes|mins|seconds|hours|km|(kilo)?met(er|re)s|miles|impedance)\b/;
export const P_VALUE_HEADING = /^(?!.*log)(.* )?([pq] ?val(ue)?s?|p ?adj(ust)?|adj p|fdr)( .*)?$|^[pq]$/;

const NUMBERS_BY_HEADING: [RegExp, Kind][] = [
  [P_VALUE_HEADING, "p-values"],
  [/\b(timestamp|date|datetime|year|epoch)\b/, "times"],
  [DISTANCE_HEADING, "distances"],
  [/^n$|^(n|num|number of) |\b(counts?|freq|frequency|reads|vaf|degree)\b/, "counts"],
  [/\b(score|confidence|weight|value|probability|correlation)\b/, "scores"],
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
  const headed = isNumeric ? NUMBERS_BY_HEADING.find(([pattern]) => pattern.test(key))?.[1] : undefined;
  if (headed && headed !== "counts" && headed !== "scores") return headed;
  if (isYesOrNo(values)) return "yes or no";
  if (headed) return headed;
  if (isNumeric) return values.some((cell) => /[.,]\d*[1-9]|e-/i.test(cell)) ? "measurements" : undefined;
  if (EFFECT_HEADING.test(key) || mostly(isEffect)) return "effects";
  if (mostly((cell) => TIME.test(cell))) return "times";
  return mostly((cell) => LOCUS.test(cell)) ? "positions on a chromosome" : undefined;
}

export function profilesOf(table: Table, most = MOST_COLUMNS): Profile[] {
  const rows = table.spread();
  return Array.from({ length: Math.min(table.width, most) }, (_, index) => {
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
