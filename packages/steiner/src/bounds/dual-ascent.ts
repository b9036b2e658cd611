// Wong's dual ascent, with prizes as in Leitner, Ljubić, Luipersbeck and Sinnl (2018). A tree directed away from its
// root must enter every set that holds one of its vertices but not the root. So each prize grows such a set, its moat:
// all that reaches it by arcs that are paid for. The moat charges the arcs that enter it, and the prize, until it
// meets the root or the prize is spent. For every out-tree,
//
//     its arcs + the prizes that it misses ≥ total + its reduced arcs + the prizes left that it misses − enclosed[root].
//
// That holds after every turn, so an ascent may stop early. On whole numbers below 2^53 nothing is rounded.
//
// Moats are not stored. A turn finds one again and widens it by Dijkstra's algorithm, and settles the charges at its
// end. A moat that holds another's vertex waits for that one, and if each holds the other they pool their prizes.
// Many moats around one large core would each search it again, so large moats that overlap may be united too.
// docs/mathematics.md#the-ascent-bound has the argument, and its bibliography the sources.
import { type Adjacency, IndexedHeap, type Steps, type WorkMeter } from "@conrbds/core";
import { NONE, Turns } from "./turns";

export interface AscentProblem {
  /** Row v lists the tails of the arcs into v. */
  graph: Adjacency;
  /** In the order of `graph.targets`: 0 or more, and `Infinity` for an arc that may not be used. */
  costs: Float64Array;
  /** 0 or more, and `Infinity` for a vertex that the tree must hold. */
  prizes: Float64Array;
  /** −1 leaves the root open. */
  root: number;
  /** The ascent ends once its total is above this. */
  enough?: number;
  /** Moats of this many vertices are united if they overlap: lower is faster but weaker. Default: never. */
  largeMoat?: number;
  /** A good tree, as each vertex's parent or −1. Moats that it enters once go first, which often meets its cost. */
  guide?: Int32Array;
  /** In the order of `graph.targets`: what an arc counts for in a cut, since small cuts go first. Default: 1 each. */
  arcCounts?: Uint8Array;
  /** After each turn of a prize's moat, for each vertex in it: what the turn charged while it held that vertex. */
  onMoat?: (owner: number, vertex: number, charge: number) => void;
}

/** Few entering arcs go first. A moat keeps its turn up to this many times the fewest: longer is faster but weaker. */
const TURN_FACTOR = 1.25;
/** What an arc of the guide counts for in a cut: more than all the other arcs together. */
const GUIDE_ARC = 2 ** 31;
const WORK_PER_ADVANCE = 100_000;

/** One object serves any number of ascents, and allocates only for a larger graph than it has seen. */
export class DualAscent {
  /** The sum of the charges; `Infinity` if a required vertex cannot be reached. */
  total = 0;
  /** Steps taken, for the caller to read and clear. */
  work = 0;
  /** What is left of each arc's cost. Like the other arrays, it may be longer than the graph needs. */
  reduced = new Float64Array(0);
  prizesLeft = new Float64Array(0);
  /** The charges of all the moats that hold a vertex. */
  enclosed = new Float64Array(0);

  private problem!: AscentProblem;
  private largeMoat = 0;
  private turns = new Turns(this.prizesLeft);

  /** Equal to `turn` for a vertex with an arc into the moat, and one more for a member. */
  private marks = new Int32Array(0);
  private turn = 0;
  /** The turn's charge when a vertex joined, or will. */
  private levels = new Float64Array(0);
  private arcsIntoMoat = new Float64Array(0);
  private joinedThrough = new Int32Array(0);
  private members = new Int32Array(0);
  private memberCount = 0;
  private payers = new Int32Array(0);
  private payerCount = 0;
  private frontier = new IndexedHeap(0);
  private cut = 0;

  /** Runs a whole ascent, or as much as the meter allows. */
  *run(problem: AscentProblem, meter: WorkMeter): Steps<void> {
    this.start(problem);
    for (let isDone = false; !isDone; ) {
      isDone = this.advance(WORK_PER_ADVANCE);
      const pause = meter.spend(this.work);
      this.work = 0;
      if (!pause) continue;
      yield;
      if (meter.exhausted()) return;
    }
  }

