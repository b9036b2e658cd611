// A side job runs a heuristic on another thread or machine, while the coordinator keeps the proof. It settles nothing, so
// it is never open. Its subtree only says where the better selections lie.
import type { Steps } from "@conrbds/core";
import type { BaseKernel } from "../branching/base-kernel";
import { IteratedSearch } from "../heuristics/iterated-search";
import { LARGE_SELECTION, LargeSearch } from "../heuristics/large-search";
import { FREE, IN, Kernel } from "../kernel/kernel";
import { KernelBuilder } from "../kernel/restrict";
import type { SearchState } from "../search-state";
import type { Subtree } from "../subtree";

/** A job's least work: in all, for each red to choose, and in passes over its kernel. Less spends more on starting. */
const LEAST_WORK = 3e7;
const WORK_PER_RED = 1e5;
const LEAST_PASSES = 30;
/** Later jobs are this share of those before. Longer ones cool more slowly, and report their gains later. */
const GROWTH = 0.25;
/** A limit abandons the running jobs, and this is about the most that it loses of each. */
const MOST_WORK = 1e9;
/** Of a job, for one cooling. A cooling gains only towards its end, so it must not be cut off. */
const COOLING_SHARE = 0.8;

/** `earlierWork` is what one worker has spent on side jobs. */
export function sideJobOn(
  kernel: Kernel,
  { goal }: SearchState,
  earlierWork: number,
): { subtree: Subtree; allowance: number } {
  const { origins, marks, redCount } = kernel;
  const marked = (mark: number): Int32Array => origins.subarray(0, redCount).filter((_, red) => marks[red] === mark);
  const fixed = [...kernel.chosen.subarray(0, kernel.chosenCount), ...marked(IN)];
  const wanted = Math.max(LEAST_WORK, WORK_PER_RED * kernel.expectedReds(goal), GROWTH * earlierWork);
  return {
    subtree: {
      fixed,
      candidates: Array.from(marked(FREE)),
      bound: Number.MAX_VALUE,
      leastSize: 0,
      technique: null,
      toll: kernel.surrogateMultiplier,
    },
    allowance: Math.max(LEAST_PASSES * kernel.size, Math.min(MOST_WORK, wanted)),
  };
}

/** Offers selections to the state's goal for about `allowance` work. `annealed` gets where each visit ended. */
export function* searchAside(
  { id, subtree, allowance, aside }: { id: number; subtree: Subtree; allowance: number; aside?: { start?: number[] } },
  base: BaseKernel,
  state: SearchState,
  annealed: number[][],
): Steps<void> {
  const { goal, meter } = state;
  const lastWork = meter.work + allowance;
  const kernel = new Kernel();
  if (!(yield* new KernelBuilder().restrict(base.marked(subtree, goal), kernel, goal, meter))) return;
  if (kernel.redCount === 0) return;
  let steps: Steps<void>;
  if (kernel.expectedReds(goal) < LARGE_SELECTION) steps = new IteratedSearch(state, kernel).run();
  else {
    const search = new LargeSearch(state, kernel);
    search.suggestion = aside?.start;
    search.onVisit = (reds) => annealed.push(reds);
    // Even visits start from the incumbent. A fresh start needs longer than a job, so none is made beside side jobs.
    steps = search.run(allowance / GROWTH, 2 * (id - 1), COOLING_SHARE * allowance);
  }
  while (meter.work < lastWork && !goal.met && !steps.next().done) yield;
}
