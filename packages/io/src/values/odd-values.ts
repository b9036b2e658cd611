// Numbers that are read without fault, and yet are probably not what should be added up.

import { quoteName } from "@conrbds/core";
import { means } from "@conrbds/tables/words";
import type { Values } from "./values";

/** Without a heading to say so, numbers from 0 to 1 are p-values if one is this small, and a hundredth of another. */
const TELLTALE = 1e-3;
/** The largest numbers of 8, 16 and 32 bits, and rows of nines. */
const SENTINEL = /^(255|32767|65535|2147483647|4294967295|9{4,})$/;
const TIMES_THE_NEXT = 50;

/** `cheapestEdge` explains small numbers that are in its unit. */
export function warnOfOddValues({ file, what, heading = "" }: Values, all: Float64Array, cheapestEdge = 1): void {
  const numbers = all.filter((value) => !Number.isNaN(value)).sort();
  const [least, most] = [numbers[0], numbers[numbers.length - 1]];
  const subject = `The ${what}s${heading ? ` in ${quoteName(heading)}` : ""}`;
  const { command, scope, pThreshold, signs, demandWeight } = file.options;
  const next = numbers.findLast((value) => value < most) ?? 0;
  if (SENTINEL.test(String(most)) && next > 0 && most > TIMES_THE_NEXT * next)
    file.warn(`${subject} hold ${most}, far above all others. If it stands for no data, leave those cells empty.`);
  if (least < 0 && means(heading, "foldChange") && command && !signs)
    file.doubt(`${subject} are fold changes with a sign, so the tree avoids what went down.`, "signs", {
      absolute: "to count change either way",
      keep: "to confirm",
    });
  if (most === 0 && least === 0 && what === "weight") file.warn(`${subject} are all 0.`);
  if (!(least >= 0 && most <= 1) || what !== "weight") return;
  const smallest = numbers.find((value) => value > 0) ?? 1;
  // Shares of a whole may weigh blues, and be small too.
  const isTiny = smallest <= (command ? TELLTALE : TELLTALE ** 2) && most >= 100 * smallest && smallest < cheapestEdge;
  if (scope === "weights" && !pThreshold && (means(heading, "pValue") || (isTiny && (command || !heading)))) {
    const cause = `${subject} seem to be p-values, so the least significant count most.`;
    if (!command) file.warn(`${cause} Give a score such as −log10 p.`);
    else file.doubt(cause, "pThreshold", { "0.05": "to score each as log10(0.05 / p)", none: "to confirm" });
  } else if (scope !== "weights" && !demandWeight && heading && most < 1 && most > 0 && !/weight/i.test(heading))
    file.doubt(`${subject} seem to be shares.`, "demandWeight", { none: "to count points", [heading]: "to confirm" });
}
