// The Dreyfus-Wagner recurrence in the form of Erickson, Monma and Veinott: a subtree either splits at its root or
// leaves it by one arc. Any costs; 3^t·n/2 steps for the splits and a shortest-path run for each of 2^t sets.
// Source: docs/mathematics.md#bibliography.
import { IndexedHeap, type Steps, type WorkMeter } from "@conrbds/core";
import type { Kernel, SubtreeTable } from "./kernel";

function joinRows(table: Float64Array, row: number, left: number, right: number, forks: Int32Array): void {
  for (let i = 0; i < forks.length; i++) {
    const v = forks[i];
    const cost = table[left + v] + table[right + v];
    if (cost < table[row + v]) table[row + v] = cost;
  }
}

/** Extends the subtrees of one set backwards along arcs. False when none of them is within the limit. */
function extendRow(kernel: Kernel, goals: number, costs: Float64Array, via: Int32Array, heap: IndexedHeap): boolean {
  const { masks, allowance, into } = kernel;
  for (let v = 0; v < costs.length; v++) {
    if ((goals & ~masks[v]) === 0) costs[v] = 0;
    if (costs[v] <= allowance[v]) heap.push(v, costs[v]);
    else costs[v] = Infinity;
  }
  if (heap.size === 0) return false;
  while (heap.size > 0) {
    const v = heap.pop();
    for (let i = into.offsets[v]; i < into.offsets[v + 1]; i++) {
      const tail = into.targets[i];
      const cost = costs[v] + into.costs[i];
      if (cost >= costs[tail] || cost > allowance[tail]) continue;
      costs[tail] = cost;
      via[tail] = into.ids[i] + 1;
      heap.push(tail, cost);
    }
  }
  return true;
}

export function* fillByRecurrence(
  kernel: Kernel,
  goalCount: number,
  forks: Int32Array,
  meter: WorkMeter,
): Steps<SubtreeTable | undefined> {
  const count = kernel.vertices.length;
  const table = new Float64Array(count * 2 ** goalCount);
  const via = new Int32Array(table.length);
  const possible = new Uint8Array(2 ** goalCount);
  const heap = new IndexedHeap(count);
  for (let goals = 1; goals < possible.length; goals++) {
    const row = goals * count;
    const costs = table.subarray(row, row + count).fill(Infinity);
    const rest = goals & (goals - 1);
    if (rest !== 0 && !possible[rest]) continue;
    for (let part = rest; part > 0; part = (part - 1) & rest) {
      if (!possible[part] || !possible[goals ^ part]) continue;
      joinRows(table, row, part * count, (goals ^ part) * count, forks);
      if (!meter.spend(forks.length)) continue;
      yield;
      if (meter.exhausted()) return undefined;
    }
    possible[goals] = Number(extendRow(kernel, goals, costs, via.subarray(row, row + count), heap));
    if (!meter.spend(10 * count + kernel.into.targets.length)) continue;
    yield;
    if (meter.exhausted()) return undefined;
  }
  return {
    cost: (goals, v) => table[goals * count + v],
    firstArc: (goals, v) =>
      via[goals * count + v] === 0 ? -1 : kernel.out.ids.indexOf(via[goals * count + v] - 1, kernel.out.offsets[v]),
  };
}
