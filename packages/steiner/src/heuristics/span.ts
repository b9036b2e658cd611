// The shortest tree on given vertices: Prim's algorithm without directions, and with them that of Chu, Liu and Edmonds
// in Tarjan's form, which merges each cycle of cheapest arcs and the heaps of the arcs that enter it.
// Source: docs/mathematics.md#bibliography.
import { IndexedHeap } from "@conrbds/core";
import { DisjointSets } from "../network/disjoint-sets";
import type { Network, Tree } from "../network/network";

/** Takes the allowed arc with the least key, again and again. Of equal arcs, the one to the cheaper vertex. */
function takeShortest(network: Network, start: number, marked: Uint8Array, only?: Int32Array): Tree {
  const { size, offsets, targets, twins, edges, lengths, weights } = network;
  const waiting = marked.slice();
  const links = new Int32Array(size).fill(-1);
  const heap = new IndexedHeap(size);
  const tree: Tree = { vertices: [], edges: [] };
  let heaviest = 1;
  for (let v = 0; v < size; v++) if (marked[v]) heaviest = Math.max(heaviest, weights[v]);
  for (heap.push(start, 0); heap.size > 0; ) {
    const v = heap.pop();
    waiting[v] = 0;
    tree.vertices.push(v);
    if (v !== start) tree.edges.push(links[v]);
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const next = targets[i];
      if (!waiting[next] || (only && only[next] !== twins[i])) continue;
      if (links[next] >= 0 && lengths[links[next]] <= lengths[edges[i]]) continue;
      links[next] = edges[i];
      // Lengths are whole, so less than a half only breaks ties.
      heap.push(next, lengths[edges[i]] + Math.max(0, weights[next]) / (4 * heaviest));
    }
  }
  return tree;
}

/** A leftist heap of arcs. `shift` is still to be added to the keys below. */
interface ArcHeap {
  slot: number;
  key: number;
  shift: number;
  rank: number;
  left?: ArcHeap;
  right?: ArcHeap;
}

function shiftKeys(heap: ArcHeap | undefined, amount: number): ArcHeap | undefined {
  if (!heap) return heap;
  heap.key += amount;
  heap.shift += amount;
  return heap;
}

function meld(first?: ArcHeap, second?: ArcHeap): ArcHeap | undefined {
  if (!first || !second) return first ?? second;
  const [top, other] = first.key <= second.key ? [first, second] : [second, first];
  const left = shiftKeys(top.left, top.shift);
  const right = meld(shiftKeys(top.right, top.shift), other) as ArcHeap;
  top.shift = 0;
  [top.left, top.right] = left && left.rank >= right.rank ? [left, right] : [right, left];
  top.rank = (top.right?.rank ?? 0) + 1;
  return top;
}

/** For each marked vertex but the root, the slot of its arc in a shortest out-tree. */
function chooseArcs(network: Network, marked: Uint8Array): Int32Array {
  const { size, offsets, targets, twins, costs, edges, lengths, root } = network;
  const heaps: (ArcHeap | undefined)[] = [];
  for (let v = 0; v < size; v++) {
    heaps.push(undefined);
    for (let slot = offsets[v]; marked[v] && slot < offsets[v + 1]; slot++) {
      if (!marked[targets[slot]] || costs[slot] === Infinity) continue;
      heaps[v] = meld(heaps[v], { slot, key: lengths[edges[slot]], shift: 0, rank: 1 });
    }
  }
  // Merged cycles are numbered from `size` on.
  const groups = new DisjointSets(2 * size);
  const cycleOf = new Int32Array(2 * size);
  const chosen = new Int32Array(2 * size).fill(-1);
  const walkOf = new Int32Array(2 * size).fill(-1);
  walkOf[root] = root;
  for (let walk = 0; walk < size; walk++) {
    for (let group = groups.find(walk); marked[walk] && walkOf[group] < 0; ) {
      const { slot, key, shift, left, right } = heaps[group] as ArcHeap;
      const tail = groups.find(targets[slot]);
      heaps[group] = shiftKeys(meld(left, right), tail === group ? shift : shift - key);
      if (tail === group) continue;
      chosen[group] = slot;
      walkOf[group] = walk;
      group = tail;
      if (walkOf[tail] !== walk) continue;
      group = heaps.push(undefined) - 1;
      for (let part = tail; part !== group; part = groups.find(targets[chosen[part]])) {
        heaps[group] = meld(heaps[group], heaps[part]);
        cycleOf[part] = group;
        groups.join(part, group);
      }
    }
  }
  for (let cycle = heaps.length - 1; cycle >= size; cycle--) {
    const slot = chosen[cycle];
    let part = targets[twins[slot]];
    if (chosen[part] === slot) continue;
    for (; part !== cycle; part = cycleOf[part]) chosen[part] = slot;
  }
  return chosen;
}

/** The shortest tree on exactly these vertices. The first must reach the others among them, and be the root if there is one. */
export function span(network: Network, vertices: readonly number[]): Tree {
  const marked = new Uint8Array(network.size);
  for (const v of vertices) marked[v] = 1;
  return takeShortest(network, vertices[0], marked, network.root < 0 ? undefined : chooseArcs(network, marked));
}
