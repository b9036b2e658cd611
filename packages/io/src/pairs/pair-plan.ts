// What tables of edges and of covers have in common.

import { type Adjacency, rowOf } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { type Advice, setting } from "@conrbds/tables/file";
import { columnsWith, ENTRIES, isAttribute, type Plan, referenceTo, type Survey } from "@conrbds/tables/plan";
import { columnName, dataColumns, findNumberColumn, type Measure } from "@conrbds/tables/table";
import type { FileOptions, Table, TextFile } from "../reading/reader";
import { checkNames } from "./check-names";

/** Remembers the column that would have to tell the pairs apart, if the table turns out to list them all. */
function findMeasure(table: Table, survey: Survey): void {
  const { plan, names, others, filtered } = survey;
  const hasThreshold = filtered.some(({ isNumeric, kind }) => isNumeric && kind !== "times");
  if (hasThreshold || plan.isStandard || names.length !== 2 || columnsWith(plan, "score", "distance").length > 0)
    return;
  const varying = others.filter(
    (column) => column.values.length > 1 && !filtered.includes(column) && !isAttribute(column, survey),
  );
  const measure =
    varying.find(({ kind }) => kind === "distances") ?? varying.find(({ isNumeric }) => isNumeric) ?? varying[0];
  if (!measure) return;
  const { index, kind } = measure;
  table.file.measure = {
    name: columnName(table, index),
    reference: referenceTo(table, index),
    isDistance: kind === "distances",
  };
}

/** A plan for rows of two names, with the checks that they are. */
export function pairPlan(table: Table, role: "graph" | "cover", plan: Omit<Plan, "rows">): Plan {
  const check = (survey: Survey): void => {
    checkNames(table, survey, role === "graph");
    findMeasure(table, survey);
  };
  return { ...plan, rows: "pairs", check };
}

/** The column of a score or a distance, beside those of the names. */
export function findMeasureColumn(table: Table, what: Measure, names: readonly number[], isStandard = false): number {
  const free = dataColumns(table).filter((column) => !names.includes(column));
  const [option, meaning] = MEASURES[what];
  const rival = what === "score" && !isStandard ? meaning : undefined;
  const column = findNumberColumn(table, free, { what, option, meaning, rival, takesAny: true });
  if (column !== undefined) return column;
  const flag = what === "score" ? "--min-score" : `--${table.file.options.scope === "graph" ? "link" : "cover"}-radius`;
  throw table.file.refusal(
    `No column holds ${what}s for ${flag}. A matrix needs names at the start of its rows.`,
    setting(option, "", "to name one"),
  );
}

export const MEASURES = { score: ["scoreColumn", "score"], distance: ["distanceColumn", "reach"] } as const;

/** The part of the check that needs every row: a table of all pairs says nothing until its measure is read. */
export function checkNotAllPairs(file: TextFile, role: "graph" | "cover", found: number, possible: number): void {
  if (!file.measure) return;
  const { name, reference, isDistance } = file.measure;
  // Three weighted edges are as likely to be a triangle.
  const isNearlyAll = found >= 0.9 * possible && possible >= (role === "graph" && !reference.endsWith(ENTRIES) ? 6 : 3);
  if (!isNearlyAll && !(isDistance && role === "cover")) return;
  const cause = isNearlyAll
    ? `${found >= possible ? "All" : "Nearly all"} pairs ${role === "graph" ? "are joined" : "cover"}, whatever ${name} says of them.`
    : `Every row covers, however great its distance in ${name}.`;
  const advice: Advice<FileOptions>[] = [[{ where: `${reference}=*` }, "to keep them all"]];
  if (!isDistance) advice.unshift([{ where: `${reference}>=1` }, "or the like to set a threshold"]);
  if (!file.options.command)
    advice.unshift(setting(role === "graph" ? "linkRadius" : "coverRadius", "", "if those are distances"));
  if (found >= possible && isNearlyAll && (isDistance || (role === "cover" && possible >= 9)))
    throw file.refusal(cause, ...advice);
  file.warn(cause, ...advice);
}

/** For a format that is no table: the first few pairs, by name. */
export function showPairs(
  file: TextFile,
  roles: string[],
  rows: Adjacency,
  from: readonly string[],
  to: readonly string[],
): void {
  const pairs: string[][] = [];
  for (let i = 0; i < from.length && pairs.length < 3; i++)
    for (const j of rowOf(rows, i).subarray(0, 3 - pairs.length)) pairs.push([from[i], to[j]]);
  const columns = roles.map((role, i) => ({ number: i + 1, role, cells: pairs.map((pair) => pair[i]) }));
  file.layout ??= { width: 2, columns, skipped: [], filters: [] };
}

/** `arcs` counts the ordered pairs within the link radius. */
export function warnOfLinks(file: TextFile, graph: Adjacency, arcs: number, listsBothWays: boolean): void {
  const oneWay = graph.targets.length - arcs;
  file.note(`sites within ${file.use("linkRadius")} joined`);
  if (arcs === 0 && graph.offsets.length > 2) file.warn("No two sites are within --link-radius of each other.");
  if (listsBothWays && oneWay > 0)
    file.warn(`Joined, though within --link-radius in one direction only: ${counted(oneWay, "pair")}.`);
}
