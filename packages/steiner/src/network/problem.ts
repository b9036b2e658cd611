import { type Draft, deleteEdge, makeTerminal } from "./draft";

/**
 * The cheapest tree, counting the lengths of its edges and the weights of its vertices. It may be empty if there are
 * neither terminals nor roots.
 */
export interface TreeProblem {
  /** Edge e joins `ends[2e]` and `ends[2e + 1]`. */
  ends: Int32Array;
  /** 0 or more. */
  lengths: Float64Array;
  /** Below 0 for a prize. */
  weights: Float64Array;
  terminals: readonly number[];
  /** Nonzero for a vertex that may not be used. */
  excluded?: Uint8Array;
  /** Asks for an out-tree. Nonzero for an edge that leads only from its first end to its second. */
  oneWay?: Uint8Array;
  /** The vertices that may be an out-tree's root. Default: all. */
  roots?: readonly number[];
  /** The tree's loads may add up to `room`. All are whole numbers, 0 or more, and the room is below 2^53. */
  capacity?: {
    loads: Float64Array;
    room: number;
    /** A second limit. Alone, it is quicker as a room with loads of 1. */
    mostVertices?: number;
  };
  /** A dearer tree is of no interest. */
  maxCost?: number;
}

export type TreeStatus = "optimal" | "feasible" | "infeasible" | "unknown";

export function mayBeEmpty({ terminals, roots }: TreeProblem): boolean {
  return terminals.length === 0 && !roots;
}

/** Whether the tree needs a vertex of our own above its possible roots. */
export function needsSource({ oneWay, roots }: TreeProblem): boolean {
  return oneWay !== undefined && roots?.length !== 1;
}

/**
 * Adds a source with an arc to each possible root, at a `toll` so high that no best tree pays it twice. A sink below
 * all the roots makes it pay once. The source's arcs follow the input's edges, in the order of the roots.
 */
function withSource(problem: TreeProblem, toll: number): TreeProblem {
  const { ends, lengths, weights, terminals, oneWay, capacity } = problem;
  const [source, sink] = [weights.length, weights.length + 1];
  const roots = problem.roots ?? [...weights.keys()];
  const last = terminals.length > 0 ? [] : roots;
  const added = [...roots.flatMap((root) => [source, root]), ...last.flatMap((root) => [root, sink])];
  const tolls = [...roots.map(() => toll), ...last.map(() => 0)];
  return {
    ...problem,
    ends: Int32Array.from([...ends, ...added]),
    lengths: Float64Array.from([...lengths, ...tolls]),
    weights: Float64Array.from([...weights, 0, 0]),
    terminals: terminals.length > 0 ? terminals : [sink],
    oneWay: Uint8Array.from([...(oneWay ?? []), ...tolls.map(() => 1)]),
    roots: [source],
    capacity: capacity && {
      loads: Float64Array.from([...capacity.loads, 0, 0]),
      room: capacity.room,
      mostVertices: (capacity.mostVertices ?? Infinity) + (terminals.length > 0 ? 1 : 2),
    },
  };
}

/** Every tree of the draft costs what it does in the problem, but for those that have two roots and cost over `toll`. */
export function draftFor(given: TreeProblem, toll: number): Draft {
  const problem = needsSource(given) ? withSource(given, toll) : given;
  const { ends, lengths, weights, terminals, excluded, oneWay, roots = [], capacity } = problem;
  const draft: Draft = {
    ends: ends.slice(),
    closed: new Uint8Array(ends.length),
    lengths: lengths.slice(),
    origins: new Array(lengths.length),
    weights: weights.slice(),
    loads: capacity?.loads.slice() ?? new Float64Array(weights.length),
    contents: new Array(weights.length),
    isTerminal: new Uint8Array(weights.length),
    root: oneWay ? roots[0] : -1,
    room: capacity?.room ?? Infinity,
    slots: capacity?.mostVertices ?? Infinity,
    fixedCost: problem === given ? 0 : -toll,
    fixed: undefined,
  };
  for (let e = 0; e < lengths.length; e++) {
    if (ends[2 * e + 1] < given.weights.length) draft.origins[e] = e;
    if (oneWay?.[e]) draft.closed[2 * e] = 1;
    if (excluded?.[ends[2 * e]] || excluded?.[ends[2 * e + 1]]) deleteEdge(draft, e);
  }
  for (let v = 0; v < given.weights.length; v++) if (!excluded?.[v]) draft.contents[v] = ~v;
  for (const v of [...terminals, ...roots]) {
    makeTerminal(draft, v);
    if (excluded?.[v]) draft.room = -1;
  }
  return draft;
}

/**
 * A tree has one edge fewer than vertices, so a length that all edges share can move to the vertices. Many prizes then
 * turn out to be none, which the reductions need to see.
 */
export function shiftCommonLength(draft: Draft): void {
  const { ends, lengths, weights, isTerminal } = draft;
  let common = Infinity;
  for (let e = 0; e < lengths.length; e++) if (ends[2 * e] >= 0) common = Math.min(common, lengths[e]);
  if (common === 0 || common === Infinity || !weights.some((weight) => weight < 0)) return;
  for (let e = 0; e < lengths.length; e++) lengths[e] -= common;
  draft.fixedCost -= common;
  for (let v = 0; v < weights.length; v++) {
    if (isTerminal[v]) draft.fixedCost += common;
    else weights[v] += common;
  }
}
