import type { Adjacency } from "./adjacency";
import { fitHeap, IndexedHeap } from "./heap";

export interface PathRules {
  /** 0 or more, and `Infinity` for what may not be used. */
  lengths: Float64Array;
  /** Where each arc's length is in `lengths`, if not at the arc's own place. `graph.targets` puts them on the vertices. */
  places?: Int32Array;
  /** No longer path is followed. */
  limit: number;
  /** Hears of each arc that shortens the way to its head. */
  onArc?: (tail: number, arc: number) => void;
}

/** Dijkstra's algorithm. Keep one between runs, and it allocates only for a larger graph than it has seen. */
export class ShortestPaths {
  private heap = new IndexedHeap(0);

  /** Paths start from each finite entry of `distances`, which has one for each vertex. It is updated and returned. */
  run({ offsets, targets }: Adjacency, distances: Float64Array, rules: PathRules): Float64Array {
    const { lengths, places, limit, onArc } = rules;
    this.heap = fitHeap(this.heap, distances.length);
    const { heap } = this;
    for (let v = 0; v < distances.length; v++) {
      if (distances[v] < Infinity && offsets[v + 1] > offsets[v]) heap.push(v, distances[v]);
    }
    while (heap.size > 0) {
      const here = heap.leastKey;
      const v = heap.pop();
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        const next = targets[arc];
        const distance = here + lengths[places ? places[arc] : arc];
        if (distance >= distances[next] || distance > limit) continue;
        distances[next] = distance;
        heap.push(next, distance);
        onArc?.(v, arc);
      }
    }
    return distances;
  }
}
