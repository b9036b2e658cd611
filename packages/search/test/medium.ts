// Problems too large for the subset oracle, where bounds stall, cuts are found and the search branches.
import fc from "fast-check";
import { costOf } from "../../../testing/brute-force";
import { drawInstance, withDrawnCosts } from "../../../testing/random-problems";

const row = ({ offsets, targets }, index) => [...targets.subarray(offsets[index], offsets[index + 1])];

/** Visits every connected set of up to `k` reds within the budget that holds the required ones. No logic of the product. */
function listSelections({ instance, required, forbidden, k, budget = Infinity }, visit) {
  const neighbours = instance.reds.map((_, red) => row(instance.graph, red));
  const blues = instance.reds.map((_, red) => row(instance.cover, red));
  if (required.length === 0) visit(0, 0, 0);
  const counts = instance.blues.map(() => 0);
  const seen = instance.reds.map((_, red) => forbidden.includes(red));
  const grow = (red, waiting, size, before, held, spent) => {
    const cost = spent + (instance.costs?.[red] ?? 1);
    if (cost > budget * (1 + 1e-14)) return;
    let covered = before;
    for (const blue of blues[red]) if (counts[blue]++ === 0) covered += instance.weights[blue];
    const holds = held + Number(required.includes(red));
    if (holds === required.length) visit(size, covered, cost);
    if (size < k) {
      const fresh = neighbours[red].filter((next) => !seen[next]);
      for (const next of fresh) seen[next] = true;
      const open = [...waiting, ...fresh];
      while (open.length > 0) grow(open.pop(), open, size + 1, covered, holds, cost);
      for (const next of fresh) seen[next] = false;
    }
    for (const blue of blues[red]) counts[blue]--;
  };
  for (let red = 0; red < neighbours.length; red++) {
    if (seen[red]) continue;
    seen[red] = true;
    grow(red, [], 1, 0, 0, 0);
  }
}

/** The most that a selection of each size up to `k` covers. */
export function bestBySize(problem) {
  const { k } = problem;
  const best = Array(k + 1).fill(-Infinity);
  listSelections(problem, (size, covered) => {
    best[size] = Math.max(best[size], covered);
  });
  for (let size = 1; size <= k; size++) best[size] = Math.max(best[size], best[size - 1]);
  return best;
}

/** The most that a selection covers, and the least that one costs which does. */
export function bestWithinBudget(problem) {
  const best = { covered: -Infinity, cost: Infinity };
  listSelections(problem, (_, covered, cost) => {
    const isTie = Math.abs(covered - best.covered) <= 1e-11 * covered;
    if (isTie ? cost < best.cost : covered > best.covered) Object.assign(best, { covered, cost });
  });
  return best;
}

export const mediumProblems = fc
  .record({
    seed: fc.nat(),
    shape: fc.constantFrom(
      { reds: 60, degree: 2.6, k: 11 },
      { reds: 50, degree: 3.5, k: 8 },
      { reds: 40, degree: 6, k: 6 },
      { reds: 22, degree: 5, k: 8 },
    ),
    kind: fc.constantFrom("cover", "dominating", "dominating", "vertex-cover"),
    weights: fc.constantFrom("unit", "unit", "integer", "decimal", "real", "spread"),
    required: fc.constantFrom([], [], [0], [0, 1], [0, 1, 2]),
    forbidden: fc.constantFrom([], [3, 4]),
  })
  .map(({ shape: { k, ...shape }, required, forbidden, ...rest }) => ({
    instance: drawInstance({ ...shape, ...rest }),
    k,
    required,
    forbidden,
  }));

/** The budget buys fewer than k reds, or else about k, and k is then a second limit. */
export const mediumCostProblems = fc
  .tuple(mediumProblems, fc.nat(), fc.constantFrom("small", "zeros", "cents", "spread", "real"), fc.boolean())
  .map(([{ k, ...problem }, seed, kind, hasK]) => {
    const drawn = withDrawnCosts(problem.instance, seed, kind);
    // Without k, costs near 0 would leave too many selections to list.
    const instance = hasK ? drawn : { ...drawn, costs: drawn.costs.map((cost) => (cost % 7) + 2) };
    const budget = hasK ? costOf(instance, [...Array(k - 1).keys()]) : 3 * k;
    return { ...problem, instance, budget, k: hasK ? k : instance.reds.length };
  });
