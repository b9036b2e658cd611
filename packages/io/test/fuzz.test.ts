import { readFileSync } from "node:fs";
import { InputError, NameTable, Random, rowOf } from "@conrbds/core";
import { expect, test } from "vitest";
import { AmbiguousInputError, readInput, readSolution } from "../src";
import { file } from "./reading";
import { COVERS, NAMED_GRAPHS, NUMBERED_COVERS, NUMBERED_GRAPHS, POINTS } from "./samples";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1000);
const PIECES = [
  ...'\t\n ,;"#%[]{}<>*:-.01',
  "",
  "\n\n",
  "null",
  "NaN",
  "__proto__",
  "-1",
  "99999999999",
  "1e999",
  "e 1 2",
  "[]",
  "{}",
  "é",
  "Total",
];

function mutate(text, samples, random) {
  const pick = (list) => list[random.below(list.length)];
  let result = text;
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const at = random.below(result.length + 1);
    const words = result.split(/("[^"]*"|\w+)/);
    result = pick([
      () => result.slice(0, at) + pick(PIECES) + result.slice(at + random.below(4)),
      () => words.with(random.below(words.length), pick(PIECES)).join(""),
      () => words.with(random.below(words.length), pick(words)).join(""),
      () => result.slice(0, at) + pick(samples).slice(at),
      () =>
        result
          .split("\n")
          .filter(() => random.below(4) > 0)
          .join("\n"),
    ])();
  }
  return result;
}

function isWellFormed({ reds, blues, graph, cover, weights, costs = [] }) {
  const fits = (rows, columns) =>
    rows.offsets.length === reds.length + 1 && rows.targets.every((target) => target >= 0 && target < columns);
  const isSymmetric = () =>
    reds.every((_, red) => rowOf(graph, red).every((other) => other !== red && rowOf(graph, other).includes(red)));
  const areNames = (names) =>
    names.every((name) => typeof name === "string") && new NameTable(names).names.length === names.length;
  return (
    areNames(reds) &&
    areNames(blues) &&
    fits(cover, blues.length) &&
    (!graph || (fits(graph, reds.length) && isSymmetric())) &&
    weights.length === blues.length &&
    [...weights, ...costs].every((weight) => weight >= 0 && weight < Infinity)
  );
}

/** Answers each question at random, as a person might, and no question may come twice. */
async function outcomeOf(files, options, random) {
  try {
    return isWellFormed((await readInput(files, options)).instance) ? "fine" : "malformed";
  } catch (error) {
    if (!(error instanceof AmbiguousInputError)) return error instanceof InputError ? "fine" : error.stack;
    const { option, choices } = error;
    if (choices.length === 0 || choices.some(({ value }) => value === options[option]))
      return `useless: ${error.message}`;
    return option in options
      ? "fine"
      : outcomeOf(files, { ...options, [option]: choices[random.below(choices.length)].value }, random);
  }
}

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const instance =
  '{"version":1,"reds":["a"],"edges":[["a","b"]],"cover":{"a":["x"]},"weights":{"x":2},"coordinates":{"reds":[0,0,1,1],"blues":[2,2]}}';
const DISTANCES = [
  ",a,b,c\na,0,5,9\nb,5,0,2\nc,9,2,0\n",
  "from,to,km\na,b,5\na,c,9\nb,c,2\n",
  "[[0,5,9],[5,0,2],[9,2,0]]",
];
const covers = [
  ...Object.values(COVERS),
  ...Object.values(NUMBERED_COVERS).map(([text]) => text),
  NUMBERED_GRAPHS["Matrix Market"],
];

test.each([
  ["graph", Object.values(NAMED_GRAPHS), {}, { problem: "dominating-set" }],
  ["graph", Object.values(NUMBERED_GRAPHS), {}, { problem: "vertex-cover" }],
  ["graph", Object.values(NAMED_GRAPHS), {}, { problem: "dominating-set", minScore: 0.5 }],
  ["cover", covers, {}, { problem: "hitting-set" }],
  ["cover", covers, { graph: file("A\tB\n") }, {}],
  ["points", Object.values(POINTS), {}, { coverRadius: 5, linkRadius: 5 }],
  [
    "weights",
    ["x\t1\ny\t2.5\n", ",id,weight\n0,x,1\n1,y,2\n", '{"x":1}'],
    { cover: file(COVERS.pairs) },
    { problem: "max-coverage" },
  ],
  ["instance", [instance, fixture("instance-v2.json")], {}, {}],
  [
    "costs",
    ["A\t1\nB\t2.5\n", "site;cost;area\nA;1,5 €;2\nB;2 €;3\n", '{"A":1,"B":"$2"}'],
    { graph: file("A\tB\n") },
    { problem: "dominating-set" },
  ],
  [
    "parcels",
    [JSON.stringify({ type: "FeatureCollection", ...JSON.parse(fixture("instance-v2.json")).parcels })],
    {},
    {},
  ],
  ["cover", DISTANCES, {}, { coverRadius: 5, linkRadius: 5 }],
  ["aliases", ["id,symbol\nE1,A\nE2,B|C\n", '{"E1":"A"}'], { graph: file("E1\tE2\n"), cover: file(COVERS.pairs) }, {}],
])("a damaged %s gives an instance or an input error (%#)", async (role, samples, others, options) => {
  const random = new Random(Number(process.env.PROPERTY_SEED ?? 1));
  for (let round = 0; round < ROUNDS; round++) {
    const text = mutate(samples[round % samples.length], samples, random);
    expect(await outcomeOf({ ...others, [role]: file(text) }, options, random), JSON.stringify(text)).toBe("fine");
  }
});

test("a damaged solution gives names or an input error", async () => {
  const random = new Random(Number(process.env.PROPERTY_SEED ?? 1));
  const samples = [
    '{"selected":["a"],"question":{"k":1,"required":["a"]}}',
    "name,adds\na,1\n",
    "a b\n# remark\nc,d\n",
  ];
  for (let round = 0; round < ROUNDS; round++) {
    const text = mutate(samples[round % samples.length], samples, random);
    const outcome = await readSolution(file(text), { known: ["a"] }).then(
      ({ selected }) => selected.every((name) => typeof name === "string"),
      (error) => error instanceof InputError || error,
    );
    expect(outcome, JSON.stringify(text)).toBe(true);
  }
});
