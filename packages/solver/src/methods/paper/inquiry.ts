// Answers all three questions with a procedure that decides one k and t at a time. A proven "no" moves the bound.
// A probable "no" moves only the search, and the result gives the chance that it was wrong.

import {
  coveredWeight,
  hasIntegerWeights,
  leastReaching,
  OutOfReachError,
  RELATIVE_TOLERANCE,
  runStepsAsync,
  type Steps,
} from "@conrbds/core";
import { checkError, degreeBound, degreeBounds, type Finding, shareOfChance } from "@conrbds/exact";
import type { Answer, MethodContext } from "../../answer";
import { boundBelow, gapBetween, tighten } from "../../bound";
import { greedySelection } from "./greedy";
import { type Procedure, relax } from "./procedure";

/** After this much work, a refusal ends the run with what it has found, and is not an error. */
const WORK_WORTH_KEEPING = 2e8;

/** The fewest reds whose degrees add up to t. */
export function fewestByDegrees(problem: MethodContext["problem"], t: number): number {
  const least = leastReaching(problem.instance, t);
  const others = degreeBounds(problem).findIndex((bound) => bound >= least);
  return problem.required.length + Math.max(0, others);
}

class Inquiry {
  private selection: readonly number[] | null = null;
  private bound: number;
  private finished = false;
  /** Whether any "no" was only probable. */
  private isChancy = false;
  private decisions = 0;
  private readonly error: number;

  constructor(
    private readonly context: MethodContext,
    private readonly procedure: Procedure,
  ) {
    const { problem, options } = context;
    const { k, t = 0 } = problem;
    this.error = checkError(options.error);
    this.bound = k === undefined ? fewestByDegrees(problem, t) : tighten(problem, degreeBound(problem, k));
  }

  answer(): Answer {
    const { selection, bound, finished, decisions } = this;
    const { relaxation, details } = this.procedure;
    const errorProbability = finished && this.isChancy ? this.error : undefined;
    const relaxed = finished && relaxation ? relax(this.context.problem, relaxation, errorProbability) : undefined;
    const chance: Answer["details"] = errorProbability && selection ? { errorProbability } : {};
    return { selection, bound, finished, relaxed, errorProbability, details: { ...details, decisions, ...chance } };
  }

  *run(): Steps<void> {
    const { k, t } = this.context.problem;
    if (k !== undefined && t !== undefined) return yield* this.decideOnce(k, t);
    const { meter } = this.context;
    const { details } = this.procedure;
    try {
      yield* k === undefined ? this.findFewest(t ?? 0) : this.findMost(k);
    } catch (error) {
      if (!(error instanceof OutOfReachError) || meter.work < WORK_WORTH_KEEPING) throw error;
      details.refused = error.message;
    }
    if (!this.finished && (meter.stoppedBy || details.refused)) this.fallBack();
  }

  private fallBack(): void {
    const { problem } = this.context;
    const greedy = greedySelection(problem);
    const weigh = (reds: readonly number[] | null): number => (reds ? coveredWeight(problem.instance, reds) : -1);
    if (weigh(greedy) <= weigh(this.selection)) return;
    this.selection = greedy;
    this.procedure.details.greedy = true;
  }

  private *ask(k: number, t: number, epsilon = this.procedure.relaxation?.epsilon ?? 0): Steps<Finding> {
    const { problem, options, meter } = this.context;
    yield;
    if (meter.exhausted()) return { status: "stopped", selection: null };
    this.decisions++;
    const isOnlyCall = problem.k !== undefined && problem.t !== undefined;
    const chance = isOnlyCall ? { error: this.error, seed: options.seed } : shareOfChance(options, this.decisions);
    const finding = yield* this.procedure.decide({ ...problem, k, t }, { ...chance, epsilon });
    if (finding.status === "probably-none") this.isChancy = true;
    return finding;
  }

  private *decideOnce(k: number, t: number): Steps<void> {
    const { status, selection } = yield* this.ask(k, t);
    if (status === "none") this.bound = Math.min(this.bound, boundBelow(this.context.problem, t));
    this.selection = selection;
    this.finished = status !== "stopped";
  }

  /** Tries k upwards, so that the first selection comes with a "no" for every smaller k. */
  private *findFewest(t: number): Steps<void> {
    for (let k = this.bound; !this.selection && k <= this.context.problem.instance.reds.length; k++) {
      const { status, selection } = yield* this.ask(k, t);
      if (status === "stopped") return;
      if (status === "none") this.bound = k + 1;
      if (selection && this.isChancy) this.procedure.details.probableBound = k;
      this.selection = selection;
    }
    this.finished = true;
  }

  private *findMost(k: number): Steps<void> {
    const start = yield* this.ask(k, 0);
    this.selection = start.selection;
    if (start.status === "none") this.bound = -Infinity;
    if (start.selection) yield* this.narrow(k, start.selection);
    else this.finished = start.status !== "stopped";
  }

  /** Closes the range between the largest t that the best selection answers and the smallest t that got a "no". */
  private *narrow(k: number, start: readonly number[]): Steps<void> {
    const { problem, options } = this.context;
    const { instance } = problem;
    const { relaxation, details } = this.procedure;
    const isWhole = hasIntegerWeights(instance);
    const lightest = instance.weights.reduce(
      (least, weight) => (weight > 0 && weight < least ? weight : least),
      Infinity,
    );
    const loss = relaxation?.relaxes === "coverage" ? relaxation.epsilon : 0;
    // With fractional weights a "yes" must be better than promised, or the range might never close.
    const epsilon = loss > 0 && !isWhole ? loss / 2 : relaxation?.epsilon;
    let best = start;
    let answered = coveredWeight(instance, start) / (1 - loss);
    let ceiling = this.bound;
    for (let round = 0; ; round++) {
      const next = isWhole
        ? Math.floor(answered) + 1
        : Math.max(lightest, answered * (1 + 2 * RELATIVE_TOLERANCE), answered + Number.MIN_VALUE);
      if (next > ceiling) break;
      if (options.gap && gapBetween(coveredWeight(instance, this.selection ?? []), this.bound) <= options.gap) return;
      // The exact method's cost soars with t, so it climbs. The others halve the range.
      const middle = next + (ceiling - next) / 2;
      const t = !relaxation || (!isWhole && round % 2 === 1) ? next : isWhole ? Math.floor(middle) : middle;
      const { status, selection } = yield* this.ask(k, t, epsilon);
      if (status === "stopped") return;
      if (selection) {
        best = selection;
        answered = Math.max(t, coveredWeight(instance, best) / (1 - loss));
        // A run that is cut short carries no guarantee, so it may only return what keeps to k.
        if (best.length <= k) this.selection = best;
        continue;
      }
      ceiling = isWhole ? t - 1 : t === next ? answered : t;
      if (status === "none") this.bound = ceiling;
    }
    this.selection = best;
    this.finished = true;
    if (ceiling < this.bound) details.probableBound = ceiling;
    else this.bound = Math.min(this.bound, Math.max(answered, 0));
  }
}

export async function inquire(context: MethodContext, procedure: Procedure): Promise<Answer> {
  const inquiry = new Inquiry(context, procedure);
  await runStepsAsync(inquiry.run(), () => context.report(() => inquiry.answer()));
  return inquiry.answer();
}
