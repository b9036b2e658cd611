// The annealing's moves. Each looks at one spot, so its time does not grow with the selection. A move is made if it
// changes covered − price · load by more than −`tolerance`.
import { FLOAT_ZERO } from "../float-zero";
import type { Kernel } from "../kernel/kernel";
import type { SearchState } from "../search-state";
import { Draft } from "./draft";
import { IndexSet } from "./index-set";
import { Ties } from "./ties";

/** The most reds that come or go at once. Longer paths reach further, and are seldom drawn right. */
const LONGEST_PATH = 4;
/** A search for a way round a red gets x times this many arcs once in x times: long cycles against quick refusals. */
const USUAL_PATIENCE = 6;

export class Moves {
  readonly draft = new Draft();
  /** The reds that have changed sides since this was last emptied. */
  readonly changed = new IndexSet();
  /** What a unit of load is charged at the load `aim`, and how much more for each unit beyond. */
  price = FLOAT_ZERO;
  stiffness = FLOAT_ZERO;
  aim = FLOAT_ZERO;
  private readonly ties = new Ties();
  private readonly promising = new IndexSet();
  private readonly path = new Int32Array(LONGEST_PATH);

  constructor(private readonly state: SearchState) {}

  reset(kernel: Kernel): void {
    this.draft.reset(kernel);
    this.changed.reset(kernel.redCount);
    this.promising.reset(kernel.redCount);
    this.ties.reset(kernel);
  }

  /** Takes up the draft's members. Until `end`, only the moves may change them. */
  begin(): void {
    const { members } = this.draft;
    for (let i = 0; i < members.size; i++) this.ties.add(members.items[i]);
  }

  /** Undoes what is in `changed`. */
  end(): void {
    const { changed, draft } = this;
    while (changed.size > 0) this.flip(changed.items[changed.size - 1]);
    for (let i = 0; i < draft.members.size; i++) this.ties.remove(draft.members.items[i]);
  }

  takeWork(): number {
    const { work } = this.ties;
    this.ties.work = 0;
    return work + this.draft.takeWork();
  }

  private flip(red: number): void {
    const { draft, ties, changed } = this;
    if (draft.members.has(red)) {
      draft.remove(red);
      ties.remove(red);
    } else {
      draft.add(red);
      ties.add(red);
    }
    if (changed.has(red)) changed.delete(red);
    else changed.add(red);
  }

  private chargeFor(load: number): number {
    return load * (this.price + this.stiffness * (this.draft.load + load / 2 - this.aim));
  }

  private get patience(): number {
    return USUAL_PATIENCE / (this.state.random.float() + 1e-4);
  }

  /** Lists the reds on the frontier that lose at most `tolerance`. Among hubs they are so few that plain draws would miss them. */
  shortlist(tolerance: number): void {
    const { frontier, scores, kernel } = this.draft;
    this.promising.clear();
    for (let i = 0; i < frontier.size; i++) {
      const red = frontier.items[i];
      if (scores[red] >= this.price * kernel.loads[red] - tolerance) this.promising.add(red);
    }
    this.draft.work += 3 * frontier.size;
  }

  /** Walks outwards from the frontier, and adds the first stretch that pays. */
  grow(tolerance: number): boolean {
    const { draft, path } = this;
    const { random } = this.state;
    const { frontier, scores, members } = draft;
    const { offsets, targets, loads } = draft.kernel;
    if (frontier.size === 0) return false;
    const pool = this.promising.size > 0 && random.below(2) === 0 ? this.promising : frontier;
    let red = pool.items[random.below(pool.size)];
    if (!frontier.has(red)) return false;
    let most = 0;
    for (let length = 1, load = 0; ; length++) {
      load += loads[red];
      path[length - 1] = red;
      most += scores[red];
      const least = this.chargeFor(load) - tolerance;
      if (most > least) {
        if (length > 1) most = draft.jointScore(path, length);
        if (most > least) {
          for (let i = 0; i < length; i++) this.flip(path[i]);
          return true;
        }
      }
      const degree = offsets[red + 1] - offsets[red];
      if (length === LONGEST_PATH || degree === 0) return false;
      red = targets[offsets[red] + random.below(degree)];
      draft.work += 8;
      if (members.has(red) || (length > 1 && frontier.has(red))) return false;
      for (let i = 0; i < length; i++) if (path[i] === red) return false;
    }
  }

