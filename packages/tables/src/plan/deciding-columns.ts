// A column that the plan leaves over may say that its row does not count. Where the heading leaves little doubt, such
// rows of a cover or a list are left out. Elsewhere they are kept, and the user is told.

import type { Table } from "../table/table";
import { isDenial, isNo, isSilent, isYes } from "../words/marks";
import { isMissing } from "../words/numbers";
import { columnsWith, type Plan, type Rule } from "./plan";
import { describes, EFFECT_HEADING, type Profile } from "./profile";
import { referenceTo, whereFlag } from "./where";

/** Says whether a red covers a blue. */
const CALL =
  /^((is|has) )?(mutated|mutation|mutant|altered|alteration|covered|covers|present|presence|detected|carrier|call|reachable|genotype|gt|zygosity|(mutation|alteration|variant|cnv|cna) (status|call)|value|freq|count|n|(n|num|number of) (mut|mutation|variant|alteration|event|hit)s?|(mut|mutation|variant|alt) (count|reads))$/;
/** May say so, or may describe one of the two, as a patient's vital status does. */
const STATE = /^(test )?(status|state|result|outcome)$/;
const COPY_NUMBER = /\b(cna|cnv|cn|copy number|gistic)\b/;
const SAYS_IN =
  /\b(active|open|valid(ated)?|enabled|available|eligible|candidate|included?|keep|in use|exists?|operational|in service|significant|selected|locked in|required?|status)\b/;
const SAYS_OUT =
  /\b(inactive|closed|invalid|disabled|excluded?|deleted|removed|locked out|forbid(den)?|failed|negative|absent|wt|wild ?type|neutral)\b/;
const HARMLESS =
  /\b(id|index|key|sex|gender|smok\w+|vital|dead|death|os|pfs|dfs|censor\w*|strand|\w*direct\w*|one ?way|reversed?|stimulation|inhibition|sign|mutual|bridge|tunnel)\b/;
/** The headings that mark the rows of each kind of list. */
const LIST_MARKS: Partial<Record<Plan["file"], RegExp>> = {
  require: /^(is )?(selected|locked( in)?|lock|required?|fixed|mandatory|must|included?|keep|existing)$/,
  forbid: /^(is )?(selected|locked out|forbid(den)?|excluded?|banned|blocked|avoid|hub)$/,
  solution: /^(is )?(selected|chosen|solution( 1)?|in solution|open)$/,
};

const FEW_VALUES = 12;

export function isZero(cell: string): boolean {
  return cell[0] === "0" && !/[1-9]/.test(cell);
}

function saysNo(cell: string): boolean {
  const others =
    /^(none|closed|inactive|disabled|decommissioned|removed|deleted|failed|rejected|(likely[ _])?benign)$/i;
  return cell !== "1" && (isDenial(cell) || others.test(cell));
}

/** A no that cannot be a code, a base or the lack of a remark. */
function saysNoInWords(cell: string): boolean {
  return /^(wt|[a-z][a-z _-]{3,})$/i.test(cell) && !/^(none|normal)$/i.test(cell) && saysNo(cell);
}

export function silentRule(column: number, verdict: Rule["verdict"]): Rule {
  const remedy = verdict === "doubtful" ? "--variants non-silent" : "--variants all";
  return { column, denies: isSilent, verdict, what: "of silent or non-coding variants", remedy };
}

/** A variant caller writes PASS, or why the call is suspect. */
export function qualityRule(column: number): Rule {
  return { column, denies: (cell) => !isMissing(cell) && !/^pass$/i.test(cell), verdict: "doubtful" };
}

interface Context {
  table: Table;
  plan: Plan;
  /** It is the only column that is left over. */
  isAlone: boolean;
  /** It says something about a name, not about a pair. */
  isAttribute: boolean;
}

/** Calls from −2 to 2 mean no change by 0, and counts of copies by 2. */
function countsCopies({ key, values, isNumeric, kind }: Profile): boolean {
  if (!COPY_NUMBER.test(key) || !isNumeric || kind === "yes or no" || values.some((cell) => cell[0] === "-"))
    return false;
  return /\b(cn|copy number)\b/.test(key) || values.some((cell) => Number(cell) > 2);
}

function areGainsAndLosses(values: string[]): boolean {
  return values.every((cell) => /^[-+]?[012]$/.test(cell)) && values.some((cell) => cell[0] === "-");
}

