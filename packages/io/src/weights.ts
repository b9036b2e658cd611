import { NameTable, withWeights } from "@conrbds/core";
import { counted, PLAIN_NOUNS, someOf } from "@conrbds/core/internal";
import type { Input, InputFile, NumbersReading, ReadOptions } from "@conrbds/tables";
import {
  checkConditionsUsed,
  checkOptions,
  conditionsFor,
  type IsKnown,
  openFile,
  type TextFile,
} from "@conrbds/tables/internal";
import { checkNotNegative, distinctValues } from "./amounts/entries";
import { entriesOf } from "./amounts/read-table";

/** Reads rows of a name and a number. */
export async function readNumbers(input: InputFile, options: ReadOptions = {}): Promise<NumbersReading> {
  checkOptions(options);
  return numbersIn(await openFile(input, options), () => false);
}

export async function numbersIn(file: TextFile, isKnown: IsKnown): Promise<NumbersReading> {
  const values = distinctValues(file, "weight", await entriesOf(file, "weight", isKnown));
  const reading = file.report("weights", "weights", counted(values.size, "name"));
  checkConditionsUsed(conditionsFor(file.options, "weights"), reading.sources);
  return { values, ...reading };
}

/** Weighs the blues. One that only this file names counts towards the total, unless the blues are a graph's own parts. */
export async function readWeights(
  input: InputFile,
  { instance, nouns = PLAIN_NOUNS }: Input,
  options: ReadOptions,
): Promise<Input> {
  const file = await openFile(input, options);
  const blues = new NameTable(instance.blues);
  const isKnown = (name: string): boolean => blues.find(name) !== undefined;
  const entries = await entriesOf(file, "weight", isKnown);
  checkNotNegative(file, "weight", entries);
  for (const entry of entries) {
    const [name] = entry;
    const reversed = options.problem === "vertex-cover" ? name.split("--").reverse().join("--") : name;
    if (!isKnown(name) && isKnown(reversed)) entry[0] = reversed;
  }
  const values = distinctValues(file, "weight", entries);
  const unknown = [...values.keys()].filter((name) => !isKnown(name));
  const found = values.size - unknown.length;
  if (found === 0)
    throw file.error(
      `None of its names (${someOf(unknown)}) is among the ${nouns.blues} (${someOf(instance.blues)}). Give rows of ${nouns.blue}, weight.`,
    );
  const mayAdd = options.problem !== "dominating-set" && options.problem !== "vertex-cover";
  if (unknown.length > 0) {
    const fate = mayAdd ? "Nothing covers them, but they count towards the total" : "They were left out";
    file.warn(
      `The input lacks ${unknown.length} of its ${counted(values.size, "name")} (${someOf(unknown)}). ${fate}.`,
    );
  }
  if (found < instance.blues.length)
    file.warn(
      `It gives no weight for ${counted(instance.blues.length - found, nouns.blue, nouns.blues)}. Those keep theirs, which is 1 by default.`,
    );
  const counts = counted(values.size, "name");
  if (!mayAdd) for (const name of unknown) values.delete(name);
  const all = mayAdd ? instance.blues.concat(unknown) : instance.blues;
  const weights = new Float64Array(all.length);
  weights.set(instance.weights);
  return {
    instance: withWeights({ ...instance, blues: all, weights }, values),
    ...file.report("weights", "weights", counts),
  };
}
