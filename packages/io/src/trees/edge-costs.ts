import { NameTable, quoteName } from "@conrbds/core";
import { someOf } from "@conrbds/core/internal";
import {
  columnName,
  columnsWith,
  dataColumns,
  headingKey,
  isNumber,
  lookUpColumn,
  numberReader,
  type Plan,
  type Table,
  type TextFile,
} from "@conrbds/tables/internal";
import { type Candidate, chooseCosts, numbersAmong } from "./cost-choice";

export type CostedEdge = [source: string, target: string, cost: number];
/** An edge's attributes, or its one number. */
export type EdgeFacts = Iterable<readonly [string, unknown]> | number;

/** What the one number of an edge is, in the formats that say. In the others it is a "weight". */
const MEANINGS: Record<string, string> = { SteinLib: "cost", DIMACS: "cost", "PSI-MITAB": "confidence" };

/** NetworkX ends a row with `{'weight': 2.5}`. */
function dictionaryIn(cells: string[]): [string, string][] {
  const pairs = cells.join(" ").matchAll(/'([^']+)': (?:np\.\w+\()?([^\s,)}]+)/g);
  return Array.from(pairs, ([, name, value]) => [name, value]);
}

/** Keeps the numbers of every edge, parallel ones too, until it is known which are the costs. */
export class EdgeCosts {
  private readonly ends: number[] = [];
  private readonly numbers: number[] = [];
  /** By name in lower case, with a place for each edge. */
  private readonly attributes = new Map<string, unknown[]>();
  /** A table is known to have costs, or none, before its rows are read. */
  private tableHasCosts?: boolean;

  constructor(private readonly file: TextFile) {}

  /** Gives the column of costs, if there is one, its role in the plan, and returns what reads a row's facts. */
  planFor(table: Table, plan: Plan): ((cells: string[], line: number) => EdgeFacts) | undefined {
    const { file } = this;
    if (!table.header && table.sample.every(({ cells }) => cells[2]?.startsWith("{"))) {
      for (let column = 2; column < table.width; column++) plan.roles.push(["cost", column]);
      return (cells) => dictionaryIn(cells.slice(2));
    }
    const taken = columnsWith(plan, "end", "score");
    const candidateAt = (column: number): Candidate & { column: number } => ({
      column,
      key: headingKey(table.header?.[column] ?? ""),
      name: columnName(table, column),
      reference: table.header?.[column] || String(column + 1),
      // The other numbers of STRING and BioGRID are ids and parts of the score.
      hasNumbers:
        table.column(column).some(isNumber) && (!plan.isStandard || /score/i.test(table.header?.[column] ?? "")),
    });
    const wanted = file.tree?.costColumn;
    const named = wanted === undefined ? undefined : lookUpColumn(table, wanted);
    const free = dataColumns(table).flatMap((column) => (taken.includes(column) ? [] : candidateAt(column)));
    if (wanted !== undefined && (named === undefined || columnsWith(plan, "end").includes(named)))
      throw this.unknownColumn(wanted, free);
    const column = chooseCosts(file, free, named === undefined ? undefined : candidateAt(named))?.column;
    this.tableHasCosts = column !== undefined;
    if (column === undefined) return undefined;
    plan.roles.push(["cost", column]);
    const read = numberReader(table, table.column(column));
    return (cells, line) => {
      const cost = read(cells[column], "cost", line);
      if (cost < 0) throw file.error(`The cost is ${cost}. Give 0 or more.`, line);
      return cost;
    };
  }

  add(source: number, target: number, facts: EdgeFacts): void {
    if (this.tableHasCosts === false) return;
    const edge = this.ends.push(source, target) / 2 - 1;
    if (typeof facts === "number") {
      if (!Number.isNaN(facts)) this.numbers[edge] = facts;
      return;
    }
    for (const [name, value] of facts) {
      if (value === undefined || value === null || value === "") continue;
      const values = this.attributes.get(name.toLowerCase()) ?? [];
      values[edge] = value;
      this.attributes.set(name.toLowerCase(), values);
    }
  }

  /** The edges with their costs, unless the file gives none. `distinct` counts the pairs that are joined. */
  finish(format: string, listed: readonly string[], distinct: number): CostedEdge[] | undefined {
    const { file, ends } = this;
    const values = this.tableHasCosts === undefined ? this.chooseAttribute(format) : this.numbers;
    if (values.length === 0) return undefined;
    // With their costs, even all pairs say something.
    file.measure = undefined;
    if (2 * distinct < ends.length) file.note("the cheapest of duplicate edges kept");
    // Several proteins may have one gene's name.
    const table = new NameTable();
    const names = listed.map((name) => table.names[table.add(name)]);
    return Array.from({ length: ends.length / 2 }, (_, edge) => {
      const [source, target, value] = [names[ends[2 * edge]], names[ends[2 * edge + 1]], values[edge]];
      const cost = numberOf(value);
      if (cost >= 0 && cost < Infinity) return [source, target, cost];
      const fault = value === undefined ? "has no cost" : `costs ${quoteName(String(value))}`;
      throw file.error(
        `The edge from ${quoteName(source)} to ${quoteName(target)} ${fault}. Give a number, 0 or more.`,
      );
    });
  }

  private chooseAttribute(format: string): unknown[] {
    const { file, attributes, numbers } = this;
    const wanted = file.tree?.costColumn;
    // Formats such as Pajek give 1 to an edge without a number, and --min-score has used up the only one.
    const saysNothing = numbers.every((value) => value === 1) || file.options.minScore !== undefined;
    if (numbers.length > 0 && (wanted !== undefined || !saysNothing))
      attributes.set(MEANINGS[format] ?? "weight", numbers);
    const candidates = Array.from(attributes, ([name, values]) => ({
      key: headingKey(name),
      name: quoteName(name),
      reference: name,
      hasNumbers: values.some((value) => !Number.isNaN(numberOf(value))),
    }));
    const named = candidates.find(({ key }) => wanted !== undefined && key === headingKey(wanted));
    if (wanted !== undefined && !named) throw this.unknownColumn(wanted, candidates);
    const chosen = chooseCosts(file, candidates, named);
    const unused = numbersAmong(candidates).filter((candidate) => candidate !== chosen);
    if (unused.length > 0 && file.options.minScore === undefined)
      file.note(`the edges' ${someOf(unused.map(({ reference }) => reference))} unused`);
    return (chosen && attributes.get(chosen.reference)) ?? [];
  }

  private unknownColumn(wanted: string, candidates: Candidate[]): Error {
    const known = numbersAmong(candidates).map(({ reference }) => reference);
    const remedy = known.length > 0 ? `Give one of ${someOf(known, 12)}.` : "They have none: give --edge-cost instead.";
    return this.file.error(`--cost-column asks for ${quoteName(wanted)}, which is no number of the edges. ${remedy}`);
  }
}

function numberOf(value: unknown): number {
  return typeof value === "number" || (typeof value === "string" && value.trim() !== "") ? Number(value) : Number.NaN;
}
