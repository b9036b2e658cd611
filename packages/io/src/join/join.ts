// The one place where the names of two files meet.

import { quoteName } from "@conrbds/core";
import { counted, nearMatches, someOf } from "@conrbds/core/internal";
import type { Advice } from "@conrbds/tables/file";
import { isMissing } from "@conrbds/tables/words";
import type { FileOptions } from "../reading/reader";
import { findMatches, type Match, type Matches } from "./match";
import { type Layer, type NameSet, tableOf } from "./name-set";
import { isSpreadsheetDate } from "./name-warnings";

export interface JoinRules {
  /** What becomes of a name that the set lacks. */
  absent: "add" | "skip" | "refuse";
  /** What the added names are, as in "kept without neighbours". Without it, they are expected and go unmentioned. */
  addedAs?: string;
  /** `missingNames` chooses between adding and skipping, or lifts the refusal. */
  mayChoose?: boolean;
  /** What the layer's names are, if not just names. */
  nouns?: [one: string, many: string];
  /** The set takes the naming that the layer uses. */
  leads?: boolean;
  /** It is no sign of a fault that most of the layer's names are absent. */
  mayBeFew?: boolean;
  /** Whether an absent name is worth adding. */
  isUsable?(name: number): boolean;
}

/** Below this share of names found, a layer is not about the set. */
export const LEAST_MATCH = 0.1;
/** So many matches are no chance, even among numbers. */
const CONVINCING_MATCHES = 20;
const MOST_NAMED = 200;

/** As in `"tp53" for "TP53"`, for a name that the match changes and `before` does not hold. */
function exampleOf({ names }: Layer, { naming, indices }: Match, before?: Match): string {
  const theirs = tableOf(naming).names;
  const i = indices.findIndex((index, j) => index >= 0 && index !== before?.indices[j] && theirs[index] !== names[j]);
  return `${quoteName(names[i])} for ${quoteName(theirs[indices[i]])}`;
}

function reportForm(layer: Layer, set: NameSet, { best, rival }: Matches): void {
  const { file } = layer;
  const { naming, difference } = best;
  const describe = ({ naming: { heading, names } }: Match): string =>
    heading ? quoteName(heading) : `names such as ${someOf(names, 1)}`;
  const choose = ({ naming: { settings } }: Match, effect: string): Advice<FileOptions>[] =>
    settings ? [[settings, effect]] : [];
  if (rival) {
    const cause = `Its names fit ${set.title} in two ways. They were taken as ${describe(best)}, not as ${describe(rival)}.`;
    file.warn(cause, ...choose(rival, "for the second"), ...choose(best, "to confirm"));
  } else if (naming !== set.naming) file.note(`joined to ${set.title} by ${describe(best)}`);
  if (file.options.matchNames) return;
  const mayCountFromZero = !best.indices.includes(naming.names.length - 1);
  if (difference) {
    const cause = `Its names differ from those of ${set.title} in ${difference}, which was overlooked: it has ${exampleOf(layer, best)}.`;
    file.doubt(cause, "matchNames", { exact: "if they are not the same", loose: "to confirm" });
  } else if (naming.areInvented && !rival && !layer.isList && !layer.areInvented && mayCountFromZero) {
    const cause = `As ${set.title} have no names, its numbers were taken as their places in the file, counted from 1.`;
    file.doubt(cause, "matchNames", { "from-0": "if it counts from 0", exact: "to confirm" });
  }
}

/** Why names may be missing, as a sentence. */
function likelyCause(layer: Layer, set: NameSet, { best, possible }: Matches, missing: string[]): string | undefined {
  const isOneListed = layer.isList && missing.length === 1;
  const near = isOneListed ? nearMatches(missing[0], set.names) : [];
  if (near.length > 0) return `Did you mean ${near.map(quoteName).join(" or ")}?`;
  if (possible) {
    const count = counted(possible.found - best.found, "of them seems", "of them seem");
    return `${count} to differ only in ${possible.difference}: it has ${exampleOf(layer, possible, best)}.`;
  }
  const dates = missing.filter(isSpreadsheetDate);
  if (dates.length > 0) return `A spreadsheet may have made dates of some, such as ${someOf(dates, 1)}.`;
  if (best.found >= LEAST_MATCH * layer.names.length || isOneListed) return undefined;
  return `They may be another kind of name than ${someOf(set.names)}. ${set.remedy}`;
}

