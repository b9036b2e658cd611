// A side job runs a heuristic on another thread or machine, while the coordinator keeps the proof. It settles nothing, so
// it is never open. Its subtree only says where the better selections lie.
import type { Steps } from "@conrbds/core";
import type { BaseKernel } from "../branching/base-kernel";
import { COOLING_SHARE, SIDE_GROWTH, sideJobWork } from "../effort";
import { IteratedSearch } from "../heuristics/iterated-search";
import { LARGE_SELECTION, LargeSearch } from "../heuristics/large-search";
import { FREE, IN, Kernel } from "../kernel/kernel";
import { KernelBuilder } from "../kernel/restrict";
import type { SearchState } from "../search-state";
import type { Subtree } from "../subtree";

/** `earlierWork` is what one worker has spent on side jobs. */
export function sideJobOn(
  kernel: Kernel,
  { goal }: SearchState,
  earlierWork: number,
): { subtree: Subtree; allowance: number } {
  const { origins, marks, redCount } = kernel;
  const marked = (mark: number): Int32Array => origins.subarray(0, redCount).filter((_, red) => marks[red] === mark);
  const fixed = [...kernel.chosen.subarray(0, kernel.chosenCount), ...marked(IN)];
  return {
    subtree: {
      fixed,
      candidates: Array.from(marked(FREE)),
      bound: Number.MAX_VALUE,
      leastSize: 0,
      technique: null,
      toll: kernel.surrogateMultiplier,
    },
    allowance: sideJobWork(kernel.size, kernel.expectedReds(goal), earlierWork),
  };
}

/** Offers selections to the state's goal for about `allowance` work. `annealed` gets where each visit ended. */
export function* searchAside(
  { subtree, allowance, aside }: { subtree: Subtree; allowance: number; aside?: { start?: number[] } },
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
    steps = search.run(allowance / SIDE_GROWTH, COOLING_SHARE * allowance);
  }
  while (meter.work < lastWork && !goal.met && !steps.next().done) yield;
}
