// Cuts a solution down to size by whole branches, which single drops cannot do when a rich tip guards a poor branch. Each
// blue is credited to one member of a spanning tree. The branches that lose least are then a knapsack over the tree's
// depth-first order (Johnson and Niemi 1983; docs/mathematics.md#bibliography).
import type { Steps } from "@conrbds/core";
import type { SearchState } from "../search-state";
import type { Solution } from "./solution";

/** Trimming takes the selection's size times the excess, so callers keep the excess to about this. */
export const MOST_TRIMMED = 1000;
/** Cells in the knapsack's table. A larger excess goes in several steps, which choose a little worse. */
const MOST_CELLS = 8e6;
/** With costs, the table counts usage in so many parts of a typical red. More cuts closer to the limit, slowly. */
const PARTS_PER_RED = 4;

/** Members in breadth-first order. Place 0 is the kernel's root, which may be empty. */
interface Tree {
  reds: number[];
  parents: number[];
  sizes: number[];
}

function span({ kernel, members }: Solution, tops: number[]): Tree {
  const { offsets, targets } = kernel;
  const reds = [-1, ...tops];
  const parents = reds.map(() => 0);
  const seen = new Uint8Array(members.size);
  for (const red of tops) seen[members.places[red]] = 1;
  for (let at = 1; at < reds.length; at++) {
    for (let arc = offsets[reds[at]]; arc < offsets[reds[at] + 1]; arc++) {
      const place = members.places[targets[arc]];
      if (place < 0 || seen[place]) continue;
      seen[place] = 1;
      reds.push(targets[arc]);
      parents.push(at);
    }
  }
  const sizes = reds.map(() => 1);
  for (let at = reds.length - 1; at > 0; at--) sizes[parents[at]] += sizes[at];
  return { reds, parents, sizes };
}

/** Without a root the tree hangs from its centre, which is in every subtree of more than half its size. */
function spanFromCentre(solution: Solution): Tree {
  const { kernel, members } = solution;
  const all = Array.from(members.items.subarray(0, members.size));
  if (kernel.rooted)
    return span(
      solution,
      all.filter((red) => kernel.touchesRoot[red]),
    );
  const { reds, sizes } = span(solution, [all[0]]);
  let centre = reds.length - 1;
  while (2 * sizes[centre] <= members.size) centre--;
  return span(solution, [reds[centre]]);
}

/** What each branch loses. Taking the tree down from its tips credits each blue to its topmost coverer. */
function weighBranches(solution: Solution, { reds, parents }: Tree): Float64Array {
  const losses = new Float64Array(reds.length);
  for (let at = reds.length - 1; at > 0; at--) {
    losses[at] += solution.scores[reds[at]];
    losses[parents[at]] += losses[at];
    solution.remove(reds[at]);
  }
  return losses;
}

function depthFirstOrder({ parents, sizes }: Tree): Int32Array {
  const order = new Int32Array(sizes.length);
  const nextFree = new Int32Array(sizes.length).fill(1);
  for (let at = 1; at < sizes.length; at++) {
    const place = nextFree[parents[at]];
    order[place] = at;
    nextFree[parents[at]] += sizes[at];
    nextFree[at] = place + 1;
  }
  return order;
}

/** Cuts about `excess` times `part` of usage, and always some. */
function* cut(solution: Solution, excess: number, part: number, { meter }: SearchState): Steps<void> {
  const tree = spanFromCentre(solution);
  const { reds, sizes } = tree;
  const losses = weighBranches(solution, tree);
  const order = depthFirstOrder(tree);
  const usages = Float64Array.from(reds, (red) => (red < 0 ? 0 : solution.kernel.usages[red]));
  for (let at = reds.length - 1; at > 0; at--) usages[tree.parents[at]] += usages[at];
  const parts = Int32Array.from(usages, (usage) => Math.min(excess, Math.ceil(usage / part)));
  const width = excess + 1;
  // The least loss from cutting at least so many parts, from a place in the order onwards.
  const least = new Float32Array((reds.length + 1) * width).fill(Infinity);
  least[reds.length * width] = 0;
  const lossWithout = (place: number, count: number): number => {
    const size = sizes[order[place]];
    return losses[order[place]] + least[(place + size) * width + Math.max(0, count - parts[order[place]])];
  };
  for (let place = reds.length - 1; place > 0; place--) {
    for (let count = 0; count < width; count++) {
      least[place * width + count] = Math.min(least[(place + 1) * width + count], lossWithout(place, count));
    }
    if (meter.spend(3 * width + 50 + solution.takeWork())) yield;
  }
  for (let place = 1, count = excess; place < reds.length; ) {
    if (least[place * width + count] < least[(place + 1) * width + count]) {
      count = Math.max(0, count - parts[order[place]]);
      place += sizes[order[place]];
    } else {
      solution.add(reds[order[place++]]);
    }
  }
}

/** Leaves a connected solution with a usage of at most `limit`. Required reds go only if they must. */
export function* trim(solution: Solution, limit: number, state: SearchState): Steps<void> {
  const { members } = solution;
  while (solution.usage > Math.max(0, limit)) {
    const surplus = solution.usage - Math.max(0, limit);
    const part = Math.ceil(Math.min(surplus, solution.usage / members.size) / PARTS_PER_RED);
    yield* cut(solution, Math.min(Math.ceil(surplus / part), Math.ceil(MOST_CELLS / members.size)), part, state);
  }
}