function reportMissing(layer: Layer, set: NameSet, matches: Matches, missing: string[], rules: JoinRules): void {
  const { file, names, isList } = layer;
  const { absent, mayChoose, nouns: [one, many] = ["name", "names"] } = rules;
  const fate = absent === "skip" ? "left out" : rules.addedAs;
  const { found } = matches.best;
  const reason = ` ${likelyCause(layer, set, matches, missing) ?? ""}`.trimEnd();
  const advice: Advice<FileOptions>[] = matches.possible ? [[{ matchNames: "loose" }, "to match such names"]] : [];
  const isPlural = missing.length > 1 ? "are" : "is";
  const listed = someOf(missing, isList && !rules.mayBeFew ? MOST_NAMED : 3);
  const subject =
    found === 0 && !isList
      ? "None of its names is"
      : `${counted(missing.length, "of the", "of the")} ${counted(names.length, one, many)} ${isPlural} not`;
  const cause = `${subject} in ${isList ? "the input" : set.title} (${listed})`;
  // A pathway holds few of a cohort's genes, but then the cohort holds most of the pathway's.
  const fillsSet = found >= Math.min(set.names.length, Math.max(CONVINCING_MATCHES, set.names.length / 2));
  const isTooFew = fate && (rules.mayBeFew ? found === 0 : found < LEAST_MATCH * names.length && !fillsSet);
  const isChosen = file.use("missingNames") !== undefined;
  if (2 * found < names.length) set.suggestColumns?.(layer, found, Boolean(isTooFew) && !isChosen);
  const drop: Advice<FileOptions>[] =
    mayChoose && absent !== "skip" ? [[{ missingNames: "drop" }, "to go on without them"]] : [];
  if (absent === "refuse") throw file.refusal(`${cause}.${reason}`, ...advice, ...drop);
  if (isTooFew && !isChosen) {
    if (advice.length > 0 || (found === 0 && absent === "skip")) throw file.refusal(`${cause}.${reason}`, ...advice);
    const [keep, skip] = [{ keep: "go on with them" }, { drop: "go on without them" }];
    const choices = absent === "skip" ? skip : { ...keep, ...(mayChoose && found > 0 && skip) };
    throw file.ambiguous(`${cause}.${reason}`, "missingNames", choices);
  }
  if (fate) file.warn(`${cause}, and ${fate}.${reason}`, ...advice, ...(isChosen ? [] : drop));
}

/** The place of each of the layer's names in the set, or −1 for one that is left out. */
export function join(layer: Layer, set: NameSet, given: JoinRules): number[] {
  const { file, names } = layer;
  const chosen = given.mayChoose ? file.use("missingNames") : undefined;
  const rules = chosen === "drop" ? { ...given, absent: "skip" as const } : given;
  const matches = findMatches(layer, set);
  const { naming, indices } = matches.best;
  reportForm(layer, set, matches);
  if (rules.leads && naming !== set.naming) set.rename(naming);
  const under = naming === set.naming ? undefined : set.placesUnder(naming);
  const places = under ? indices.map((index) => under[index] ?? -1) : indices;
  const spare = names.flatMap((_name, i) => (places[i] < 0 ? i : []));
  const blanks = new Set(spare.filter((i) => isMissing(names[i])));
  if (blanks.size > 0) file.warn(`Left out, as it stands for no name: ${someOf([...blanks].map((i) => names[i]))}.`);
  const missing = spare.filter((i) => !blanks.has(i));
  const absent = missing.map((i) => names[i]);
  if (absent.length > 0) reportMissing(layer, set, matches, absent, rules);
  if (rules.absent === "add") for (const i of missing) if (rules.isUsable?.(i) ?? true) places[i] = set.add(names[i]);
  return places;
}
