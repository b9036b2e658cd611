// SteinLib's STP format, the PACE 2018 format that is a part of it, and two variants from the 11th DIMACS challenge:
// prize-collecting trees (TP, RootP) and heaviest subgraphs (edges without costs, and T or TR with a weight).

import { quoteName } from "@conrbds/core";
import type { InputFile } from "@conrbds/tables/file";
import { checkDeclared, declaredCount, numberedIndex, numberedNames } from "../pairs/declared-counts";
import type { ReadOptions } from "../reading/options";
import { Reader, type TextFile } from "../reading/reader";
import { EdgeCollector, type Network } from "./network";

/** Nodes are named by their numbers in the file. */
export interface SteinerReading {
  /** Ready for `@conrbds/steiner`. Every node has the attribute `weight`, 0 unless the file gives one. */
  graph: { nodes: [number, { weight: number }][]; edges: [number, number, number][] };
  terminals: number[];
  /** True when the file has arcs. Each undirected edge is then listed in both directions. */
  directed: boolean;
  root?: number;
  warnings: string[];
}

export interface StpProblem extends Omit<SteinerReading, "warnings"> {
  variant: "terminals" | "prizes" | "subgraph";
  /** The prizes, or a subgraph's weights of either sign. */
  gains: Map<number, number>;
}

/** What only some variants have. */
type Feature = "costless edge" | "edge cost" | "arc" | "prize" | "vertex weight" | "node cost";

export const STP_OPENING = /^(33D32945|SECTION\s+(Graph|Comments?|Terminals|NodeWeights|Coordinates|Presolve|Tree)\b)/i;
/** Sections that say nothing about which tree is cheapest. */
const DESCRIPTIVE = new Set(["comment", "comments", "coordinates", "tree decomposition"]);
const KEYWORDS = new Map([
  ["graph", ["nodes", "edges", "arcs", "e", "a"]],
  ["terminals", ["terminals", "t", "root", "tp", "rootp", "tr"]],
  ["nodeweights", ["nw"]],
]);
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const CLASHES: [Feature, Feature, string][] = [
  ["prize", "vertex weight", "Prizes and the weights of a subgraph are mixed. Use TP for all of them, or T."],
  [
    "vertex weight",
    "edge cost",
    "A subgraph whose edges have weights too is not supported. If those are costs and this is a prize, write TP.",
  ],
  ["arc", "vertex weight", "A subgraph has no arcs. Write each edge with E."],
  ["node cost", "prize", "Node weights beside prizes are not supported. Remove one or the other."],
  ["node cost", "vertex weight", "The nodes have weights under Terminals already. Remove this section."],
];

export class StpParser {
  private line = 0;
  private section?: string;
  private readonly declared = new Map<string, { count: number; line: number }>();
  private readonly edges: [number, number, number][] = [];
  private readonly arcs: [number, number, number][] = [];
  private readonly terminals: number[] = [];
  private readonly weights: number[] = [];

  private readonly gains = new Map<number, number>();
  /** The first line that has each. */
  private readonly features = new Map<Feature, number>();
  /** The lines that the count of terminals includes. */
  private listed = 0;
  private root?: number;

  /** Whatever else the file holds is passed over. */
  private isGraphOnly = false;

  constructor(private readonly file: TextFile) {}

  private read(): void {
    let ended = false;
    this.file.requireWhole();
    for (const line of this.file.text.split("\n")) {
      this.line++;
      const fields = line.split("#", 1)[0].trim().split(/\s+/);
      const keyword = fields[0].toLowerCase();
      if (keyword === "") continue;
      if (ended) this.fail("The file goes on after EOF. Keep one instance in a file.");
      if (keyword === "eof") ended = true;
      else if (keyword === "section") this.open(fields.slice(1).join(" "));
      else if (keyword === "end") this.section = undefined;
      else if (this.section !== undefined) this.readLine(this.section, keyword, fields);
      else if (keyword !== "33d32945") {
        this.fail(
          `${quoteName(fields[0])} is outside any section. Give a SteinLib or PACE file, with "SECTION Graph".`,
        );
      }
    }
    if (this.section !== undefined && !ended) this.fail("The last section has no END. The file may be cut short.");
    if (!this.declared.has("nodes"))
      throw this.file.error('There is no "SECTION Graph". Give a SteinLib or PACE file.');
    // Some collections count their arcs under Edges.
    this.checkCount("edges", this.edges.length + (this.declared.has("arcs") ? 0 : this.arcs.length));
    this.checkCount("arcs", this.arcs.length);
  }

