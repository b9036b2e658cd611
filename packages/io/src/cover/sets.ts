import { counted, someOf } from "@conrbds/core/internal";
import { holdsNoNames, type Profile, profilesOf, readByPlan } from "@conrbds/tables/plan";
import { allDistinct, dataColumns, type Row, shareAny } from "@conrbds/tables/table";
import { allNumbers, isNumber } from "@conrbds/tables/words";
import type { Table } from "../reading/reader";
import { askSetsOrPairs } from "./pairs";
import { Relation } from "./relation";

function hasColons(table: Table): boolean {
  return table.column(0).every((head) => /.:( |$)/.test(head));
}

/** In GMT the second cell describes the set. */
export function isGmt({ file, sample, delimiter }: Table): boolean {
  if (delimiter === " " || !sample.some(({ cells }) => cells.length > 2)) return false;
  // A spreadsheet saves it with commas.
  if (delimiter !== "\t") return sample.every(({ cells }) => /^(https?:\/\/.*|na)$/.test(cells[1] ?? ""));
  const isDescription = ({ cells: [name, description = "", ...members] }: Row): boolean =>
    /^(https?:\/\/.*|na|)$/i.test(description) ||
    (members.length > 1 && description.includes(" ") && !members.some((member) => member.includes(" "))) ||
    (description === name && /[_ ]/.test(name));
  return file.hasExtension("gmt") || sample.every(isDescription);
}

/** Whether the cells after the second are more members, rather than facts about a pair. */
export function isSetList(table: Table): boolean {
  const { sample, header } = table;
  if (hasColons(table)) return true;
  const wide = sample.find(({ cells }) => cells.length > 2);
  if (!wide) return false;
  if (header) {
    const isNumbered = header.length > 2 && header.slice(1).every((heading, i) => heading.endsWith(String(i + 1)));
    return isNumbered || (header.length === 2 && allDistinct(table.column(0)));
  }
  if (dataColumns(table)[0] > 0) return false;
  const [heads, partners] = [table.column(0), table.column(1)];
  const extras = sample.flatMap(({ cells }) => cells.slice(2)).filter(Boolean);
  if (allNumbers(extras) && (!partners.some(isNumber) || extras.some((cell) => cell.includes(".")))) return false;
  const widths = new Set(sample.map(({ cells }) => cells.length));
  const saysOfPair = (column: Profile): boolean =>
    !column.isNumeric && holdsNoNames(column) && /^(yes or no|effects)$/.test(column.kind ?? "");
  if (widths.size === 1 && profilesOf(table, 4).slice(2).some(saysOfPair)) return false;
  const areFacts = !shareAny(partners, extras) && widths.size === 1;
  if (allDistinct(heads) && !(areFacts && sample.length > 3 && 2 * new Set(table.column(2)).size <= sample.length))
    return true;
  if (widths.size > 3 && 10 * new Set(heads).size > 9 * heads.length) return true;
  if (areFacts && !allDistinct(heads) && !allNumbers(extras) && 2 * new Set(table.column(2)).size <= sample.length)
    return false;
  throw askSetsOrPairs(table, wide.line);
}

/** The columns between a set's name and its members that hold facts about it, such as a status and a time. */
function countFacts(table: Table): number {
  if (table.sample.length < 2 || table.file.options.coverFormat) return 0;
  const columns = profilesOf(table, 8).slice(1);
  const holdsFacts = (column: Profile): boolean =>
    !column.cells.includes("") && (column.isNumeric || (holdsNoNames(column) && column.kind !== "times"));
  const count = columns.findIndex((column) => !holdsFacts(column));
  // Members that are numbers cannot be told from facts.
  const members = table.sample.flatMap(({ cells }) => cells.slice(1 + count));
  return count > 0 && 20 * members.filter(isNumber).length < members.length ? count : 0;
}

export function readSets(table: Table, format: "sets" | "GMT"): Relation {
  const { file } = table;
  const relation = new Relation(file, format);
  const splitHead = format === "sets" && hasColons(table);
  const facts = format === "GMT" ? 1 : splitHead ? 0 : countFacts(table);
  if (format === "sets" && facts > 0) {
    const examples = someOf(table.sample[0].cells.slice(1, facts + 1));
    file.warn(`After each name, ${counted(facts, "cell")} (${examples}) seemed to describe it, and to be no members.`, [
      { coverFormat: "sets" },
      "to take every cell",
    ]);
  }

  const partsOf = (cells: string[]): string[] =>
    splitHead ? [...cells[0].split(/:(?: +|$)/), ...cells.slice(1)] : cells;
  const row = (cells: string[], line: number): unknown => {
    if (cells[0] === "") return file.leaveOut("without a name in the first cell", line);
    const [name, ...members] = partsOf(cells);
    relation.add(name, undefined);
    // Enrichr writes a weight after each member.
    for (const member of members.slice(facts))
      relation.add(name, format === "GMT" ? member.replace(/,\d\.\d+$/, "") : member);
  };
  const roles = relation.rolesOf(table, 0, 1 + facts);
  readByPlan(table, { rows: "pairs", roles, rest: "second", basis: "format", isRagged: true }, { row });
  const { names } = relation.second;
  const decimals = names.filter((name) => /^-?\d+\.\d+$/.test(name));
  if (decimals.length > 0 && !names.every(isNumber) && !file.options.coverFormat)
    file.warn(`Read as members, though they may be scores: ${someOf(decimals)}.`, [
      { coverFormat: format.toLowerCase() },
      "to confirm",
    ]);
  return relation;
}
