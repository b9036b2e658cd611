import { describeTolerance, formatShare, formatWeight, type Vocabulary } from "@conrbds/report";
import type { BudgetCurvePoint, Curve } from "@conrbds/solver";
import { STOPS } from "./result";
import { alignColumns, capitalise } from "./table";

export type AnyCurve = Curve | Curve<BudgetCurvePoint>;

export function describeCurve({ over, points, total, seconds, stoppedBy }: AnyCurve, words: Vocabulary): string[] {
  const [axis, plural] = over === "budget" ? ["Budget", "Budgets"] : ["k", "Sizes"];
  const showsCost = over === "budget" || words.hasCosts;
  const rows = points.map(({ k, budget = 0, status, size, cost = size, covered, bound, gap, selected, reason }, i) => {
    const before = points[i - 1];
    const gain =
      before && before.gap !== null ? `+${formatWeight(Number((covered - before.covered).toPrecision(9)))}` : "";
    const found =
      gap === null ? ["", "", ""] : [formatWeight(covered), total > 0 ? formatShare(covered / total) : "", gain];
    const price = showsCost ? [gap === null ? "" : formatWeight(cost)] : [];
    return [
      over === "budget" ? formatWeight(budget) : `${k}`,
      ...price,
      ...found,
      bound === null ? "" : formatWeight(bound),
      status,
      reason ?? selected.join(", "),
    ];
  });
  const proven = points.filter(({ status }) => status === "optimal" || status === "infeasible").length;
  return [
    ...alignColumns([
      [axis, ...(showsCost ? ["Cost"] : []), "Covered", "Share", "Gain", "Bound", "Status", capitalise(words.reds)],
      ...rows,
    ]),
    "",
    `${plural} proven: ${proven} of ${points.length}, in ${seconds.toFixed(2)} s. The total is ${formatWeight(total)}.`,
    ...describeTolerance(Math.max(...points.map(({ tolerance = 0 }) => tolerance))),
    ...describeTolerance(Math.max(...points.map(({ costTolerance = 0 }) => costTolerance)), "costs"),
    ...(stoppedBy ? [STOPS[stoppedBy]] : []),
  ];
}
