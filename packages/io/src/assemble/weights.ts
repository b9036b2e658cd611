import { type Instance, NameTable, withWeights } from "@conrbds/core";
import { counted, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import type { InputFile } from "@conrbds/tables/file";
import type { JoinRules } from "../join/join";
import { NameSet } from "../join/name-set";
import type { InputFilesWithCovers, NumbersReading } from "../reading/input";
import type { ReadOptions } from "../reading/options";
import { Reader, type TextFile } from "../reading/reader";
import { warnOfOddValues } from "../values/odd-values";
import { readValueTable } from "../values/value-table";
import { collect, joinRows } from "../values/values";
import type { Draft } from "./draft";

/** `demandWeight` may name a column of the cover, which is then read once more as a table of weights. */
export async function openWeights(
  reader: Reader,
  { weights, cover }: InputFilesWithCovers,
): Promise<TextFile | undefined> {
  if (weights) return reader.open("weights", weights);
  const [[table], { layout, options } = reader.input] = [[cover ?? []].flat(), reader.files("cover")[0]];
  const blue = layout?.headerLine && layout.columns.find(({ role }) => role === "blue");
  if (!blue || (options.demandWeight ?? "none") === "none") return undefined;
  const columns = `${blue.number},${reader.input.use("demandWeight")}`;
  return reader.open("weights", table, { columns, header: "yes", delimiter: options.delimiter, where: [] });
}

/** A blue that only the weights name counts towards the total, unless something else says which blues there are. */
export async function weighBlues(file: TextFile, draft: Draft, isListed: boolean): Promise<Instance> {
  const { instance, nouns = PLAIN_NOUNS } = draft;
  const { problem } = file.options;
  const blues =
    problem === "dominating-set"
      ? draft.reds
      : (draft.blues ?? new NameSet({ names: instance.blues }, `the ${nouns.blues}`));
  // An edge may be written either way round.
  const turned = (name: string): string =>
    problem === "vertex-cover" && !blues.knows(name) ? name.split("--").reverse().join("--") : name;
  const read = await readValueTable(file, "weight", (name) => blues.knows(turned(name)));
  const values = { ...read, names: read.names.map((name) => (blues.knows(turned(name)) ? turned(name) : name)) };
  const isClosed = isListed || draft.coordinates || problem === "dominating-set" || problem === "vertex-cover";
  const rules: JoinRules = isClosed
    ? { absent: "skip", fate: "left out" }
    : { absent: "add", fate: "added to the total, though nothing covers them" };
  const given = collect(values, joinRows(values, blues, rules), blues.names, { isComplete: true });
  warnOfOddValues(values, given);
  const lacking = instance.blues.filter((_name, blue) => Number.isNaN(given[blue]));
  if (lacking.length > 0)
    file.warn(
      `It gives no weight for ${counted(lacking.length, nouns.blue, nouns.blues)} (${someOf(lacking)}). Those keep theirs, which is 1 by default.`,
    );
  const weights = given.map((weight, blue) => (Number.isNaN(weight) ? instance.weights[blue] : weight));
  return withWeights({ ...instance, blues: isClosed ? instance.blues : blues.names, weights }, []);
}

/** Reads rows of a name and a number. */
export async function readNumbers(input: InputFile, options: ReadOptions = {}): Promise<NumbersReading> {
  const reader = new Reader(options);
  const values = await readValueTable(await reader.open("weights", input), "weight");
  const table = new NameTable();
  const places = values.names.map((name) => table.add(name));
  const numbers = collect(values, places, table.names, { isSigned: true, isComplete: true });
  warnOfOddValues(values, numbers);
  return { values: new Map(table.names.map((name, i) => [name, numbers[i]])), ...reader.finish("part") };
}
