// The weights of the blues.

import { InputError, type Instance, withWeights } from "@conrbds/core";
import { PLAIN_NOUNS } from "@conrbds/core/internal";
import type { TableLayout } from "@conrbds/tables/file";
import { headingKey } from "@conrbds/tables/words";
import { NameSet } from "../join/name-set";
import type { Reader, TextFile } from "../reading/reader";
import { warnOfOddValues } from "../values/odd-values";
import { readValueTable } from "../values/value-table";
import { collect, joinRows } from "../values/values";
import type { Files } from "./check-files";
import type { Draft } from "./draft";

/** `demandWeight` may name a column of the cover, which is then read once more as a table of weights. */
async function openWeights(reader: Reader, { weights, cover = [] }: Files): Promise<TextFile | undefined> {
  if (weights) return reader.open("weights", weights);
  const { layout, options } = reader.files("cover")[0] ?? reader.input;
  const blue = layout?.headerLine && layout.columns.find(({ role }) => role === "blue");
  if (!blue || (options.demandWeight ?? "none") === "none") return undefined;
  const isWanted = ({ number, heading }: TableLayout["columns"][0]): boolean =>
    [String(number), headingKey(heading)].includes(headingKey(options.demandWeight));
  if (!layout.columns.some(isWanted)) throw new InputError("--demand-weight names no column of the cover. Correct it.");
  const [{ delimiter }, columns] = [options, `${blue.number},${reader.input.use("demandWeight")}`];
  return reader.open("weights", [cover].flat()[0], { columns, header: "yes", delimiter, where: [] });
}

/** A blue that only the weights name counts towards the total, unless something else says which blues there are. */
export async function weighBlues(reader: Reader, files: Files, draft: Draft): Promise<Instance> {
  const { instance, nouns = PLAIN_NOUNS } = draft;
  const { problem } = reader.options;
  const file = await openWeights(reader, files);
  if (!file) return instance;
  const known = problem === "dominating-set" ? draft.reds : draft.blues;
  const blues = known ?? new NameSet({ names: instance.blues }, `the ${nouns.blues}`);
  const spelt = (name: string): string => {
    // An edge may be written either way round.
    const turned = problem === "vertex-cover" && !blues.knows(name) && name.split("--").reverse().join("--");
    return turned && blues.knows(turned) ? turned : name;
  };
  const read = await readValueTable(file, "weight", (name) => blues.knows(spelt(name)));
  const absent = known || files.blues || draft.coordinates || problem === "vertex-cover" ? "skip" : "add";
  const values = joinRows({ ...read, names: read.names.map(spelt) }, blues, { absent, addedAs: "added to the total" });
  const given = collect(values, blues, { isComplete: true });
  warnOfOddValues(values, given);
  const lacking = instance.blues.filter((_name, blue) => Number.isNaN(given[blue]));
  file.warnOfAny("Given no weight", lacking, [nouns.blue, nouns.blues], "Those keep theirs, 1 by default.");
  const weights = given.map((weight, blue) => (Number.isNaN(weight) ? instance.weights[blue] : weight));
  return withWeights({ ...instance, blues: absent === "add" ? blues.names : instance.blues, weights }, []);
}