function callRules({ index: column, key, values }: Profile, { table, plan }: Context): Rule[] {
  const rules: Rule[] = [];
  // Beside a clear no, a missing call is no yes.
  if (values.some(isDenial) && plan.basis !== "flag")
    rules.push({ column, denies: (cell) => cell !== "" && isNo(cell), verdict: "likely" });
  rules.push({ column, denies: (cell) => saysNo(cell) || (!STATE.test(key) && isNo(cell)), verdict: "doubtful" });
  if (areGainsAndLosses(values)) {
    const remedy = whereFlag(`${referenceTo(table, "cover", column).replace(/:(.*)/, ":|$1|")}>=2`);
    rules.push({ column, denies: (cell) => /^[-+]?1$/.test(cell), verdict: "doubtful", remedy });
  }
  return rules;
}

function coverRules(profile: Profile, context: Context): Rule[] | undefined {
  const { index: column, key, kind, values, isNumeric } = profile;
  const { variants } = context.table.file.options;
  if (key === "filter" && values.includes("PASS")) return [qualityRule(column)];
  if (countsCopies(profile)) return [{ column, denies: (cell) => Number(cell) === 2, verdict: "doubtful" }];
  const mayDecide = !context.isAttribute && !HARMLESS.test(key) && !SAYS_OUT.test(key);
  const saysItInWords = STATE.test(key) && !isNumeric;
  const decides =
    CALL.test(key) ||
    COPY_NUMBER.test(key) ||
    (mayDecide &&
      (saysItInWords || (context.isAlone && (kind === "yes or no" || (!key && areGainsAndLosses(values))))));
  const rules = decides ? callRules(profile, context) : [];
  if (variants !== "all" && (EFFECT_HEADING.test(key) || (kind === "effects" && values.some(isSilent))))
    rules.push(silentRule(column, variants ? "certain" : "doubtful"));
  if (!decides && rules.length > 0 && values.some(saysNoInWords))
    rules.push({ column, denies: saysNoInWords, verdict: "doubtful" });
  return rules.length > 0 ? rules : undefined;
}

function listRules({ index: column, key, kind, values }: Profile, { plan }: Context): Rule[] | undefined {
  const isMarked = key === "selected" || kind === "yes or no" || values.every(isYes);
  return LIST_MARKS[plan.file]?.test(key) && isMarked ? [{ column, denies: isNo, verdict: "certain" }] : undefined;
}

function doubt(profile: Profile, { table, plan, isAlone, isAttribute }: Context): Rule | undefined {
  const { index: column, key, kind, values, isNumeric } = profile;
  const doubtful = (denies: Rule["denies"], remedy?: string): Rule => ({ column, denies, verdict: "doubtful", remedy });
  const isOfPairs = plan.file === "graph" || plan.file === "cover";
  if (HARMLESS.test(key) || (isAttribute && !STATE.test(key))) return undefined;
  if (SAYS_OUT.test(key) && kind === "yes or no") return doubtful(isYes);
  if (SAYS_IN.test(key) || STATE.test(key))
    return isNumeric && kind !== "yes or no" && isOfPairs ? undefined : doubtful(saysNo);
  const mayDecide = isOfPairs || (plan.file in LIST_MARKS && isAlone);
  // Ticks, and blanks for no.
  if (mayDecide && values.length === 1 && isYes(values[0])) return doubtful((cell) => cell === "" || saysNo(cell));
  if (mayDecide && kind === "yes or no") return doubtful(saysNo);
  if (mayDecide && values.length <= FEW_VALUES && values.some(saysNoInWords)) return doubtful(saysNoInWords);
  if (!isOfPairs || !isNumeric || columnsWith(plan, "score", "distance").length > 0) return undefined;
  const reference = referenceTo(table, plan.file, column);
  if (kind === "p-values")
    return { ...doubtful((cell) => Number(cell) > 0.05, whereFlag(`${reference}<=0.05`)), what: "with p above 0.05" };
  const isAmount = kind === "counts" || kind === "scores" || (isAlone && kind !== "distances" && kind !== "times");
  return isAmount ? doubtful(isZero, whereFlag(`${reference}!=0`)) : undefined;
}

export function decidingRules(table: Table, plan: Plan, names: Profile[], others: Profile[]): Rule[] {
  const ownRules = plan.file === "cover" ? coverRules : listRules;
  const contextOf = (column: Profile): Context => {
    const isAttribute = names.length === 2 && names.some((name) => describes(column, name));
    return { table, plan, isAlone: others.length === 1, isAttribute };
  };
  const own = others.map((column) => ownRules(column, contextOf(column)));
  // A list that one column marks is settled, whatever the others mark.
  if (plan.file in LIST_MARKS && own.some(Boolean)) return own.flatMap((rules) => rules ?? []);
  return others.flatMap((column, i) => own[i] ?? doubt(column, contextOf(column)) ?? []);
}
