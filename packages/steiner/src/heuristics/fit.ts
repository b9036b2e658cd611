// A good subtree within the capacity: a knapsack on a tree. Horn's rule (1972) orders the vertices by the gain of their
// branches for each unit of usage, parents first. What comes well before the point where the capacity ends is taken, and a
// table decides among the vertices around that point.
// Source: docs/mathematics.md#bibliography.
import { IndexedHeap } from "@conrbds/core";
import { DisjointSets } from "../network/disjoint-sets";
import { type Network, type Resource, type Tree, verticesAsResource } from "../network/network";
import { type Branches, branchesOf, subtree } from "./prune";

/** The table's rows, on each side of that point, and its columns. More find better trees, slowly. */
const PLACES_BEFORE = 64;
const PLACES_AFTER = 256;
const MOST_COLUMNS = 2000;

/** Again and again, the group with the best ratio follows its parent's group. */
function orderByRatio({ parents, costs, needed }: Branches, usages: Float64Array): number[] {
  const count = parents.length;
  const groupCosts = costs.slice();
  const groupUsages = usages.slice();
  const ratios = costs.map((cost, place) => (needed[place] ? -Infinity : cost / usages[place] || 0));
  const groups = new DisjointSets(count);
  const next = new Int32Array(count);
  const lasts = parents.map((_, place) => place);
  const heap = new IndexedHeap(count);
  for (let place = 1; place < count; place++)
    heap.push(place, needed[place] ? -Infinity : Math.max(ratios[place], -Number.MAX_VALUE));
  while (heap.size > 0) {
    const group = heap.pop();
    const host = groups.find(parents[group]);
    groups.join(group, host);
    next[lasts[host]] = group;
    lasts[host] = lasts[group];
    groupCosts[host] += groupCosts[group];
    groupUsages[host] += groupUsages[group];
    const ratio = groupCosts[host] / groupUsages[host];
    if (host === 0 || !(ratio < ratios[host])) continue;
    ratios[host] = ratio;
    heap.push(host, Math.max(ratio, -Number.MAX_VALUE));
  }
  const order = [0];
  while (order.length < count) order.push(next[order[order.length - 1]]);
  return order;
}

/** The window's places in depth-first order, and for each where its branch ends. */
function depthFirst(window: number[], parents: Int32Array): { rows: Int32Array; skips: Int32Array } {
  const sizes = new Int32Array(parents.length);
  for (const place of window) sizes[place] = 1;
  for (const place of window.toReversed()) if (sizes[parents[place]] > 0) sizes[parents[place]] += sizes[place];
  const free = new Int32Array(parents.length);
  const rows = new Int32Array(window.length);
  const skips = new Int32Array(window.length);
  for (const place of window) {
    const host = sizes[parents[place]] > 0 ? parents[place] : 0;
    const row = free[host];
    rows[row] = place;
    skips[row] = free[host] += sizes[place];
    free[place] = row + 1;
  }
  return { rows, skips };
}

function chooseInWindow(
  window: number[],
  branches: Branches,
  usages: Float64Array,
  capacity: number,
  taken: Uint8Array,
): void {
  const { rows, skips } = depthFirst(window, branches.parents);
  const columns = Math.min(capacity, MOST_COLUMNS) + 1;
  const widthOf = (place: number): number =>
    Math.ceil(capacity > MOST_COLUMNS ? (usages[place] * MOST_COLUMNS) / capacity : usages[place]);
  const least = new Float64Array((rows.length + 1) * columns);
  for (let row = rows.length - 1; row >= 0; row--) {
    const at = row * columns;
    const width = widthOf(rows[row]);
    const cost = branches.costs[rows[row]];
    least.copyWithin(at, skips[row] * columns, (skips[row] + 1) * columns);
    for (let left = width; left < columns; left++) {
      const withIt = cost + least[at + columns + left - width];
      if (withIt < least[at + left]) least[at + left] = withIt;
    }
  }
  for (let row = 0, left = columns - 1, spare = capacity; row < rows.length; ) {
    // In a huge capacity a width can be rounded a hair too low, so the usages themselves have the last word.
    const isSkipped = usages[rows[row]] > spare || least[row * columns + left] === least[skips[row] * columns + left];
    if (isSkipped) row = skips[row];
    else {
      spare -= usages[rows[row]];
      taken[rows[row]] = 1;
      left -= widthOf(rows[row++]);
    }
  }
}

/** Marks the places of a subtree that holds the first. If those that are needed do not fit, it marks just those. */
export function fitBranches(branches: Branches, usages: Float64Array, capacity: number): Uint8Array {
  const order = orderByRatio(branches, usages);
  let end = 0;
  for (let usage = 0; end < order.length && usage <= capacity; end++) usage += usages[order[end]];
  const taken = branches.needed.slice();
  for (const place of order.slice(0, Math.max(1, end - PLACES_BEFORE))) taken[place] = 1;
  const left = usages.reduce((rest, usage, place) => (taken[place] ? rest - usage : rest), capacity);
  const window = order.slice(0, end + PLACES_AFTER).filter((place) => !taken[place]);
  if (left >= 0) chooseInWindow(window, branches, usages, left, taken);
  return taken;
}

function fitInto(network: Network, tree: Tree, resource: Resource): Tree {
  const branches = branchesOf(network, tree);
  const usages = Float64Array.from(tree.vertices, (v) => resource.usages[v]);
  return subtree(tree, branches.parents, 0, fitBranches(branches, usages, resource.capacity));
}

export function fit(network: Network, tree: Tree): Tree {
  const part = fitInto(network, tree, network);
  return network.mostVertices < Infinity ? fitInto(network, part, verticesAsResource(network)) : part;
}
