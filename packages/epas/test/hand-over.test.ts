import { createInstance, Random, runSteps, WorkMeter } from "@conrbds/core";
import { epas, epasSteps } from "@conrbds/epas";
import { KTreeSolver } from "@conrbds/ktree";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mostCovered } from "../../../testing/brute-force";
import { blues, decide, expectSound, randomDecisions } from "../../../testing/decisions";
import { randomProblems } from "../../../testing/random-problems";
import { byLemma16 } from "../src/lemma-16";

test("the guarantee holds wherever the hand-overs fall", () => {
  const seen = new Set();
  const hastes = fc.constantFrom(1e3, 1e4, 1e5, 1e7);
  const epsilons = fc.constantFrom(0.01, 0.3);
  const property = fc.property(
    randomDecisions({ maxReds: 7, maxK: 4 }),
    epsilons,
    hastes,
    (problem, epsilon, haste) => {
      const finding = decide(epasSteps, problem, { epsilon, shortcuts: haste === 1e5 }, { haste });
      expectSound(problem, finding, { t: (1 - epsilon) * problem.t });
      expect(["found", "none"]).toContain(finding.status);
      seen.add(finding.route);
    },
  );
  fc.assert(property, { numRuns: 500 });
  expect([...seen]).toEqual(expect.arrayContaining(["adaptive", "universal", "small-t"]));
});

test("branch and bound hands over to Lemma 16, and the answer stands", () => {
  // On smaller or sparser graphs than this, the search ends before its first pause.
  let handed = 0;
  for (let seed = 0; seed < 12; seed++) {
    const random = new Random(seed);
    const nodes = [...Array(10).keys()];
    const edges = nodes.flatMap((red) => [1, 3].map((step) => [red, (red + step) % 10]));
    const cover = nodes.map((red) => [red, blues(100 * red, 100 * red + 20 + random.below(20))]);
    const question = {
      instance: createInstance({ graph: { nodes, edges }, cover }),
      k: 3,
      required: [],
      forbidden: [],
    };
    const optimum = mostCovered(question);
    const problem = { ...question, optimum, t: optimum + (seed % 2) };
    const options = { epsilon: 0.001, separation: "universal", shortcuts: false };
    const finding = decide(epasSteps, problem, options, { haste: 1e7 });
    expect(finding.status).toBe(seed % 2 ? "none" : "found");
    expectSound(problem, finding);
    handed += finding.lemma16Trees;
  }
  expect(handed).toBeGreaterThan(0);
});

test("the adaptive separation hands over where it would try nearly every set of reds", () => {
  // Four reds cover two parities and four residues. Degrees hide that until two reds are fixed.
  const cover = Array.from({ length: 400 }, (_, red) => [red, [red % 2 ? "odd" : "even", red % 5]]);
  const { status, details } = epas(createInstance({ cover }), { k: 4, t: 7, epsilon: 0.1, workLimit: 1e8 });
  expect(status).toBe("infeasible");
  expect(details).toMatchObject({ route: "small-t", smallT: true });
  expect(details.trees).toBeGreaterThan(100);
});

test("Lemma 16 finds as heavy a tree as branch and bound, or stops at the limit", () => {
  const problems = randomProblems({ maxReds: 7, kinds: ["dominating"], weights: ["integer"] });
  const limits = fc.oneof(fc.constant(Infinity), fc.nat(100_000));
  const property = fc.property(
    problems,
    limits,
    ({ instance: { graph, weights }, k, required, forbidden }, workLimit) => {
      const excluded = Uint8Array.from(weights, (_, red) => +forbidden.includes(red));
      const query = { weights, k: Math.min(k, 5), required, excluded, atLeast: 1 };
      const meter = new WorkMeter({ workLimit });
      const tree = runSteps(byLemma16(graph, query, meter));
      if (tree.complete)
        expect(tree.weight).toBe(runSteps(new KTreeSolver(graph).solve(query, new WorkMeter())).weight);
      else expect(meter.stoppedBy).toBe("work-limit");
    },
  );
  fc.assert(property, { numRuns: 150 });
});
