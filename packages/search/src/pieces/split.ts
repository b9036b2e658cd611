// Finds the parts of a rooted kernel that share no blue and cannot help each other to reach the root. Required reds
// that touch count as one. What hangs from such a red alone may treat it as the root, since it will be joined anyway.
import { type Adjacency, labelComponents, PairList, type Problem, rowOf } from "@conrbds/core";
import { IN, type Kernel, LONGEST_SCAN } from "../kernel/kernel";
import { LowPoints } from "../kernel/low-points";

/** For each red, the first of the required reds that it is contracted with, or itself. */
function findLeaders({ redCount, offsets, targets, marks }: Kernel): Int32Array {
  const isFree = marks.slice(0, redCount).map((mark) => Number(mark !== IN));
  const { labels } = labelComponents({ offsets: offsets.subarray(0, redCount + 1), targets }, isFree);
  const firsts: number[] = [];
  return labels.map((label, red) => {
    if (label === firsts.length) firsts.push(red);
    return label < 0 ? red : firsts[label];
  });
}

/** The graph on the leaders, less the edges between two neighbours of one required red, which nothing needs. */
function contract(kernel: Kernel, leaders: Int32Array): Adjacency {
  const { redCount, marks, offsets, requiredCount } = kernel;
  const edges = new PairList();
  const besides = new Int32Array(redCount).fill(-1);
  for (let red = 0; red < redCount; red++) {
    if (marks[red] === IN) continue;
    const neighbours = rowOf(kernel, red);
    for (const next of neighbours) if (marks[next] === IN) besides[leaders[next]] = red;
    const isBeside = (other: number): boolean => besides[leaders[other]] === red;
    const isNeedless = (next: number): boolean =>
      requiredCount > 0 && offsets[next + 1] - offsets[next] <= LONGEST_SCAN && rowOf(kernel, next).some(isBeside);
    for (const next of neighbours) {
      if (marks[next] === IN) edges.add(red, leaders[next]);
      else if (next > red && !isNeedless(next)) edges.add(red, next);
    }
  }
  return edges.toGraph(redCount);
}

export class Split {
  /** The reds of each piece that has a free one, ascending. The smallest piece comes first. */
  readonly pieces: number[][];
  private readonly graph: Adjacency;
  /** For each red, the required red that its part hangs from, or −1. */
  private readonly anchors: Int32Array;
  private readonly places: Int32Array;

  /** The kernel must be rooted and freshly restricted. */
  constructor(private readonly kernel: Kernel) {
    const { redCount, blueCount, covererOffsets, coverers, marks } = kernel;
    this.graph = contract(kernel, findLeaders(kernel));
    this.anchors = new Int32Array(redCount).fill(-1);
    this.places = new Int32Array(redCount);
    const links = this.linkParts();
    for (let blue = 0; blue < blueCount; blue++) {
      for (let i = covererOffsets[blue] + 1; i < covererOffsets[blue + 1]; i++) links.add(coverers[i - 1], coverers[i]);
    }
    const { labels, count } = labelComponents(links.toGraph(redCount));
    const pieces = Array.from({ length: count }, (): number[] => []);
    for (let red = 0; red < redCount; red++) pieces[labels[red]].push(red);
    this.pieces = pieces.filter((reds) => reds.some((red) => marks[red] !== IN)).sort((a, b) => a.length - b.length);
  }

  /** Ties each red to its parent in a depth-first tree, unless that is the root or a required cut vertex above it. */
  private linkParts(): PairList {
    const { redCount, touchesRoot, marks } = this.kernel;
    const everyRed = Int32Array.from(this.anchors.keys());
    const walk = new LowPoints();
    walk.search({ ...this.graph, touchesRoot, rooted: true }, { items: everyRed, places: everyRed, size: redCount });
    const { reds, parents, lows } = walk;
    const links = new PairList();
    for (let at = 1; at <= walk.count; at++) {
      if (parents[at] === 0) continue;
      const parent = reds[parents[at]];
      const hangs = marks[parent] === IN && lows[at] >= parents[at];
      this.anchors[reds[at]] = hangs ? parent : this.anchors[parent];
      if (!hangs) links.add(reds[at], parent);
    }
    return links;
  }

  /** The cheapest reds that cover all of a piece. They keep their order, and one more stands for the root. */
  problemOf(reds: number[]): Problem {
    const { kernel, graph, anchors, places } = this;
    const { coverOffsets, coverBlues, touchesRoot, marks, own } = kernel;
    const root = reds.length;
    for (const [place, red] of reds.entries()) places[red] = place;
    const edges = new PairList();
    const incidences = new PairList();
    const blues = new Map<number, number>();
    const cover = (red: number, blue: number): void => {
      if (!blues.has(blue)) blues.set(blue, blues.size);
      incidences.add(places[red], blues.get(blue) as number);
    };
    for (const red of reds) {
      if (touchesRoot[red]) edges.add(places[red], root);
      for (const next of rowOf(graph, red)) {
        if (next === anchors[red]) edges.add(places[red], root);
        else if (anchors[next] !== red) edges.add(places[red], places[next]);
      }
      for (let i = coverOffsets[red]; i < coverOffsets[red + 1]; i++) cover(red, coverBlues[i]);
      if (own[red] > 0) cover(red, ~red);
    }
    const instance = {
      reds: Array<string>(root + 1).fill(""),
      blues: Array<string>(blues.size).fill(""),
      graph: edges.toGraph(root + 1),
      cover: incidences.toRows(root + 1),
      weights: new Float64Array(blues.size).fill(1),
      ...(kernel.hasCosts && { costs: Float64Array.from([...reds.map((red) => kernel.costs[red]), 0]) }),
    };
    const required = reds.filter((red) => marks[red] === IN).map((red) => places[red]);
    return { instance, t: blues.size, required: [root, ...required], forbidden: [] };
  }
}
