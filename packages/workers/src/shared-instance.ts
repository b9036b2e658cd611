import type { Adjacency, Instance } from "@conrbds/core";

/** An instance without its names, in memory that every thread can read. Posting it copies nothing. */
export type SharedInstance = Pick<Instance, "graph" | "cover" | "weights" | "costs">;

function shareInts(values: Int32Array): Int32Array {
  const shared = new Int32Array(new SharedArrayBuffer(values.byteLength));
  shared.set(values);
  return shared;
}

function shareFloats(values: Float64Array): Float64Array {
  const shared = new Float64Array(new SharedArrayBuffer(values.byteLength));
  shared.set(values);
  return shared;
}

function shareRows({ offsets, targets }: Adjacency): Adjacency {
  return { offsets: shareInts(offsets), targets: shareInts(targets) };
}

const copies = new WeakMap<Instance, SharedInstance>();

export function shareInstance(instance: Instance): SharedInstance {
  let copy = copies.get(instance);
  if (!copy) {
    const { graph, cover, weights, costs } = instance;
    const rows = { graph: graph && shareRows(graph), cover: shareRows(cover) };
    copy = { ...rows, weights: shareFloats(weights), costs: costs && shareFloats(costs) };
    copies.set(instance, copy);
  }
  return copy;
}
