// The one place where a plan meets the data. What contradicts it stops the reading, and what casts doubt on it warns.

import { flagOf } from "../file/options";
import type { TextFile } from "../file/text-file";
import { columnName, dataColumns } from "../table/columns";
import type { Table } from "../table/table";
import { checkNames } from "./check-names";
import { decidingRules } from "./deciding-columns";
import { headedAs } from "./number-roles";
import { columnsWith, nameColumns, type Plan, type Rule, roleFinder } from "./plan";
import { describes, type Profile, profilesOf } from "./profile";
import { type Condition, ENTRIES, referenceTo, whereFlag } from "./where";

export const WEIGHT_HEADING =
  /^(?!.*\b(id|name|density|rank|year|type|class)\b).*\b(weights?|(tot|total)?pop(ulation)?|demands?|inhabitants|residents|households|people|persons|dwellings|customers|calls|incidents|jobs|employees|einwohner)\b/;

/** Where several columns could give the number, or the likeliest is empty, the choice is not made in silence. */
function checkNumbers(table: Table, plan: Plan, profiles: Profile[], unused: Profile[]): void {
  const { file } = table;
  const warnOfRival = (used: number | undefined, rival: Profile | undefined, what: string, flag: string): void => {
    if (!rival) return;
    const taken = used === undefined ? "Each weighs 1" : `The ${what} come from ${columnName(table, used)}`;
    const state = rival.isNumeric ? "could give them too" : "holds no numbers";
    file.warn(`${taken}, though ${columnName(table, rival.index)} ${state}. ${flag} chooses the column.`);
  };
  const [score] = columnsWith(plan, "score");
  if (score !== undefined && !plan.isStandard && file.options.scoreColumn === undefined) {
    const rival = unused.find(({ key, isNumeric }) => isNumeric && headedAs("score", [key]).length > 0);
    warnOfRival(score, rival, "scores", "--score-column");
  }
  if (!plan.roles.some(([role]) => role === "weight")) return;
  const [weight] = columnsWith(plan, "weight");
  const option = plan.file === "weights" ? "weightsColumns" : "demandWeight";
  if (file.options[option] !== undefined) return;
  const isRival = ({ key, isNumeric, values }: Profile): boolean =>
    WEIGHT_HEADING.test(key) && (isNumeric || values.length === 0 || (weight === undefined && !key.includes(" ")));
  warnOfRival(weight, unused.find(isRival), "weights", flagOf(option));
  const { kind, key, values = [] } = profiles[weight] ?? {};
  // A tree has a remedy of its own.
  if (file.tree) return;
  const areChances = values.every((cell) => Number(cell) >= 0 && Number(cell) <= 1);
  if (areChances && (kind === "p-values" || (!key && values.some((cell) => Number(cell) > 0 && Number(cell) < 1e-6))))
    file.warn(
      `The weights in ${columnName(table, weight)} seem to be p-values, so the least significant weigh most. Give a score such as −log10 p.`,
    );
}

/** Remembers the column that would have to tell the pairs apart, if the table turns out to list them all. */
function findMeasure(table: Table, plan: Plan, names: Profile[], unused: Profile[]): void {
  const varying = unused.filter((column) => column.values.length > 1 && !names.some((name) => describes(column, name)));
  const measure =
    varying.find(({ kind }) => kind === "distances") ?? varying.find(({ isNumeric }) => isNumeric) ?? varying[0];
  if (!measure || names.length !== 2 || columnsWith(plan, "score", "distance").length > 0) return;
  const { index, kind } = measure;
  const reference = referenceTo(table, plan.file, index);
  table.file.measure = { name: columnName(table, index), reference, isDistance: kind === "distances" };
}

/** Gives the rules by which rows count, beside the user's own `conditions`. */
export function checkPlan(
  table: Table,
  plan: Plan,
  conditions: [Condition, number][],
): { rules: Rule[]; profiles: Profile[] } {
  const roleOf = roleFinder(plan);
  // The cells of a matrix or of a list are all of one kind.
  const profiles = plan.rest ? [] : profilesOf(table);
  const data = new Set(plan.rest ? [] : dataColumns(table));
  const unused = profiles.filter(({ index }) => !roleOf(index) && data.has(index));
  const filled = unused.filter(({ values }) => values.length > 0);
  const names = nameColumns(plan).flatMap((column) => profiles[column] ?? []);
  const isFree = (column: number): boolean => !conditions.some(([, index]) => index === column);
  const unfiltered = filled.filter(({ index }) => isFree(index));
  checkNames(table, plan, names, unfiltered);
  checkNumbers(table, plan, profiles, unused);
  const hasThreshold = conditions.some(
    ([, column]) => profiles[column]?.isNumeric && profiles[column].kind !== "times",
  );
  if (!hasThreshold && !plan.isStandard) findMeasure(table, plan, names, unfiltered);
  // "!=" takes further rows out. Any other condition says all that there is to say about its column.
  const isSettled = ({ column, verdict }: Rule): boolean =>
    conditions.some(([{ operator }, index]) => index === column && (operator !== "!=" || verdict === "doubtful"));
  const found = plan.isStandard ? [] : decidingRules(table, plan, names, filled);
  return { rules: [...(plan.rules ?? []), ...found].filter((rule) => !isSettled(rule)), profiles };
}

/** The part of the check that needs every row: a table of all pairs says nothing until its measure is read. */
export function checkNotAllPairs(file: TextFile, role: "graph" | "cover", found: number, possible: number): void {
  if (!file.measure) return;
  const { name, reference, isDistance } = file.measure;
  const [radius, outcome] = role === "graph" ? ["--link-radius", "are joined"] : ["--cover-radius", "cover"];
  // Three weighted edges are as likely to be a triangle.
  const isNearlyAll = found >= 0.9 * possible && possible >= (role === "graph" && !reference.endsWith(ENTRIES) ? 6 : 3);
  if (!isNearlyAll && !(isDistance && role === "cover")) return;
  const cause = isNearlyAll
    ? `${found >= possible ? "All" : "Nearly all"} pairs ${outcome}, whatever ${name} says of them.`
    : `Every row covers, however great its distance in ${name}.`;
  const threshold = isDistance
    ? radius
    : `${radius} if those are distances, or a condition such as ${whereFlag(`${reference}>=1`)}`;
  const remedy = `Add ${threshold}. ${whereFlag(`${reference}=*`)} keeps them all.`;
  if (found >= possible && isNearlyAll && (isDistance || (role === "cover" && possible >= 9)))
    throw file.error(`${cause} ${remedy}`);
  file.warn(`${cause} ${remedy}`);
}
