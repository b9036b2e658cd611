import { formatWeight } from "@conrbds/report";
import type { Assessment, Conflicts, Prediction } from "@conrbds/solver";

const count = (value: number): string => (value < 1e6 ? String(value) : value.toExponential(1));

function describeBiclique({ least, most }: Assessment["biclique"]): string {
  const free = `The coverage graph is K_{d,d}-free for d = ${most}`;
  return least === most
    ? `${free}, and for no smaller d.`
    : `${free}. The smallest such d is from ${least} to ${most}.`;
}

function describeConflicts({ threshold, degree, bound, boundApplies }: Conflicts): string[] {
  if (threshold === null) return ["No two reds are left to choose, so none conflict."];
  return [
    `Conflict degree: ${degree ?? "too costly to measure"}, where reds conflict if they share more than ${formatWeight(Number(threshold.toPrecision(4)))}.`,
    `Lemma 6's bound: ${bound === null ? "over 1e+308" : count(bound)}${boundApplies ? "" : ", but its conditions do not hold here"}.`,
  ];
}

function describeMethods(methods: readonly Prediction[]): string[] {
  const names = methods.map(({ method, variant }) => (variant ? `${method}, ${variant}` : method));
  const width = Math.max(...names.map(({ length }) => length));
  return methods.map(
    ({ summary, refused }, i) => `  ${names[i].padEnd(width)}  ${summary}${refused ? " (refused)" : ""}`,
  );
}

export function describeAssessment({ biclique, work, hasUnequalCosts }: Assessment): string[] {
  if (hasUnequalCosts) {
    return [describeBiclique(biclique), "The paper's methods count reds, so they refuse these costs, which differ."];
  }
  if (!work)
    return [describeBiclique(biclique), "Add -k or -t for the conflict degree and each method's predicted work."];
  const { k, t, epsilon, assumed, conflicts, methods } = work;
  const note = assumed ? ` (${assumed} is a low estimate)` : "";
  return [
    describeBiclique(biclique),
    "",
    `At k = ${k}, t = ${formatWeight(t)} and epsilon = ${epsilon}${note}:`,
    ...describeConflicts(conflicts),
    'Predicted time to try every case, as a "no" may need:',
    ...describeMethods(methods),
  ];
}
