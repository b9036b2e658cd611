import { NameTable, type Question } from "@conrbds/core";
import { featuresIn, geoJsonIn, propertiesOf } from "@conrbds/geo/internal";
import { type InputFile, isObject, type JsonObject, listIn, nameIn, numberIn, parseJson } from "@conrbds/tables/file";
import type { IsKnown } from "@conrbds/tables/table";
import { isYes } from "@conrbds/tables/words";
import type { ReadOptions } from "../reading/options";
import { Reader, type TextFile } from "../reading/reader";
import { checkStored } from "../stored/versions";
import { readNameList } from "./name-list";

// Selections from every file that conrbds writes, and from lists of names.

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

function parseSolution(json: unknown, file: TextFile): Solution {
  const names = (list: unknown, what: string): string[] =>
    listIn(list, what, file).map((name) => nameIn(name, "A name", file));
  if (!isObject(json)) return { selected: names(json, "The selection") };
  checkStored(json, "conrbds-result", file);
  const selected = names(json.selected ?? json.nodes, '"selected"');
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

/** The selected features, if conrbds marked them. Beside a property of the user's own, ours has a prefix. */
function markedFeatures(records: JsonObject[]): string[] | undefined {
  const own = (record: JsonObject, key: string): unknown => record[`conrbds_${key}`] ?? record[key];
  const sites = records.filter(
    (record) => typeof own(record, "selected") === "boolean" && own(record, "name") !== undefined,
  );
  return sites.length > 0
    ? sites.flatMap((site) => (own(site, "selected") ? String(own(site, "name")) : []))
    : undefined;
}

async function selectedInXml(file: TextFile): Promise<string[]> {
  const listed = /<metadata id="conrbds-selected">([^<]*)</.exec(file.text)?.[1];
  if (listed)
    return parseSolution(parseJson((await import("entities/decode")).decodeXML(listed), file.name), file).selected;
  const { names, nodes = [] } = (await import("../graph/xml")).readXmlGraph(file);
  // The file of a tree holds nothing else, and so has no marks.
  return names.filter((_name, i) => isYes(String(nodes[i]?.attributes.selected ?? true)));
}

export async function readSelection(file: TextFile, isKnown: IsKnown): Promise<Solution & { heading?: string }> {
  if (/^(Optimal|Feasible|Approximate)\b.*\n[\s\S]*\n(Method|Time): /.test(file.text))
    throw file.error("This is the text that conrbds prints for people. Write the answer with --json or --output.");
  if (/^\s*<(\?xml|svg|graphml|gexf)/.test(file.text)) return { selected: await selectedInXml(file) };
  const json = geoJsonIn(file);
  const records = featuresIn(json, file)?.features.map(propertiesOf);
  const marked = records && markedFeatures(records);
  if (marked) return { selected: marked };
  if (json !== undefined && !(Array.isArray(records ?? json) && file.takeRecords(records ?? json)))
    return parseSolution(json, file);
  const { names, heading } = await readNameList(file, isKnown);
  return { selected: [...names], ...(heading && { heading }) };
}

/**
 * Reads a result as conrbds writes it, or a list of names. `known` names are never split at a comma or a space. `list` says
 * what the names are for, and so whether a column such as `locked_in` or `locked_out` marks them.
 */
export async function readSolution(
  input: InputFile,
  options: ReadOptions & { known?: readonly string[]; list?: "require" | "forbid" | "solution" } = {},
): Promise<Solution> {
  const reader = new Reader(options);
  const [file, known] = [await reader.open(options.list ?? "solution", input), new NameTable(options.known)];
  const { heading: _heading, ...solution } = await readSelection(file, (name) => known.find(name) !== undefined);
  file.describe("list", "");
  const { warnings } = reader.finish("part");
  return warnings.length > 0 ? { ...solution, warnings } : solution;
}
