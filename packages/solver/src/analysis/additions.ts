import { countCovers, type Problem, rowOf } from "@conrbds/core";
import { costingOf, stepsOf } from "@conrbds/core/internal";

export interface Addition {
  red: number;
  gain: number;
}

/** The allowed and affordable reds next to `reds` that would cover more, best first, and the work it took to find them. */
export function findAdditions(problem: Problem, reds: readonly number[]): { additions: Addition[]; work: number } {
  const { instance, budget, forbidden } = problem;
  const costing = costingOf(problem);
  const spare = budget === undefined ? Infinity : costing.atMost(budget) - stepsOf(costing, reds);
  const { graph, cover, weights } = instance;
  const counts = countCovers(instance, reds);
  const seen = new Uint8Array(instance.reds.length);
  for (const red of forbidden) seen[red] = 1;
  const additions: Addition[] = [];
  let work = seen.length + counts.length;
  for (const row of graph && reds.length > 0 ? reds.map((red) => rowOf(graph, red)) : [seen.keys()]) {
    for (const red of row) {
      if (seen[red] || (costing.values?.[red] ?? 1) > spare) continue;
      seen[red] = 1;
      let gain = 0;
      for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) {
        if (counts[cover.targets[i]] === 0) gain += weights[cover.targets[i]];
      }
      work += cover.offsets[red + 1] - cover.offsets[red];
      if (gain > 0) additions.push({ red, gain });
    }
  }
  return { additions: additions.sort((a, b) => b.gain - a.gain), work };
}
