import { type Adjacency, NameTable, PairList, rowOf } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { type Choice, LIMITS } from "@conrbds/tables";
import { checkLimit, type IsKnown, type TextFile } from "@conrbds/tables/internal";
import type { RedFacts } from "../amounts/facts";
import { EdgeCosts, type EdgeFacts } from "../trees/edge-costs";

/** What every graph reader gives. */
export interface Network {
  format: string;
  names: string[];
  /** Other ways to name the same vertices, such as their ids where labels name them. A cover may use any. */
  otherNames?: string[][];
  /** The two other columns of a table that hold most of the wanted names, and how many. */
  otherEnds?(isWanted: IsKnown): { choice: Choice; found: number } | undefined;
  edges: EdgeCollector;
  /** From the attributes of its nodes. */
  facts?: RedFacts;
}

export interface NamedGraph {
  names: string[];
  graph: Adjacency;
  /** After a renaming, what each of the earlier vertices is now called. */
  newNames?: readonly string[];
}

/** Gathers edges between numbered vertices, applies `minScore` or `linkRadius`, and counts what is dropped. */
export class EdgeCollector {
  /** What an edge's number is needed as, if at all. */
  readonly measure?: "score" | "distance";
  readonly costs?: EdgeCosts;
  private readonly pairs = new PairList();
  private readonly least: number;
  private readonly most: number;
  private loops = 0;
  private dropped = 0;
  private lowest = Infinity;
  private highest = -Infinity;

  constructor(private readonly file: TextFile) {
    const { minScore, linkRadius } = file.options;
    this.measure = minScore !== undefined ? "score" : linkRadius !== undefined ? "distance" : undefined;
    [this.least, this.most] = [minScore ?? -Infinity, linkRadius ?? Infinity];
    if (file.tree && file.tree.edgeCost === undefined) this.costs = new EdgeCosts(file);
  }

  /** An edge without a number meets no threshold. Its cost, if one is wanted, is that number unless `facts` are given. */
  add(source: number, target: number, value = Number.NaN, facts?: EdgeFacts): void {
    if (this.measure !== undefined) {
      if (value < this.lowest) this.lowest = value;
      if (value > this.highest) this.highest = value;
      if (!(value >= this.least && value <= this.most)) {
        this.dropped++;
        return;
      }
    }
    if (source === target) this.loops++;
    else {
      this.pairs.add(source, target);
      this.costs?.add(source, target, facts ?? value);
    }
    if (this.pairs.length > LIMITS.pairs) checkLimit("pairs", this.pairs.length, "edges", { file: this.file.name });
  }

  toGraph(vertexCount: number): Adjacency {
    const graph = this.pairs.toGraph(vertexCount);
    const repeats = this.pairs.length - graph.targets.length / 2;
    if (this.measure === "distance") this.reportRadius(graph, vertexCount);
    else {
      if (this.loops > 0) this.file.note(`${counted(this.loops, "loop")} dropped`);
      if (repeats > 0) this.file.note(`${counted(repeats, "duplicate edge")} dropped`);
      if (this.measure) this.reportThreshold();
    }
    return graph;
  }

  private reportThreshold(): void {
    const { file, least, lowest, highest, dropped } = this;
    if (lowest > highest) throw file.error("No edge has a score for --min-score. Name its column with --score-column.");
    const range = `The scores run from ${lowest} to ${highest}`;
    if (this.pairs.length + this.loops === 0)
      throw file.error(`${range}, so --min-score ${least} leaves no edge. Lower it.`);
    if (dropped === 0) file.warn(`${range}, so --min-score ${least} drops no edge.`);
    else file.note(`${counted(dropped, "edge")} not scoring ${least} dropped`);
  }

  private reportRadius(graph: Adjacency, vertexCount: number): void {
    const { file, lowest, highest, dropped, pairs } = this;
    if (lowest > highest)
      throw file.error("No edge has a distance for --link-radius. Name its column with --distance-column.");
    warnOfLinks(file, graph, pairs.length, dropped + pairs.length >= vertexCount * (vertexCount - 1));
  }
}

/** `arcs` counts the ordered pairs within the link radius. */
export function warnOfLinks(file: TextFile, graph: Adjacency, arcs: number, listsBothWays: boolean): void {
  const oneWay = graph.targets.length - arcs;
  file.note(`sites within ${file.options.linkRadius} joined`);
  if (arcs === 0 && graph.offsets.length > 2) file.warn("No two sites are within --link-radius of each other.");
  if (listsBothWays && oneWay > 0)
    file.warn(`Joined, though within --link-radius in one direction only: ${counted(oneWay, "pair")}.`);
}

/** The same edges on more vertices. */
export function withIsolated({ offsets, targets }: Adjacency, vertexCount: number): Adjacency {
  const longer = new Int32Array(vertexCount + 1).fill(targets.length);
  longer.set(offsets);
  return { offsets: longer, targets };
}

/** Vertices that get the same name become one. */
export function renamed(graph: Adjacency, names: readonly string[]): NamedGraph {
  const table = new NameTable();
  const indices = names.map((name) => table.add(name));
  if (table.names.length === names.length) return { names: table.names, graph, newNames: names };
  const edges = new PairList();
  indices.forEach((index, vertex) => {
    for (const other of rowOf(graph, vertex)) if (indices[other] > index) edges.add(index, indices[other]);
  });
  return { names: table.names, graph: edges.toGraph(table.names.length), newNames: names };
}

/** The first few pairs of a graph or a cover, by name. */
export function firstPairs(rows: Adjacency, from: readonly string[], to: readonly string[]): string[][] {
  const pairs: string[][] = [];
  for (let i = 0; i < from.length && pairs.length < 3; i++)
    for (const j of rowOf(rows, i).subarray(0, 3 - pairs.length)) pairs.push([from[i], to[j]]);
  return pairs;
}
