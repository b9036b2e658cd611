// The oracle for every solver. It reads an instance's arrays and shares no logic with the product.

const knownRows = new WeakMap();

/** As plain arrays, made once: every subset reads them. */
export function rowsOf(adjacency) {
  const { offsets, targets } = adjacency;
  if (!knownRows.has(adjacency)) {
    const rows = Array.from(offsets.slice(1), (end, index) => [...targets.slice(offsets[index], end)]);
    knownRows.set(adjacency, rows);
  }
  return knownRows.get(adjacency);
}

const row = (adjacency, index) => rowsOf(adjacency)[index];

const isInTenThousandths = (weight) => weight < 1e9 && Math.round(weight * 1e4) / 1e4 === weight;

/** Short decimals are added exactly. */
function sumAt(list, places) {
  const scale = list.every(isInTenThousandths) ? 1e4 : 0;
  return places.reduce((sum, place) => sum + (scale ? Math.round(list[place] * scale) : list[place]), 0) / (scale || 1);
}

export function coverageOf(instance, reds) {
  const covers = rowsOf(instance.cover);
  const isCovered = Array(instance.weights.length).fill(false);
  for (const red of reds) for (const blue of covers[red]) isCovered[blue] = true;
  const blues = [];
  for (let blue = 0; blue < isCovered.length; blue++) if (isCovered[blue]) blues.push(blue);
  return sumAt(instance.weights, blues);
}

export function costOf({ costs }, reds) {
  return costs
    ? sumAt(
        costs,
        reds.toSorted((a, b) => a - b),
      )
    : reds.length;
}

export function connects(instance, reds) {
  if (!instance.graph) return true;
  const reached = new Set(reds.slice(0, 1));
  for (const red of reached) for (const next of row(instance.graph, red)) if (reds.includes(next)) reached.add(next);
  return reached.size === reds.length;
}

/** Every connected set with the required reds and no forbidden one, of any size. */
export function allSelections({ instance, required = [], forbidden = [] }) {
  const selections = [];
  const everyRed = instance.reds.map((_, red) => red);
  for (let mask = 0; mask < 2 ** everyRed.length; mask++) {
    const holds = (red) => (mask >> red) & 1;
    if (!required.every(holds) || forbidden.some(holds)) continue;
    const reds = everyRed.filter(holds);
    if (connects(instance, reds)) selections.push({ reds, covered: coverageOf(instance, reds) });
  }
  return selections;
}

/** The optimum for `problem.k` and `problem.budget`; −Infinity if there is no selection. */
export function mostCovered(problem) {
  const { instance, k = Infinity, budget = Infinity } = problem;
  const fits = ({ reds }) => reds.length <= k && costOf(instance, reds) <= budget * (1 + 1e-14);
  const within = allSelections(problem).filter(fits);
  return within.reduce((most, { covered }) => Math.max(most, covered), -Infinity);
}

/** The optimum for `problem.t`; Infinity if there is no selection. */
export function leastCost(problem) {
  const reaching = allSelections(problem).filter(({ covered }) => covered >= problem.t * (1 - 1e-12));
  return reaching.reduce((least, { reds }) => Math.min(least, costOf(problem.instance, reds)), Infinity);
}

export function fewestReds(problem) {
  return leastCost({ ...problem, instance: { ...problem.instance, costs: undefined } });
}

/** The reds of a selection that could go without losing coverage, connectivity or a required red. */
export function deadWeightIn({ instance, required = [] }, reds) {
  return reds.filter((red) => {
    const rest = reds.filter((other) => other !== red);
    const elsewhere = rest.flatMap((other) => row(instance.cover, other));
    const addsWeight = row(instance.cover, red).some((blue) => instance.weights[blue] > 0 && !elsewhere.includes(blue));
    return !required.includes(red) && !addsWeight && connects(instance, rest);
  });
}
