// Which of an edge's numbers is its cost. In most biological networks a high number means a trusted edge, and read as
// a cost it would steer the tree through the least trusted ones. So only a plain heading is taken without a word.

import { quoteName } from "@conrbds/core";
import type { Advice } from "@conrbds/tables/file";
import { headedAs, means } from "@conrbds/tables/words";
import type { FileOptions, TextFile } from "../reading/reader";

/** A column, or an attribute of the edges. */
export interface Candidate {
  /** Its heading in plain words; empty if it has none. */
  key: string;
  /** In a message. */
  name: string;
  /** As the value of an option. */
  reference: string;
  hasNumbers: boolean;
}

function takeAsCosts({ reference }: Candidate, effect: string): Advice<FileOptions> {
  return [{ edgeCostColumn: reference }, effect];
}

export function numbersAmong<Kind extends Candidate>(candidates: Kind[]): Kind[] {
  return candidates.filter(({ key, hasNumbers }) => hasNumbers && !means(key, "identifier", "harmless"));
}

function detect<Kind extends Candidate>(file: TextFile, rivals: Kind[]): Kind | undefined {
  const [first] = rivals;
  const hasThreshold = file.options.minScore !== undefined;
  // An attribute of such a name may be the one that --min-score reads.
  if (rivals.length === 1 && !hasThreshold && means(first.key, "edgeWeight")) {
    const cause = `The numbers in ${first.name} were read as costs, so the tree avoids high ones.`;
    file.warn(cause, takeAsCosts(first, "to confirm"), [{ edgeCost: 1 }, "if they are strengths"]);
    return first;
  }
  const possible = rivals.filter(({ key }) => !means(key, "strength"));
  // With --min-score, strengths have had their say.
  if (rivals.length === 0 || (possible.length === 0 && hasThreshold)) return undefined;
  const cause =
    possible.length > 0
      ? "It is not clear what an edge costs."
      : `The numbers in ${first.name} seem to be strengths, not costs.`;
  const choices = possible.slice(0, 4).map((candidate) => takeAsCosts(candidate, "if it is that"));
  throw file.refusal(cause, ...choices, [{ edgeCost: 1 }, "to count edges"]);
}

/** Without a result, the file gives no costs. */
export function chooseCosts<Kind extends Candidate>(
  file: TextFile,
  candidates: Kind[],
  find: (wanted: string) => Kind | undefined,
): Kind | undefined {
  const wanted = file.use("edgeCostColumn");
  if (file.options.edgeCost !== undefined) return undefined;
  const chosen = wanted === undefined ? undefined : find(wanted);
  if (wanted !== undefined && !chosen) {
    const known = numbersAmong(candidates)
      .slice(0, 4)
      .map((candidate) => takeAsCosts(candidate, "for that one"));
    throw file.refusal(`The edges have no number ${quoteName(wanted)}.`, ...known, [
      { edgeCost: 1 },
      "in its place, to count edges",
    ]);
  }
  const plain = candidates.filter(({ key }) => !means(key, "strength", "identifier"));
  const headed = headedAs(
    plain.map(({ key }) => key),
    "cost",
    "length",
    "distance",
  ).map((place) => plain[place]);
  if (chosen && means(chosen.key, "strength"))
    file.warn(`The numbers in ${chosen.name} seem to be strengths. As costs, they make the tree avoid strong edges.`);
  const found = (): Kind | undefined =>
    headed.length === 1 ? headed[0] : detect(file, headed.length > 0 ? headed : numbersAmong(candidates));
  const taken = chosen ?? (file.options.command === "steiner" ? found() : undefined);
  if (taken) file.note(`costs from ${taken.name}`);
  else if (headed.length > 0)
    file.warn(`Edges are free, whatever ${headed[0].name} says.`, takeAsCosts(headed[0], "to pay for them"), [
      { edgeCost: 0 },
      "to confirm",
    ]);
  return taken;
}
