import type { Result } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import {
  countReds,
  describeCoverage,
  formatShare,
  formatWeight,
  inWords,
  PLAIN_WORDS,
  type Vocabulary,
} from "./quantities";

/** A result in words. */
export interface Outcome {
  /** The status, as in "Feasible, not proven optimal". */
  verdict: string;
  /** What was found, or why nothing was. */
  finding: string;
  /** Sentences on the guarantee, the proven bound and any doubt. */
  claims: string[];
}

function headline(result: Result, words: Vocabulary): [verdict: string, finding: string] {
  const { status, question } = result;
  const reason = inWords(result.reason ?? "", words);
  const { weight = formatWeight } = words;
  const coverage = describeCoverage(result, words);
  const { k, budget } = question;
  const limits = [k !== undefined && `k = ${k}`, budget !== undefined && `the budget of ${weight(budget)}`];
  switch (status) {
    case "optimal":
      return ["Optimal", coverage];
    case "feasible":
      return isLimited(question) && question.t !== undefined
        ? ["Feasible", `${coverage} That meets ${limits.filter(Boolean).join(", ")} and t = ${weight(question.t)}.`]
        : ["Feasible, not proven optimal", coverage];
    case "approximate":
      return ["Approximate", coverage];
    case "infeasible":
      return ["Infeasible", reason];
    case "probably-infeasible":
      return [
        "Probably infeasible",
        `${reason} The chance that one exists all the same is at most ${result.errorProbability?.toPrecision(2)}.`,
      ];
    case "unknown":
      return ["Unknown", "There is neither a selection yet nor a proof that none exists."];
  }
}

function atLeast(bound: number, words: Vocabulary): string {
  return words.hasCosts
    ? `costs at least ${(words.weight ?? formatWeight)(bound)}`
    : `takes at least ${countReds(bound, undefined, words)}`;
}

function boundSentence({ status, question, bound, gap }: Result, words: Vocabulary): string | undefined {
  const { k, budget, t, required, forbidden } = question;
  if (bound === null || status === "infeasible" || (!isLimited(question) && bound === 0)) return undefined;
  const { weight = formatWeight } = words;
  const reds = (count: number, kind?: string): string => countReds(count, kind, words);
  const isOpen = status !== "optimal";
  const constraints = [
    required.length > 0 && `with ${reds(required.length, "required")}`,
    forbidden.length > 0 && `avoiding ${reds(forbidden.length, "forbidden")}`,
  ].filter(Boolean);
  const scope = constraints.length > 0 ? `, ${constraints.join(" and ")}` : "";
  const ofSize = k === undefined ? "" : ` of at most ${reds(k)}`;
  const ofCost = budget === undefined ? "" : ` within the budget of ${weight(budget)}`;
  const aim = t === 0 && required.length > 1 && words.hasCosts ? "a connection" : `covering ${weight(t ?? 0)}`;
  const claim = isLimited(question)
    ? `no selection${ofSize}${ofCost} covers more${isOpen ? ` than ${weight(bound)}` : ""}`
    : `${aim} ${atLeast(bound, words)}`;
  const isDecision = isLimited(question) && t !== undefined;
  return `Proven${scope}: ${claim}.${gap && !isDecision ? ` The gap is ${formatShare(gap)}.` : ""}`;
}

/** What random choices suggest beyond the proven bound, and why a method went no further. */
function doubts({ details, question }: Result, words: Vocabulary): string[] {
  const { probableBound, errorProbability, refused } = details;
  const { weight = formatWeight } = words;
  const lines = typeof refused === "string" ? [`Stopped. ${refused}`] : [];
  if (typeof probableBound !== "number") return lines;
  const claim = isLimited(question)
    ? `none covers more than ${weight(probableBound)}`
    : `it ${atLeast(probableBound, words)}`;
  return [`Except with probability ${errorProbability}, ${claim}.`, ...lines];
}

/** The sentence for a result's `tolerance` or `costTolerance`; none if it has none. */
export function describeTolerance(tolerance: number | undefined, of: "weights" | "costs" = "weights"): string[] {
  if (!tolerance) return [];
  const [mantissa, exponent] = tolerance.toExponential().split("e");
  const roundedUp = Number(`${Math.ceil(Number(mantissa))}e${exponent}`);
  return [`The ${of} have too many digits to be added exactly, so this holds to within ${roundedUp}.`];
}

export function describeOutcome(result: Result, words: Vocabulary = PLAIN_WORDS): Outcome {
  if (!words.hasCosts && result.contributions.some(({ cost }) => cost !== undefined))
    return describeOutcome(result, { ...words, hasCosts: true });
  const [verdict, finding] = headline(result, words);
  const claims = [
    result.guarantee && inWords(result.guarantee.statement, words),
    boundSentence(result, words),
    ...doubts(result, words),
  ];
  claims.push(...describeTolerance(result.tolerance), ...describeTolerance(result.costTolerance, "costs"));
  return { verdict, finding, claims: claims.filter((claim) => claim !== undefined) };
}