  /** Drops a member that holds nothing, or a tip with the reds that lead only to it. */
  shrink(tolerance: number): boolean {
    const { draft, path, ties } = this;
    const { scores, members, required } = draft;
    const { offsets, touchesRoot, loads } = draft.kernel;
    if (members.size <= 1) return false;
    let red = members.items[this.state.random.below(members.size)];
    if (required[red]) return false;
    let least = scores[red];
    let load = loads[red];
    if (least < tolerance - this.chargeFor(-load)) {
      if (!ties.canSpare(red, -1, this.patience)) return false;
      this.flip(red);
      return true;
    }
    if (ties.counts[red] !== 1 || touchesRoot[red]) return false;
    path[0] = red;
    for (let length = 2; length <= LONGEST_PATH; length++) {
      const first = ties.rows[offsets[red]];
      red = length > 2 && first === path[length - 3] ? ties.rows[offsets[red] + 1] : first;
      if (ties.counts[red] + touchesRoot[red] !== 2 || required[red]) return false;
      path[length - 1] = red;
      least += scores[red];
      load += loads[red];
      const most = tolerance - this.chargeFor(-load);
      if (least < most && draft.jointScore(path, length) < most) {
        for (let i = 0; i < length; i++) this.flip(path[i]);
        return true;
      }
      if (touchesRoot[red]) return false;
    }
    return false;
  }

  /** Replaces a member by a red that shares a neighbour or a blue with it. */
  swap(tolerance: number): boolean {
    const { draft, ties } = this;
    const { scores, members, counts, owners, penalties } = draft;
    const { coverOffsets, coverBlues, loads } = draft.kernel;
    if (members.size === 0) return false;
    const leaver = members.items[this.state.random.below(members.size)];
    const newcomer = this.drawRival(leaver);
    if (newcomer < 0 || !draft.frontier.has(newcomer) || draft.required[leaver]) return false;
    let change = scores[newcomer] - scores[leaver] - this.chargeFor(loads[newcomer] - loads[leaver]);
    if (change <= -tolerance) {
      for (let i = coverOffsets[newcomer], end = coverOffsets[newcomer + 1]; i < end; i++) {
        const blue = coverBlues[i];
        if (owners[blue] === leaver && counts[blue] === 1) change += penalties[blue];
      }
      draft.work += 2 * (coverOffsets[newcomer + 1] - coverOffsets[newcomer]);
    }
    if (change <= -tolerance || !ties.canSpare(leaver, newcomer, this.patience)) return false;
    this.flip(newcomer);
    this.flip(leaver);
    return true;
  }

  private drawRival(member: number): number {
    const { ties } = this;
    const { random } = this.state;
    const { offsets, targets, coverOffsets, coverBlues, covererOffsets, coverers, touchesRoot } = this.draft.kernel;
    const tieCount = ties.counts[member];
    if (tieCount > 0 && (tieCount + touchesRoot[member] > 1 || random.below(2) === 0)) {
      const tie = ties.rows[offsets[member] + random.below(tieCount)];
      return targets[offsets[tie] + random.below(offsets[tie + 1] - offsets[tie])];
    }
    const blueCount = coverOffsets[member + 1] - coverOffsets[member];
    if (blueCount === 0) return -1;
    const blue = coverBlues[coverOffsets[member] + random.below(blueCount)];
    return coverers[covererOffsets[blue] + random.below(covererOffsets[blue + 1] - covererOffsets[blue])];
  }
}
