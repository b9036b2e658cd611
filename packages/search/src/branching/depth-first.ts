// Depth-first branch and bound over one subtree. Branching on a red pushes a node with the red in, and leaves the
// present node as the case with the red out. At any pause, the stack is exactly what is still open.

import type { Problem, Steps } from "@conrbds/core";
import { DIVE_PER_ENTRY, LEAST_DIVE } from "../effort";
import { Goal } from "../goal";
import { Kernel, OUT } from "../kernel/kernel";
import { type Estimate, isHopeless, SearchNode } from "../kernel/node";
import { KernelBuilder } from "../kernel/restrict";
import { Pieces } from "../pieces/pieces";
import type { SearchState } from "../search-state";
import { type Subtree, saveSubtree } from "../subtree";
import { BaseKernel } from "./base-kernel";
import type { OpenSubtrees } from "./open-subtrees";
import { NodeProcessor, type Observer } from "./process-node";
import { PseudoCosts } from "./pseudo-costs";

const PRUNED = -1;
/** Entries in all kernels on the stack, at up to about 16 bytes each. */
const MOST_STACK_SIZE = 4e7;

export class DepthFirstSearch {
  readonly pseudoCosts = new PseudoCosts();
  private settled = 0;
  private readonly stack: SearchNode[] = [];
  private depth = -1;
  /** The subtree, until it is on the stack. */
  private loading?: Subtree;
  private nested?: DepthFirstSearch;
  private spare = new Kernel();
  private readonly builder = new KernelBuilder();
  private readonly processor: NodeProcessor;

  constructor(
    private readonly state: SearchState,
    observer?: Observer,
  ) {
    this.processor = new NodeProcessor(state, new Pieces(state, this.solvePiece.bind(this)), observer);
  }

  get nodes(): number {
    return this.settled + this.processor.coverNodes;
  }

  /** Holds for everything on the stack. */
  get topEstimate(): Estimate | undefined {
    return this.depth >= 0 ? this.stack[0] : undefined;
  }

  /** From here on the search depends on nothing that it has seen, but for this branching history. */
  startAfresh(history: number[][]): void {
    this.pseudoCosts.load(history);
    this.processor.selector.forget();
  }

  openEstimates(): Estimate[] {
    return this.loading ? [this.loading] : [...this.stack.slice(0, this.depth + 1), ...this.processor.spilled];
  }

  /** Empties the stack into plain data. */
  takeOpen(): Subtree[] {
    const open = this.stack.slice(0, this.depth + 1).filter((node) => !isHopeless(node, this.state.goal));
    const subtrees = this.loading
      ? [this.loading]
      : open.flatMap((node) => saveSubtree(node, this.processor.selector.techniqueFor(node.kernel)) ?? []);
    subtrees.push(...this.processor.spilled);
    this.processor.spilled = [];
    this.loading = undefined;
    this.depth = -1;
    return subtrees;
  }

  /**
   * Explores the weakest open subtree, and puts back what is left of it. False if there is none. A long dive leaves the
   * bound as it is. So dives are short with the ascent, which loses next to nothing when a subtree is saved, unless a
   * crowd of subtrees is open.
   */
  *exploreWeakest(open: OpenSubtrees, base: BaseKernel, allowance: number, leastDive = LEAST_DIVE): Steps<boolean> {
    const subtree = open.takeWeakest(this.state.goal);
    if (!subtree) return false;
    const shortDive = Math.max(leastDive, DIVE_PER_ENTRY * base.kernel.size);
    yield* this.explore(subtree, base, allowance, open.isCrowded ? allowance : shortDive);
    open.add(this.takeOpen());
    return true;
  }

  /** Stops when the subtree is done, or at the first branching after `allowance` work, or `withAscent` under that bound. */
  *explore(subtree: Subtree, base: BaseKernel, allowance: number, withAscent = allowance): Steps<void> {
    const { goal, meter } = this.state;
    const started = meter.work;
    this.loading = subtree;
    this.processor.start(subtree, started + allowance);
    const first = this.nodeAt(0);
    const feasible = yield* this.builder.restrict(base.marked(subtree, goal), first.kernel, goal, meter);
    this.loading = undefined;
    this.depth = feasible ? 0 : -1;
    first.open(subtree, subtree.candidates === null && subtree.fixed.length === 0);
    first.pending.origin = -1;
    for (let isFresh = true; this.depth >= 0 && !goal.met; ) {
      const node = this.stack[this.depth];
      const red: number = yield* this.settle(node, isFresh);
      this.settled++;
      this.pseudoCosts.learn(node, red === PRUNED ? 0 : this.processor.selector.current.gap);
      first.isRoot = false;
      if (red === PRUNED) this.depth--;
      isFresh = red !== PRUNED && (yield* this.branch(node, red));
      if (this.processor.spilled.length > 0) return;
      const most = this.processor.selector.isAscending ? Math.min(allowance, withAscent) : allowance;
      if (isFresh && (meter.work > started + most || this.stackSize() > MOST_STACK_SIZE)) return;
    }
  }

  /** Pieces may fall apart in turn, but each is at most half of its node, so few searches are ever nested. */
  private *solvePiece(problem: Problem, allowance: number): Steps<number[] | undefined> {
    const settings = { ...this.state.settings, gap: 0, floor: 0 };
    const state = { ...this.state, settings, goal: new Goal(problem, settings) };
    this.nested ??= new DepthFirstSearch(state);
    const { nested } = this;
    Object.assign(nested.state, state);
    const base = yield* BaseKernel.build(problem, state);
    if (!base) return undefined;
    nested.startAfresh([]);
    yield* nested.explore(
      { fixed: [], candidates: null, bound: Infinity, leastSize: 0, technique: null },
      base,
      allowance,
    );
    return (nested.takeOpen().length === 0 && state.goal.best) || undefined;
  }

  private nodeAt(depth: number): SearchNode {
    this.stack[depth] ??= new SearchNode();
    return this.stack[depth];
  }

  private stackSize(): number {
    let size = 0;
    for (let depth = 0; depth <= this.depth; depth++) size += this.stack[depth].kernel.size;
    return size;
  }

  /** Returns whether a node was pushed. */
  private *branch(node: SearchNode, red: number): Steps<boolean> {
    const { goal, meter } = this.state;
    const child = this.nodeAt(this.depth + 1);
    const feasible = yield* this.builder.restrict(node.kernel, child.kernel, goal, meter, red);
    this.pseudoCosts.expect(node, child, red, this.processor.selector.current);
    node.kernel.marks[red] |= OUT;
    if (!feasible) return false;
    child.open(node);
    this.depth++;
    return true;
  }

  /** Reduces and bounds until nothing more gives. Returns the red to branch on, or PRUNED. */
  private *settle(node: SearchNode, isFresh: boolean): Steps<number> {
    const { goal } = this.state;
    for (let mustRestrict = !isFresh; ; mustRestrict = true) {
      if (isHopeless(node, goal) || (mustRestrict && !(yield* this.shrink(node)))) return PRUNED;
      const verdict = yield* this.processor.process(node);
      if (verdict === "pruned") return PRUNED;
      const red = verdict === "stalled" ? this.pseudoCosts.choose(node.kernel, this.processor.selector.current) : -1;
      if (red >= 0) return red;
    }
  }

  private *shrink(node: SearchNode): Steps<boolean> {
    const { goal, meter } = this.state;
    const { spare } = this;
    if (!(yield* this.builder.restrict(node.kernel, spare, goal, meter))) return false;
    this.spare = node.kernel;
    node.kernel = spare;
    return true;
  }
}
