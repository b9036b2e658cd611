// Where to start a large selection that has no root. The reds' weights are spread along the edges a few times, so that
// a rich region outranks one heavy red in a poor one.
import type { Steps } from "@conrbds/core";
import { inChunks } from "../kernel/chunks";
import type { SearchState } from "../search-state";
import type { Solution } from "./solution";

/** More passes judge a wider region, and blur its best spot. */
const PASSES = 8;

/** How rich each red's surroundings are. The solution must be empty. */
export function* measureRichness({ kernel, scores }: Solution, { meter }: SearchState): Steps<Float32Array> {
  const { redCount, offsets, targets } = kernel;
  let now = new Float32Array(scores.subarray(0, redCount));
  let next = new Float32Array(redCount);
  const spread = (from: number, to: number): void => {
    for (let red = from; red < to; red++) {
      let sum = now[red];
      for (let arc = offsets[red]; arc < offsets[red + 1]; arc++) sum += now[targets[arc]];
      // One share is lost, which marks down dead ends and small components.
      next[red] = sum / (2 + offsets[red + 1] - offsets[red]);
    }
  };
  for (let pass = 0; pass < PASSES; pass++) {
    yield* inChunks(redCount, 2 * kernel.arcCount, meter, spread);
    [now, next] = [next, now];
  }
  return now;
}

/** The red that scores most among `samples` random ones. */
export function drawSeed(
  scores: ArrayLike<number>,
  redCount: number,
  samples: number,
  { random }: SearchState,
): number {
  let best = random.below(redCount);
  for (let i = 1; i < samples; i++) {
    const red = random.below(redCount);
    if (scores[red] > scores[best]) best = red;
  }
  return best;
}
