// The steps that change a large selection within one kernel. Annealing settles the details but hardly moves a long
// branch. So a round cuts the selection back, grows it far past its limit, trims it to its best part and only then
// anneals it (Glover's strategic oscillation).
import type { Steps } from "@conrbds/core";
import type { Kernel } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import { Annealing } from "./annealing";
import { crossOver } from "./crossover";
import type { Draft } from "./draft";
import { Growth } from "./growth";
import { drawSeed, measureRichness } from "./seeds";
import { Shoots } from "./shoots";
import { MOST_TRIMMED, trim } from "./trim";

/** The usual first temperature. Hotter forgets more of the start, and needs longer. */
const HEAT = 0.32;
/** The first temperature for a selection that only needs its details mended. */
const POLISHING_HEAT = 0.12;
/** The share of rounds that first cut back. They get further from the start, and less often return to its quality. */
const CUTTING_SHARE = 0.6;
/** Growth goes up to this many times the limit. More sees further, and bends the selection to parts that will go. */
const MOST_GROWTH = 3;
/** Work for growing, for each unit for annealing. */
const GROWING_RATIO = 3;
/** Selections come and go in indices of the instance. An `allowance` is work. */
export class Reshaper {
  readonly draft: Draft;
  private readonly annealing: Annealing;
  private readonly growth: Growth;
  private readonly shoots: Shoots;
  private richness?: Float32Array;

  constructor(private readonly state: SearchState) {
    this.annealing = new Annealing(state);
    this.draft = this.annealing.draft;
    this.growth = new Growth(state, this.draft);
    this.shoots = new Shoots(state, this.draft);
  }

  private get room(): number {
    return this.draft.kernel.room(this.state.goal);
  }

  private loadAt(factor: number): number {
    return Math.ceil(
      this.room + (factor - 1) * Math.min(this.room, MOST_TRIMMED * this.draft.kernel.usualLoad(this.state.goal)),
    );
  }

  reset(kernel: Kernel): void {
    this.annealing.reset(kernel);
    this.richness = undefined;
  }

  /** The selection need not be connected or of the right size. With none, a rich region is the start. */
  *startFrom(selection: readonly number[]): Steps<void> {
    const { draft, state } = this;
    const { redCount, rooted } = draft.kernel;
    draft.clear();
    yield* this.growth.join(selection, this.loadAt(MOST_GROWTH));
    if (rooted || draft.members.size > 0) return;
    this.richness ??= yield* measureRichness(draft, state);
    const samples = redCount / Math.max(1, draft.kernel.headcount(state.goal));
    draft.add(drawSeed(this.richness, redCount, samples, state));
    draft.work += 10 * samples;
  }

  /** Brings the draft to its limit and anneals it. */
  *anneal(allowance: number, heat = HEAT * 2 ** (this.state.random.float() - 0.5)): Steps<void> {
    const { draft, growth, state } = this;
    yield* trim(draft, this.room, state);
    yield* growth.join();
    yield* growth.greedily(this.room);
    yield* this.annealing.cool(heat, allowance);
  }

  *regrow(allowance: number): Steps<void> {
    const { draft, state } = this;
    const { random } = state;
    const kept = random.float() < CUTTING_SHARE ? 0.2 + 0.7 * random.float() : 1;
    yield* trim(draft, this.loadAt(kept), state);
    yield* this.growth.join();
    yield* this.shoots.grow(this.loadAt(MOST_GROWTH ** (0.15 + 0.85 * random.float())), GROWING_RATIO * allowance);
    yield* this.anneal(allowance);
  }

  /** Offers the best selection with those parts of the draft that are better, and leaves the draft as it was. */
  *breed(allowance: number): Steps<void> {
    const { draft, state } = this;
    const members = draft.members.items.slice(0, draft.members.size);
    yield* this.startFrom(state.goal.best ?? []);
    const taken = yield* crossOver(draft, members, this.annealing.price, allowance, state);
    if (taken > 0) yield* this.anneal(allowance, POLISHING_HEAT);
    draft.clear();
    for (const red of members) draft.add(red);
  }
}
