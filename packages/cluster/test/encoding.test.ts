import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { drawInstance, randomCostProblems, randomProblems, withDrawnCosts } from "../../../testing/random-problems";
import { contentHash, packInstance, unpackInstance } from "../src/encoding";

test("an instance comes back whole, but for its names", () =>
  fc.assert(
    fc.asyncProperty(fc.oneof(randomProblems(), randomCostProblems()), async ({ instance }) => {
      const blank = { ...instance, reds: instance.reds.map(() => ""), blues: instance.blues.map(() => "") };
      expect(unpackInstance(await packInstance(instance))).toEqual(blank);
    }),
    { numRuns: 50 },
  ));

test("other costs make another hash, and no costs keep the released one", async () => {
  const instance = drawInstance({ seed: 1, reds: 8, kind: "dominating" });
  const priced = [1, 2].map((seed) => withDrawnCosts(instance, seed, "cents"));
  const hashes = await Promise.all([instance, ...priced].map(async (each) => (await packInstance(each)).hash));
  expect(new Set(hashes).size).toBe(3);
  expect(hashes[0]).toBe("9d9bf5e032cc87ded58f102a4cd7fb78");
});

test("a damaged instance is refused", async () => {
  const instance = drawInstance({ seed: 1, reds: 8, kind: "dominating" });
  const { hash, bytes } = await packInstance(instance);
  const other = await packInstance({ ...instance, weights: instance.weights.map(() => 2) });
  const cutShort = gunzipSync(bytes).subarray(0, -4);
  for (const packed of [
    { hash, bytes: bytes.subarray(0, 20) },
    await packInstance({ ...instance, costs: new Float64Array(8).fill(-1) }),
    { hash, bytes: other.bytes },
    { hash: contentHash(cutShort), bytes: gzipSync(cutShort) },
    await packInstance({ ...instance, graph: { ...instance.graph, targets: instance.graph.targets.map(() => 8) } }),
  ]) {
    expect(() => unpackInstance(packed)).toThrow(/damaged/);
  }
});
