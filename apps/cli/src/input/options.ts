// Loaded for `--help`, so it imports only types from the libraries. `readInput` checks the values.
import type { ReadOptions } from "@conrbds/io";
import { type Command, InvalidArgumentError, Option } from "commander";
import { parseCount, parseNonNegative } from "../shared/flags";
import { READING_GROUP } from "../shared/help";

export interface InputFlags extends ReadOptions {
  /** The positional argument. */
  instance?: string;
  graph?: string;
  cover?: string[];
  blues?: string;
  weights?: string;
  costs?: string;
  benefits?: string;
  parcels?: string;
  points?: string;
  demand?: string;
  aliases?: string;
  require?: string[];
  forbid?: string[];
  maxDegree?: number;
}

const INPUT = "Input:";

/** Each reading option's placeholder and help. */
const READING_OPTIONS = {
  graphFormat: ["format", "edges, counted-edges, adjacency, matrix, sif, mitab, gal, metis, …"],
  graphColumns: ["a,b", "the columns of an edge's ends, by heading or number"],
  graphHeader: ["yes|no", "whether the graph's first row is a header"],
  graphDelimiter: ["name", "tab, comma, semicolon or space"],
  nodeNames: ["label|id", "what names the vertices"],
  scoreColumn: ["column", "the column or attribute that --min-score looks at"],
  distanceColumn: ["column", "the column or attribute that a radius is held against"],
  coverFormat: ["format", "pairs, sets, lists, matrix, maf, gmt, hgr, orlib, …"],
  coverOrder: ["order", "red-first or blue-first: what each row of the cover starts with"],
  coverColumns: ["red,blue", "the cover's columns, by heading or number"],
  coverHeader: ["yes|no", "whether the cover's first row is a header"],
  coverDelimiter: ["name", "the same for the cover"],
  missingNames: ["keep|drop", "what to do with names that the graph lacks"],
  matchNames: ["kind", "exact, loose (letter case, leading zeros and the like may differ) or from-0"],
  repeatedNames: ["kind", "min, max, mean or sum: what counts where a name has several numbers"],
  patientSamples: ["merge|keep", "whether several samples of a patient count as one"],
  filteredNames: ["keep|drop", "what to do with names that only rows left out by --where have"],
  variants: ["kind", "non-silent or all: the variants that count"],
  weightsColumns: ["name,weight", "the weights' columns, by heading or number"],
  weightsHeader: ["yes|no", "whether the weights' first row is a header"],
  costsColumns: ["name,cost", "the same as --weights-columns, for --costs"],
  costsHeader: ["yes|no", "whether the costs' first row is a header"],
  benefitsColumns: ["name,benefit", "the same for --benefits"],
  benefitsHeader: ["yes|no", "whether the benefits' first row is a header"],
  idColumn: ["property", "the property that names the parcels"],
  aliasesColumns: ["from,to", "the aliases' columns: a name in the graph, and the name to give it"],
  namesColumn: ["column", "the column that holds the names in a list"],
  pointsColumns: ["x,y,name", "the points' columns, longitude first; the name is optional"],
  demandColumns: ["x,y,name", "the same for --demand"],
  demandWeight: ["column", 'the column that weighs demand points, or "none"'],
  coordinates: ["kind", "planar, or geographic: degrees, with radii in km"],
  decimal: ["point|comma", "the decimal mark of numbers"],
  sheet: ["name", "the sheet of a workbook"],
  encoding: ["name", "the encoding of text that is not Unicode, such as windows-1250"],
} satisfies Partial<Record<keyof ReadOptions, [string, string]>>;

type ReadingOption = keyof typeof READING_OPTIONS;

function inputOption(flags: string, help: string): Option {
  return new Option(flags, help).helpGroup(INPUT);
}

/** Otherwise the last would win, and the files before it be dropped without a word. */
export function parseOneFile(path: string, earlier?: string): string {
  if (earlier !== undefined)
    throw new InvalidArgumentError("Give this flag once. To use several files, join them first.");
  return path;
}

function fileOption(flag: string, help: string): Option {
  return inputOption(`${flag} <file>`, help).argParser(parseOneFile);
}

function parseScore(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) throw new InvalidArgumentError("Give a number.");
  return Number(text);
}

/** "2:matrix" is for the second cover alone, and so joins what was given before. */
function parsePerCover(value: string, earlier?: string): string {
  return earlier !== undefined && /^\d+:/.test(value) ? `${earlier};${value}` : value;
}

