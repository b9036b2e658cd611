import { expect } from "vitest";

const graphOf = (text) => ({ edges: text.split(" ").map((edge) => [...edge]) });
const path = { graph: graphOf("ab bc cd"), cover: { a: [1, 2, 3], b: [], c: [3], d: [4, 5] } };
const islands = { graph: graphOf("ab cd"), cover: { a: [1], b: [2], c: [3, 4], d: [5] } };
const star = { graph: graphOf("ha hb hc"), cover: { a: [1], b: [2], c: [3] } };
const untidy = { graph: graphOf("aa ab ba ab bb"), cover: { a: [1, 1], b: [2] } };
const nothing = { graph: { edges: [] }, cover: {} };
const because = (pattern) => ({ status: "infeasible", reason: expect.stringMatching(pattern) });

/** Title, input of `createInstance`, question, and fields of the result. All weights are 1. */
export const edgeCases = [
  ["k = 0", path, { k: 0 }, { status: "optimal", selected: [], bound: 0 }],
  ["t = 0", path, { t: 0 }, { status: "optimal", selected: [], bound: 0 }],
  ["k = 0 and t = 0", path, { k: 0, t: 0 }, { status: "feasible", selected: [] }],
  ["k = 0 and t = 1", path, { k: 0, t: 1 }, because(/k = 0/)],
  ["t = 0 with required reds", path, { t: 0, required: ["a", "c"] }, { size: 3 }],
  ["k above the vertex count", path, { k: 1e9 }, { covered: 5, size: 4 }],
  ["a share as t", path, { t: "60%" }, { selected: ["a"], question: { t: 3 } }],
  ["a fractional t", path, { t: 3.5 }, { size: 4 }],
  ["no reds", nothing, { k: 3 }, { status: "optimal", covered: 0, total: 0 }],
  ["no reds and t = 100%", nothing, { t: "100%" }, { status: "optimal", size: 0 }],
  ["no blues", { graph: graphOf("ab"), cover: {} }, { k: 2 }, { selected: [], bound: 0 }],
  ["every red forbidden", untidy, { k: 2, forbidden: ["a", "b"] }, { selected: [], bound: 0 }],
  ["loops and repeated edges", untidy, { k: 2 }, { covered: 2, size: 2 }],
  ["a disconnected graph", islands, { k: 4 }, { selected: ["c", "d"], covered: 3 }],
  ["no graph", { cover: path.cover }, { k: 2 }, { selected: ["a", "d"], tree: [] }],
  ["t above the total", path, { t: 6 }, because(/together weigh 5/)],
  ["t above the coverable", path, { t: 4, forbidden: ["d"] }, because(/Without the forbidden.* is 3/)],
  ["t above every component", islands, { t: 4 }, because(/2 components.* covers 3/)],
  ["t above the required red's component", islands, { t: 3, required: ["a"] }, because(/"a" covers 2/)],
  ["t above what k can cover", path, { k: 3, t: 4 }, because(/k = 3 reaches t = 4/)],
  ["required reds apart", islands, { k: 4, required: ["a", "c"] }, because(/"a" and "c" are in different/)],
  ["required reds cut off", path, { t: 1, required: ["a", "d"], forbidden: ["b"] }, because(/through a forbidden/)],
  ["required reds too far", path, { k: 3, required: ["a", "d"] }, because(/takes 4 reds/)],
  ["more required reds than k", path, { k: 1, required: ["a", "b"] }, because(/2 reds are required/)],
  ["required reds joinable only in pairs", star, { k: 3, required: ["a", "b", "c"] }, because(/the 3 required/)],
];

const priced = (input, costs, defaultCost = 1) => ({ ...input, costs, defaultCost });
const free = priced(path, {}, 0);
/** From a to c by the dear b, or round by the cheap x and y. */
const ring = priced({ graph: graphOf("ab bc ax xy yc"), cover: { a: [1], c: [2] } }, { b: 10 });
const leaves = ["a", "b", "c"];

export const equalCostCases = [
  ["a budget without costs", path, { budget: 3.5 }, { covered: 3, cost: 1, question: { budget: 3.5 } }],
  ["a budget that is a decimal sum", priced(path, {}, 0.1), { budget: 0.4 }, { covered: 5, cost: 0.4 }],
  ["costs of a third", priced(path, {}, 1 / 3), { budget: 4 / 3 }, { covered: 5 }],
  ["a budget that buys nothing", priced(path, {}, 5), { budget: 4 }, { selected: [], cost: 0, bound: 0 }],
  ["t with such a budget", priced(path, {}, 5), { budget: 4, t: 1 }, because(/Every red costs more/)],
  ["free reds and no budget at all", free, { budget: 0 }, { covered: 5, cost: 0 }],
  ["the cheapest of free reds", free, { t: 5 }, { status: "optimal", cost: 0, bound: 0, gap: 0 }],
  ["the cheapest connection of free reds", free, { t: 0, required: ["a", "c"] }, { size: 3, bound: 0 }],
  ["the cheapest at equal costs", priced(path, {}, 2.5), { t: 5 }, { cost: 10, bound: 10 }],
  ["t above what a budget can cover", path, { budget: 3, t: 4 }, because(/budget of 3 reaches t = 4/)],
  ["a required red above the budget", path, { budget: 0.5, required: ["a"] }, because(/"a" costs 1, more/)],
  ["a star above the budget", priced(star, {}, 2), { budget: 7, required: leaves }, because(/connection.* costs 8,/)],
];

export const costCases = [
  ["a budget of 0 and some free reds", priced(path, { a: 0, b: 0 }), { budget: 0 }, { selected: ["a"], cost: 0 }],
  ["decimals that add up to the budget", priced(untidy, { a: 0.1, b: 0.2 }), { budget: 0.3 }, { cost: 0.3 }],
  ["a cheap way round", ring, { t: 2 }, { size: 4, cost: 4 }],
  ["k alone, which ignores costs", ring, { k: 3 }, { covered: 2, cost: 12 }],
  ["the cheapest connection", ring, { t: 0, required: ["a", "c"] }, { cost: 4, bound: 4 }],
  ["a pair above the budget", ring, { budget: 3, required: ["a", "c"] }, because(/connection.* costs 4, more.* of 3/)],
  ["a path that is short or cheap", ring, { k: 3, budget: 5, required: ["a", "c"] }, because(/k = 3 and the budget/)],
  ["a dear hub, and t", priced(star, { h: 4 }), { budget: 6, t: 3, required: leaves }, because(/connection.* costs 7/)],
  ["a connection that is not the cause", ring, { k: 2, budget: 9, required: ["a", "c"] }, because(/takes 3 reds/)],
  [
    "required reds above the budget without a graph",
    priced({ cover: path.cover }, { a: 2 }),
    { budget: 2, required: ["a", "d"] },
    because(/by themselves cost 3,/),
  ],
  [
    "a prohibitive cost beside small ones",
    { ...ring, graph: graphOf("ab bc ax xy yc cz"), costs: { b: 10, z: 1e30 } },
    { t: 2 },
    { status: "optimal", cost: 4 },
  ],
];
