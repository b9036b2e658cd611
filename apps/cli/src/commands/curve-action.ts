import { InputError } from "@conrbds/core";
import { ANALYSIS_FORMATS, type AnalysisFormat, formatCurve } from "@conrbds/report";
import { curve } from "@conrbds/solver";
import { exitCodeOf } from "../shared/exit-codes";
import { type AnyCurve, describeCurve } from "../text/curve";
import { runAnalysis } from "./analysis";
import type { CurveFlags, Range } from "./curve";

type Axis = Range & ({ over: "k"; budget?: number } | { over: "budget"; k?: number });

function chooseAxis({ k, budget }: CurveFlags): Axis {
  if (budget?.from !== undefined && k?.from !== undefined) {
    throw new InputError("A curve has one range. Give either -k or --budget as a single number.");
  }
  if (budget && (!k || budget.from !== undefined)) return { over: "budget", ...budget, k: k?.to };
  if (k) return { over: "k", ...k, budget: budget?.to };
  throw new InputError("There is no range. Give -k, such as 1..30, or --budget, such as 20..100.");
}

export async function runCurve(flags: CurveFlags): Promise<void> {
  const axis = { ...chooseAxis(flags), step: flags.step, gap: flags.gap };
  const { report } = await runAnalysis<AnyCurve, AnalysisFormat>(flags, {
    run: (instance, options, show) =>
      axis.over === "k"
        ? curve(instance, { ...options, ...axis, onProgress: (state) => show(state, `k = ${state.k}`) })
        : curve(instance, { ...options, ...axis, onProgress: (state) => show(state, `budget ${state.budget}`) }),
    describe: describeCurve,
    formats: ANALYSIS_FORMATS,
    format: formatCurve,
  });
  // The last point has a selection if any has.
  process.exitCode = exitCodeOf(report.points[report.points.length - 1].status);
}
