import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { contradictions, effectsOf } from "../src/tuning/effects";
import { bundleEngine, loadEngine } from "../src/tuning/engine";
import { generatedCases } from "../src/tuning/generated-cases";
import { measure } from "../src/tuning/measure";
import { RULES } from "../src/tuning/rules";

const checkout = fileURLToPath(new URL("../../..", import.meta.url));
const runOf = (name, seed, work, value = 10, bound = 10) => ({ kind: "kind", name, seed, work, value, bound });

test("every rule names constants that the search has, and another name is refused", async () => {
  const all = Object.assign({}, ...Object.values(RULES));
  expect(await bundleEngine(checkout, all)).not.toBe(await bundleEngine(checkout));
  await expect(bundleEngine(checkout, { "effort:NO_SUCH": "1" })).rejects.toThrow(/no constant effort:NO_SUCH/);
});

test("a run repeats, and switching a rule off changes its work but not its answer", async () => {
  const { problemFor } = generatedCases.find(({ name }) => name === "power/small/1");
  const [engine, without] = [await loadEngine(checkout), await loadEngine(checkout, RULES.rounding)];
  const run = measure(engine, await problemFor(1), 1, 1e8);
  expect(run.value).toBe(run.bound);
  expect(measure(engine, await problemFor(1), 1, 1e8)).toEqual(run);
  const changed = measure(without, await problemFor(1), 1, 1e8);
  expect(changed).toMatchObject({ value: run.value, bound: run.bound });
  expect(changed.work).not.toBe(run.work);
});

test("an effect is the mean ratio over cases and seeds, and its spread is between the seeds", () => {
  const baseline = [runOf("a", 1, 10), runOf("b", 1, 50), runOf("a", 2, 20), runOf("b", 2, 30)];
  // A gap of 0.6% counts four times the work.
  const changed = [runOf("a", 1, 40), runOf("b", 1, 50, 994, 1000), runOf("a", 2, 40), runOf("b", 2, 15)];
  const [{ mean, spread }] = effectsOf(changed, baseline);
  expect(Math.exp(mean)).toBeCloseTo(2);
  expect(Math.exp(spread)).toBeCloseTo(4);
});

test("a selection that beats the other engine's bound is a contradiction", () => {
  const baseline = [runOf("a", 1, 1, 8, 10), runOf("b", 1, 1, 8, 10), runOf("c", 1, 1, 8, 10)];
  const changed = [runOf("a", 1, 1, 11, 12), runOf("b", 1, 1, 6, 7), runOf("c", 1, 1, 10, 10)];
  expect(contradictions(changed, baseline).map(({ name }) => name)).toEqual(["a", "b"]);
});
