import type { Goal } from "../goal";
import { isHopeless } from "../kernel/node";
import type { Subtree } from "../subtree";

/** Past this many numbers in the open subtrees, the search turns to those that will close soonest. */
const MOST_SIZE = 1e7;
/** A guess at the numbers in a subtree's cuts and values. */
const SIZE_PER_SUBTREE = 5000;

const sizeOf = ({ candidates, warmStart }: Subtree): number =>
  SIZE_PER_SUBTREE + (candidates?.length ?? 0) + 2 * (warmStart?.prices.length ?? 0);

/** The subtrees that wait for their turn. The weakest holds up the bound. */
export class OpenSubtrees {
  constructor(public list: Subtree[] = []) {}

  get isCrowded(): boolean {
    return this.list.reduce((size, subtree) => size + sizeOf(subtree), 0) > MOST_SIZE;
  }

  add(subtrees: readonly Subtree[]): void {
    this.list.push(...subtrees);
  }

  takeWeakest(goal: Goal): Subtree | undefined {
    return this.rank(goal).pop();
  }

  /** Each job hands back several subtrees, so in a crowd it gets the one that will close soonest. */
  takeForJob(goal: Goal): Subtree | undefined {
    const ranked = this.rank(goal);
    return this.isCrowded ? ranked.shift() : ranked.pop();
  }

  private rank(goal: Goal): Subtree[] {
    this.list = this.list.filter((subtree) => !isHopeless(subtree, goal));
    return this.list.sort(
      (a, b) => (goal.question === "cheapest" ? b.leastSize - a.leastSize : 0) || a.bound - b.bound,
    );
  }
}
