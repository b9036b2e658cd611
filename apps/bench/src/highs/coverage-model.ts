// What both models share. With a graph they describe selections of two reds or more; `Incumbent` has tried the smaller ones.
import { type Adjacency, type Problem, rowOf, transpose } from "@conrbds/core";
import { isLimited } from "@conrbds/core/internal";
import { costOfRed } from "./objective";
import { Program } from "./program";

/** A red whose neighbours all cover the blue is never the only one to cover it. */
function essentialCoverers(graph: Adjacency, coverers: Int32Array): Set<number> {
  const essential = new Set(coverers);
  for (const red of coverers) if (rowOf(graph, red).every((other) => essential.has(other))) essential.delete(red);
  return essential;
}

/** Column i says whether red i is selected. */
export function coverageModel(problem: Problem): Program {
  const { instance, k, budget, t = 0, required } = problem;
  const maximises = isLimited(problem);
  const { graph, weights } = instance;
  const program = new Program();
  const reds = instance.reds.map((_name, red) =>
    program.addColumn({ cost: maximises ? 0 : costOfRed(problem, red), integer: true }),
  );
  const coverers = transpose(instance.cover, instance.blues.length);
  const blues = instance.blues.map((_name, blue) => {
    const column = program.addColumn({ cost: maximises ? -weights[blue] : 0 });
    const row = rowOf(coverers, blue);
    program.atLeast(0, [graph ? essentialCoverers(graph, row) : row, 1], [[column], -1]);
    return column;
  });
  if (graph) for (const red of reds) program.atLeast(0, [rowOf(graph, red), 1], [[red], -1]);
  for (const red of required) program.atLeast(1, [[red], 1]);
  if (!maximises)
    program.atLeastAll(
      Math.ceil(t),
      blues.map((column, blue) => [[column], weights[blue]]),
    );
  if (k !== undefined) program.atLeast(-k, [reds, -1]);
  if (budget !== undefined)
    program.atLeastAll(
      -budget,
      reds.map((red) => [[red], -costOfRed(problem, red)]),
    );
  return program;
}
