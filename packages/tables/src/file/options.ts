import { checkSpelling, InputError, quoteName, type SourceLocation } from "@conrbds/core";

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
  costColumn?: string;
  /** The same for what each red gains by itself. */
  benefitColumn?: string;
  /** The cost of a red that is given none. */
  defaultCost?: number;
  /** The parcels or points that must be selected: a column of yes and no, a condition as in `where`, or "none". */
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
  /** The column that weighs demand points, or "none". */
  demandWeight?: string;
  /** The sheet to read from a workbook that has several. */
  sheet?: string;
  /** For text that is neither UTF-8 nor UTF-16, as in "windows-1250". */
  encoding?: string;
}

export interface Choice {
  value: string;
  /** What the value means for this file. */
  label: string;
}

export function flagOf(option: keyof ReadOptions): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** A file that can be read in several ways. Read it again with `option` set to the `value` of one of the `choices`. */
export class AmbiguousInputError extends InputError {
  override name = "AmbiguousInputError";

  constructor(
    /** The message without its remedy. */
    readonly doubt: string,
    readonly option: keyof ReadOptions,
    readonly choices: readonly Choice[],
    place: SourceLocation,
  ) {
    const remedies = choices.map(
      ({ value, label }) => `${flagOf(option)} ${/^[\w,.-]+$/.test(value) ? value : quoteName(value)} (${label})`,
    );
    super(`${doubt} Add ${remedies.join(" or ")}.`, place);
  }
}

const UNLISTED: readonly (keyof ReadOptions)[] = [
  "coverRadius",
  "linkRadius",
  "minScore",
  "scoreColumn",
  "distanceColumn",
  "where",
  "graphColumns",
  "coverColumns",
  "weightsColumns",
  "costsColumns",
  "benefitsColumns",
  "costColumn",
  "benefitColumn",
  "defaultCost",
  "lockedIn",
  "lockedOut",
  "idColumn",
  "borderTolerance",
  "pointsColumns",
  "demandColumns",
  "aliasesColumns",
  "namesColumn",
  "demandWeight",
  "sheet",
  "encoding",
];

export function checkOptions(options: ReadOptions): void {
  if (options === null) throw new InputError("The options are null. Pass an object, or nothing.");
  checkSpelling(options, [...Object.keys(OPTION_VALUES), ...UNLISTED]);
  for (const [option, values] of Object.entries(OPTION_VALUES) as [keyof Listed, readonly string[]][]) {
    const value = options[option];
    if (value === undefined || values.includes(value)) continue;
    throw new InputError(`${flagOf(option)} is ${quoteName(String(value))}. Give one of ${values.join(", ")}.`);
  }
}
