// One reading of some files. It opens each with its own view of the options, and in the end gathers what they have to
// say, and checks that no option went unused.

import { InputError, quoteName } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import {
  TextFile as AnyTextFile,
  type Condition,
  type ErrorMaker,
  type InputFile,
  type Notice,
  parseConditions,
  type Settings,
  type TableOptions,
} from "@conrbds/tables/file";
import { openFile } from "@conrbds/tables/open";
import type { Table as AnyTable } from "@conrbds/tables/table";
import type { InputFiles, Reading, Source } from "./input";
import { describeNotice, errorFor } from "./notices";
import {
  checkReadOptions,
  flagOf,
  isPerCover,
  READ_OPTIONS,
  type ReadOptions,
  type TreeOptions,
  valueForCover,
} from "./options";

export type FileRole = keyof InputFiles | "require" | "forbid" | "solution";
export type FileOptions = Omit<Partial<TreeOptions>, "where"> & TableOptions;
export type TextFile = AnyTextFile<FileOptions>;
export type Table = AnyTable<FileOptions>;

/** Lists of names take only the conditions that name them. */
const LISTS = /^(require|forbid|solution|blues)$/;
const SCOPES = "graph|cover\\d*|weights|costs|benefits|points|demand|parcels|aliases|require|forbid|solution|blues";

/** To ignore one of these would change the question, so it is refused without what it goes with. */
const COMPANIONS: Record<string, string> = {
  coverRadius: "--points, or distances in --cover",
  linkRadius: "--points, or a table of distances",
  distanceColumn: "--cover-radius or --link-radius",
  minScore: "a network",
  adjacency: "--parcels",
  borderTolerance: "--parcels",
  idColumn: "--parcels",
  costColumn: "points, parcels, the attributes of a graph's nodes, or a table in --costs",
  benefitColumn: "points, parcels, the attributes of a graph's nodes, or a table in --benefits",
  lockedIn: "a column of that name among the parcels, points, nodes or costs",
  lockedOut: "a column of that name among the parcels, points, nodes or costs",
  edgeCostColumn: "a network whose edges have numbers",
  edgeCost: "a network, or a subgraph problem",
  pThreshold: "a table of p-values",
};

interface Opened {
  role: FileRole;
  file: TextFile;
  /** In place of the user's. */
  overrides: FileOptions;
  /** Among several covers, from 1. */
  number?: number;
}

export class Reader {
  /** It stands for the input as a whole, and for names that were typed. */
  readonly input: TextFile;
  private readonly given: Record<string, unknown>;
  private readonly conditions: Condition[];
  private readonly opened: Opened[] = [];
  /** Messages call the column of the reds' costs as the caller does. */
  private readonly costOption: string;

  /** `extra` lists the options that count beside those of every reading. */
  constructor(options: ReadOptions, extra: string[] = []) {
    checkReadOptions(options);
    const { nodeCostColumn, costColumn, where = "", ...others } = options;
    const entries = Object.entries(others).filter(
      ([option]) => READ_OPTIONS.includes(option) || extra.includes(option),
    );
    this.given = { ...Object.fromEntries(entries), costColumn: nodeCostColumn ?? costColumn };
    this.costOption = "nodeCostColumn" in options ? "nodeCostColumn" : "costColumn";
    this.conditions = parseConditions(where, SCOPES);
    const opened = { role: "instance", overrides: {} } as Opened;
    this.input = new AnyTextFile("", this.options, this.errorMaker(opened));
    this.opened.push(Object.assign(opened, { file: this.input }));
  }

  get options(): FileOptions {
    return this.given;
  }

  async open(role: FileRole, input: InputFile, overrides: FileOptions = {}, number?: number): Promise<TextFile> {
    const opened = { role, overrides, number } as Opened;
    const own = (option: string): [string, unknown] => {
      const name = this.nameOf(option, role);
      const value = this.given[name];
      return [option, value && isPerCover(name) ? valueForCover(String(value), number ?? 1) : value];
    };
    const scope = role + (number ?? "");
    const where = this.conditions.filter((each) =>
      each.scope ? [role, scope].includes(each.scope) : !LISTS.test(role),
    );
    const mapped = ["header", "delimiter", "columns", "coverFormat", "coverOrder"].map(own);
    const options = { ...this.given, ...Object.fromEntries(mapped), where, scope, ...overrides };
    const [inPieces, mayBeEmpty] = [/^(graph|cover|aliases)$/.test(role), LISTS.test(role)];
    opened.file = await openFile(input, options, { inPieces, mayBeEmpty, toError: this.errorMaker(opened) });
    this.opened.push(opened);
    return opened.file;
  }