export function parseList(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function addReadingOptions(command: Command, names: readonly ReadingOption[]): Command {
  command.addOption(inputOption("--min-score <score>", "drop edges that score less").argParser(parseScore));
  command.addOption(
    inputOption("--where <condition>", 'keep only such rows, as in "score>=700"').argParser(
      (condition: string, earlier?: string) => (earlier === undefined ? condition : `${earlier};${condition}`),
    ),
  );
  for (const name of names) {
    const [placeholder, help] = READING_OPTIONS[name];
    const flag = name.replace(/[A-Z]/g, "-$&").toLowerCase();
    const option = new Option(`--${flag} <${placeholder}>`, help).helpGroup(READING_GROUP);
    command.addOption(name.startsWith("cover") ? option.argParser(parsePerCover) : option);
  }
  return command;
}

/** The reading options for a command that declares its own `--graph` and `--weights`. */
export function addGraphReadingOptions(command: Command): Command {
  const names = Object.keys(READING_OPTIONS).filter(
    (name) => !/^(cover|benefits|id|patient|variants|points|demand|coordinates|distance)/.test(name),
  );
  return addReadingOptions(command, names as ReadingOption[]);
}

/** The files and flags that say the same about vertices in every command. */
export function addVertexOptions(command: Command): Command {
  const lock = (flag: string, help: string): Option => inputOption(`${flag} <column>`, help);
  return command
    .addOption(fileOption("--costs", "rows of a vertex or site and its cost"))
    .addOption(inputOption("--node-cost-column <name>", "the same from a column or a node attribute"))
    .addOption(inputOption("--default-cost <cost>", "for those that are given none").argParser(parseNonNegative))
    .addOption(fileOption("--aliases", "rows of a name in the graph, its name elsewhere"))
    .addOption(lock("--locked-in", 'marks what is required: by yes or no, or as in "status=2"'))
    .addOption(lock("--locked-out", "the same for what is forbidden"));
}

/** `--require`, `--forbid` and `--max-degree`. */
export function addConstraintOptions(command: Command): Command {
  const list = (flag: string, help: string): Option =>
    inputOption(`${flag} <names>`, `${help}: a,b or @FILE`).argParser(parseList);
  return command
    .addOption(list("--require", "names that must be selected"))
    .addOption(list("--forbid", "names that must not be selected"))
    .addOption(
      inputOption("--max-degree <n>", "forbid whatever has more neighbours, unless it is required").argParser(
        parseCount,
      ),
    );
}

/** Adds INPUT. The positional file arrives in the flags as `instance`, so an action is `(_instance, flags) => …`. */
export function addInputOptions(command: Command): Command {
  command
    .argument("[instance]", "a JSON instance, in place of the input files")
    .hook("preAction", (self) => void self.setOptionValue("instance", self.processedArgs[0]))
    .addOption(fileOption("--graph", 'the network of the reds ("-": standard input)'))
    .addOption(inputOption("--cover <file>", "the blues that each red covers, or distances").argParser(parseList))
    .addOption(fileOption("--blues", "a list of all the blues, such as the cohort"))
    .addOption(
      inputOption(
        "--problem <name>",
        "on a graph: dominating-set, vertex-cover; on a cover: max-coverage, hitting-set",
      ),
    )
    .addOption(fileOption("--weights", "rows of blue, weight"))
    .addOption(
      new Option("--cost-column <name>", "here, the same as --node-cost-column")
        .helpGroup(READING_GROUP)
        .conflicts("nodeCostColumn"),
    )
    .addOption(fileOption("--benefits", "rows of red, what it gains by itself"))
    .addOption(inputOption("--benefit-column <name>", "the same from a column or a node attribute"))

    .addOption(fileOption("--points", "sites with x and y, or latitude and longitude"))
    .addOption(fileOption("--demand", "points to cover (default: the sites)"))
    .addOption(
      inputOption("--cover-radius <r>", "a site covers what is this near (km on the globe)").argParser(
        parseNonNegative,
      ),
    )
    .addOption(inputOption("--link-radius <r>", "sites this near are joined").argParser(parseNonNegative))
    .addOption(fileOption("--parcels", "GeoJSON polygons, with costs and benefits"))
    .addOption(inputOption("--adjacency <kind>", "what joins parcels: border (default), or a corner too: corner"))
    .addOption(
      inputOption("--border-tolerance <d>", "borders this near are one (metres on the globe)").argParser(
        parseNonNegative,
      ),
    );
  return addReadingOptions(
    addConstraintOptions(addVertexOptions(command)),
    Object.keys(READING_OPTIONS) as ReadingOption[],
  );
}
