import type { Adjacency, Steps, WorkMeter } from "@conrbds/core";
import { ColorfulTable, checkTableFits, type Stage } from "./colorful-table";
import { type ColoringOptions, colorings } from "./colorings";
import { isContradictory, type KTreeOutcome, type KTreeQuery, weightCeiling } from "./query";
import { freeTrees } from "./trees";

/** The stages of a pattern given as parents in preorder. The last one is the whole pattern. */
function stagesOf(parents: Int32Array): Stage[] {
  const stages: Stage[] = [{ size: 1, parts: [] }];
  const build = (vertex: number): number => {
    let stage = 0;
    for (let child = vertex + 1; child < parents.length; child++) {
      if (parents[child] !== vertex) continue;
      const hung = build(child);
      stage = stages.push({ size: stages[stage].size + stages[hung].size, parts: [[stage, hung]] }) - 1;
    }
    return stage;
  };
  build(0);
  return stages;
}

function stepsToFill({ offsets, targets }: Adjacency, colors: number): number {
  return 3 ** colors * offsets.length + 2 ** colors * targets.length;
}

interface Run {
  graph: Adjacency;
  query: KTreeQuery;
  options: ColoringOptions;
  meter: WorkMeter;
}

/** Fills the table for each colouring and passes on the best tree of each of the `wanted` stages. */
function* tryColorings(
  { graph, query, options, meter }: Run,
  stages: readonly Stage[],
  wanted: readonly number[],
  onTree: (preorder: number[]) => void,
): Steps<boolean> {
  const colors = stages[stages.length - 1].size;
  const sizes = stages.map(({ size }) => size);
  checkTableFits(query.weights.length, colors, sizes);
  const family = colorings(query, colors, options, stepsToFill(graph, colors));
  const table = new ColorfulTable(graph, stages, colors);
  for (const coloring of family) {
    if (!(yield* table.fill(coloring, query.weights, meter))) return false;
    for (const stage of wanted) {
      const tree = table.heaviest(stage, (1 << (query.required?.length ?? 0)) - 1);
      if (tree) onTree(tree);
    }
  }
  return true;
}

/** Proposition 14. Passes on copies of the pattern, vertex for vertex, among them a heaviest. False at a limit. */
export function* embedPattern(run: Run, parents: Int32Array, onCopy: (images: number[]) => void): Steps<boolean> {
  checkTableFits(run.query.weights.length, parents.length, [parents.length >> 1]);
  const stages = stagesOf(parents);
  return yield* tryColorings(run, stages, [stages.length - 1], onCopy);
}

/** Settles the trivial cases, and returns the most vertices that a tree can have; 0 if nothing is left to do. */
function prepare({ query }: Run, outcome: KTreeOutcome): number {
  const { weights, k, required = [], excluded } = query;
  if (isContradictory(query)) return 0;
  if (required.length === 0) outcome.offer([], query);
  outcome.bound = weightCeiling(query);
  const largest = Math.min(k, weights.filter((_, vertex) => !excluded?.[vertex]).length);
  checkTableFits(weights.length, largest, [largest >> 1]);
  return largest;
}

/** One table for all shapes at once: 3^k·n + 2^k·m steps for each colouring. */
export function* byColorCoding(run: Run, outcome: KTreeOutcome): Steps<KTreeOutcome> {
  const stages = Array.from({ length: prepare(run, outcome) }, (_, stage) => ({
    size: stage + 1,
    parts: Array.from({ length: stage }, (_, parent) => [parent, stage - parent - 1] as const),
  }));
  const offer = (tree: number[]): boolean => outcome.offer(tree, run.query);
  const done = stages.length === 0 || (yield* tryColorings(run, stages, [...stages.keys()], offer));
  return done ? outcome.finish() : outcome;
}

/** Lemma 16: weighted tree isomorphism for every tree on at most k vertices. */
export function* byTreeIsomorphism(run: Run, outcome: KTreeOutcome): Steps<KTreeOutcome> {
  const { graph, query, options } = run;
  const largest = prepare(run, outcome);
  // Refuses now what the largest trees would cost; about 2^(k − 3) of them is a low count.
  if (largest > 0) colorings(query, largest, options, 2 ** (largest - 3) * stepsToFill(graph, largest));
  for (let size = Math.max(1, query.required?.length ?? 0); size <= largest; size++) {
    for (const parents of freeTrees(size)) {
      if (!(yield* embedPattern(run, parents, (tree) => outcome.offer(tree, query)))) return outcome;
    }
  }
  return outcome.finish();
}
