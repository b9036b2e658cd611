// The moves that change a draft: growing it, shrinking it, swapping reds, and tearing down a part to rebuild it.
import { fitFloats, fitInts, type Steps } from "@conrbds/core";
import { type Kernel, rateOf } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import { Draft } from "./draft";
import { Growth } from "./growth";
import { IndexSet } from "./index-set";
import { PathGrower } from "./paths";
import { Skeleton } from "./skeleton";

export class LocalSearch {
  readonly draft = new Draft();
  readonly growth: Growth;
  private readonly paths = new PathGrower();
  private readonly skeleton = new Skeleton();
  private readonly scratch = new IndexSet();
  private saved: Int32Array = new Int32Array(0);
  private savedCount = 0;
  /** The move until which a red may not change sides. */
  private frozen: Float64Array = new Float64Array(0);
  private moves = 0;

  constructor(private readonly state: SearchState) {
    this.growth = new Growth(state, this.draft);
  }

  private get isTooLarge(): boolean {
    return this.draft.members.size > 0 && !this.draft.fits(this.state.goal);
  }

  reset(kernel: Kernel): void {
    this.draft.reset(kernel);
    this.scratch.reset(kernel.redCount);
    this.saved = fitInts(this.saved, kernel.redCount);
    this.frozen = fitFloats(this.frozen, kernel.redCount).fill(0, 0, kernel.redCount);
    this.savedCount = 0;
  }

  save(): void {
    const { items, size } = this.draft.members;
    for (let i = 0; i < size; i++) this.saved[i] = items[i];
    this.savedCount = size;
  }

  restore(): void {
    this.draft.become(this.saved, this.savedCount, this.scratch);
  }

  /** Drops the members that are not joined to the root or, without one, to the member at `place`. */
  keepConnected(place: number): void {
    const { draft, skeleton } = this;
    skeleton.build(draft, place);
    for (let at = draft.members.size - 1; at >= 0; at--) {
      if (!skeleton.reaches(at)) draft.remove(draft.members.items[at]);
    }
  }

  /** Makes a connected draft as large as it may be, and offers it. */
  *complete(depth: number, noise: number): Steps<void> {
    const { goal, meter, random } = this.state;
    const { draft, paths } = this;
    if (draft.kernel.hasCosts) yield* this.growth.join();
    do {
      while (this.isTooLarge && this.dropCheapest(-1) >= 0) if (meter.spend(draft.takeWork())) yield;
      while (draft.fits(goal, 1) && paths.extend(draft, goal, depth, noise, random)) {
        if (goal.question !== "most") draft.offerTo(goal);
        if (meter.spend(draft.takeWork())) yield;
      }
      draft.offerTo(goal);
    } while (this.isTooLarge);
    if (meter.spend(50 + draft.takeWork())) yield;
  }

  /** Removes the member that loses least for its load and leaves the rest connected; a frozen one only if there is no other. */
  private dropCheapest(spared: number): number {
    const { draft, skeleton, frozen, moves } = this;
    const { items, size } = draft.members;
    const { scores } = draft;
    const { loads } = draft.kernel;
    skeleton.build(draft);
    let best = -1;
    for (let place = 0; place < size; place++) {
      const red = items[place];
      if (skeleton.holds[place] || red === spared) continue;
      if (best >= 0) {
        const thawed = Number(frozen[red] <= moves) - Number(frozen[best] <= moves);
        if ((thawed || scores[best] * loads[red] - scores[red] * loads[best] || frozen[best] - frozen[red]) <= 0)
          continue;
      }
      best = red;
    }
    if (best >= 0) draft.remove(best);
    return best;
  }

  /** The best red on the frontier among `reds[from]` up to `reds[to]`; of equals, the one that has rested longest. */
  private bestNewcomer(reds: Int32Array, from: number, to: number): number {
    const { frozen, moves, draft } = this;
    const { scores } = draft;
    const { loads } = draft.kernel;
    const { places } = draft.frontier;
    let best = -1;
    let bestScore = -Infinity;
    for (let i = from; i < to; i++) {
      const red = reds[i];
      const score = rateOf(scores[red], loads[red]);
      if (score < bestScore || frozen[red] > moves || places[red] < 0) continue;
      if (score === bestScore && frozen[red] >= frozen[best]) continue;
      best = red;
      bestScore = score;
    }
    draft.work += 2 * (to - from);
    return best;
  }

  /** A tabu search. With `weighting`, blues that stay uncovered grow heavier, which suits a near-complete cover. */
  *swap(count: number, weighting: boolean): Steps<void> {
    const { goal, meter } = this.state;
    const { draft } = this;
    let bestMerit = draft.merit;
    if (!weighting) this.save();
    for (let left = count; left > 0 && !goal.met && draft.kernel.room(goal) > 0; left--) {
      this.swapOnce(weighting);
      draft.offerTo(goal);
      if (!weighting && draft.merit >= bestMerit) {
        bestMerit = draft.merit;
        this.save();
      }
      if (meter.spend(draft.takeWork())) yield;
    }
    if (!weighting) this.restore();
  }

  private swapOnce(weighting: boolean): void {
    const { random } = this.state;
    const { draft, frozen } = this;
    const { frontier, uncovered } = draft;
    const { coverers, covererOffsets } = draft.kernel;
    const moves = ++this.moves;
    let added = -1;
    if (weighting && uncovered.size > 0) {
      const blue = uncovered.items[random.below(uncovered.size)];
      added = this.bestNewcomer(coverers, covererOffsets[blue], covererOffsets[blue + 1]);
    }
    if (added < 0) added = this.bestNewcomer(frontier.items, 0, frontier.size);
    if (added >= 0) {
      draft.add(added);
      frozen[added] = moves + 1 + random.below(weighting ? 2 : 3);
    }
    while (this.isTooLarge) {
      let dropped = this.dropCheapest(added);
      if (dropped < 0) dropped = this.dropCheapest(-1);
      frozen[dropped] = moves + 2 + random.below(weighting ? 3 : 8);
    }
    if (weighting) draft.raisePenalties();
  }

  /** Removes a few members near each other, and whatever hung on them. */
  ruin(): void {
    const { random } = this.state;
    const { draft } = this;
    const { members } = draft;
    const { offsets, targets } = draft.kernel;
    for (let spots = 1 + random.below(3); spots > 0 && members.size > 1; spots--) {
      let red = members.items[random.below(members.size)];
      for (let left = 1 + random.below(4); left > 0 && red >= 0 && members.size > 1; left--) {
        draft.remove(red);
        const last = red;
        red = -1;
        for (let arc = offsets[last], seen = 0; arc < offsets[last + 1]; arc++) {
          if (members.has(targets[arc]) && random.below(++seen) === 0) red = targets[arc];
        }
      }
    }
    if (members.size > 0) this.keepConnected(random.below(members.size));
  }
}
