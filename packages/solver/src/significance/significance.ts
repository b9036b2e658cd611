import {
  checkCount,
  InputError,
  type Instance,
  quoteName,
  type Result,
  resolveProblem,
  type Steps,
  type StopReason,
  VerificationError,
  verifyIndices,
  WorkMeter,
} from "@conrbds/core";
import { type AnalysisOptions, checkCoverageAnalysis } from "../analysis/options";
import { inProcessExecutor } from "../executor/in-process";
import { type ReplicateRange, replicatesKind } from "../executor/kinds/replicates";
import { runJobs } from "../executor/run-jobs";
import { type Decision, NULL_MODELS, type NullModel, Replicates } from "../null-model/replicates";
import { pace } from "../progress";
import { solve } from "../solve";

export interface SignificanceOptions extends AnalysisOptions {
  /** Give k, a budget or both. */
  k?: number;
  budget?: number;
  /** Default 1000. */
  permutations?: number;
  /**
   * "shuffle" deals the cover sets, each with its cost, out again among reds of similar degree in the graph. "curveball"
   * rewires the cover, keeping every red's cost and the degree of every red and blue in it. Default "shuffle", or
   * "curveball" if there is no graph.
   */
  nullModel?: NullModel;
  /** For "shuffle": the fewest reds that count as having similar degree. Default 20. */
  binSize?: number;
  /** Steps after which a replicate is left undecided. Default 10⁹. */
  replicateWork?: number;
  /** Called up to ten times a second. */
  onProgress?: (progress: SignificanceProgress) => void;
}

export interface SignificanceProgress {
  seconds: number;
  /** `null` while the data themselves are being solved. */
  observed: number | null;
  done: number;
  count: number;
  reached: number;
}

export interface Significance {
  /** The coverage of `result`. If that is not optimal, p is too large, never too small. `null` without a selection. */
  observed: number | null;
  /** Replicates that were run: fewer than `requested` after a limit or an abort. */
  permutations: number;
  requested: number;
  /** Replicates that reach the observed coverage, and the undecided ones. */
  reached: number;
  undecided: number;
  /** (1 + reached) / (1 + permutations). */
  pValue: number;
  nullModel: NullModel;
  binSize?: number;
  seed: number;
  seconds: number;
  work: number;
  stoppedBy?: StopReason;
  /** The solve of the data themselves. */
  result: Result;
  /** Numbers, from 1, of the replicates that were shown to reach it and of those left undecided. */
  replicates: { reaching: number[]; undecided: number[] };
}

const REPLICATES_PER_JOB = 5;
/** The data themselves must be optimised, not just decided, so they get the work of this many replicates. */
const OBSERVED_WORTH = 20;
const USUAL_REPLICATE_WORK = 1e9;

function chooseNull(
  { graph }: Instance,
  { nullModel = graph ? "shuffle" : "curveball", binSize }: SignificanceOptions,
): NullModel {
  if (!NULL_MODELS.includes(nullModel)) {
    throw new InputError(`There is no null model ${quoteName(String(nullModel))}. Choose ${NULL_MODELS.join(" or ")}.`);
  }
  if (nullModel === "shuffle" && !graph) {
    throw new InputError("Without a graph, shuffling the cover sets changes nothing. Choose the null model curveball.");
  }
  if (nullModel !== "shuffle" && binSize !== undefined) {
    throw new InputError("Only the null model shuffle has bins. Leave the bin size out.");
  }
  return nullModel;
}

/** A permutation test: how often does chance let connected reds within `k` or a `budget` cover as much as they do in the data? */
export async function significance(instance: Instance, options: SignificanceOptions): Promise<Significance> {
  checkCoverageAnalysis("A permutation test", options, ["permutations", "nullModel", "binSize", "replicateWork"]);
  const { k, permutations: requested = 1000, binSize = 20, replicateWork = USUAL_REPLICATE_WORK, seed = 0 } = options;
  checkCount("The number of permutations", requested, 1);
  checkCount("The bin size", binSize, 2);
  checkCount("The work for a replicate", replicateWork);
  const nullModel = chooseNull(instance, options);
  const meter = new WorkMeter(options);
  const { instance: _, ...question } = resolveProblem(instance, options);
  const replicates: Significance["replicates"] = { reaching: [], undecided: [] };
  let observed: number | null = null;
  let done = 0;
  const reached = (): number => replicates.reaching.length + replicates.undecided.length;
  const report = pace(meter, options.onProgress);
  const onTick = (): void =>
    report(() => ({ seconds: meter.seconds, observed, done, count: requested, reached: reached() }));

  // On this thread, so that the value does not depend on the executor even if the work limit cuts it short.
  const result = await solve(instance, {
    k,
    budget: options.budget,
    required: options.required,
    forbidden: options.forbidden,
    seed,
    signal: meter.signal,
    timeLimit: meter.timeLimit / 2,
    workLimit: Math.min(meter.workLimit / 2, OBSERVED_WORTH * Math.max(replicateWork, USUAL_REPLICATE_WORK)),
    onProgress: onTick,
  });
  meter.spend(Number(result.details.work));

  if (result.status === "optimal" || result.status === "feasible") {
    observed = result.covered;
    const setup = { ...question, t: observed, nullModel, binSize, seed, replicateWork };
    // Without a budget the costs play no part.
    const data = question.budget === undefined && instance.costs ? { ...instance, costs: undefined } : instance;
    const checker = new Replicates(data, setup);
    let givenOut = 0;
    await runJobs(options.executor ?? inProcessExecutor(), {
      kind: replicatesKind,
      instance: data,
      setup,
      meter,
      onTick,
      // Results come in order, so a work limit ends the test at the same replicate on any number of workers.
      isSettled: () => done === requested || meter.exhausted(),
      next(): ReplicateRange | undefined {
        const count = Math.min(REPLICATES_PER_JOB, requested - givenOut);
        givenOut += count;
        return count > 0 ? { first: givenOut - count + 1, count } : undefined;
      },
      *take(_job, decisions: Decision[]): Steps<void> {
        for (const { selection, finished, work } of decisions) {
          const index = done + 1;
          if (selection && !verifyIndices(yield* checker.draw(index), selection).valid) {
            throw new VerificationError(`The selection for replicate ${index} failed its check.`);
          }
          if (selection) replicates.reaching.push(index);
          else if (!finished) replicates.undecided.push(index);
          meter.spend(work);
          done = index;
        }
      },
    });
  }
  const stoppedBy = done < requested && result.stoppedBy !== "gap" && (meter.stoppedBy ?? result.stoppedBy);
  return {
    observed,
    permutations: done,
    requested,
    reached: reached(),
    undecided: replicates.undecided.length,
    pValue: (1 + reached()) / (1 + done),
    nullModel,
    ...(nullModel === "shuffle" && { binSize }),
    seed,
    seconds: meter.seconds,
    work: meter.work,
    ...(stoppedBy && { stoppedBy }),
    result,
    replicates,
  };
}
