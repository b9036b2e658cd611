import type { Adjacency, Nouns } from "@conrbds/core";
import { counted, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import { isBarcode } from "@conrbds/tables/words";
import { checkNotAllPairs, showPairs } from "../pairs/pair-plan";
import { nounOf, nounsOf } from "../reading/nouns";
import { Distances } from "./distances";
import type { Relation } from "./relation";

function checkPairs(relation: Relation, found: number): void {
  const { file, first, second, pairs } = relation;
  if (pairs.length > found && !(relation instanceof Distances))
    file.note(`${counted(pairs.length - found, "duplicate pair")} dropped`);
  const [rows, columns] = [first.names.length, second.names.length];
  // A table of one set of places may leave out the way from each to itself.
  const ownPairs = file.measure && first.names.every((name) => second.find(name) !== undefined) ? rows : 0;
  const all = Math.min(rows, columns) > 1 ? rows * columns : 0;
  checkNotAllPairs(file, "cover", found, found === all - ownPairs ? found : all);
}

/** Gives the layout, the summary and the nouns, once the red side is known. `red` overrides its noun. */
export function describeCover(
  relation: Relation,
  rows: Adjacency,
  choosesFirst: boolean,
  red?: string,
): Nouns | undefined {
  const { file, format, first, second } = relation;
  checkPairs(relation, rows.targets.length);
  showPairs(file, ["first", "second"], rows, first.names, second.names);
  const roles: Record<string, string> = choosesFirst
    ? { first: "red", second: "blue" }
    : { first: "blue", second: "red" };
  for (const column of file.layout?.columns ?? []) column.role = roles[column.role] ?? column.role;
  const [chosen, covered] = choosesFirst ? [first.names, second.names] : [second.names, first.names];
  const blue = nounOf(file, "blue");
  const arePatients = (format === "MAF" && blue === "sample") || (!blue && covered.every(isBarcode));
  const nouns = nounsOf(red ?? nounOf(file, "red"), arePatients ? "patient" : blue);
  const words = nouns ?? PLAIN_NOUNS;
  const reds = `${counted(chosen.length, words.red, words.reds)} (${someOf(chosen, 1)})`;
  const blues = `${counted(covered.length, words.blue, words.blues)} (${someOf(covered, 1)})`;
  file.describe(format, `${reds}, ${blues}, ${counted(rows.targets.length, "pair")}`);
  return nouns;
}
