// A column that the plan leaves over may say that its row does not count. Such rows are kept, and the user is told.

import type { Condition } from "../file/conditions";
import { dataColumns } from "../table/columns";
import type { Table } from "../table/table";
import { isDenial, isYes } from "../words/marks";
import { means } from "../words/meanings";
import { columnsWith, nameColumns, type Plan, type Rule, roleFinder, type Survey } from "./plan";
import { describes, type Profile } from "./profile";
import { referenceTo } from "./where";

const FEW_VALUES = 12;

export function isZero(cell: string): boolean {
  return cell[0] === "0" && !/[1-9]/.test(cell);
}

export function saysNo(cell: string): boolean {
  const others =
    /^(none|closed|inactive|disabled|decommissioned|removed|deleted|failed|rejected|(likely[ _])?benign)$/i;
  return cell !== "1" && (isDenial(cell) || others.test(cell));
}

/** A no that cannot be a code, a base or the lack of a remark. */
export function saysNoInWords(cell: string): boolean {
  return /^(wt|[a-z][a-z _-]{3,})$/i.test(cell) && !/^(none|normal)$/i.test(cell) && saysNo(cell);
}

/** It says something about one name of a pair, as a patient's sex does, and not about the pair. */
export function isAttribute(column: Profile, { names }: Survey): boolean {
  return names.length === 2 && names.some((name) => describes(column, name));
}

function doubt(table: Table, profile: Profile, survey: Survey): Rule | undefined {
  const { index: column, key, kind, values, isNumeric } = profile;
  const { plan, others } = survey;
  const doubtful = (denies: Rule["denies"]): Rule => ({ column, denies, verdict: "doubtful" });
  const unless = (test: string): Pick<Rule, "opposite"> => ({ opposite: { where: referenceTo(table, column) + test } });
  const [isOfPairs, isAlone] = [plan.rows === "pairs", others.length === 1];
  if (means(key, "harmless", "lockedIn") || (isAttribute(profile, survey) && !means(key, "state"))) return undefined;
  if (means(key, "outOfUse", "lockedOut") && kind === "yes or no") return doubtful(isYes);
  // Among other numbers, 0 is a code.
  if (means(key, "inUse", "state")) return isNumeric && kind !== "yes or no" ? undefined : doubtful(saysNo);
  const mayDecide = isOfPairs || (plan.rows === "names" && isAlone);
  // Ticks, and blanks for no.
  if (mayDecide && values.length === 1 && isYes(values[0])) return doubtful((cell) => cell === "" || saysNo(cell));
  if (mayDecide && kind === "yes or no") return doubtful(saysNo);
  if (mayDecide && values.length <= FEW_VALUES && values.some(saysNoInWords)) return doubtful(saysNoInWords);
  if (!isOfPairs || !isNumeric || columnsWith(plan, "score", "distance").length > 0) return undefined;
  if (kind === "p-values")
    return { ...doubtful((cell) => Number(cell) > 0.05), ...unless("<=0.05"), what: "with p above 0.05" };
  const isAmount = kind === "counts" || kind === "scores" || (isAlone && kind !== "distances" && kind !== "times");
  return isAmount ? { ...doubtful(isZero), ...unless("!=0") } : undefined;
}

/** Checks the plan against the data, and gives the rules by which rows count, beside the user's own `conditions`. */
export function findRules(table: Table, plan: Plan, profiles: Profile[], conditions: [Condition, number][]): Rule[] {
  const roleOf = roleFinder(plan);
  const data = new Set(profiles.length > 0 ? dataColumns(table) : []);
  const others = profiles.filter(({ index, values }) => !roleOf(index) && data.has(index) && values.length > 0);
  const names = nameColumns(plan).flatMap((column) => profiles[column] ?? []);
  const filtered = others.filter(({ index }) => conditions.some(([, column]) => column === index));
  const survey = { plan, names, others, filtered };
  plan.check?.(survey);
  const own = plan.isStandard ? [] : others.map((column) => plan.rulesFor?.(column, survey));
  // A list that one column marks is settled, whatever the others mark.
  const isMarked = plan.rows === "names" && own.some(Boolean);
  const found = own.flatMap((rules, i) => rules ?? (isMarked ? [] : (doubt(table, others[i], survey) ?? [])));
  // "!=" takes further rows out. Any other condition says all that there is to say about its column.
  const isSettled = ({ column, verdict }: Rule): boolean =>
    conditions.some(([{ operator }, index]) => index === column && (operator !== "!=" || verdict === "doubtful"));
  return [...(plan.rules ?? []), ...found].filter((rule) => !isSettled(rule));
}
