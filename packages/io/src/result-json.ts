import { NameTable, type Question } from "@conrbds/core";
import type { InputFile, ReadOptions } from "@conrbds/tables";
import {
  checkConditionsUsed,
  checkStored,
  conditionsFor,
  isObject,
  listIn,
  looksLikeJson,
  nameIn,
  numberIn,
  openFile,
  parseJson,
  type TextFile,
} from "@conrbds/tables/internal";
import { readNameList } from "./name-list";

const FORMAT = "conrbds-result";

export interface Solution {
  selected: string[];
  /** The question that a stored result answered. A list of names has none. */
  question?: Question;
  /** The coverage that a stored result claims. */
  covered?: number;
  /** The cost that a stored result claims, from version 2. */
  cost?: number;
  /** What was doubtful in a list. */
  warnings?: string[];
}

function parseSolution({ text, name: file }: TextFile): Solution {
  const json = parseJson(text, file);
  const names = (list: unknown, what: string): string[] =>
    listIn(list, what, file).map((name) => nameIn(name, "A name", file));
  if (!isObject(json)) return { selected: names(json, "The selection") };
  checkStored(json, FORMAT, file);
  const selected = names(json.selected, '"selected"');
  const claim = {
    ...(typeof json.covered === "number" && { covered: json.covered }),
    ...(typeof json.cost === "number" && Number(json.version) === 2 && { cost: json.cost }),
  };
  if (!isObject(json.question)) return { selected, ...claim };
  const { k, budget, t, required = [], forbidden = [] } = json.question;
  const question: Question = { required: names(required, '"required"'), forbidden: names(forbidden, '"forbidden"') };
  if (k !== undefined) question.k = numberIn(k, '"k"', file);
  if (budget !== undefined) question.budget = numberIn(budget, '"budget"', file);
  if (t !== undefined)
    question.t = typeof t === "string" && t.endsWith("%") ? (t as Question["t"]) : numberIn(t, '"t"', file);
  return { selected, question, ...claim };
}

/**
 * Reads a stored result, or a list of names. `known` names are never split at a comma or a space. `list` says what the names are for,
 * and so whether a column such as `locked_in` or `locked_out` marks them.
 */
export async function readSolution(
  input: InputFile,
  options: ReadOptions & { known?: readonly string[]; list?: "require" | "forbid" | "solution" } = {},
): Promise<Solution> {
  const file = await openFile(input, options, { mayBeEmpty: true });
  const { list = "solution", known } = options;
  const solution = looksLikeJson(file.text)
    ? parseSolution(file)
    : { selected: await readNameList(file, new NameTable(known), list) };
  const { sources, warnings } = file.report("instance", "list", "");
  checkConditionsUsed(conditionsFor(options, list), sources);
  return warnings.length > 0 ? { ...solution, warnings } : solution;
}
