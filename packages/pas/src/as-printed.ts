// Theorem 2 in the order of the paper's overview, with none of our shortcuts: guess the seed, then recurse.

import type { Steps } from "@conrbds/core";
import { printedD, REMEDY, THEOREM_4 } from "@conrbds/epas/internal";
import { type Decision, estimateExact, refuseIfOutOfReach, residualOf, residualTarget } from "@conrbds/exact";
import { type Ending, type Run, STOPPED } from "./run";
import { seedSize } from "./seeds";

function* subsets(reds: readonly number[], size: number, from = 0): Generator<number[]> {
  if (size === 0) return yield [];
  for (let i = from; i < reds.length; i++) for (const rest of subsets(reds, size - 1, i + 1)) yield [reds[i], ...rest];
}

function countSubsets(reds: number, mostSize: number): number {
  let total = 1;
  for (let size = 1, count = 1; size <= mostSize && total < Infinity; size++) {
    count *= (reds - size + 1) / size;
    total += count;
  }
  return total;
}

/** Step 3, the amended recursive strategy. */
function* extend(run: Run, node: Decision, d: number): Steps<Ending> {
  const remainder = residualTarget(node, residualOf(node));
  if (remainder > 0 && node.required.length >= node.k) return undefined;
  if (remainder > 0 && remainder < 4 * node.k * d) {
    const reason = `With d = ${d}, the remaining t = ${remainder} is below 4kd = ${4 * node.k * d}`;
    refuseIfOutOfReach(estimateExact(node, THEOREM_4) ?? 0, `${reason} and goes to Theorem 4, which`, REMEDY);
    return yield* run.solveExactly(node, true, THEOREM_4);
  }
  // Case (ii): some red near the seed completes what the EPAS finds.
  const attempt = yield* run.approximate(node, true);
  if (attempt !== "short") return attempt;
  // Case (i): the solution holds a heavy red. As none completed the selection, there are at most (d − 1)(4k)^d.
  for (const child of run.branch(node)) {
    const ending = yield* extend(run, child, d);
    if (ending) return ending;
  }
  return undefined;
}

/** Step 2: every subset of at most 1/ε reds is tried as the seed. */
export function* searchAsPrinted(run: Run): Steps<Ending> {
  const { decision, meter, radius } = run;
  const { instance, k, required } = decision;
  const d = printedD(instance, run.options.d);
  run.counts.d = d;
  const { excluded } = residualOf(decision);
  const reds = [...excluded.keys()].filter((red) => !excluded[red] && !required.includes(red));
  const mostSize = Math.min(seedSize(k, radius), k - required.length, reds.length);
  const stepsPerSeed = 5000 + 50 * excluded.length + 4 * instance.cover.targets.length;
  refuseIfOutOfReach(
    countSubsets(reds.length, mostSize) * stepsPerSeed,
    `The PAS, with every seed of up to ${mostSize} among ${reds.length} reds,`,
    REMEDY,
  );
  // The empty seed stands for the required reds alone, or for the empty selection.
  for (let size = required.length > 0 || decision.t === 0 ? 0 : 1; size <= mostSize; size++) {
    for (const seed of subsets(reds, size)) {
      const ending = yield* extend(run, run.aroundSeed({ ...decision, required: [...required, ...seed] }, seed), d);
      if (ending) return ending;
      meter.spend(stepsPerSeed);
      yield;
      if (meter.exhausted()) return STOPPED;
    }
  }
  return undefined;
}