  files(...roles: FileRole[]): TextFile[] {
    return this.opened.flatMap(({ role, file }) => (roles.includes(role) ? file : []));
  }

  /** Reports the options that no file took, unless lists ("input") or any files ("part") may be read separately. */
  finish(extent: "all" | "input" | "part"): Required<Reading> {
    const sources = this.opened.flatMap(({ role, file: { name, contents, notes, layout } }) => {
      const summary = [contents?.counts, ...notes].join("; ");
      return contents
        ? ({ role, file: name, format: contents.format, summary, ...(layout && { layout }) } as Source)
        : [];
    });
    for (const condition of this.conditions)
      this.checkCondition(
        condition,
        sources,
        extent === "all" || (extent === "input" && !LISTS.test(condition.scope ?? "")),
      );
    if (extent === "input") this.input.use("namesColumn");
    if (extent !== "part") this.checkAllUsed();
    const [whole, ...files] = this.opened;
    const notices = [...files, whole].flatMap((opened) =>
      opened.file.notices.map((each) => this.translate(each, opened)),
    );
    return { sources, warnings: notices.map(describeNotice), notices };
  }

  private nameOf(option: string, role: FileRole): string {
    return /^(header|delimiter|columns)$/.test(option) ? role + option[0].toUpperCase() + option.slice(1) : option;
  }

  /** From a file's own names for the options to the user's. */
  private translate(notice: Notice, { role, number }: Opened): Notice {
    const entryOf = ([option, value]: [string, Settings[string]]): [string, Settings[string]] => {
      const name = option === "costColumn" ? this.costOption : this.nameOf(option, role);
      return [name, number && value && isPerCover(name) ? `${number}:${value}` : value];
    };
    const remedies = notice.remedies.map(({ settings, effect }) => ({
      settings: Object.fromEntries(Object.entries(settings).map(entryOf)),
      effect,
    }));
    return { ...notice, file: notice.file || undefined, remedies };
  }

  private errorMaker(opened: Opened): ErrorMaker {
    return (notice, isQuestion) => errorFor(this.translate(notice, opened), isQuestion);
  }

  /** A condition that no table took would leave every row in, without a word. */
  private checkCondition(condition: Condition, sources: Source[], needsFile: boolean): void {
    const { text, scope, column } = condition;
    const offered = this.opened.filter(({ file }) => file.options.where?.includes(condition));
    const takers = sources.filter(({ layout }) => layout?.filters.includes(text));
    const flag = `--where ${quoteName(text)}`;
    if (takers.length > 1 && !scope && /^\d+$/.test(column))
      throw new InputError(`${flag} fits several files. Name one, as in "${takers[1].role}:${column}…".`);
    if (takers.length > 0 || (offered.length === 0 && !needsFile)) return;
    if (offered.length === 0) throw new InputError(`${flag} has no file to filter. Give a table with --${scope}.`);
    const headings = offered.flatMap(({ file }) => file.layout?.columns.flatMap(({ heading }) => heading ?? []) ?? []);
    const known = headings.length > 0 ? `, or one of ${someOf(headings, 12)}` : "";
    throw new InputError(
      `${flag} finds no column ${quoteName(column)}. Give its number${known}. For a list, start with its flag, as in "require:".`,
    );
  }

  private checkAllUsed(): void {
    const used = this.opened.flatMap(({ role, file, overrides }) => {
      const isUsers = (option: string): boolean =>
        !(option in overrides) || file.options[option as keyof FileOptions] === this.given[option];
      return [...file.used].filter(isUsers).map((option) => this.nameOf(option, role));
    });
    for (const [option, value] of Object.entries(this.given)) {
      // These values ask for nothing in particular.
      if (value === undefined || value === "none" || value === "auto" || used.includes(option)) continue;
      const flag = flagOf((option === "costColumn" ? this.costOption : option) as keyof ReadOptions);
      if (option in COMPANIONS)
        throw new InputError(`${flag} goes with ${COMPANIONS[option]}. Give that, or leave it out.`);
      this.input.warn(`${flag} has no effect on this input. Leave it out.`);
    }
  }
}