  private fail(message: string, line = this.line): never {
    throw this.file.error(message, line);
  }

  private open(name: string): void {
    this.section = name.toLowerCase();
    if (this.isGraphOnly) return;
    if (this.section === "presolve") this.file.warn("The Presolve section is ignored: its fixed cost is not added.");
    else if (!KEYWORDS.has(this.section) && !DESCRIPTIVE.has(this.section)) {
      this.fail(`The section ${quoteName(name)} is not supported. Remove it to solve the plain Steiner tree problem.`);
    }
  }

  private readLine(section: string, keyword: string, fields: string[]): void {
    const allowed = KEYWORDS.get(section);
    if (!allowed || (this.isGraphOnly && section !== "graph")) return;
    if (!allowed.includes(keyword)) {
      const list = allowed.join(", ").toUpperCase();
      this.fail(`${quoteName(fields[0])} is not supported here. Use ${list}.`);
    }
    if (keyword === "e" || keyword === "a") this.readLink(keyword, fields);
    else if (keyword === "tp" || keyword === "tr" || (keyword === "t" && fields.length === 3))
      this.readGain(keyword, fields);
    else if (fields.length !== 2) this.miscounted(fields, "one");
    else if (keyword === "t") {
      this.terminals.push(this.node(fields[1]));
      this.listed++;
    } else if (keyword === "nw") {
      this.weights.push(this.number(fields[1], "cost"));
      this.see("node cost");
    } else if (keyword === "root" || keyword === "rootp") {
      if (this.root !== undefined) this.fail("There is a second Root. Keep one.");
      this.root = this.node(fields[1]);
      if (keyword === "rootp") this.see("prize");
    } else this.declare(keyword, fields);
  }

  private see(feature: Feature): void {
    if (!this.features.has(feature)) this.features.set(feature, this.line);
  }

  private miscounted(fields: string[], wanted: string): never {
    this.fail(`${fields[0]} has ${fields.length - 1} values. Give ${wanted}.`);
  }

  private readLink(keyword: string, fields: string[]): void {
    const isCostless = keyword === "e" && fields.length === 3;
    if (fields.length !== 4 && !isCostless) this.miscounted(fields, "two nodes and a cost");
    const cost = isCostless ? 0 : this.number(fields[3], "cost");
    (keyword === "e" ? this.edges : this.arcs).push([this.node(fields[1]), this.node(fields[2]), cost]);
    if (keyword === "a") this.see("arc");
    else if (isCostless) this.see("costless edge");
    else if (cost > 0) this.see("edge cost");
  }

  private readGain(keyword: string, fields: string[]): void {
    const what = keyword === "tp" ? "prize" : "weight";
    if (fields.length !== 3) this.miscounted(fields, `a node and its ${what}`);
    const node = this.node(fields[1]);
    if (this.gains.has(node)) this.fail(`Node ${node} has a second ${what}. Keep one.`);
    this.gains.set(node, this.number(fields[2], what));
    if (keyword === "tr") this.terminals.push(node);
    this.see(keyword === "tp" ? "prize" : "vertex weight");
    this.listed++;
  }

  private declare(keyword: string, [name, count]: string[]): void {
    if (this.declared.has(keyword)) this.fail(`${name} is given twice. Keep one instance in a file.`);
    const limit = keyword === "edges" || keyword === "arcs" ? "pairs" : "names";
    this.declared.set(keyword, { count: declaredCount(this.file, count, limit, keyword, this.line), line: this.line });
  }

