import { PairList } from "@conrbds/core";
import { ShortestPaths } from "@conrbds/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

const SIZE = 7;
const vertex = fc.nat(SIZE - 1);
const lengths = (count) => fc.array(fc.constantFrom(0, 1, 2, 5, Infinity), { minLength: count, maxLength: count });

test("shortest paths agree with Bellman and Ford, for lengths on arcs or vertices and any limit", () => {
  const paths = new ShortestPaths();
  const arcs = fc.array(fc.tuple(vertex, vertex), { maxLength: 20, size: "max" });
  const limits = fc.constantFrom(5, 7, Infinity);
  const agrees = (pairs, given, starts, isOnVertices, limit) => {
    const list = new PairList();
    for (const [tail, head] of pairs) list.add(tail, head);
    const graph = list.toRows(SIZE);
    const expected = [...starts];
    for (let round = 0; round < SIZE * SIZE; round++) {
      const tail = round % SIZE;
      for (let arc = graph.offsets[tail]; arc < graph.offsets[tail + 1]; arc++) {
        const head = graph.targets[arc];
        const distance = expected[tail] + given[isOnVertices ? head : arc];
        if (distance <= limit) expected[head] = Math.min(expected[head], distance);
      }
    }
    const rules = { lengths: Float64Array.from(given), places: isOnVertices ? graph.targets : undefined, limit };
    expect([...paths.run(graph, Float64Array.from(starts), rules)]).toEqual(expected);
  };
  fc.assert(fc.property(arcs, lengths(20), lengths(SIZE), fc.boolean(), limits, agrees));
});
