// What a change does to each kind of input. Runs are paired by case and seed, and their ratios are averaged over the
// cases of a kind. That gives one effect for each seed, and the seeds' disagreement is the yardstick.
import type { Run } from "./measure";

/** A run that ends with this gap counts as twice its work. */
const DOUBLING_GAP = 0.002;

export interface Effect {
  kind: string;
  /** The mean over the seeds of the logarithm of the ratio of the scores. Above 0, the change is for the worse. */
  mean: number;
  /** The largest of the seeds' effects less the smallest. */
  spread: number;
}

export function gapOf({ value, bound }: Run): number {
  if (value === bound) return 0;
  return Number.isFinite(bound - value) ? (bound - value) / Math.max(Math.abs(bound), Math.abs(value)) : 1;
}

/** The work to a proof. Without one, it is the limit, and grows in step with the gap that is left. */
export const scoreOf = (run: Run): number => run.work * (1 + gapOf(run) / DOUBLING_GAP);

const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];

function partnerOf({ name, seed }: Run, runs: readonly Run[]): Run {
  const partner = runs.find((run) => run.name === name && run.seed === seed);
  if (!partner) throw new Error(`${name} was not run with seed ${seed}.`);
  return partner;
}

export function effectsOf(changed: readonly Run[], baseline: readonly Run[]): Effect[] {
  return distinct(changed.map(({ kind }) => kind)).map((kind) => {
    const runs = changed.filter((run) => run.kind === kind);
    const logRatio = (run: Run): number => Math.log(scoreOf(run) / scoreOf(partnerOf(run, baseline)));
    const bySeed = distinct(runs.map(({ seed }) => seed)).map((seed) =>
      meanOf(runs.filter((run) => run.seed === seed).map(logRatio)),
    );
    return { kind, mean: meanOf(bySeed), spread: Math.max(...bySeed) - Math.min(...bySeed) };
  });
}

/** The runs whose selection beats their partner's bound, or the other way round. One of the two is then unsound. */
export function contradictions(changed: readonly Run[], baseline: readonly Run[]): Run[] {
  return changed.filter((run) => {
    const partner = partnerOf(run, baseline);
    return Math.max(run.value, partner.value) > Math.min(run.bound, partner.bound);
  });
}
