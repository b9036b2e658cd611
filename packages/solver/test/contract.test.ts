import { describeContract } from "./contract";
import { costCases, equalCostCases } from "./edge-cases";

describeContract("search", { options: { method: "search" } });
describeContract("enumerate", { options: { method: "enumerate" }, runs: 80 });

const EVERY_QUESTION = ["k", "b", "kb", "t", "kt", "bt", "kbt"];
describeContract("search, with costs", {
  draw: { costs: ["equal", "small", "zeros", "cents", "spread", "real"] },
  asks: EVERY_QUESTION,
  cases: [...costCases, ...equalCostCases],
  runs: 120,
});
for (const method of ["enumerate", "exact", "epas", "pas"]) {
  describeContract(`${method}, with equal costs`, {
    options: { method, epsilon: 0.5, coloring: "deterministic" },
    draw: { maxReds: 4, weights: ["unit"], costs: ["equal"] },
    asks: EVERY_QUESTION,
    cases: equalCostCases,
    mayAnswer: method.endsWith("pas") ? ["approximate"] : [],
    runs: 16,
  });
}

const fewBlues = { maxReds: 4, weights: ["unit"] };
describeContract("exact, deterministic", {
  options: { method: "exact", coloring: "deterministic" },
  draw: fewBlues,
  runs: 80,
});
describeContract("exact, random", {
  options: { method: "exact", error: 1e-6 },
  draw: fewBlues,
  mayAnswer: ["feasible", "probably-infeasible"],
  runs: 60,
});

for (const method of ["epas", "pas"]) {
  describeContract(`${method}, as printed`, {
    options: { method, epsilon: 0.5, asPrinted: true },
    draw: fewBlues,
    mayAnswer: ["approximate"],
    runs: 32,
  });
}

for (const [method, epsilon] of [
  ["epas", 0.2],
  ["pas", 0.4],
]) {
  for (const separation of ["adaptive", "universal", "random"]) {
    describeContract(`${method}, ${separation}`, {
      options: { method, epsilon, separation, error: 1e-6 },
      draw: { maxReds: separation === "adaptive" ? 9 : 6 },
      mayAnswer: ["approximate", ...(separation === "random" ? ["probably-infeasible"] : [])],
      runs: separation === "adaptive" ? 120 : 40,
    });
  }
}
