// The cheapest way to join the required reds is a Steiner tree with costs on its vertices. No selection costs less, and
// under a tight budget it may be the only start that fits. If those reds cover enough, it is the whole answer.

import type { Steps } from "@conrbds/core";
import { edgeEnds } from "@conrbds/core/internal";
import { type TreeProblem, TreeSearch } from "@conrbds/steiner/internal";
import { CONNECTION_PASSES } from "../effort";
import { IN, type Kernel } from "../kernel/kernel";
import { type Estimate, isHopeless } from "../kernel/node";
import type { SearchState } from "../search-state";

/** The root is one more vertex, the last. */
function treeProblemOf(kernel: Kernel): TreeProblem {
  const { redCount, touchesRoot, marks, usages } = kernel;
  const ends = Array.from(edgeEnds(kernel, redCount));
  const terminals = [redCount];
  const weights = new Float64Array(redCount + 1);
  for (let red = 0; red < redCount; red++) {
    if (marks[red] === IN) terminals.push(red);
    else weights[red] = usages[red];
    if (touchesRoot[red]) ends.push(red, redCount);
  }
  return { ends: Int32Array.from(ends), lengths: new Float64Array(ends.length / 2), weights, terminals };
}

/** Offers the trees that it finds, and raises the least cost of the estimate, which must be the whole kernel's. */
export function* connectRequired(kernel: Kernel, estimate: Estimate, state: SearchState): Steps<void> {
  const { goal, meter, settings } = state;
  if (kernel.requiredCount === 0) return;
  const isWholeAnswer = goal.question !== "most" && kernel.base >= goal.needed && !goal.hasTwoLimits;
  const lastWork = isWholeAnswer ? Infinity : meter.work + CONNECTION_PASSES * kernel.size;
  const search = new TreeSearch(treeProblemOf(kernel), { seed: settings.seed });
  const steps = search.run(meter);
  for (let offered = Infinity, isDone = false; !isDone && !goal.met && !isHopeless(estimate, goal); yield) {
    const step = steps.next();
    isDone = step.done || (meter.work > lastWork && search.cost < Infinity);
    const least = kernel.leastCost(Math.ceil(step.done ? step.value.bound : search.bound));
    estimate.leastSize = Math.max(estimate.leastSize, least);
    if (!(search.cost < offered)) continue;
    offered = search.cost;
    const reds = Int32Array.from(search.tree()?.vertices ?? []).filter((red) => red < kernel.redCount);
    goal.offer(kernel.selectionWith(reds, reds.length));
  }
}
