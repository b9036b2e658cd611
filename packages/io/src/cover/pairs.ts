import { quoteName } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { type Plan, readByPlan } from "@conrbds/tables/plan";
import {
  allDistinct,
  chosenColumns,
  columnChoices,
  columnName,
  columnReader,
  dataColumns,
  findColumn,
  type IsKnown,
  orderedPairsOf,
} from "@conrbds/tables/table";
import { allNumbers, endsByHeading, headedAs, headingKind, isNumber, nounIn, sideOf } from "@conrbds/tables/words";
import { findMeasureColumn, pairPlan } from "../pairs/pair-plan";
import type { Table } from "../reading/reader";
import { coverRules } from "./calls";
import { Distances } from "./distances";
import { Relation } from "./relation";

const LIST_SEPARATOR = /[,;|]/;

/** The one column that fits, where a heading of known words alone beats one such as "sample type". */
function only(table: Table, columns: number[]): number | undefined {
  const heading = (column: number): string => table.header?.[column] ?? "";
  const named = columns.filter(
    (column) => headingKind(heading(column)) && !/type|class|count|score|weight/i.test(heading(column)),
  );
  return columns.length === 1 ? columns[0] : named.length === 1 ? named[0] : undefined;
}

function findPair(table: Table, isKnown: IsKnown, taken: number[]): { columns: number[]; basis: Plan["basis"] } {
  const { header, file } = table;
  const columns = dataColumns(table).filter((column) => !taken.includes(column));
  const [first = 0, second = first + 1] = columns;
  if (!header || columns.length <= 2) {
    const isHeaded = [first, second].every((column) => sideOf(header?.[column]));
    return { columns: [first, second], basis: isHeaded ? "headings" : "position" };
  }
  const inGraph = columns.filter((column) => 4 * table.column(column).filter(isKnown).length > table.sample.length);
  const headed = columns.filter((column) => sideOf(header[column]) === "set");
  const both = headed.filter((column) => inGraph.includes(column));
  const red = only(table, both) ?? only(table, headed) ?? only(table, inGraph);
  const others = columns.filter((column) => column !== red);
  const elements = others.filter((column) => sideOf(header[column]) === "element");
  // Beside sites and their distances, a town or a tract is what they reach.
  const blue = only(
    table,
    elements.length === 0 && taken.length > 0 ? others.filter((i) => nounIn(header[i])) : elements,
  );
  if (red !== undefined && blue !== undefined)
    return { columns: [Math.min(red, blue), Math.max(red, blue)], basis: "headings" };
  const named = columns.filter((column) => !allNumbers(table.column(column)));
  if (named.length === 2 && [red, blue].every((column) => column === undefined || named.includes(column)))
    return { columns: named, basis: "position" };
  // A router's table runs from origins to destinations.
  const ends = endsByHeading(header, columns);
  if (ends && (file.options.coverRadius !== undefined || columns.length === 3))
    return { columns: ends, basis: "headings" };
  const candidates = red === undefined ? orderedPairsOf(columns) : others.map((column) => [red, column]);
  throw file.ambiguous(
    "It is not clear which columns hold the red and the blue.",
    "columns",
    columnChoices(table, candidates),
  );
}

/** One row for each name, beside cells that hold varying numbers of names, is a set a line in disguise. */
function checkNotLists(table: Table, [first, second]: number[], isKnown: IsKnown): void {
  const cells = table.column(second);
  const separated = cells.filter((cell) => LIST_SEPARATOR.test(cell) || cell.split(" ").length > 4);
  if (
    separated.length === 0 ||
    3 * separated.length < cells.length ||
    !allDistinct(table.column(first)) ||
    separated.some(isKnown)
  )
    return;
  const choices = { lists: "it lists several names", pairs: "it is one name" };
  throw table.file.ambiguous(`The cell ${quoteName(separated[0].slice(0, 60))} may be a list.`, "coverFormat", choices);
}

function splitList(cell = ""): string[] {
  const bare = cell.replace(/^(\[|\{|c\()(.*)[\]})]$/, "$2");
  return bare
    .split(LIST_SEPARATOR.test(bare) ? LIST_SEPARATOR : /\s+/)
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, "$2"));
}

/** The columns that cannot be names, since an option or their headings say that they hold distances. */
function distanceColumns(table: Table): number[] {
  const { distanceColumn } = table.file.options;
  if (distanceColumn !== undefined) return [findColumn(table, distanceColumn, "distanceColumn")];
  return headedAs(table.header ?? [], "reach").filter((column) => table.column(column).some(isNumber));
}

export function readPairs(table: Table, isKnown: IsKnown): Relation {
  const { file } = table;
  const { coverFormat, coverRadius } = file.options;
  const distances = coverRadius === undefined ? undefined : new Distances(file, "distance table");
  const relation = distances ?? new Relation(file, coverFormat === "lists" ? "lists" : "pairs");
  const chosen = chosenColumns(table);
  const taken = distances ? distanceColumns(table) : [];
  const { columns, basis } = chosen ? { columns: chosen, basis: "option" as const } : findPair(table, isKnown, taken);
  const [first, second] = columns;
  if (chosen) relation.fixed = file.use("coverOrder") ?? "red-first";
  if (!coverFormat && !distances) checkNotLists(table, columns, isKnown);
  if (table.width > 2) file.note(`pairs from ${columnName(table, first)} and ${columnName(table, second)}`);
  const rulesFor: Plan["rulesFor"] = (column, survey) => coverRules(table, column, survey);
  const plan = pairPlan(table, "cover", { roles: relation.rolesOf(table, first, second), basis, isKnown, rulesFor });
  const measure = distances ? findMeasureColumn(table, "distance", columns) : -1;
  const read = distances && columnReader(table, "distance", measure);
  if (distances) {
    plan.roles.push(["distance", measure]);
    plan.unit = `that of ${columnName(table, measure)}`;
  }
  const widest = coverFormat || table.width > 2 ? Infinity : 2;
  const lone: number[] = [];
  const partnersIn = (cell = ""): string[] => (coverFormat === "lists" ? splitList(cell) : [cell]);
  const row = (cells: string[], line: number): void => {
    if (cells.length > widest) throw askSetsOrPairs(table, line);
    if (cells.length === 1 && !coverFormat && /\s/.test(cells[0]) && !isKnown(cells[0])) {
      const cause = `The row has only one name, ${quoteName(cells[0])}. Use the same delimiter on every row.`;
      throw file.ambiguous(cause, "delimiter", { space: "spaces separate names too" }, line);
    }
    const isLone = !cells[first] || !cells[second];
    if (isLone) lone.push(line);
    if (read && !isLone)
      distances?.addDistance(
        relation.first.add(cells[first]),
        relation.second.add(cells[second]),
        read(cells[measure], line),
      );
    else for (const name of partnersIn(cells[second])) relation.add(cells[first], name);
  };
  const leftOut = (cells: string[]): void => {
    relation.add(cells[first], undefined);
    for (const name of partnersIn(cells[second])) relation.add(undefined, name);
  };
  readByPlan(table, plan, { row, leftOut });
  if (lone.length > 0)
    file.warn(`A name has no partner on ${counted(lone.length, "row")}, from line ${lone[0]}. It was kept.`);
  return distances?.complete() ?? relation;
}

export function askSetsOrPairs({ file }: Table, line: number): Error {
  const choices = { sets: "a name, then all its partners", pairs: "a pair, then columns to ignore" };
  return file.ambiguous("The row has more than two cells.", "coverFormat", choices, line);
}
