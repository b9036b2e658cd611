import { checkCount, InputError } from "@conrbds/core";
import { type Chance, checkError } from "@conrbds/exact";
import { checkAsPrinted } from "@conrbds/exact/internal";

export type Separation = "adaptive" | "random" | "universal";

export interface EpasOptions extends Chance {
  /** Above 0 and below 1. */
  epsilon: number;
  /** Default "adaptive", which hands over to "universal" once it has spent as much. */
  separation?: Separation;
  /** Default true: drop the reds that lie in no tree heavy enough, and take the first tree that is heavy enough. */
  shortcuts?: boolean;
  /** Run the paper's algorithm with nothing of ours but corrections. It takes no weights, and only tiny instances. */
  asPrinted?: boolean;
  /** For `asPrinted`: no d reds share d blues. Default: measured. */
  d?: number;
}

export const SCHEME_OPTIONS: readonly (keyof EpasOptions)[] = ["epsilon", "separation", "shortcuts", "asPrinted", "d"];

export function checkEpsilon(epsilon: unknown): void {
  if (typeof epsilon === "number" && epsilon > 0 && epsilon < 1) return;
  throw new InputError(`Epsilon is ${String(epsilon)}. Give a number above 0 and below 1, such as 0.1.`);
}

/** @internal */
export function checkEpasOptions({ epsilon, separation, error, asPrinted, d }: EpasOptions): void {
  checkEpsilon(epsilon);
  checkError(error);
  checkAsPrinted(asPrinted);
  if (d !== undefined) checkCount("d", d, 1);
  if (separation === undefined || separation === "universal") return;
  if (separation !== "adaptive" && separation !== "random") {
    throw new InputError(`The separation is ${String(separation)}. Choose adaptive, random or universal.`);
  }
  if (asPrinted) throw new InputError(`As printed, the separation is universal, not ${separation}. Leave one out.`);
}
