// A good subtree within the room: a knapsack on a tree. Horn's rule (1972) orders the vertices by the gain of their
// branches for each unit of load, parents first. What comes well before the point where the room ends is taken, and a
// table decides among the vertices around that point.
import { IndexedHeap } from "@conrbds/core";
import { DisjointSets } from "../network/disjoint-sets";
import { type Capacity, type Network, slotsAsRoom, type Tree } from "../network/network";
import { type Branches, branchesOf, subtree } from "./prune";

/** The table's rows, on each side of that point, and its columns. More find better trees, slowly. */
const PLACES_BEFORE = 64;
const PLACES_AFTER = 256;
const MOST_COLUMNS = 2000;

/** Again and again, the group with the best ratio follows its parent's group. */
function orderByRatio({ parents, costs, needed }: Branches, loads: Float64Array): number[] {
  const count = parents.length;
  const groupCosts = costs.slice();
  const groupLoads = loads.slice();
  const ratios = costs.map((cost, place) => (needed[place] ? -Infinity : cost / loads[place] || 0));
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
    groupLoads[host] += groupLoads[group];
    const ratio = groupCosts[host] / groupLoads[host];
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
  loads: Float64Array,
  room: number,
  taken: Uint8Array,
): void {
  const { rows, skips } = depthFirst(window, branches.parents);
  const columns = Math.min(room, MOST_COLUMNS) + 1;
  const widthOf = (place: number): number =>
    Math.ceil(room > MOST_COLUMNS ? (loads[place] * MOST_COLUMNS) / room : loads[place]);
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
  for (let row = 0, left = columns - 1, spare = room; row < rows.length; ) {
    // In a huge room a width can be rounded a hair too low, so the loads themselves have the last word.
    const isSkipped = loads[rows[row]] > spare || least[row * columns + left] === least[skips[row] * columns + left];
    if (isSkipped) row = skips[row];
    else {
      spare -= loads[rows[row]];
      taken[rows[row]] = 1;
      left -= widthOf(rows[row++]);
    }
  }
}

/** Marks the places of a subtree that holds the first. If those that are needed do not fit, it marks just those. */
export function fitBranches(branches: Branches, loads: Float64Array, room: number): Uint8Array {
  const order = orderByRatio(branches, loads);
  let end = 0;
  for (let load = 0; end < order.length && load <= room; end++) load += loads[order[end]];
  const taken = branches.needed.slice();
  for (const place of order.slice(0, Math.max(1, end - PLACES_BEFORE))) taken[place] = 1;
  const left = loads.reduce((rest, load, place) => (taken[place] ? rest - load : rest), room);
  const window = order.slice(0, end + PLACES_AFTER).filter((place) => !taken[place]);
  if (left >= 0) chooseInWindow(window, branches, loads, left, taken);
  return taken;
}

function fitInto(network: Network, tree: Tree, capacity: Capacity): Tree {
  const branches = branchesOf(network, tree);
  const loads = Float64Array.from(tree.vertices, (v) => capacity.loads[v]);
  return subtree(tree, branches.parents, 0, fitBranches(branches, loads, capacity.room));
}

export function fit(network: Network, tree: Tree): Tree {
  const part = fitInto(network, tree, network);
  return network.slots < Infinity ? fitInto(network, part, slotsAsRoom(network)) : part;
}
