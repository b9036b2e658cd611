// The steps that change a large selection within one kernel. Annealing settles the details but hardly moves a long
// branch. So a round cuts the selection back, grows it far past its limit, trims it to its best part and only then
// anneals it. That is strategic oscillation (Glover 1977; docs/mathematics.md#bibliography).
import type { Steps } from "@conrbds/core";
import type { Kernel } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import { Annealing } from "./annealing";
import { Growth } from "./growth";
import { LongPaths } from "./long-paths";
import type { Solution } from "./solution";
import { MOST_TRIMMED, trim } from "./trim";

/** The usual first temperature. Hotter forgets more of the start, and needs longer. */
const HEAT = 0.32;
/** The share of rounds that first cut back. They get further from the start, and less often return to its quality. */
const CUTTING_SHARE = 0.6;
/** Growth goes up to this many times the limit. More sees further, and bends the selection to parts that will go. */
const MOST_GROWTH = 3;
/** Work for growing, for each unit for annealing. */
const GROWING_RATIO = 3;

/** Selections come and go in indices of the instance. An `allowance` is work. */
export class Oscillation {
  readonly solution: Solution;
  private readonly annealing: Annealing;
  private readonly growth: Growth;
  private readonly longPaths: LongPaths;

  constructor(private readonly state: SearchState) {
    this.annealing = new Annealing(state);
    this.solution = this.annealing.solution;
    this.growth = new Growth(state, this.solution);
    this.longPaths = new LongPaths(state, this.solution);
  }

  private get capacity(): number {
    return this.solution.kernel.capacity(this.state.goal);
  }

  private usageAt(factor: number): number {
    return Math.ceil(
      this.capacity +
        (factor - 1) * Math.min(this.capacity, MOST_TRIMMED * this.solution.kernel.typicalUsage(this.state.goal)),
    );
  }

  reset(kernel: Kernel): void {
    this.annealing.reset(kernel);
  }

  /** The selection need not be connected or of the right size. */
  startFrom(selection: readonly number[]): Steps<void> {
    this.solution.clear();
    return this.growth.join(selection, this.usageAt(MOST_GROWTH));
  }

  /** Brings the solution to its limit and anneals it. */
  *anneal(allowance: number): Steps<void> {
    const { solution, growth, state } = this;
    yield* trim(solution, this.capacity, state);
    yield* growth.join();
    yield* growth.greedily(this.capacity);
    yield* this.annealing.cool(HEAT * 2 ** (state.random.float() - 0.5), allowance);
  }

  *regrow(allowance: number): Steps<void> {
    const { solution, state } = this;
    const { random } = state;
    const kept = random.float() < CUTTING_SHARE ? 0.2 + 0.7 * random.float() : 1;
    yield* trim(solution, this.usageAt(kept), state);
    yield* this.growth.join();
    yield* this.longPaths.grow(this.usageAt(MOST_GROWTH ** (0.15 + 0.85 * random.float())), GROWING_RATIO * allowance);
    yield* this.anneal(allowance);
  }
}
