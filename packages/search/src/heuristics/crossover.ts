// Partition crossover (Whitley, Hains and Howe). The reds on which two selections differ fall into groups that share no
// blue, so each group can follow the selection that does better there. A worse selection still gives its best parts.
import type { Steps } from "@conrbds/core";
import type { SearchState } from "../search-state";
import type { Draft } from "./draft";
import { Skeleton } from "./skeleton";

/** Takes one group out of `differing`. The draft must hold what the two selections have in common. */
function takeGroup(draft: Draft, differing: Set<number>, first: number, seenBlues: Set<number>): number[] {
  const { offsets, targets, coverOffsets, coverBlues, covererOffsets, coverers } = draft.kernel;
  const group = [first];
  differing.delete(first);
  const takeAmong = (reds: Int32Array, from: number, to: number): void => {
    for (let i = from; i < to; i++) if (differing.delete(reds[i])) group.push(reds[i]);
    draft.work += 10 * (1 + to - from);
  };
  for (const red of group) {
    takeAmong(targets, offsets[red], offsets[red + 1]);
    for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) {
      const blue = coverBlues[i];
      if (draft.counts[blue] > 0 || seenBlues.has(blue)) continue;
      seenBlues.add(blue);
      takeAmong(coverers, covererOffsets[blue], covererOffsets[blue + 1]);
    }
  }
  return group;
}

function flipAll(draft: Draft, reds: readonly number[]): void {
  for (const red of reds) {
    if (draft.members.has(red)) draft.remove(red);
    else draft.add(red);
  }
}

/** Takes over each part of `other` that raises covered − price · load and keeps the draft connected. Returns how many. */
export function* crossOver(
  draft: Draft,
  other: Int32Array,
  price: number,
  allowance: number,
  { meter }: SearchState,
): Steps<number> {
  const { members, kernel } = draft;
  const theirs = new Set(other);
  const onlyOurs = Array.from(members.items.subarray(0, members.size)).filter((red) => !theirs.has(red));
  const differing = new Set([...onlyOurs, ...other.filter((red) => !members.has(red))]);
  const seenBlues = new Set<number>();
  flipAll(draft, onlyOurs);
  const groups: number[][] = [];
  for (const red of differing) groups.push(takeGroup(draft, differing, red, seenBlues));
  flipAll(draft, onlyOurs);
  const skeleton = new Skeleton();
  let taken = 0;
  const lastWork = meter.work + allowance;
  for (const group of groups) {
    if (meter.work > lastWork) break;
    const before = draft.covered - price * draft.load;
    flipAll(draft, group);
    const gains = draft.covered - price * draft.load > before + 1e-9 * draft.covered;
    if (gains && (kernel.arcCount === 0 || skeleton.isWhole(draft))) taken++;
    else flipAll(draft, group);
    if (meter.spend(50 * group.length + draft.takeWork())) yield;
  }
  return taken;
}
