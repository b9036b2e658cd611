// Which of an edge's numbers is its cost. In most biological networks a high number means a trusted edge, and read as
// a cost it would steer the tree through the least trusted ones. So only a plain heading is taken without a word.

import { quoteName } from "@conrbds/core";
import { DISTANCE_HEADING, type TextFile } from "@conrbds/tables/internal";

/** A column, or an attribute of the edges. */
export interface Candidate {
  /** Its heading in plain words; empty if it has none. */
  key: string;
  /** In a message. */
  name: string;
  /** As the value of `--cost-column`. */
  reference: string;
  hasNumbers: boolean;
}

const STRENGTH =
  /\b(\w*scores?|conf(idence)?|similarity|sim|cor(r|relation)?|prob(ability)?|strength|affinity|reliability|likelihood|evidence|capacity)\b/;
const IDENTIFIER = /\b(id|suid|index|key|label|name)\b|^(source|target|from|to)$/;
/** The likeliest first. */
const COSTS = [/\b(costs?|price)\b/, /^((edge|link|road|branch|shape) )?len(gth)?\b/, DISTANCE_HEADING];
/** Graph libraries mean a cost by these, and others a strength. */
const UNCLEAR = /^(|(edge )?weights?|w|value|v \d+)$/;

function flagFor({ reference }: Candidate): string {
  return `--cost-column ${/^[\w.-]+$/.test(reference) ? reference : quoteName(reference)}`;
}

export function numbersAmong<Kind extends Candidate>(candidates: Kind[]): Kind[] {
  return candidates.filter(({ key, hasNumbers }) => hasNumbers && !IDENTIFIER.test(key));
}

function headedAsCosts<Kind extends Candidate>(candidates: Kind[]): Kind[] {
  const plain = candidates.filter(({ key }) => !STRENGTH.test(key) && !IDENTIFIER.test(key));
  return COSTS.map((pattern) => plain.filter(({ key }) => pattern.test(key))).find(({ length }) => length > 0) ?? [];
}

function detect<Kind extends Candidate>(file: TextFile, headed: Kind[], numeric: Kind[]): Kind | undefined {
  if (headed.length === 1) return headed[0];
  const rivals = headed.length > 0 ? headed : numeric;
  if (rivals.length === 0) return undefined;
  const [first] = rivals;
  // An attribute of such a name may be the one that --min-score reads.
  if (rivals.length === 1 && file.options.minScore === undefined && UNCLEAR.test(first.key)) {
    file.warn(
      `The numbers in ${first.name} were read as costs, so the tree avoids high ones. Add ${flagFor(first)} to confirm, or --edge-cost 1 if they are strengths.`,
    );
    return first;
  }
  const possible = rivals.filter(({ key }) => !STRENGTH.test(key));
  // With --min-score, strengths have had their say.
  if (possible.length === 0 && file.options.minScore !== undefined) return undefined;
  if (possible.length === 0)
    throw file.error(
      `The numbers in ${first.name} seem to be strengths, not costs. Add --edge-cost 1 to count edges, and perhaps --min-score to drop weak ones.`,
    );
  const choices = possible.slice(0, 4).map((candidate) => flagFor(candidate));
  throw file.error(`It is not clear what an edge costs. Add ${choices.join(" or ")}, or --edge-cost 1 to count edges.`);
}

/** `chosen` is what `--cost-column` names. Without a result, the file gives no costs. */
export function chooseCosts<Kind extends Candidate>(
  file: TextFile,
  candidates: Kind[],
  chosen?: Kind,
): Kind | undefined {
  const headed = headedAsCosts(candidates);
  if (chosen && STRENGTH.test(chosen.key))
    file.warn(`The numbers in ${chosen.name} seem to be strengths. As costs, they make the tree avoid strong edges.`);
  const taken =
    chosen ?? (file.tree?.command === "steiner" ? detect(file, headed, numbersAmong(candidates)) : undefined);
  if (taken) file.note(`costs from ${taken.name}`);
  else if (headed.length > 0)
    file.warn(
      `Edges are free, whatever ${headed[0].name} says. Add ${flagFor(headed[0])} to pay for them, or --edge-cost 0 to confirm.`,
    );
  return taken;
}
