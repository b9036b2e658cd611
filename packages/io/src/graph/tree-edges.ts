import { quoteName } from "@conrbds/core";
import { counted, someOf } from "@conrbds/core/internal";
import { columnsWith, type Plan } from "@conrbds/tables/plan";
import { columnLabel, columnName, dataColumns, lookUpColumn, numberReader } from "@conrbds/tables/table";
import { headingKey, isNumber } from "@conrbds/tables/words";
import type { NameSet } from "../join/name-set";
import type { Table, TextFile } from "../reading/reader";
import { type Candidate, chooseCosts, numbersAmong } from "./cost-choice";

export type TreeEdge = [source: string, target: string, cost?: number];
/** An edge's attributes, or its one number. */
export type EdgeFacts = Iterable<readonly [string, unknown]> | number;

/** What the one number of an edge is, in the formats that say. In the others it is a "weight". */
const NUMBER_NAMES: Record<string, string> = { SteinLib: "cost", DIMACS: "cost", "PSI-MITAB": "confidence" };

/** NetworkX ends a row with `{'weight': 2.5}`. */
function dictionaryIn(cells: string[]): [string, string][] {
  const pairs = cells.join(" ").matchAll(/'([^']+)': (?:np\.\w+\()?([^\s,)}]+)/g);
  return Array.from(pairs, ([, name, value]) => [name, value]);
}

/** Keeps every edge with its direction and its numbers, parallel ones too, until it is known which are the costs. */
export class TreeEdges {
  private readonly ends: number[] = [];
  private readonly oneWay: (boolean | undefined)[] = [];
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
    const taken = columnsWith(plan, "end", "score", "direction");
    const candidateAt = (column: number): Candidate & { column: number } => ({
      column,
      key: headingKey(table.header?.[column] ?? ""),
      name: columnName(table, column),
      reference: columnLabel(table, column),
      // The other numbers of STRING and BioGRID are ids and parts of the score.
      hasNumbers:
        table.column(column).some(isNumber) && (!plan.isStandard || /score/i.test(table.header?.[column] ?? "")),
    });
    const free = dataColumns(table).flatMap((column) => (taken.includes(column) ? [] : candidateAt(column)));
    const column = chooseCosts(file, free, (wanted) => {
      const named = lookUpColumn(table, wanted);
      return named === undefined || columnsWith(plan, "end").includes(named) ? undefined : candidateAt(named);
    })?.column;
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

  add(source: number, target: number, facts: EdgeFacts, isOneWay?: boolean): void {
    this.ends.push(source, target);
    const edge = this.oneWay.push(isOneWay) - 1;
    if (this.tableHasCosts === false) return;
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

  /** Chooses the costs. The edges can be listed once the vertices have their names. Nothing, if they are plain. */
  finish(
    format: string,
    distinct: number,
  ): { isDirected: boolean; hasCosts: boolean; list(vertices: NameSet): TreeEdge[] } | undefined {
    const { file, ends, oneWay } = this;
    const values = this.tableHasCosts === undefined ? this.chooseAttribute(format) : this.numbers;
    const [hasCosts, isDirected] = [values.length > 0, this.settleDirections()];
    if (!hasCosts && !isDirected) return undefined;
    // With their costs, even all pairs say something.
    if (hasCosts) file.measure = undefined;
    if (hasCosts && !isDirected && 2 * distinct < ends.length) file.note("the cheapest of duplicate edges kept");
    const list = (vertices: NameSet): TreeEdge[] =>
      oneWay.flatMap((isOneWay, edge): TreeEdge[] => {
        const [source, target] = [0, 1].map((end) => vertices.names[vertices.placeOf(ends[2 * edge + end])]);
        const cost = hasCosts ? numberOf(values[edge]) : undefined;
        if (cost !== undefined && !(cost >= 0 && cost < Infinity)) {
          const fault = values[edge] === undefined ? "has no cost" : `costs ${quoteName(String(values[edge]))}`;
          throw file.error(
            `The edge from ${quoteName(source)} to ${quoteName(target)} ${fault}. Give a number, 0 or more.`,
          );
        }
        const arc: TreeEdge = [source, target, cost];
        return isDirected && isOneWay === false ? [arc, [target, source, cost]] : [arc];
      });
    return { isDirected, hasCosts, list };
  }

  /** Directions count on request. An arc without its like in reverse is reported if nothing was said. */
  private settleDirections(): boolean {
    const { file, ends, oneWay } = this;
    if (file.options.directed === false) return Boolean(file.use("directed"));
    if (file.options.directed) return oneWay.some((isOneWay) => isOneWay !== false) && Boolean(file.use("directed"));
    if (file.options.command !== "steiner" || !oneWay.includes(true)) return false;
    const keyOf = (edge: number, from: number): string =>
      `${ends[2 * edge + from]} ${ends[2 * edge + 1 - from]} ${this.numbers[edge]}`;
    const arcs = new Set(oneWay.map((_isOneWay, edge) => keyOf(edge, 0)));
    const count = oneWay.filter((isOneWay, edge) => isOneWay && !arcs.has(keyOf(edge, 1))).length;
    const cause = `It gives ${counted(count, "edge")} a direction, which the tree may run against.`;
    if (count > 0) file.warn(cause, [{ directed: true }, "to follow directions"], [{ directed: false }, "to confirm"]);
    return false;
  }

  private chooseAttribute(format: string): unknown[] {
    const { file, attributes, numbers } = this;
    const wanted = file.options.edgeCostColumn;
    // Formats such as Pajek give 1 to an edge without a number, and --min-score has used up the only one.
    const saysNothing = numbers.every((value) => value === 1) || file.options.minScore !== undefined;
    if (numbers.length > 0 && (wanted !== undefined || !saysNothing))
      attributes.set(NUMBER_NAMES[format] ?? "weight", numbers);
    const candidates = Array.from(attributes, ([name, values]) => ({
      key: headingKey(name),
      name: quoteName(name),
      reference: name,
      hasNumbers: values.some((value) => !Number.isNaN(numberOf(value))),
    }));
    const chosen = chooseCosts(file, candidates, (name) => candidates.find(({ key }) => key === headingKey(name)));
    const unused = numbersAmong(candidates).filter((candidate) => candidate !== chosen);
    if (unused.length > 0 && file.options.minScore === undefined)
      file.note(`the edges' ${someOf(unused.map(({ reference }) => reference))} unused`);
    return (chosen && attributes.get(chosen.reference)) ?? [];
  }
}

export function numberOf(value: unknown): number {
  return typeof value === "number" || (typeof value === "string" && value.trim() !== "") ? Number(value) : Number.NaN;
}
