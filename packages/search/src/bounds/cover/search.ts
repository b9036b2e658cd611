// A search of its own for small kernels that must be covered completely. Where the graph is well connected, cuts add
// little to the bound, and nodes that cost microseconds beat nodes that cost milliseconds. It counts reds by
// its depth, and so takes no kernel with costs.
import { fitInts, type Steps } from "@conrbds/core";
import { IN, type Kernel } from "../../kernel/kernel";
import { isHopeless, type SearchNode } from "../../kernel/node";
import { EssentialCover } from "../../reductions/implied";
import type { SearchState } from "../../search-state";
import type { Subtree } from "../../subtree";
import { CoverLevels } from "./levels";
import { CoverTable } from "./table";

/** The table is dense, so a node's cost grows with reds times blues. Beyond these, the sparse bounds are cheaper. */
const MOST_REDS = 768;
const MOST_BLUES = 1024;
/** Hits are counted in a byte. */
const MOST_DEPTH = 64;
/** Subgradient steps at the first level, whose multipliers all others start from. */
const FIRST_STEPS = 150;
/** Steps at a deeper level for each red to choose beyond the stepless: fewer nodes against cheaper ones. */
const STEPS_PER_RED = 3;
const STEPLESS_REDS = 2;
/** Between looks at the meter and the goal. Longer is a little faster, and slower to stop. */
const WORK_PER_BURST = 100_000;
const NO_ROW = -1;

export class CoverSearch {
  nodes = 0;
  private readonly cover = new EssentialCover();
  private readonly table: CoverTable;
  private readonly levels: CoverLevels;
  private kernel!: Kernel;
  private depth = 0;
  /** The red taken at each depth, and the mask of the row that it came from. */
  private path: Int32Array = new Int32Array(0);
  private branchRows: Int32Array = new Int32Array(0);

  constructor(private readonly state: SearchState) {
    this.table = new CoverTable(state.settings.simd);
    this.levels = new CoverLevels(this.table);
  }

  suits(kernel: Kernel): boolean {
    const { goal } = this.state;
    const { redCount, blueCount, own, marks, requiredCount } = kernel;
    if (kernel.hasCosts || redCount > MOST_REDS || blueCount + requiredCount > MOST_BLUES) return false;
    if (blueCount === 0 || kernel.capacity(goal) - requiredCount > MOST_DEPTH) return false;
    let fixed = 0;
    for (let red = 0; red < redCount; red++) {
      if (own[red] > 0) return false;
      fixed += marks[red] & IN;
    }
    return fixed === requiredCount && kernel.needsFullCover(goal);
  }

  private get capacity(): number {
    const { kernel } = this;
    return kernel.capacity(this.state.goal) - kernel.requiredCount - this.depth;
  }

  /** Loads a kernel that suits, and returns the gap of its bound in reds; −1 if that prunes it. */
  *start(kernel: Kernel): Steps<number> {
    const { levels, state } = this;
    this.kernel = kernel;
    this.depth = this.nodes = 0;
    const { capacity } = this;
    this.path = fitInts(this.path, capacity + 1);
    this.branchRows = fitInts(this.branchRows, capacity + 1);
    this.branchRows[0] = NO_ROW;
    yield* this.cover.build(kernel, state.goal.needed, state.meter);
    this.table.load(kernel, this.cover, capacity);
    levels.work = 3 * kernel.size + this.table.columns;
    levels.start(capacity);
    const survives = levels.survives(0, capacity) && levels.relax(0, capacity, FIRST_STEPS);
    state.meter.spend(levels.work);
    return survives ? levels.gap : -1;
  }

  /** After `start`: searches until the meter shows `lastWork`, and returns what is still open. */
  *run(node: SearchNode, lastWork: number): Steps<Subtree[]> {
    const { goal, meter } = this.state;
    const { levels } = this;
    do {
      levels.work = 0;
      while (this.depth >= 0 && levels.work < WORK_PER_BURST) this.advance();
      if (meter.spend(levels.work)) yield;
      if (isHopeless(node, goal)) return [];
      // A yes may have come from a selection that covers less than this node can, so what is left still counts as open.
    } while (this.depth >= 0 && meter.work < lastWork && !goal.met);
    return Array.from({ length: this.depth + 1 }, (_, depth) => this.subtreeAt(depth, node));
  }

  /** Takes the next red of the present level's row, or leaves the level. */
  private advance(): void {
    const { levels, table, depth, capacity, branchRows } = this;
    const isFresh = branchRows[depth] === NO_ROW;
    const relaxes = isFresh && depth > 0;
    const steps = STEPS_PER_RED * (capacity - STEPLESS_REDS);
    let red = -1;
    if (levels.survives(depth, capacity) && (!relaxes || levels.relax(depth, capacity, steps))) {
      if (isFresh) branchRows[depth] = levels.narrowestRow(depth);
      red = table.routines.bestInRow(branchRows[depth], table.scoresAt(depth), table.width);
    }
    if (red < 0) {
      this.depth--;
      return;
    }
    this.nodes++;
    this.path[depth] = red;
    levels.kill(depth, red);
    levels.descend(depth, red);
    if (levels.isComplete(depth + 1)) this.offer();
    else if (levels.survives(depth + 1, capacity - 1)) {
      levels.join(depth, red);
      branchRows[++this.depth] = NO_ROW;
    }
  }

  private withRequired(length: number): number[] {
    const { kernel } = this;
    const reds = kernel.selectionWith(this.path, length);
    for (let red = 0; red < kernel.redCount; red++) if (kernel.marks[red] === IN) reds.push(kernel.origins[red]);
    return reds;
  }

  private offer(): void {
    this.state.goal.offer(this.withRequired(this.depth + 1));
    this.levels.work += WORK_PER_BURST;
  }

  private subtreeAt(depth: number, { bound, leastSize }: SearchNode): Subtree {
    const { kernel, table } = this;
    const candidates: number[] = [];
    for (let red = 0; red < kernel.redCount; red++) {
      if (!table.bytes[table.deadAt(depth) + red]) candidates.push(kernel.origins[red]);
    }
    return { fixed: this.withRequired(depth), candidates, bound, leastSize, technique: "cover" };
  }
}
