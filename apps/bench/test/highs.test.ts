import { findReds, resolveProblem, totalWeight, verifyIndices } from "@conrbds/core";
import { solve } from "@conrbds/solver";
import fc from "fast-check";
import { expect, test } from "vitest";
import { leastCost, mostCovered } from "../../../testing/brute-force";
import { drawInstance, randomCostProblems, randomProblems, withDrawnCosts } from "../../../testing/random-problems";
import { nativeBuild, nativeVersion } from "../src/highs/native-build";
import { solveWithHighs } from "../src/highs/solve";
import { wasmBuild } from "../src/highs/wasm-build";

const builds = { wasm: await wasmBuild(), native: nativeVersion() && nativeBuild() };
const shape = { maxReds: 12, weights: ["unit", "integer"] };
const problems = {
  sizes: randomProblems(shape).map((problem) => ({ ...problem, required: [] })),
  costs: randomCostProblems({ ...shape, maxReds: 10, costs: ["equal", "small", "zeros", "cents"] }),
};

function questionOf({ instance, k, budget, share }, maximises) {
  if (!maximises) return { t: Math.ceil(share * totalWeight(instance)) };
  return budget === undefined || k % 2 ? { k, budget } : { budget };
}

function lastClaim(build, problem, connectivity) {
  const claims = [];
  solveWithHighs(build, problem, { connectivity, timeLimit: 100, report: (claim) => claims.push(claim) });
  return claims.at(-1);
}

// Each native run starts Python.
test.for([
  ["wasm", "cuts", "sizes", 100],
  ["wasm", "flow", "sizes", 100],
  ["wasm", "cuts", "costs", 100],
  ["wasm", "flow", "costs", 100],
  ["native", "cuts", "costs", 4],
])("the %s HiGHS with %s proves what brute force finds for %s", ([build, connectivity, kind, numRuns], { skip }) => {
  skip(!builds[build], "SciPy is not installed");
  fc.assert(
    fc.property(problems[kind], fc.boolean(), (drawn, maximises) => {
      const { instance, required } = drawn;
      const problem = { instance, required, forbidden: [], ...questionOf(drawn, maximises) };
      const { selected, bound, infeasible } = lastClaim(builds[build], problem, connectivity);
      const optimum = maximises ? mostCovered(problem) : leastCost(problem);
      expect(infeasible).toBe(!Number.isFinite(optimum));
      if (infeasible) return;
      const { valid, covered, size, cost = size } = verifyIndices(problem, findReds(instance, selected));
      expect([valid, bound, maximises ? covered : cost]).toEqual([true, optimum, optimum]);
    }),
    { numRuns },
  );
});

test("with costs, HiGHS and the solver agree beyond the reach of brute force", () => {
  const drawn = fc.record({
    seed: fc.nat(),
    kind: fc.constantFrom("cover", "dominating", "unconnected"),
    costs: fc.constantFrom("small", "zeros", "cents"),
    question: fc.constantFrom({ budget: 9 }, { budget: 20, k: 7 }, { t: "40%" }, { t: 0 }),
    required: fc.constantFrom([], ["r0"], ["r0", "r1", "r2"]),
  });
  const agrees = async ({ seed, kind, costs, question, required }) => {
    const instance = withDrawnCosts(drawInstance({ seed, reds: 24, kind, weights: "integer", degree: 3 }), seed, costs);
    const ours = await solve(instance, { ...question, required });
    const theirs = lastClaim(builds.wasm, resolveProblem(instance, { ...question, required }), "flow");
    expect([ours.status, ours.bound]).toEqual([theirs.infeasible ? "infeasible" : "optimal", theirs.bound]);
  };
  return fc.assert(fc.asyncProperty(drawn, agrees), { numRuns: 24 });
});
