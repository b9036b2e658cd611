// Decision questions near the optimum, and the contract that the paper's methods keep on them.
import { createInstance, OutOfReachError, Random, runSteps, WorkMeter } from "@conrbds/core";
import fc from "fast-check";
import { expect } from "vitest";
import { connects, coverageOf, mostCovered } from "./brute-force";
import { randomProblems } from "./random-problems";

/** Counts each step `haste` times, so that quick routes hand over on tiny instances, and at any point. */
class HastyBudget extends WorkMeter {
  constructor({ haste = 1, ...limits } = {}) {
    super(limits);
    this.haste = haste;
  }

  spend(work) {
    return super.spend(work * this.haste);
  }
}

export const decide = (steps, problem, options, limits) =>
  runSteps(steps({ required: [], forbidden: [], ...problem }, new HastyBudget(limits), options));

/** As printed, a t that is neither small nor large is out of reach. Such a run counts as stopped. */
export function decideAsPrinted(steps, problem, options, workLimit = 1e7) {
  try {
    return decide(steps, problem, { ...options, asPrinted: true }, { workLimit });
  } catch (error) {
    if (error instanceof OutOfReachError) return { status: "stopped", selection: null };
    throw error;
  }
}

/** Problems with `optimum` for their k, and t at it, just above it, or further off. */
export function randomDecisions({ maxK = Infinity, ...shape } = {}) {
  const offsets = fc.constantFrom([1, 0], [1, 0], [1, 1], [1.05, 0], [1.3, 0], [0.7, 0]);
  return fc.tuple(randomProblems(shape), offsets).map(([drawn, [factor, extra]]) => {
    const problem = { ...drawn, k: Math.min(drawn.k, maxK) };
    const optimum = mostCovered(problem);
    return { ...problem, optimum, t: Math.max(0, optimum) * factor + extra };
  });
}

/**
 * As `randomDecisions`, with t large enough for the paper's separation. Each red covers about `block` blues, and some
 * pairs share a few or many. No blue has three reds, so d is 3 at most.
 */
export function largeDecisions(block) {
  return fc.tuple(fc.nat(), fc.integer({ min: 2, max: 3 }), fc.nat(2)).map(([seed, k, beyond]) => {
    const random = new Random(seed);
    const nodes = Array.from({ length: 4 + random.below(3) }, (_, red) => `r${red}`);
    const pair = () => random.shuffle([...nodes]).slice(0, 2);
    const cover = Object.fromEntries(nodes.map((red) => [red, []]));
    let count = 0;
    const give = (reds, size) => {
      for (const red of reds) cover[red].push(...blues(count, count + size));
      count += size;
    };
    for (const _ of [...nodes, ...nodes])
      give(pair(), random.below(4) > 0 ? 1 + random.below(2) : random.below(block >> 1));
    for (const red of nodes) give([red], Math.max(0, block - cover[red].length - random.below(3)));
    const instance = createInstance({ graph: random.below(6) ? { nodes, edges: nodes.map(pair) } : undefined, cover });
    const [required, forbidden] = [0, 1].map((red) => (random.below(5) === 0 ? [red] : []));
    const problem = { instance, k, required, forbidden };
    const optimum = mostCovered(problem);
    return { ...problem, optimum, t: optimum + [0, 1, block >> 2][beyond] };
  });
}

/** A selection keeps to the relaxed `k` and `t`, and a "no" is true. */
export function expectSound(problem, finding, { k = problem.k, t = problem.t } = {}) {
  const { instance, required, forbidden, optimum } = problem;
  const { status, selection } = finding;
  if (status === "stopped") return;
  if (status !== "found") return expect(optimum).toBeLessThan(problem.t);
  expect(new Set(selection).size).toBe(selection.length);
  expect(selection.length).toBeLessThanOrEqual(k);
  expect(connects(instance, selection)).toBe(true);
  expect(required.every((red) => selection.includes(red))).toBe(true);
  expect(forbidden.some((red) => selection.includes(red))).toBe(false);
  expect(coverageOf(instance, selection)).toBeGreaterThanOrEqual(t * (1 - 2e-12));
}

/** The names of the blues `from` up to, not including, `to`. */
export const blues = (from, to) => Array.from({ length: to - from }, (_, i) => `b${from + i}`);

/** Edges from text such as "a-b-c c-d". */
export function paths(text) {
  const walks = text.split(" ").map((walk) => walk.split("-"));
  return { nodes: walks.flat(), edges: walks.flatMap((walk) => walk.slice(1).map((red, i) => [walk[i], red])) };
}
