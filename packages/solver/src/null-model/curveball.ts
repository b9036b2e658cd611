// Curveball: two rows pool the entries that they do not share, and draw the same numbers back. A round pairs up all
// rows. Rounds alternate between reds and blues, since a long row changes slowly by trading with short ones.
import { type Adjacency, type Random, rowOf, type Steps, transpose } from "@conrbds/core";

/** Rounds among the blues. One among the reds comes before and after each, so the walk is its own reverse. */
const BLUE_ROUNDS = 10;

function tradeRound({ offsets, targets }: Adjacency, columnCount: number, random: Random): void {
  const rows: number[] = [];
  for (let row = 0; row + 1 < offsets.length; row++) if (offsets[row + 1] > offsets[row]) rows.push(row);
  random.shuffle(rows);
  const holders = new Uint8Array(columnCount);
  const places = new Int32Array(columnCount);
  for (let pair = 1; pair < rows.length; pair += 2) {
    let count = 0;
    for (let side = pair - 1; side <= pair; side++) {
      for (let i = offsets[rows[side]]; i < offsets[rows[side] + 1]; i++) holders[targets[i]]++;
    }
    for (let side = pair - 1; side <= pair; side++) {
      for (let i = offsets[rows[side]]; i < offsets[rows[side] + 1]; i++) {
        if (holders[targets[i]] === 1) places[count++] = i;
        holders[targets[i]] = 0;
      }
    }
    for (let i = count - 1; i > 0; i--) {
      const other = places[random.below(i + 1)];
      const column = targets[other];
      targets[other] = targets[places[i]];
      targets[places[i]] = column;
    }
  }
}

/** The rows of `first` for the reds that are marked, and those of `second` for the others. */
function mergeRows(marks: Uint8Array, first: Adjacency, second: Adjacency): Adjacency {
  const offsets = new Int32Array(marks.length + 1);
  const targets = new Int32Array(first.targets.length + second.targets.length);
  for (let red = 0; red < marks.length; red++) {
    const row = rowOf(marks[red] ? first : second, red);
    targets.set(row, offsets[red]);
    offsets[red + 1] = offsets[red] + row.length;
  }
  return { offsets, targets: targets.slice(0, offsets[marks.length]) };
}

/** A cover with the same degrees on both sides. Reds marked in `fixed` keep their blues. */
export function* rewireCover(cover: Adjacency, blueCount: number, fixed: Uint8Array, random: Random): Steps<Adjacency> {
  const redCount = fixed.length;
  let byRed = mergeRows(fixed, { offsets: new Int32Array(redCount + 1), targets: new Int32Array(0) }, cover);
  for (let round = 0; ; round++) {
    tradeRound(byRed, blueCount, random);
    const byBlue = transpose(byRed, blueCount);
    // The last two transpositions only sort the rows.
    if (round === BLUE_ROUNDS) return mergeRows(fixed, cover, transpose(byBlue, redCount));
    tradeRound(byBlue, redCount, random);
    byRed = transpose(byBlue, redCount);
    yield;
  }
}