  start(problem: AscentProblem): void {
    const { graph, costs, prizes, root } = problem;
    const { offsets } = graph;
    const size = offsets.length - 1;
    this.reserve(size, offsets[size]);
    const { reduced, prizesLeft, enclosed, turns } = this;
    this.problem = problem;
    this.largeMoat = Math.min(problem.largeMoat ?? Infinity, size + 1);
    this.total = 0;
    this.turn = 0;
    this.work += offsets[size] + 4 * size;
    this.marks.fill(0, 0, size);
    turns.reset(size, root);
    if (costs !== reduced) for (let i = 0; i < offsets[size]; i++) reduced[i] = costs[i];
    for (let v = 0; v < size; v++) {
      prizesLeft[v] = v === root ? Infinity : prizes[v];
      enclosed[v] = 0;
      if (prizes[v] > 0 && v !== root) this.chargeAlone(v);
      if (prizesLeft[v] > 0 && v !== root) turns.enter(v, offsets[v + 1] - offsets[v]);
    }
  }

  /** Takes turns for about so many steps. True when the ascent has ended. */
  advance(work = Infinity): boolean {
    const { enough = Number.MAX_VALUE } = this.problem;
    for (const end = this.work + work; this.total <= enough; ) {
      if (this.work >= end) return false;
      const owner = this.turns.next();
      if (owner === NONE) break;
      this.takeTurn(owner);
    }
    return true;
  }

  /** Makes room ahead of `start`. To save memory, a caller may then write its costs into `reduced` and pass that. */
  reserve(size: number, arcs: number): void {
    if (arcs > this.reduced.length) this.reduced = new Float64Array(arcs);
    if (size <= this.marks.length) return;
    const floats = (): Float64Array<ArrayBuffer> => new Float64Array(size);
    const ints = (): Int32Array<ArrayBuffer> => new Int32Array(size);
    [this.prizesLeft, this.enclosed, this.levels, this.arcsIntoMoat] = [floats(), floats(), floats(), floats()];
    [this.marks, this.joinedThrough, this.members, this.payers] = [ints(), ints(), ints(), ints()];
    this.turns = new Turns(this.prizesLeft);
    this.frontier = new IndexedHeap(size);
  }

