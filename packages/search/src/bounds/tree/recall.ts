// Carries the bundle's trees from one kernel to the next. Without them the first ten passes of a node only relearn them.

import { fitInts } from "@conrbds/core";
import { placeIn } from "@conrbds/core/internal";
import type { Kernel } from "../../kernel/kernel";
import type { Bundle } from "./bundle";
import { NO_PARENT, type TreeMemory } from "./memory";
import type { WeightedGraph } from "./weighted-graph";

export class Recall {
  private tree: Int32Array = new Int32Array(0);
  private held: Int32Array = new Int32Array(0);

  save(bundle: Bundle, graph: WeightedGraph, { origins, targets }: Kernel, memory: TreeMemory): void {
    memory.count = 0;
    for (let i = 0; i < bundle.count; i++) {
      const { tree, treeSize, weight } = bundle.columns[i];
      if (weight === 0 || treeSize === 0) continue;
      for (let place = 0, at = memory.add(treeSize, weight); place < treeSize; place++, at += 2) {
        const arc = tree[place];
        memory.pairs[at] = arc < 0 ? NO_PARENT : origins[targets[graph.reverse[arc]]];
        memory.pairs[at + 1] = origins[arc < 0 ? ~arc : targets[arc]];
      }
    }
  }

  /** Adds to the bundle what is left of each tree in this kernel. */
  restore(memory: TreeMemory, graph: WeightedGraph, kernel: Kernel, capacity: number, bundle: Bundle): void {
    const { origins, redCount, offsets, targets, rooted } = kernel;
    const { pairs, ends } = memory;
    this.tree = fitInts(this.tree, capacity);
    this.held = fitInts(this.held, redCount).fill(-1, 0, redCount);
    const { tree, held } = this;
    for (let i = 0; i < memory.count; i++) {
      let size = 0;
      for (let at = ends[i]; at < ends[i + 1] && size < capacity; at += 2) {
        const child = placeIn(origins, 0, redCount, pairs[at + 1]);
        if (child < 0) continue;
        if (graph.openStarts[child] && (rooted || size === 0)) {
          if (held[child] === i) continue;
          tree[size++] = ~child;
        } else {
          const parent = placeIn(origins, 0, redCount, pairs[at]);
          const arc =
            parent < 0 || held[parent] !== i ? -1 : placeIn(targets, offsets[parent], offsets[parent + 1], child);
          if (arc < 0 || !graph.openArcs[arc]) continue;
          tree[size++] = arc;
        }
        held[child] = i;
      }
      bundle.work += 20 * (ends[i + 1] - ends[i]);
      graph.describe(tree, size, memory.weights[i], bundle);
    }
  }
}
