// An ignored option can make "optimal" the answer to another question. Yet programs pass one object to several
// functions, so an unknown key is refused only when it is clear what it was meant to do.
import { distance } from "fastest-levenshtein";
import { InputError } from "./errors";
import { quoteName } from "./names";

interface Meaning {
  /** Ours first, then the common ones. */
  names: readonly string[];
  /** For one that changes the problem: the remedy where a function has no such option. */
  lacking?: string;
  /** The value that asks for what is done anyway. */
  assumed?: boolean;
}

const meaning = (names: string, lacking?: string, assumed?: boolean): Meaning => ({
  names: names.split(" "),
  lacking,
  assumed,
});

const MEANINGS: readonly Meaning[] = [
  meaning("required terminals root roots require include mustInclude mandatory", "Nothing can be required here."),
  meaning("forbidden forbid exclude excluded avoid blocked banned", "Take those nodes out of the graph."),
  meaning("k size maxSize maxNodes maxVertices maxReds cardinality", "The size cannot be limited here."),
  meaning("t target minCoverage minWeight atLeast", "No target can be set here."),
  meaning("budget maxCost costLimit", "The cost cannot be limited here."),
  meaning("costs cost nodeCost nodeCosts", "Give costs to the instance, if this takes one."),
  meaning("prizes prize penalties", "Prizes belong to prizeCollectingTree."),
  meaning("groups", "Groups of terminals are not supported here."),
  meaning("nodeWeight weight weights nodeWeights vertexWeight getNodeWeight", "Give weights to the instance."),
  meaning("edgeWeight edgeWeights edgeCost edgeCosts getEdgeWeight", "Edges have no weights here."),
  meaning("directed", "Directions are ignored here. For a directed tree, use steinerOutTree.", false),
  meaning("connectivity connected", "To drop the connectivity constraint, use maxCoverage.", true),
  meaning("timeLimit timeout timeoutMs maxTime maxSeconds deadline"),
  meaning("signal abortSignal"),
  meaning("seed randomSeed randomState"),
  meaning("gap mipGap relativeGap"),
  meaning("epsilon eps"),
  meaning("method algorithm"),
  meaning("threads workers numThreads threadCount maxThreads numWorkers"),
  meaning("url redisUrl"),
];

/** Shorter names are one letter away from too many words, as "seed" is from "speed". */
const SHORTEST_WITH_TYPOS = 6;

const plain = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, "");
const letters = (name: string): string => [...name].sort().join("");
const BY_NAME = new Map(MEANINGS.flatMap((each) => each.names.map((name) => [plain(name), each])));

function isTypo(key: string, name: string): boolean {
  if (name.length < SHORTEST_WITH_TYPOS || key[0] !== name[0]) return false;
  return distance(key, name) <= (letters(key) === letters(name) ? 2 : 1);
}

function nameMeant(key: string, known: readonly string[]): string | undefined {
  return (
    known.find((name) => plain(name) === key) ??
    known.find((name) => isTypo(key, plain(name))) ??
    BY_NAME.get(key)?.names.find((name) => known.includes(name))
  );
}

/** The keys outside `known` that ask for something. */
function strangers(options: unknown, known: readonly string[]): [string, unknown][] {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    const given = Array.isArray(options) ? "a list" : typeof options === "string" ? "text" : String(options);
    throw new InputError(
      `The options are ${given}. Pass an object, with keys such as ${known.slice(0, 3).join(", ")}.`,
    );
  }
  const isEmpty = (value: unknown): boolean => value == null || (Array.isArray(value) && value.length === 0);
  return Object.entries(options).filter(([key, value]) => !known.includes(key) && !isEmpty(value));
}

function refuse(key: string, remedy: string): never {
  throw new InputError(`There is no option ${quoteName(key)}. ${remedy}`);
}

/** Refuses another spelling or name for one of `known`, such as `forbid` or `time_limit`, unless that is given too. */
export function checkSpelling(options: object, known: readonly string[]): void {
  for (const [key] of strangers(options === undefined ? {} : options, known)) {
    const meant = nameMeant(plain(key), known);
    if (meant && !(meant in options)) refuse(key, `Did you mean ${quoteName(meant)}?`);
  }
}

/**
 * For a function that solves something: `checkSpelling`, and also refuses a constraint or a weight that it would ignore.
 * `renamed` gives its own name for a meaning, by that meaning's first name, as in `{ edgeWeight: "weight" }`.
 */
export function checkOptions(options: object, known: readonly string[], renamed: Record<string, string> = {}): void {
  for (const [key, value] of strangers(options, known)) {
    const sense = BY_NAME.get(plain(key));
    if (!sense?.lacking || value === sense.assumed) continue;
    const meant = renamed[sense.names[0]] ?? nameMeant(plain(key), known);
    if (!meant) refuse(key, sense.lacking);
    if ((options as Record<string, unknown>)[meant] !== value) refuse(key, `Did you mean ${quoteName(meant)}?`);
  }
  checkSpelling(options, known);
}

export function checkCallback(name: string, callback: unknown): void {
  if (callback && typeof callback !== "function") throw new InputError(`${name} is not a function. Give one, or none.`);
}