  /** The moat of one vertex needs no search, and it is all that a small prize can pay for. */
  private chargeAlone(v: number): void {
    const { reduced } = this;
    const { offsets } = this.problem.graph;
    let charge = this.prizesLeft[v];
    for (let i = offsets[v]; i < offsets[v + 1]; i++) if (reduced[i] < charge) charge = reduced[i];
    if (charge === 0 || charge === Infinity) return;
    this.total += charge;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) reduced[i] -= charge;
    this.prizesLeft[v] -= charge;
    this.enclosed[v] = charge;
    this.problem.onMoat?.(v, v, charge);
  }

  private takeTurn(owner: number): void {
    const { turns, frontier, marks, prizesLeft, payers } = this;
    const { guide } = this.problem;
    const rival = turns.rivalKey;
    const mostKey = rival === Infinity ? rival : rival + (TURN_FACTOR - 1) * (rival % GUIDE_ARC);
    const freeEntries = guide && guide[owner] >= 0 ? GUIDE_ARC : 0;
    this.turn += 2;
    this.memberCount = this.payerCount = this.cut = 0;
    let level = 0;
    let met = this.absorb(owner, owner, NONE, level);
    while (met === NONE) {
      const key = this.cut >= freeEntries ? this.cut - freeEntries : this.cut;
      if (key > mostKey) {
        turns.requeue(owner, key);
        break;
      }
      // Before the owner of a large moat pays, those that wait for it bring in their moats and their prizes.
      const wantsPartner = this.payerCount === 0 && this.memberCount >= this.largeMoat && prizesLeft[owner] < Infinity;
      const partner = wantsPartner ? turns.firstWaiting(owner) : NONE;
      if (partner !== NONE) {
        if (this.absorb(owner, partner, NONE, level) === NONE) continue;
        turns.deferFirstWaiting(owner);
        turns.requeue(owner, key);
        break;
      }
      while (frontier.size > 0 && marks[frontier.least] > this.turn) frontier.pop();
      const nextLevel = frontier.size > 0 ? frontier.leastKey : Infinity;
      // The owner pays last, since the others wait for it.
      const payer = this.payerCount > 0 && prizesLeft[owner] < Infinity ? payers[this.payerCount - 1] : owner;
      const charge = Math.min(nextLevel - level, prizesLeft[payer]);
      // Nothing enters the moat of a required vertex: an open root must be inside.
      if (charge < Infinity || this.problem.root >= 0) this.total += charge;
      if (charge === Infinity) break;
      level += charge;
      prizesLeft[payer] -= charge;
      if (prizesLeft[payer] === 0 && payer !== owner) this.payerCount--;
      if (prizesLeft[owner] === 0) break;
      if (level < nextLevel) continue;
      const tail = frontier.pop();
      met = this.absorb(owner, tail, this.joinedThrough[tail], level);
    }
    frontier.clear();
    if (level > 0) this.settleCharges(owner, level);
    if (prizesLeft[owner] === 0) turns.retire(owner);
    else if (met !== NONE) turns.waitAt(owner, met, this.joinedThrough);
    else if (this.memberCount >= this.largeMoat) {
      for (let place = 0; place < this.memberCount; place++) turns.claim(this.members[place], owner);
    }
  }

  /** Takes in a vertex and all that reaches it by paid arcs. Stops at one that is taken, and returns it. */
  private absorb(owner: number, first: number, through: number, level: number): number {
    const { marks, levels, arcsIntoMoat, joinedThrough, members, reduced, frontier, turn } = this;
    const { graph, guide, arcCounts } = this.problem;
    const { offsets, targets } = graph;
    let head = this.memberCount;
    if (!this.join(owner, first, through, level)) return first;
    for (; head < this.memberCount; head++) {
      const v = members[head];
      const parent = guide ? guide[v] : NONE;
      const end = offsets[v + 1];
      let cut = 0;
      this.work += 8 + 2 * (end - offsets[v]);
      for (let i = offsets[v]; i < end; i++) {
        const tail = targets[i];
        const cost = reduced[i];
        if (marks[tail] > turn || cost === Infinity) continue;
        if (cost === 0) {
          if (!this.join(owner, tail, v, level)) return tail;
          continue;
        }
        if (marks[tail] < turn) {
          marks[tail] = turn;
          arcsIntoMoat[tail] = 0;
          levels[tail] = Infinity;
        }
        const count = tail === parent ? GUIDE_ARC + 1 : arcCounts ? arcCounts[i] : 1;
        arcsIntoMoat[tail] += count;
        cut += count;
        if (level + cost >= levels[tail]) continue;
        levels[tail] = level + cost;
        joinedThrough[tail] = v;
        frontier.push(tail, level + cost);
      }
      this.cut += cut;
    }
    return NONE;
  }

  /** False, and v stays outside, if it is taken. */
  private join(owner: number, v: number, through: number, level: number): boolean {
    this.joinedThrough[v] = through;
    if (this.turns.isTaken(v, owner, this.memberCount >= this.largeMoat)) return false;
    if (this.prizesLeft[v] > 0 && v !== owner) this.payers[this.payerCount++] = v;
    if (this.marks[v] === this.turn) this.cut -= this.arcsIntoMoat[v];
    this.marks[v] = this.turn + 1;
    this.levels[v] = level;
    this.members[this.memberCount++] = v;
    return true;
  }

  /** An arc is charged from when its head joined until its tail did. */
  private settleCharges(owner: number, level: number): void {
    const { members, levels, marks, reduced, enclosed, turn } = this;
    const { graph, onMoat } = this.problem;
    const { offsets, targets } = graph;
    for (let place = 0; place < this.memberCount && levels[members[place]] < level; place++) {
      const v = members[place];
      const joined = levels[v];
      for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) {
        const until = marks[targets[i]] > turn ? levels[targets[i]] : level;
        if (until > joined) reduced[i] -= until - joined;
      }
      enclosed[v] += level - joined;
      onMoat?.(owner, v, level - joined);
      this.work += 2 + offsets[v + 1] - offsets[v];
    }
  }
}
