import {
  checkCount,
  type Instance,
  type Question,
  type Result,
  resolveProblem,
  runStepsAsync,
  WorkMeter,
} from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { type AnalysisOptions, checkAnalysis } from "../analysis/options";
import type { Answer } from "../answer";
import { tighten } from "../bound";
import { explainOverruns } from "../cheapest-connection";
import { pace } from "../progress";
import { screen } from "../screen";
import { type SolveResult, toResult } from "../to-result";
import { Ranking } from "./ranking";

export interface AlternativesOptions extends AnalysisOptions, Pick<Question, "k" | "budget" | "t"> {
  /** How many selections to list. */
  top: number;
  /**
   * Each selection leaves out at least this many reds of every earlier one, or all but the required ones if it has
   * fewer. Default 1, which only makes them distinct.
   */
  minDifference?: number;
  /** Called up to ten times a second. */
  onProgress?: (progress: AlternativesProgress) => void;
}

export interface AlternativesProgress {
  seconds: number;
  /** Selections that have their rank. */
  done: number;
  count: number;
  searches: number;
}

export interface Alternative extends Pick<Result, "selected" | "size" | "cost" | "covered" | "contributions" | "tree"> {
  /** Whether it is proven that nothing better could stand in this place, or in any place before it. */
  proven: boolean;
  /** Nothing that could stand in this place covers more or, with t alone, is cheaper. */
  bound: number;
}

/** The result for the best selection, and the list that starts with it. */
export interface Alternatives extends Result {
  alternatives: Alternative[];
  /** In how many of the alternatives each red appears, most often first. */
  frequencies: { name: string; count: number }[];
  minDifference: number;
  /** Whether the whole list is proven. If it is also shorter than `top`, there are no more. */
  complete: boolean;
}

function countAppearances(list: readonly Alternative[]): Alternatives["frequencies"] {
  const counts = new Map<string, number>();
  for (const { selected } of list) for (const name of selected) counts.set(name, (counts.get(name) ?? 0) + 1);
  return Array.from(counts, ([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

/**
 * The `top` best distinct selections that carry no dead weight, best first. Within `k` or a `budget` they are those that
 * cover most, and at least `t`. With `t` alone they are the cheapest, and none holds all of an earlier one.
 */
export async function alternatives(
  instance: Instance,
  options: AlternativesOptions,
): Promise<Alternatives & SolveResult> {
  checkAnalysis("A list of alternatives", options, ["top", "minDifference"]);
  const { top, minDifference = 1, seed, executor } = options;
  checkCount("The number of alternatives", top, 1);
  checkCount("The least difference", minDifference, 1);
  const meter = new WorkMeter(options);
  const problem = resolveProblem(instance, options);
  const report = pace(meter, options.onProgress);
  const onTick = (): void =>
    report(() => ({
      seconds: meter.seconds,
      done: ranking.pool.ranked.length,
      count: top,
      searches: ranking.searches,
    }));
  const ranking: Ranking = new Ranking(problem, { top, minDifference, seed, meter, executor, onTick });
  const resultOf = (answer: Answer): SolveResult => {
    const { seconds, work } = meter;
    return toResult(problem, answer, { method: "search", meter: { seconds, work, stoppedBy: ranking.stoppedBy } });
  };

  // Screening would answer t = 0 with the empty selection, which within a limit is not the best.
  const screened = await runStepsAsync(
    screen(isLimited(problem) && !problem.t ? { ...problem, t: undefined } : problem),
  );
  if (!screened) {
    await ranking.prove();
    await ranking.guess();
  }
  const { proven, searches, nodes, scale } = ranking;
  const bound = tighten(problem, scale.convert(ranking.bound));
  const answers: Answer[] = screened
    ? [screened]
    : ranking.pool
        .finish(proven, top)
        // Choosing nothing is an alternative only when nothing is better.
        .filter(({ reds }, rank) => rank === 0 || reds.length > 0)
        .map(({ reds, score }, rank) => ({
          selection: reds,
          bound: rank < proven ? scale.convert(score) : bound,
          finished: rank < proven,
        }));
  const list = answers.flatMap((answer) => {
    if (!answer.selection) return [];
    const { selected, size, cost, covered, contributions, tree, bound } = resultOf(answer);
    return { selected, size, cost, covered, bound: bound ?? covered, proven: answer.finished, contributions, tree };
  });
  const complete = screened !== undefined || proven === top || ranking.bound < scale.least;
  const first = { problem, answer: answers[0] ?? { selection: null, bound, finished: complete } };
  await explainOverruns([first], { meter, seed, onTick });
  return {
    ...resultOf({ ...first.answer, details: { nodes, searches } }),
    ...(!complete && { stoppedBy: ranking.stoppedBy }),
    alternatives: list,
    frequencies: countAppearances(list),
    minDifference,
    complete,
  };
}
