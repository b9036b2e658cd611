// Single-commodity flow: one selected red is the root, and sends a unit to each of the others through selected reds.
import { type Adjacency, type Problem, rowOf, totalWeight, transpose } from "@conrbds/core";
import type { Program } from "./program";

/** A required red can be the root. Or when every blue must be covered, it can be taken from the fewest coverers of any one. */
function possibleRoots({ instance, t = 0, required }: Problem): Set<number> {
  if (required.length > 0) return new Set(required.slice(0, 1));
  const { reds, blues, cover } = instance;
  if (t === 0 || t < totalWeight(instance) || instance.weights.includes(0)) return new Set(reds.keys());
  const coverers = transpose(cover, blues.length);
  const rows = blues.map((_name, blue) => rowOf(coverers, blue));
  return new Set(rows.reduce((fewest, row) => (row.length < fewest.length ? row : fewest)));
}

export function addFlow(program: Program, problem: Problem, graph: Adjacency, mostReds: number): void {
  const reds = problem.instance.reds;
  const roots = possibleRoots(problem);
  const isRoot = reds.map((_name, red) => program.addColumn({ upper: roots.has(red) ? 1 : 0, integer: true }));
  const entering = reds.map((): number[] => []);
  const leaving = reds.map((_name, red) =>
    Array.from(rowOf(graph, red), (other) => {
      const arc = program.addColumn({ upper: mostReds - 1 });
      entering[other].push(arc);
      return arc;
    }),
  );
  program.atLeast(-1, [isRoot, -1]);
  program.atLeast(1, [isRoot, 1]);
  for (const red of reds.keys()) {
    program.atLeast(0, [entering[red], 1], [leaving[red], -1], [[isRoot[red]], mostReds], [[red], -1]);
    program.atLeast(0, [[red], mostReds - 1], [[isRoot[red]], 1 - mostReds], [entering[red], -1]);
  }
}
