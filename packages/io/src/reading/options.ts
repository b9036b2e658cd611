import { checkNonNegative, checkSpelling, InputError, quoteName } from "@conrbds/core";
import type { Settings } from "@conrbds/tables/file";

const yesOrNo = ["yes", "no"] as const;
const delimiters = ["tab", "comma", "semicolon", "space"] as const;

/** The options that take one of a fixed list of values. */
export const OPTION_VALUES = {
  problem: ["dominating-set", "vertex-cover", "max-coverage", "hitting-set"],
  graphFormat: [
    "edges",
    "counted-edges",
    "adjacency",
    "matrix",
    "sif",
    "metis",
    "dimacs",
    "pajek",
    "matrix-market",
    "gml",
    "graphml",
    "gexf",
    "json",
    "mitab",
    "gal",
  ],
  coverFormat: [
    "pairs",
    "sets",
    "lists",
    "matrix",
    "maf",
    "gmt",
    "hgr",
    "orlib",
    "orlib-rail",
    "matrix-market",
    "json",
  ],
  coverOrder: ["red-first", "blue-first"],
  graphHeader: yesOrNo,
  coverHeader: yesOrNo,
  weightsHeader: yesOrNo,
  costsHeader: yesOrNo,
  benefitsHeader: yesOrNo,
  graphDelimiter: delimiters,
  coverDelimiter: delimiters,
  nodeNames: ["label", "id"],
  missingNames: ["keep", "drop"],
  matchNames: ["exact", "loose", "from-0"],
  repeatedNames: ["min", "max", "mean", "sum"],
  patientSamples: ["merge", "keep"],
  filteredNames: ["keep", "drop"],
  variants: ["non-silent", "all"],
  coordinates: ["planar", "geographic"],
  adjacency: ["border", "corner"],
  decimal: ["point", "comma"],
} as const;

type Listed = { [Option in keyof typeof OPTION_VALUES]?: (typeof OPTION_VALUES)[Option][number] };

/** Each option is the command line's flag of the same name. Columns are given by heading, or by number from 1. */
export interface ReadOptions extends Listed {
  coverRadius?: number;
  linkRadius?: number;
  /** Edges that score less are dropped. */
  minScore?: number;
  scoreColumn?: string;
  /** The column that a radius is held against. */
  distanceColumn?: string;
  /** Conditions that rows must meet, joined by ";", as in "status=Positive; graph:score>=700". */
  where?: string;
  /** The two ends of an edge, as in "source,target". */
  graphColumns?: string;
  /** Red, then blue. */
  coverColumns?: string;
  /** Name, then number. */
  weightsColumns?: string;
  costsColumns?: string;
  benefitsColumns?: string;
  /** The column or node attribute with the reds' costs; "auto" for one that is headed so, if there is one; or "none". */
  nodeCostColumn?: string;
  /** Another name for `nodeCostColumn`. */
  costColumn?: string;
  /** The same for what each red gains by itself. */
  benefitColumn?: string;
  /** The cost of a red that is given none. */
  defaultCost?: number;
  /** The reds that must be selected: a column of yes and no, a condition as in `where`, or "none". */
  lockedIn?: string;
  /** The same for those that must not. */
  lockedOut?: string;
  /** The property that names the parcels. */
  idColumn?: string;
  /** Borders this close are one. In metres if the parcels are in degrees, and otherwise in their unit. */
  borderTolerance?: number;
  /** x, then y (longitude, then latitude), and optionally the name. */
  pointsColumns?: string;
  demandColumns?: string;
  /** The name in the graph, then the name to give it. */
  aliasesColumns?: string;
  /** The column that holds the names in a list. */
  namesColumn?: string;
  /** The column that weighs demand, among points or beside distances, or "none". */
  demandWeight?: string;
  /** The sheet to read from a workbook that has several. */
  sheet?: string;
  /** For text that is neither UTF-8 nor UTF-16, as in "windows-1250". */
  encoding?: string;
}

/** What only the commands for trees take. */
export interface TreeOptions extends ReadOptions {
  /** `steiner` looks for the edges' costs. For `ktree` edges are free unless an option says otherwise. */
  command: "ktree" | "steiner";
  /** The column or attribute that holds the edges' costs. */
  edgeCostColumn?: string;
  /** One cost for every edge. */
  edgeCost?: number;
  /** The weights are p-values, and one of this size scores 0. */
  pThreshold?: number | "none";
  signs?: "keep" | "absolute";
  /** An edge runs from its first end to its second, unless the file marks it as undirected. */
  directed?: boolean;
}

export function flagOf(option: keyof ReadOptions): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

const NUMBERS = ["coverRadius", "linkRadius", "defaultCost", "borderTolerance"] as const;
const COLUMNS = `scoreColumn distanceColumn nodeCostColumn costColumn benefitColumn idColumn namesColumn demandWeight lockedIn
  lockedOut graphColumns coverColumns weightsColumns costsColumns benefitsColumns pointsColumns demandColumns aliasesColumns`;
export const READ_OPTIONS = [
  ...Object.keys(OPTION_VALUES),
  ...NUMBERS,
  ...COLUMNS.split(/\s+/),
  "minScore",
  "where",
  "sheet",
  "encoding",
];
export const TREE_OPTIONS = ["command", "edgeCostColumn", "edgeCost", "pThreshold", "signs", "directed"];

/** With several covers, these may hold a value for each, as in "2:matrix;3:pairs". */
export function isPerCover(option: string): boolean {
  return /^cover(Format|Order|Columns|Header|Delimiter)$/.test(option);
}

export function valueForCover(value: string, number: number): string | undefined {
  const parts = value.split(/;(?=\d+:)/);
  const own = parts.findLast((part) => part.startsWith(`${number}:`));
  return own?.replace(/^\d+:/, "") ?? parts.find((part) => !/^\d+:/.test(part));
}

export function checkReadOptions(options: ReadOptions): void {
  if (options === null) throw new InputError("The options are null. Pass an object, or nothing.");
  checkSpelling(options, READ_OPTIONS);
  for (const option of NUMBERS) if (options[option] !== undefined) checkNonNegative(flagOf(option), options[option]);
  for (const [option, values] of Object.entries(OPTION_VALUES) as [keyof Listed, readonly string[]][]) {
    const value = String(options[option]);
    const parts = isPerCover(option) ? value.replace(/^\d+:/, "").split(/;\d+:/) : [value];
    if (options[option] === undefined || parts.every((part) => values.includes(part))) continue;
    throw new InputError(`${flagOf(option)} is ${quoteName(value)}. Give one of ${values.join(", ")}.`);
  }
}

/** The options with a remedy applied. A condition, or a value for one of several covers, joins those before it. */
export function withSettings<Options extends object>(options: Options, settings: Settings): Options {
  const entries = Object.entries(settings).map(([option, value]) => {
    const earlier = options[option as keyof Options];
    const adds = option === "where" || (isPerCover(option) && /^\d+:/.test(String(value)));
    return [option, earlier && adds ? `${earlier};${value}` : value];
  });
  return { ...options, ...Object.fromEntries(entries) };
}
