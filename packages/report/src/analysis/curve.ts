import type { Result } from "@conrbds/core";
import { type Series, writePlot } from "../drawing/plot";
import { storedJson, versionOf } from "../files/result-json";
import { formatWeight } from "../text/quantities";
import { type AnalysisFormat, formatReport } from "./report";

/** What the writers read of the solver's `Curve`. */
export interface CurveReport {
  points: readonly (Result & { k: number })[];
  total: number;
}

/** The same of a curve over budgets. */
export interface BudgetCurveReport {
  over?: "budget";
  points: readonly (Result & { budget: number })[];
  total: number;
}

type Point = Result & { k?: number; budget?: number };

function plotCurve(points: readonly Point[], total: number, axis: "k" | "budget"): string {
  const across = (point: Point): number => point[axis] ?? 0;
  const found = points.filter(({ gap }) => gap !== null);
  const coverage = (list: readonly Point[]): Series["points"] => list.map((point) => [across(point), point.covered]);
  const open = found.filter(({ status }) => status !== "optimal");
  const bounds: Series["points"] = points.flatMap((point) =>
    point.bound === null ? [] : [[across(point), point.bound] as const],
  );
  const isOpen = points.some(({ status }) => status === "feasible" || status === "unknown");
  const [first, last] = [across(points[0]), across(points[points.length - 1])];
  return writePlot({
    title: `Coverage against ${axis === "k" ? "size" : "budget"}`,
    x: {
      label: axis === "k" ? "Most reds (k)" : "Budget",
      min: first,
      max: last > first ? last : first + 1,
      whole: axis === "k",
    },
    y: {
      label: `Covered, of ${formatWeight(total)}`,
      min: 0,
      max: 1.05 * Math.max(0, ...bounds.map(([, bound]) => bound)) || 1,
    },
    series: [
      { name: "Best found", points: coverage(found) },
      { name: "Proven bound", points: isOpen ? bounds : [], contrast: true },
      { name: "Optimal", points: coverage(found.filter(({ status }) => status === "optimal")), shape: "dots" },
      { name: "Not proven", points: coverage(open), shape: "dots", contrast: true },
    ],
  });
}

export function formatCurve(format: AnalysisFormat, curve: CurveReport | BudgetCurveReport): Promise<string> {
  const points: readonly Point[] = curve.points;
  const axis = points.some(({ k }) => k === undefined) || ("over" in curve && curve.over) ? "budget" : "k";
  const hasCosts = points.some((point) => versionOf(point) > 1);
  const rowOf = (point: Point): unknown[] => {
    const { status, size, cost = size, covered, bound, gap, seconds, selected } = point;
    const found = [cost, covered].map((value) => (gap === null ? null : value));
    return [point[axis], status, size, ...found, bound, gap, seconds.toFixed(3), selected.join("; ")];
  };
  return formatReport(format, {
    json: () => storedJson("conrbds-curve", curve, hasCosts ? 2 : 1),
    rows: () => [
      [axis, "status", "size", hasCosts && "cost", "covered", "bound", "gap", "seconds", "selected"],
      ...points.map(rowOf),
    ],
    svg: () => plotCurve(points, curve.total, axis),
  });
}
