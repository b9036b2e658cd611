import type { Result } from "@conrbds/core";
import { type Series, writePlot } from "../drawing/plot";
import { storedJson, versionOf } from "../files/result-json";
import { type AnalysisFormat, formatReport } from "./report";

/** What the writers read of the solver's `Significance`. */
export interface SignificanceReport {
  permutations: number;
  pValue: number;
  nullModel: string;
  result?: Result;
  replicates: { reaching: readonly number[]; undecided: readonly number[] };
}

const MOST_PLOTTED = 1000;

/** Each replicate, with the p that the test would have given had it ended there. */
function history({ permutations, replicates }: SignificanceReport): [index: number, outcome: string, p: number][] {
  const [reaching, undecided] = [new Set(replicates.reaching), new Set(replicates.undecided)];
  let reached = 0;
  return Array.from({ length: permutations }, (_, before) => {
    const index = before + 1;
    const outcome = reaching.has(index) ? "reached" : undecided.has(index) ? "undecided" : "short";
    if (outcome !== "short") reached++;
    return [index, outcome, (1 + reached) / (1 + index)];
  });
}

/** Replicates are decided, not optimised, so there is no null distribution to draw: the plot shows p settling. */
function plotSignificance(report: SignificanceReport): string {
  const { permutations, pValue, nullModel } = report;
  const stride = Math.ceil(permutations / MOST_PLOTTED);
  const points: Series["points"] = history(report).flatMap(([index, , p]) =>
    (permutations - index) % stride === 0 ? [[index, p] as const] : [],
  );
  return writePlot({
    title: `p = ${Number(pValue.toPrecision(3))} under the ${nullModel} null`,
    x: { label: "Permutations", min: 0, max: Math.max(1, permutations), whole: true },
    y: { label: "p", min: Math.min(0.1, 1 / (1 + permutations)), max: 1, logarithmic: true },
    series: [
      { name: "p so far", points },
      { name: "Least possible", points: points.map(([index]) => [index, 1 / (1 + index)]), contrast: true },
    ],
  });
}

export function formatSignificance(format: AnalysisFormat, report: SignificanceReport): Promise<string> {
  return formatReport(format, {
    json: () => storedJson("conrbds-significance", report, report.result && versionOf(report.result)),
    rows: () => [["replicate", "outcome", "p_so_far"], ...history(report)],
    svg: () => plotSignificance(report),
  });
}
