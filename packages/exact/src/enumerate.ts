import {
  checkCount,
  coveredWeight,
  InputError,
  leastReaching,
  type Problem,
  type Steps,
  type WorkMeter,
} from "@conrbds/core";
import { checkProblem, hasEqualCosts } from "@conrbds/core/internal";
import { estimateSetCount, SetWalk } from "./connected-sets";
import { countingReds, refuseIfOutOfReach } from "./decision";
import { type Residual, residualOf } from "./residual";

/** An enumeration writes to this as it goes, so that a caller can report progress between its steps. */
export interface Enumeration {
  /** The selection that covers most so far; `null` if there is none. */
  selection: number[] | null;
  covered: number;
  /** Connected sets looked at. */
  sets: number;
  /** Whether every set was looked at. False after a limit, and after reaching t. */
  complete: boolean;
}

/** Within k alone, costs play no part. Otherwise they must be equal. */
export function asEnumerable(problem: Problem): Problem {
  checkProblem(problem);
  const { instance, k, budget } = problem;
  if (hasEqualCosts(instance) || (k !== undefined && budget === undefined)) return countingReds(problem);
  throw new InputError(
    "Enumeration goes by the number of reds, so it cannot weigh costs that differ. Use the default method, which is also exact.",
  );
}

/** With a graph the walk starts at a required red. Without one, it chooses only the reds beside the required. */
function walkOf(
  { instance: { graph, reds }, k, required }: Problem,
  { excluded }: Residual,
): Parameters<typeof estimateSetCount> {
  checkCount("k", k);
  if (graph) return [graph, reds.length, k, { root: required[0], excluded }];
  const taken = excluded.slice();
  for (const red of required) taken[red] = 1;
  return [null, reds.length, k - required.length, { excluded: taken }];
}

/** The steps that it takes to look at every set, estimated by sampling. */
export function estimateEnumeration(given: Problem): number {
  const problem = asEnumerable(given);
  const { cover, reds } = problem.instance;
  const stepsForOne = 10 + (2 * cover.targets.length) / Math.max(1, reds.length);
  return estimateSetCount(...walkOf(problem, residualOf(problem))) * stepsForOne;
}

/** The coverage of a stack of reds. Each level keeps its own sum, so that rounding errors do not build up. */
class CoverStack {
  readonly reds: number[] = [];
  readonly sums: number[];
  private readonly counts: Int32Array;

  constructor(private readonly residual: Residual) {
    this.sums = [residual.covered];
    this.counts = new Int32Array(residual.instance.weights.length);
  }

  /** Makes `red` the last of `size` reds. Returns the steps taken. */
  replace(size: number, red: number): number {
    const { counts, reds, sums } = this;
    const { cover, weights } = this.residual.instance;
    while (reds.length >= size) {
      const last = reds.pop() as number;
      for (let i = cover.offsets[last]; i < cover.offsets[last + 1]; i++) counts[cover.targets[i]]--;
    }
    let sum = sums[size - 1];
    for (let i = cover.offsets[red]; i < cover.offsets[red + 1]; i++) {
      if (counts[cover.targets[i]]++ === 0) sum += weights[cover.targets[i]];
    }
    reds.push(red);
    sums[size] = sum;
    return 2 * (cover.offsets[red + 1] - cover.offsets[red]);
  }
}

/** @internal */
export function startEnumeration(): Enumeration {
  return { selection: null, covered: -Infinity, sets: 0, complete: false };
}

/**
 * Section 1.3: looks at every connected set of at most k reds, or until one reaches t if that is given. There are
 * at most n·(eΔ)^k of them for degrees up to Δ, and some ten million pass in a second.
 */
export function* enumerateSteps(given: Problem, meter: WorkMeter, state = startEnumeration()): Steps<Enumeration> {
  const problem = asEnumerable(given);
  const { instance, k = 0, t, required } = problem;
  const residual = residualOf(problem);
  const walk = new SetWalk(...walkOf(problem, residual));
  const taken = instance.graph ? [] : required;
  const wanted = instance.graph ? required : [];
  const least = t === undefined ? Infinity : leastReaching(instance, t);
  if (wanted.length === 0 && taken.length <= k)
    Object.assign(state, { selection: [...taken], covered: residual.covered });
  if (state.covered >= least) return state;
  refuseIfOutOfReach(
    estimateEnumeration(problem),
    `Enumerating the connected sets of up to ${k} reds`,
    "Use the method search, which is also exact.",
  );

  const { members } = walk;
  const stack = new CoverStack(residual);
  const held = [0];
  for (let descend = true; walk.next(descend); ) {
    const size = members.length;
    held[size] = held[size - 1] + (wanted.includes(members[size - 1]) ? 1 : 0);
    descend = wanted.length - held[size] <= k - size;
    const work = stack.replace(size, members[size - 1]) + walk.work;
    walk.work = 0;
    state.sets++;
    if (held[size] === wanted.length && stack.sums[size] > state.covered) {
      state.selection = [...taken, ...members];
      state.covered = coveredWeight(instance, state.selection);
      if (state.covered >= least) return state;
    }
    if (!meter.spend(work)) continue;
    yield;
    if (meter.exhausted()) return state;
  }
  state.complete = true;
  return state;
}
