// Partition crossover (Whitley, Hains and Howe 2009; docs/mathematics.md#bibliography). The reds on which two selections
// differ fall into groups that share no blue, so each group can follow the selection that does better there. A worse
// selection still gives its best parts.
import type { Steps } from "@conrbds/core";
import type { SearchState } from "../search-state";
import { Articulation } from "./articulation";
import type { Solution } from "./solution";

/** Takes one group out of `differing`. The solution must hold what the two selections have in common. */
function takeGroup(solution: Solution, differing: Set<number>, first: number, seenBlues: Set<number>): number[] {
  const { offsets, targets, coverOffsets, coverBlues, covererOffsets, coverers } = solution.kernel;
  const group = [first];
  differing.delete(first);
  const takeAmong = (reds: Int32Array, from: number, to: number): void => {
    for (let i = from; i < to; i++) if (differing.delete(reds[i])) group.push(reds[i]);
    solution.work += 10 * (1 + to - from);
  };
  for (const red of group) {
    takeAmong(targets, offsets[red], offsets[red + 1]);
    for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
      const blue = coverBlues[i];
      if (solution.counts[blue] > 0 || seenBlues.has(blue)) continue;
      seenBlues.add(blue);
      takeAmong(coverers, covererOffsets[blue], covererOffsets[blue + 1]);
    }
  }
  return group;
}

function flipAll(solution: Solution, reds: readonly number[]): void {
  for (const red of reds) {
    if (solution.members.has(red)) solution.remove(red);
    else solution.add(red);
  }
}

/** Takes over each part of `other` that raises covered − multiplier · usage and keeps the solution connected. Returns how many. */
export function* crossOver(
  solution: Solution,
  other: Int32Array,
  multiplier: number,
  allowance: number,
  { meter }: SearchState,
): Steps<number> {
  const { members, kernel } = solution;
  const theirs = new Set(other);
  const onlyOurs = Array.from(members.items.subarray(0, members.size)).filter((red) => !theirs.has(red));
  const differing = new Set([...onlyOurs, ...other.filter((red) => !members.has(red))]);
  const seenBlues = new Set<number>();
  flipAll(solution, onlyOurs);
  const groups: number[][] = [];
  for (const red of differing) groups.push(takeGroup(solution, differing, red, seenBlues));
  flipAll(solution, onlyOurs);
  const articulation = new Articulation();
  let taken = 0;
  const lastWork = meter.work + allowance;
  for (const group of groups) {
    if (meter.work > lastWork) break;
    const before = solution.covered - multiplier * solution.usage;
    flipAll(solution, group);
    const gains = solution.covered - multiplier * solution.usage > before + 1e-9 * solution.covered;
    if (gains && (kernel.arcCount === 0 || articulation.isWhole(solution))) taken++;
    else flipAll(solution, group);
    if (meter.spend(50 * group.length + solution.takeWork())) yield;
  }
  return taken;
}
