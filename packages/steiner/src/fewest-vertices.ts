import { type Adjacency, labelComponents, rowOf, type Steps, spanningTree, type WorkMeter } from "@conrbds/core";
import { checkAdjacency } from "@conrbds/core/internal";
import { TreeSearch } from "./search/tree-search";
import { type IndexedTree, outTreeSteps } from "./tables/out-tree";

export interface FewestVerticesProblem {
  /** Undirected: every edge is in the rows of both its ends. */
  graph: Adjacency;
  terminals: ArrayLike<number>;
  /** Vertices marked here may not be used. */
  excluded?: Uint8Array;
  /** A larger tree counts as none. A low value saves much work. */
  maxVertices?: number;
}

/** Beyond this many separate groups of terminals, the undirected solver's pruning repays its overhead. */
const MOST_PARTS_FOR_THE_TABLE = 7;

function noTree(status: IndexedTree["status"]): IndexedTree {
  return { status, vertices: [], edges: [], cost: Infinity };
}

function* searchWithPruning(
  { graph, excluded, maxVertices = Infinity }: FewestVerticesProblem,
  terminals: number[],
  meter: WorkMeter,
): Steps<number[] | "infeasible" | "unknown"> {
  const weights = new Float64Array(graph.offsets.length - 1);
  const ends: number[] = [];
  for (let v = 0; v < weights.length; v++) {
    for (const u of rowOf(graph, v)) if (u < v && !excluded?.[u] && !excluded?.[v]) ends.push(u, v);
  }
  const lengths = new Float64Array(ends.length / 2).fill(1);
  const problem = { ends: Int32Array.from(ends), lengths, weights, terminals, maxCost: maxVertices - 1 };
  const { status, tree } = yield* new TreeSearch(problem).run(meter);
  if (status === "infeasible") return status;
  return status === "optimal" && tree ? tree.vertices : "unknown";
}

/**
 * A tree on the fewest vertices that holds every terminal; its `cost` is that number. Exact. Adjacent terminals
 * count as one in the running time.
 */
export function* fewestVerticesSteps(problem: FewestVerticesProblem, meter: WorkMeter): Steps<IndexedTree> {
  checkAdjacency(problem?.graph);
  const { graph, excluded, maxVertices = Infinity } = problem;
  const terminals = [...new Set(Array.from(problem.terminals))];
  if (terminals.length > maxVertices || terminals.some((terminal) => excluded?.[terminal])) {
    return noTree("infeasible");
  }
  const optional = new Uint8Array(graph.offsets.length - 1).fill(1);
  for (const terminal of terminals) optional[terminal] = 0;
  const { labels } = labelComponents(graph, optional);
  const leaders = [...new Map(terminals.map((terminal) => [labels[terminal], terminal])).values()];
  let vertices = terminals;
  if (leaders.length > MOST_PARTS_FOR_THE_TABLE) {
    const found = yield* searchWithPruning(problem, terminals, meter);
    if (typeof found === "string") return noTree(found);
    vertices = found;
  } else if (leaders.length > 1) {
    const vertexCosts = Float64Array.from(optional, (cost, v) => (excluded?.[v] ? Infinity : cost));
    const maxCost = maxVertices - terminals.length;
    const tree = yield* outTreeSteps(
      { arcs: graph, terminals: leaders, roots: [leaders[0]], vertexCosts, maxCost },
      meter,
    );
    if (tree.status !== "optimal") return noTree(tree.status);
    vertices = [...new Set([...terminals, ...tree.vertices])];
  }
  const edges = spanningTree(graph, vertices);
  const ordered = [...vertices.slice(0, 1), ...edges.map(([, child]) => child)];
  return { status: "optimal", vertices: ordered, edges, cost: ordered.length };
}