  private node(text: string): number {
    const count = this.declared.get("nodes")?.count;
    if (count === undefined) this.fail('The number of nodes is not known yet. Put a line such as "Nodes 10" first.');
    return numberedIndex(this.file, text, count, this.line) + 1;
  }

  private number(text: string, what: "cost" | "prize" | "weight"): number {
    const value = DECIMAL.test(text) ? Number(text) : Number.NaN;
    if (Number.isFinite(value) && (what === "weight" || text[0] !== "-")) return value;
    const range = what === "weight" ? "" : ", 0 or more,";
    return this.fail(`The ${what} is ${quoteName(text)}. Give a number${range} with a point for decimals.`);
  }

  private findVariant(): StpProblem["variant"] {
    const { features, gains, terminals } = this;
    for (const [first, second, message] of CLASHES)
      if (features.has(first) && features.has(second)) this.fail(message, features.get(first));
    if (features.has("vertex weight")) {
      const bare = terminals.find((node) => !gains.has(node));
      if (bare === undefined) return "subgraph";
      this.fail(`Other T lines give a weight, but "T ${bare}" has none. Add it.`, features.get("vertex weight"));
    }
    if (features.has("costless edge"))
      this.fail("E has 2 values. Give two nodes and a cost.", features.get("costless edge"));
    return features.has("prize") ? "prizes" : "terminals";
  }

  private checkCount(keyword: string, found: number, what = keyword): void {
    const declared = this.declared.get(keyword);
    if (declared) checkDeclared(this.file, declared.count, found, what, declared.line);
  }

  toNetwork(): Network {
    this.isGraphOnly = true;
    this.read();
    const edges = new EdgeCollector(this.file);
    for (const list of [this.edges, this.arcs]) {
      edges.areOneWay = list === this.arcs && list.length > 0;
      for (const [u, v, cost] of list) edges.add(u - 1, v - 1, this.features.has("costless edge") ? undefined : cost);
    }
    return { format: "SteinLib", names: numberedNames(this.declared.get("nodes")?.count ?? 0), edges };
  }

  toProblem(): StpProblem {
    this.read();
    const { edges, arcs, terminals, weights, gains, listed, root, declared, file } = this;
    if (!declared.has("terminals") && listed === 0)
      throw file.error('There are no terminals. List them in a "SECTION Terminals".');
    const variant = this.findVariant();
    // Collections of prize-collecting trees differ on whether the root is counted.
    const countsRoot = variant === "prizes" && root !== undefined && declared.get("terminals")?.count === listed + 1;
    if (!countsRoot) this.checkCount("terminals", listed);
    if (weights.length > 0) this.checkCount("nodes", weights.length, "node weights");
    const directed = arcs.length > 0;
    const reversed = directed ? edges.map(([u, v, cost]): [number, number, number] => [v, u, cost]) : [];
    const links = directed ? arcs.concat(edges, reversed) : edges;
    const used = new Set(root === undefined ? terminals : [root, ...terminals]);
    for (const [u, v] of links) used.add(u).add(v);
    for (const node of gains.keys()) used.add(node);
    if (variant === "subgraph" && gains.size < used.size)
      file.warn(`${used.size - gains.size} of the ${used.size} nodes have no weight, and so weigh 0.`);
    const nodes = Array.from(used, (node): [number, { weight: number }] => [node, { weight: weights[node - 1] ?? 0 }]);
    return { graph: { nodes, edges: links }, terminals, directed, root, variant, gains };
  }
}

/** Reads edges or arcs, terminals, a root and node weights. Other variants are refused. */
export async function readSteiner(file: InputFile, options: ReadOptions = {}): Promise<SteinerReading> {
  const reader = new Reader(options);
  const opened = await reader.open("instance", file);
  const { variant, gains, ...reading } = new StpParser(opened).toProblem();
  if (variant === "terminals") return { ...reading, warnings: reader.finish("part").warnings };
  const what = variant === "prizes" ? "prizes" : "the weights of a subgraph";
  throw opened.error(`It has ${what}, and only plain Steiner trees are read here. Use conrbds steiner.`);
}
