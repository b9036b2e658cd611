// Sizes or budgets are solved in ascending order. Each starts from the selection and the bound of the one before. Its multipliers
// are not passed on: they belong to a reduced instance and to one technique, and cost more work than they save.

import {
  coveredWeight,
  type Instance,
  type Problem,
  resolveProblem,
  runStepsAsync,
  type StopReason,
  totalWeight,
  WorkMeter,
} from "@conrbds/core";
import { checkCallback, isWithinBudget } from "@conrbds/core/internal";
import type { WarmStart } from "@conrbds/search";
import { type Addition, findAdditions } from "../analysis/additions";
import { checkCoverageAnalysis } from "../analysis/options";
import { searchFrom } from "../analysis/search-from";
import type { Answer } from "../answer";
import { explainOverruns } from "../cheapest-connection";
import { pace } from "../progress";
import { screen } from "../screen";
import { type SolveResult, toResult } from "../to-result";
import { ceilingAfter } from "./ceiling";
import { valuesOf } from "./range";
import type { BudgetCurveOptions, BudgetCurvePoint, Curve, CurveOptions, CurvePoint, CurveProgress } from "./types";

/** The share of the limits that is held back at the start, so that a hard point cannot starve those after it. */
const RESERVE = 0.5;

/** A point while it is being solved. */
interface Stage {
  problem: Problem;
  answer: Answer;
  spent: { seconds: number; work: number; nodes: number; stoppedBy?: StopReason };
}

type Limits = Pick<Problem, "k" | "budget">;
type Point = SolveResult & Limits;
type Options = Omit<CurveOptions, "over" | "onProgress" | "onPoint"> &
  Limits & {
    over?: keyof Limits;
    onProgress?(progress: Omit<CurveProgress, "k"> & Limits): void;
    onPoint?(point: Point): void;
  };

function limitsOf({ k, budget }: Problem): Limits {
  return { ...(k !== undefined && { k }), ...(budget !== undefined && { budget }) };
}

function grown(problem: Problem, selection: readonly number[], meter: WorkMeter): readonly number[] {
  const { instance, k = Infinity } = problem;
  const costs = problem.budget === undefined ? undefined : instance.costs;
  const worth = ({ red, gain }: Addition): number => gain / (costs?.[red] ?? 1);
  const reds = [...selection];
  while (reds.length < k && !meter.exhausted()) {
    const { additions, work } = findAdditions(problem, reds);
    meter.spend(work);
    if (additions.length === 0) break;
    reds.push(additions.reduce((best, each) => (worth(each) > worth(best) ? each : best)).red);
  }
  return reds;
}

/** Takes from another point whichever of its selection and its bound hold here too. */
function learn({ problem, answer }: Stage, other: Stage | undefined): void {
  if (!other || answer.finished) return;
  const { instance, k = Infinity } = problem;
  const weigh = (reds: Answer["selection"]): number =>
    reds && reds.length <= k && isWithinBudget(problem, reds) ? coveredWeight(instance, reds) : -Infinity;
  if (weigh(other.answer.selection) > weigh(answer.selection)) answer.selection = other.answer.selection;
  answer.bound = Math.min(answer.bound, ceilingAfter(other.problem, other.answer.bound, problem));
}

function toPoint({ problem, answer, spent }: Stage, gap: number | undefined): Point {
  const details = { nodes: spent.nodes };
  const result = toResult(problem, { ...answer, details }, { method: "search", meter: spent, gap });
  return { ...limitsOf(problem), ...result };
}

/** The most coverage, with a proven bound, for each budget of a range. A limit or an abort still gives every point. */
export function curve(instance: Instance, options: BudgetCurveOptions): Promise<Curve<BudgetCurvePoint>>;
/** The most coverage, with a proven bound, for each k of a range. A limit or an abort still gives every point. */
export function curve(instance: Instance, options: CurveOptions): Promise<Curve<CurvePoint & SolveResult>>;
export async function curve(instance: Instance, options: Options): Promise<Curve<Point>> {
  const values = valuesOf(options ?? {});
  const { over = "k", seed, gap, executor } = options;
  const own = ["over", "from", "to", "step", "onPoint"];
  checkCoverageAnalysis("A curve", { ...options, [over]: options.to }, own);
  checkCallback("onPoint", options.onPoint);
  const meter = new WorkMeter(options);
  const common = resolveProblem(instance, options);
  const report = pace(meter, options.onProgress);
  const stages: Stage[] = values.map((value) => ({
    problem: { ...common, [over]: value },
    answer: { selection: null, bound: Infinity, finished: false },
    spent: { seconds: 0, work: 0, nodes: 0 },
  }));

  // The multipliers of the last root that was bounded.
  let warmStart: WarmStart | undefined;

  async function improve(stage: Stage, before: Stage | undefined, waiting: number): Promise<void> {
    const { problem, spent } = stage;
    learn(stage, before);
    const { selection, bound: ceiling, finished } = stage.answer;
    if (finished) return;
    if (meter.exhausted()) {
      spent.stoppedBy ??= meter.stoppedBy;
      return;
    }
    const hints = selection ? [grown(problem, selection, meter)] : [];
    const count = stages.length;
    const onTick = (): void =>
      report(() => ({ seconds: meter.seconds, ...limitsOf(problem), done: count - waiting, count }));
    onTick();
    const found = await searchFrom(
      problem,
      { seed, gap, hints, ceiling, warmStart },
      { meter, executor, onTick, waiting, reserve: (RESERVE * (waiting - 1)) / count },
    );
    warmStart = found.warmStart ?? warmStart;
    stage.answer = { selection: found.selection, bound: Math.min(found.bound, ceiling), finished: found.finished };
    for (const key of ["seconds", "work", "nodes"] as const) spent[key] += found[key];
    spent.stoppedBy = found.stoppedBy;
  }

  for (const [i, stage] of stages.entries()) {
    stage.answer = (await runStepsAsync(screen(stage.problem))) ?? stage.answer;
    await improve(stage, stages[i - 1], stages.length - i);
    options.onPoint?.(toPoint(stage, gap));
  }
  await explainOverruns(stages, { meter, seed, waiting: 1 + stages.filter(({ answer }) => !answer.finished).length });
  const open = stages.flatMap((stage, i) => (stage.answer.finished ? [] : [i]));
  for (const i of open.toReversed()) learn(stages[i], stages[i + 1]);
  for (const [done, i] of open.entries()) await improve(stages[i], stages[i - 1], open.length - done);
  for (const i of open.toReversed()) learn(stages[i], stages[i + 1]);

  const points = stages.map((stage) => toPoint(stage, gap));
  const [stoppedBy] = points.flatMap((point) => (point.stoppedBy && point.stoppedBy !== "gap" ? point.stoppedBy : []));
  const { seconds, work } = meter;
  const total = totalWeight(instance);
  return { ...(over === "budget" && { over }), points, total, seconds, work, ...(stoppedBy && { stoppedBy }) };
}
