// Finds the form in which a layer gives its names. A form is taken only if the layer as a whole speaks for it, since
// among thousands of names a few fit any form by chance.

import { isWhole } from "@conrbds/tables/file";
import { headingKey } from "@conrbds/tables/words";
import { type Layer, type NameSet, type Naming, tableOf } from "./name-set";
import { SPELLINGS, type Spelling } from "./spellings";

export interface Match {
  naming: Naming;
  /** For each name of the layer, its index among the naming's distinct names, or −1. */
  indices: number[];
  found: number;
  /** What was overlooked, worded to follow "differ in". */
  difference?: string;
}

export interface Matches {
  best: Match;
  /** Another naming that fits about as well, and gives other results. */
  rival?: Match;
  /** A form that would match more names, but that the layer does not speak for. */
  possible?: Match;
}

/** How many of a set's names are looked at, to see whether a spelling could change any. */
const SAMPLE = 200;

function matchOf(naming: Naming, indices: number[], difference?: string): Match {
  return { naming, indices, found: indices.filter((index) => index >= 0).length, difference };
}

export function exactMatch({ names }: Layer, naming: Naming): Match {
  return matchOf(
    naming,
    names.map((name) => tableOf(naming).find(name) ?? -1),
  );
}

/** Pairs the names that are left over on both sides, where the spelling leaves only one on each. */
function respelt(layer: Layer, match: Match, { fold, difference }: Spelling): Match {
  const { names } = tableOf(match.naming);
  const changes = (name: string): boolean => fold(name) !== name;
  const spare = layer.names.filter((_name, i) => match.indices[i] < 0);
  if (!spare.some(changes) && !names.slice(0, SAMPLE).some(changes) && !names.slice(-SAMPLE).some(changes))
    return match;
  const [own, theirs] = [layer.names, names].map((list) => {
    const byFold = new Map<string, number>();
    for (const [i, key] of list.map(fold).entries()) byFold.set(key, byFold.has(key) ? -1 : i);
    return byFold;
  });
  const indices = [...match.indices];
  for (const [key, i] of own) if (i >= 0 && indices[i] < 0) indices[i] = theirs.get(key) ?? -1;
  const wider = matchOf(match.naming, indices, difference);
  return wider.found > match.found ? wider : match;
}

/** One side counts from 0 and the other from 1. */
function shifted({ names }: Layer, naming: Naming): Match | undefined {
  if (!names.every(isWhole)) return undefined;
  const table = tableOf(naming);
  const step = table.find("0") === undefined ? 1 : -1;
  const indices = names.map((name) => table.find(String(Number(name) + step)) ?? -1);
  return indices.includes(-1)
    ? undefined
    : matchOf(naming, indices, `counting from ${step > 0 ? 0 : 1}, as this file does`);
}

function withSpellings(layer: Layer, exact: Match): Matches {
  const { naming, found } = exact;
  const { names, file } = layer;
  const mode = file.use("matchNames");
  const shift = found < names.length || (mode === "from-0" && !layer.isList) ? shifted(layer, naming) : undefined;
  // Where both files write their numbers, 0 may well be a vertex without edges. So a shift is only offered.
  const isEvident = naming.areInvented && !layer.isList;
  if (shift && mode !== "exact" && (isEvident || (mode && found < names.length && names.length > 1)))
    return { best: shift };
  let [best, possible] = [exact, names.length > 1 ? shift : undefined];
  for (const spelling of mode === "exact" ? [] : SPELLINGS) {
    const wider = best.found < names.length ? respelt(layer, best, spelling) : best;
    if (wider === best) continue;
    const isSpokenFor = wider.found > 4 * best.found || spelling.isEvident?.(names, naming.names);
    if (mode === "loose" || (isSpokenFor && !layer.isTyped)) best = wider;
    else if (wider.found > (possible?.found ?? 0)) possible = wider;
  }
  return { best, possible: possible && possible.found > best.found ? possible : undefined };
}

/** "PUID", "pu" and "PU_ID" head the same thing. */
function isSameHeading(one?: string, other?: string): boolean {
  const [first, second] = [one, other].map((heading) =>
    headingKey(heading)
      .replaceAll(" ", "")
      .replace(/(?<=.)id$/, ""),
  );
  return first !== "" && first === second;
}

export function findMatches(layer: Layer, set: NameSet): Matches {
  const count = layer.names.length;
  const usual = withSpellings(layer, exactMatch(layer, set.naming));
  if (layer.areInvented || (layer.isList && usual.best.found === count)) return usual;
  // To respell under every naming would take long, and find only chance matches where the usual one fits.
  const under = (exact: Match): Matches =>
    2 * usual.best.found > count ? { best: exact } : withSpellings(layer, exact);
  const all = [usual, ...set.namings.slice(1).map((naming) => under(exactMatch(layer, naming)))];
  const most = Math.max(...all.map(({ best }) => best.found));
  const near = all.filter(({ best }) => best.found > 0 && 2 * best.found >= most);
  const headed = near.find(({ best }) => isSameHeading(best.naming.heading, layer.heading));
  if (headed) return headed;
  const written = near.filter(({ best }) => !best.naming.areInvented);
  const complete = written.filter(({ best }) => best.found === count);
  const fitting = usual.best.naming.areInvented ? written.filter(({ best }) => best.found === most) : written;
  const chosen = complete.find(({ best }) => !best.difference) ?? complete[0] ?? fitting[0] ?? usual;
  const placesOf = ({ naming, indices }: Match): number[] => {
    const places = set.placesUnder(naming);
    return indices.map((index) => places[index] ?? -1);
  };
  const places = near.length > 1 ? placesOf(chosen.best) : [];
  const disagrees = (match: Match): boolean =>
    placesOf(match).some((place, i) => place >= 0 && places[i] >= 0 && place !== places[i]);
  return { ...chosen, rival: near.find((other) => other !== chosen && disagrees(other.best))?.best };
}
