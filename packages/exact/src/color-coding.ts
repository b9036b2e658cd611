// Theorem 4. Colour the blues with t colours: a selection covers t blues exactly when, for some colouring of a perfect
// hash family, it covers one of every colour. The paper's digraph leads from a red through a blue to the terminal of
// its colour, and allows k + 2t vertices. Those last two layers always cost 2t, so by default they are folded away: the
// terminal of a colour is the group of reds that cover it, and the out-tree has at most k vertices, all red.

import { InputError, leastReaching, type Problem, rowOf, type Steps, type WorkMeter } from "@conrbds/core";
import { type Family, perfectHashFamily, randomPerfectHashFamily } from "@conrbds/families";
import { estimateOutTree, outTreeSteps } from "@conrbds/steiner";
import {
  asDecision,
  type Chance,
  checkAsPrinted,
  checkError,
  type Decision,
  type Finding,
  refuseIfOutOfReach,
} from "./decision";
import { coloredDigraph } from "./digraph";
import { GroupJoiner, joinRequired, toFinding } from "./join";
import { degreeBound, type Residual, residualOf } from "./residual";

export interface ExactOptions extends Chance {
  /** Default "random". */
  coloring?: "random" | "deterministic";
  /** Default true: first try the rejection by degrees, and a single red. */
  shortcuts?: boolean;
  /** Solve the paper's own digraph for each colouring, without shortcuts. Several times slower. */
  asPrinted?: boolean;
}

/** @internal */
export function checkExactOptions({ coloring = "random", error, asPrinted }: ExactOptions): void {
  checkError(error);
  checkAsPrinted(asPrinted);
  if (coloring === "random" || coloring === "deterministic") return;
  throw new InputError(`The colouring is ${String(coloring)}. Choose random or deterministic.`);
}

export type ExactFinding = Finding & {
  /** How many were tried. */
  colorings: number;
};

interface Counting {
  /** The blues that can still be gained. */
  blues: number[];
  /** How many of them it takes to reach t; more than there are if they cannot. */
  needed: number;
}

/** `undefined` when the blues that matter differ in weight. */
function countBlues({ instance, t }: Decision, residual: Residual): Counting | undefined {
  const { cover, weights } = residual.instance;
  const isOpen = new Uint8Array(weights.length);
  for (let red = 0; red < residual.degrees.length; red++) {
    if (residual.degrees[red] > 0) for (const blue of rowOf(cover, red)) isOpen[blue] = weights[blue] > 0 ? 1 : 0;
  }
  const blues = [...weights.keys()].filter((blue) => isOpen[blue]);
  if (blues.some((blue) => weights[blue] !== weights[blues[0]])) return undefined;
  const least = leastReaching(instance, t);
  let needed = 0;
  for (let sum = residual.covered; sum < least && needed <= blues.length; needed++) sum += weights[blues[0]] ?? 0;
  return { blues, needed };
}

function familyFor({ blues, needed }: Counting, { coloring = "random", error, seed }: ExactOptions): Family {
  return coloring === "random"
    ? randomPerfectHashFamily(blues.length, needed, { error, seed })
    : perfectHashFamily(blues.length, needed);
}

function stepsFor({ instance, k, required }: Decision, counting: Counting, options: ExactOptions): number {
  if (counting.needed === 0 || counting.needed > counting.blues.length) return 0;
  const vertices = instance.reds.length;
  const terminals = counting.needed + Math.max(0, required.length - (instance.graph ? 1 : 0));
  const arcs = instance.graph?.targets.length ?? vertices;
  const folded = { vertices, arcs, terminals, maxVertices: k };
  const printed = {
    vertices: vertices + counting.blues.length + counting.needed,
    arcs: arcs + instance.cover.targets.length + counting.blues.length,
    terminals,
    forks: vertices,
    maxVertices: k + 2 * counting.needed,
  };
  const { steps } = estimateOutTree(options.asPrinted ? printed : folded);
  return familyFor(counting, options).estimatedSize * (steps + instance.cover.targets.length);
}

/** The steps that a "no" takes without shortcuts; `undefined` if the blues' weights rule the method out. */
export function estimateExact(problem: Problem, options: ExactOptions = {}): number | undefined {
  const decision = asDecision(problem);
  const counting = countBlues(decision, residualOf(decision));
  return counting && stepsFor(decision, counting, options);
}

/** For each colour, the reds that cover a blue of it. */
function colorGroups({ instance, degrees }: Residual, colorOf: Int32Array, colors: number): number[][] {
  const { offsets, targets } = instance.cover;
  const groups = Array.from({ length: colors }, (): number[] => []);
  for (let red = 0; red < degrees.length; red++) {
    for (let i = offsets[red]; i < offsets[red + 1] && degrees[red] > 0; i++) {
      const color = colorOf[targets[i]];
      if (color >= 0 && groups[color].at(-1) !== red) groups[color].push(red);
    }
  }
  return groups;
}

function shortcut(decision: Decision, { degrees }: Residual): Finding | undefined {
  const least = leastReaching(decision.instance, decision.t);
  if (degreeBound(decision, decision.k) < least) return { status: "none", selection: null };
  const alone = decision.required.length === 0 ? degrees.findIndex((degree) => degree >= least) : -1;
  return alone < 0 ? undefined : { status: "found", selection: [alone] };
}

/**
 * Decides exactly, in O*((2e)^t) steps with random colourings; deterministic ones are many more. Practical to about
 * t = 7 on 1,000 reds. It counts blues, so it refuses unequal weights.
 */
export function* exactSteps(problem: Problem, meter: WorkMeter, options: ExactOptions = {}): Steps<ExactFinding> {
  const decision = asDecision(problem);
  const { coloring = "random", shortcuts = true, asPrinted } = options;
  checkExactOptions(options);
  const residual = residualOf(decision);
  const counting = countBlues(decision, residual);
  if (!counting) {
    throw new InputError(
      "The exact method counts blues, but their weights differ. Use the method search or enumerate.",
    );
  }
  const { blues, needed } = counting;
  if (needed === 0) return { ...(yield* joinRequired(decision, meter)), colorings: 0 };
  if (needed > blues.length) return { status: "none", selection: null, colorings: 0 };
  const settled = shortcuts && !asPrinted ? shortcut(decision, residual) : undefined;
  if (settled) return { ...settled, colorings: 0 };
  refuseIfOutOfReach(
    stepsFor(decision, counting, options),
    `The exact method with ${coloring} colourings of ${needed} blues`,
    "Use the method search, which is also exact.",
  );

  const joiner = new GroupJoiner(decision);
  const colorOf = new Int32Array(decision.instance.blues.length).fill(-1);
  let colorings = 0;
  for (const colors of familyFor(counting, options)) {
    colorings++;
    for (let i = 0; i < blues.length; i++) colorOf[blues[i]] = colors[i];
    meter.spend(2 * (colorOf.length + decision.instance.cover.targets.length));
    const finding = asPrinted
      ? toFinding(yield* outTreeSteps(coloredDigraph(decision, colorOf, needed), meter), residual.degrees.length)
      : yield* joiner.join(colorGroups(residual, colorOf, needed), meter);
    if (finding.status !== "none") return { ...finding, colorings };
    yield;
    if (meter.exhausted()) return { status: "stopped", selection: null, colorings };
  }
  // With one colour there is only one colouring.
  return { status: coloring === "random" && needed > 1 ? "probably-none" : "none", selection: null, colorings };
}
