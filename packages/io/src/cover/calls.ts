// Columns of a cover that say whether a red covers a blue. Where the heading leaves little doubt, the rows that say no
// are left out.
import {
  isAttribute,
  isZero,
  type Plan,
  type Profile,
  type Rule,
  type Survey,
  saysNo,
  saysNoInWords,
} from "@conrbds/tables/plan";
import { columnLabel } from "@conrbds/tables/table";
import { isDenial, isMarxanAmounts, isMissing, isNo, isSilent, means } from "@conrbds/tables/words";
import type { Table } from "../reading/reader";

export function silentRule(column: number, verdict: Rule["verdict"]): Rule {
  const opposite = { variants: verdict === "doubtful" ? "non-silent" : "all" };
  return { column, denies: isSilent, verdict, what: "of silent or non-coding variants", opposite };
}

/** A variant caller writes PASS, or why the call is suspect. */
export function qualityRule(column: number): Rule {
  return { column, denies: (cell) => !isMissing(cell) && !/^pass$/i.test(cell), verdict: "doubtful" };
}

/** Calls from −2 to 2 mean no change by 0, and counts of copies by 2. */
function countsCopies({ key, values, isNumeric, kind }: Profile): boolean {
  if (!means(key, "copyNumber") || !isNumeric || kind === "yes or no" || values.some((cell) => cell[0] === "-"))
    return false;
  return /\b(cn|copy number)\b/.test(key) || values.some((cell) => Number(cell) > 2);
}

function areGainsAndLosses(values: string[]): boolean {
  return values.every((cell) => /^[-+]?[012]$/.test(cell)) && values.some((cell) => cell[0] === "-");
}

function callRules(table: Table, { index: column, key, values }: Profile, plan: Plan): Rule[] {
  const rules: Rule[] = [];
  // Beside a clear no, a missing call is no yes.
  if (values.some(isDenial) && plan.basis !== "option")
    rules.push({ column, denies: (cell) => cell !== "" && isNo(cell), verdict: "likely" });
  rules.push({ column, denies: (cell) => saysNo(cell) || (!means(key, "state") && isNo(cell)), verdict: "doubtful" });
  if (areGainsAndLosses(values)) {
    const opposite = { where: `${table.file.options.scope}:|${columnLabel(table, column)}|>=2` };
    rules.push({ column, denies: (cell) => /^[-+]?1$/.test(cell), verdict: "doubtful", opposite });
  }
  return rules;
}

export function coverRules(table: Table, profile: Profile, survey: Survey): Rule[] | undefined {
  const { index: column, key, kind, values, isNumeric } = profile;

  if (key === "filter" && values.includes("PASS")) return [qualityRule(column)];
  if (isMarxanAmounts(table.header)) return [{ column, denies: isZero, verdict: "certain" }];
  if (countsCopies(profile)) return [{ column, denies: (cell) => Number(cell) === 2, verdict: "doubtful" }];
  const mayDecide = !isAttribute(profile, survey) && !means(key, "harmless", "outOfUse", "lockedIn", "lockedOut");
  const saysItInWords = means(key, "state") && !isNumeric;
  const saysItAlone = survey.others.length === 1 && (kind === "yes or no" || (!key && areGainsAndLosses(values)));
  const decides = means(key, "call", "copyNumber") || (mayDecide && (saysItInWords || saysItAlone));
  const rules = decides ? callRules(table, profile, survey.plan) : [];
  const hasEffects = means(key, "effect") || (kind === "effects" && values.some(isSilent));
  const variants = hasEffects ? table.file.use("variants") : "all";
  if (variants !== "all") rules.push(silentRule(column, variants ? "certain" : "doubtful"));
  if (!decides && rules.length > 0 && values.some(saysNoInWords))
    rules.push({ column, denies: saysNoInWords, verdict: "doubtful" });
  return rules.length > 0 ? rules : undefined;
}
