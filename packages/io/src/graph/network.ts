import { type Adjacency, type NameTable, PairList } from "@conrbds/core";
import { counted } from "@conrbds/core/internal";
import { checkLimit, type JsonObject, LIMITS } from "@conrbds/tables/file";
import type { Measure } from "@conrbds/tables/table";
import type { NameSet, Naming } from "../join/name-set";
import { warnOfLinks } from "../pairs/pair-plan";
import type { TextFile } from "../reading/reader";
import { type EdgeFacts, TreeEdges } from "./tree-edges";

/** What every graph reader gives. */
export interface Network {
  format: string;
  names: string[];
  /** Of `names`, if the reader has made it. */
  table?: NameTable;
  /** Other ways to name the same vertices, such as their ids where labels name them. */
  otherNamings?: Naming[];

  suggestColumns?: NameSet["suggestColumns"];
  edges: EdgeCollector;
  nodes?: NodeRecord[];
}

export interface NodeRecord {
  attributes: JsonObject;
  line?: number;
}

/** Gathers edges between numbered vertices, applies `minScore` or `linkRadius`, and counts what is dropped. */
export class EdgeCollector {
  /** What an edge's number is needed as, if at all. */
  readonly measure?: Measure;
  /** For a tree, which needs each edge as it is listed. */
  readonly listed?: TreeEdges;
  /** What the file says of the edges that follow, if anything. */
  areOneWay?: boolean;
  private readonly pairs = new PairList();
  private readonly least: number;
  private readonly most: number;
  private loops = 0;
  private dropped = 0;
  private lowest = Infinity;
  private highest = -Infinity;

  constructor(private readonly file: TextFile) {
    const [minScore, linkRadius] = [file.use("minScore"), file.use("linkRadius")];
    this.measure = minScore !== undefined ? "score" : linkRadius !== undefined ? "distance" : undefined;
    [this.least, this.most] = [minScore ?? -Infinity, linkRadius ?? Infinity];
    if (file.options.command) this.listed = new TreeEdges(file);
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
      this.listed?.add(source, target, facts ?? value, this.areOneWay);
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
    if (lowest > highest)
      throw file.refusal("No edge has a score for --min-score.", [{ scoreColumn: "" }, "to name it"]);
    const range = `The scores run from ${lowest} to ${highest}`;
    if (this.pairs.length + this.loops === 0)
      throw file.error(`${range}, so --min-score ${least} leaves no edge. Lower it.`);
    if (dropped === 0) file.warn(`${range}, so --min-score ${least} drops no edge.`);
    else file.note(`${counted(dropped, "edge")} not scoring ${least} dropped`);
  }

  private reportRadius(graph: Adjacency, vertexCount: number): void {
    const { file, lowest, highest, dropped, pairs } = this;
    if (lowest > highest)
      throw file.refusal("No edge has a distance for --link-radius.", [{ distanceColumn: "" }, "to name it"]);
    warnOfLinks(file, graph, pairs.length, dropped + pairs.length >= vertexCount * (vertexCount - 1));
  }
}
