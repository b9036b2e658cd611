import { readFileSync } from "node:fs";
import { verify } from "@conrbds/core";
import { describe, expect, test } from "vitest";
import { describeOutcome, formatAlternatives, formatCurve, formatProblem, formatResult, readInput } from "../src";
import { file, question } from "./reading";

const PATH = "a\tb\nb\tc\n";

function read(costs, { graph = PATH, ...options } = {}) {
  return readInput({ graph: file(graph), costs: file(costs, "costs.txt") }, { problem: "dominating-set", ...options });
}

function costsIn({ instance: { reds, costs } }) {
  return Object.fromEntries(reds.map((red, i) => [red, costs[i]]));
}

describe("a table of costs", () => {
  test.each([
    "a\t1200\nb\t0\nc\t2.5\n",
    "c,2.5\na,1200\nb,0\na,1200\n",
    "Parcel;Preis\na;1.200\nb;0\nc;2,5\n",
    'Lot,Asking (USD)\na,"$1,200"\nb,$0\nc,$2.50\n',
    "site;cost\na;1 200,00 €\nb;0 €\nc;2,50 €\n",
    "cost,site\n1200,a\n0,b\n2.5,c\n",
    "site,area,land_cost,cost_per_ha\na,3,1200,400\nb,4,0,0\nc,5,2.5,0.5\nTotal,12,1202.5,\n",
    '{"a": 1200, "b": 0, "c": "2.5"}',
  ])("is read from %j", async (text) => {
    expect(costsIn(await read(text))).toEqual({ a: 1200, b: 0, c: 2.5 });
  });

  test("may name reds by numbers, from its first row", async () => {
    expect(costsIn(await read("1\t2\n2\t3\n3\t1\n", { graph: "1\t2\n2\t3\n" }))).toEqual({ 1: 2, 2: 3, 3: 1 });
  });

  test.each([
    ["a\t1\nb\t-2\nc\t3", /costs.txt.*2.*cost of "b" is -2/],
    ["a\t$1\nb\t-$2\nc\t$3", /2.*cost of "b" is -2/],
    ["a\t1\nb\t\nc\t3", /2.*cost of "b" is missing/],
    ["a\tNA\nb\t2\nc\t3", /1.*cost of "a" is missing/],
    ["a\t1\nB\t2\nc\t3", /cost of "b" is missing.*"B".*--default-cost/],
    ["a\t1\nb\t2\nc\t3\nb\t4", /4.*"b" has two costs, 2 and 4/],
    ["a\t1\nb\t2k\nc\t3", /2.*"2k" of "b" is not a finite number/],
    ["a\t1\nb\tInf\nc\t3", /2.*"Inf" of "b"/],
    ["a\t$1\nb\t€2\nc\t3", /2.*"b" is in €, and others in \$/],
    ["a,1\nb,1,200\nc,3", /2.*more than a name and a number/],
    ["x\t1\ny\t2", /None of its names/],
  ])("refuses %j", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test("asks where a number or a column is in doubt", async () => {
    for (const cell of ["1,200", "1.200 €"])
      expect(await question(read(`a\t${cell}\nb\t2\nc\t3`))).toEqual(["decimal", "point", "comma"]);
    expect(costsIn(await read("a\t$1,200\nb\t$2\nc\t$3")).a).toBe(1200);
    const two = "site,build_cost,land_cost\na,1,4\nb,2,5\nc,3,6";
    expect(await question(read(two))).toEqual(["costsColumns", "1,2", "1,3"]);
    expect(costsIn(await read(two, { costColumn: "land_cost" }))).toEqual({ a: 4, b: 5, c: 6 });
  });

  test("takes a default, and reports rows for unknown reds", async () => {
    const input = await read("a\t1\nb\t\nz\t9", { defaultCost: 7 });
    expect(costsIn(input)).toEqual({ a: 1, b: 7, c: 7 });
    expect(input.warnings).toEqual([expect.stringContaining('"z"')]);
  });

  test("takes the ids where they fit better, and warns if the labels would give other costs", async () => {
    const graph = 'graph [ node [ id 1 label "2" ] node [ id 2 label "7" ] edge [ source 1 target 2 ] ]';
    const input = await read("1\t5\n2\t6", { graph });
    expect([costsIn(input), input.warnings]).toEqual([{ 2: 5, 7: 6 }, [expect.stringContaining("two ways")]]);
  });

  test("may use the names from before or after the aliases", async () => {
    const files = { graph: file("P1\tP2\nP2\tP3"), cover: file("A\tx\nB\ty"), aliases: file("P1\tA\nP2\tB\nP3\tB") };
    const priced = (costs) => readInput({ ...files, costs: file(costs) });
    for (const costs of ["A\t1\nB\t2", "P1\t1\nP2\t2\nP3\t2"])
      expect(costsIn(await priced(costs))).toEqual({ A: 1, B: 2 });
    await expect(priced("P1\t1\nP2\t2\nP3\t3")).rejects.toThrow('"B" has two costs');
  });
});

describe("a column of costs", () => {
  const points = file("name,x,y,cost,gain\na,0,0,2.5,4\nb,1,0,0,0\n");
  const graphs = [
    'graph [\nnode [ id 1 label "a" Cost 2.5 ]\nnode [ id 2 label "b" Cost 0 ]\nedge [ source 1 target 2 cost 9 ] ]',
    '<graphml><key id="d" for="node" attr.name="cost"><default>0</default></key><graph><node id="a"><data key="d">2.5</data></node><node id="b"/><edge source="a" target="b"/></graph></graphml>',
    '{"nodes":[{"key":"a","attributes":{"cost":2.5}},{"key":"b","attributes":{"cost":0}}],"edges":[{"source":"a","target":"b"}]}',
  ];

  test.each([
    [{ points }, { coverRadius: 1 }],
    ...graphs.map((text) => [{ graph: file(text) }, { problem: "vertex-cover" }]),
  ])("is taken when asked for, and otherwise reported (%#)", async (files, options) => {
    for (const costColumn of ["cost", "auto"])
      expect(costsIn(await readInput(files, { ...options, costColumn }))).toEqual({ a: 2.5, b: 0 });
    const { instance, warnings } = await readInput(files, options);
    expect([instance.costs, warnings]).toEqual([undefined, [expect.stringContaining("--cost-column")]]);
    expect((await readInput(files, { ...options, costColumn: "none" })).warnings).toEqual([]);
    await expect(readInput(files, { ...options, costColumn: "fee" })).rejects.toThrow('"fee"');
  });

  test("names the node and the line that lack one", async () => {
    const graph = file(graphs[0].replace(" Cost 0", ""));
    const reading = readInput({ graph }, { problem: "dominating-set", costColumn: "cost" });
    await expect(reading).rejects.toThrow('line 3: The cost of "b" is missing');
  });

  test("has the decimal mark of its table", async () => {
    const german = file("name\tx\ty\tcost\na\t0,5\t0\t1.200\nb\t1\t0\t3");
    expect(costsIn(await readInput({ points: german }, { coverRadius: 1, costColumn: "cost" }))).toEqual({
      a: 1200,
      b: 3,
    });
  });

  test("is not taken from the edges", async () => {
    const reading = readInput(
      { graph: file("from,to,cost\na,b,1") },
      { problem: "dominating-set", costColumn: "cost" },
    );
    await expect(reading).rejects.toThrow("--costs");
  });

  test("is in an OR-Library file", async () => {
    const cover = file("3 2\n4 7\n1 1\n2 1 2\n1 2");
    expect(costsIn(await readInput({ cover }, { problem: "max-coverage", costColumn: "cost" }))).toEqual({
      1: 4,
      2: 7,
    });
    expect((await readInput({ cover }, { problem: "max-coverage" })).instance.costs).toBeUndefined();
    await expect(readInput({ cover }, { problem: "hitting-set", costColumn: "cost" })).rejects.toThrow("--costs");
  });

  test.each(["json", "graphml", "gexf", "geojson"])("comes back from %s", async (format) => {
    const options = { coverRadius: 1, linkRadius: 1, costColumn: "cost" };
    const written = file(formatProblem(format, await readInput({ points }, options)));
    const [files, again] = {
      json: [{ instance: written }, {}],
      geojson: [{ points: written }, options],
    }[format] ?? [{ graph: written }, { problem: "dominating-set", costColumn: "cost" }];
    expect(costsIn(await readInput(files, again))).toEqual({ a: 2.5, b: 0 });
  });
});

describe("a red's own benefit", () => {
  const worth = ({ instance }, ...reds) => verify(instance, reds).covered;

  test("needs no cover", async () => {
    const listed = await readInput({ graph: file(PATH), benefits: file("a\t4\nc\t0.5") });
    expect([worth(listed, "a", "b"), worth(listed, "c"), listed.warnings]).toEqual([4, 0.5, []]);
    const points = await readInput({ points: file("name,x,y,gain\na,0,0,4\nb,0,0,2") }, { benefitColumn: "gain" });
    expect([worth(points, "a"), worth(points, "a", "b")]).toEqual([4, 6]);
  });

  test("adds to coverage, whatever the blues are called", async () => {
    const input = await readInput(
      { graph: file(PATH), cover: file("b\ta\nb\ta (benefit)"), benefits: file("a\t4") },
      { coverOrder: "red-first" },
    );
    expect([worth(input, "a"), worth(input, "b"), worth(input, "a", "b")]).toEqual([4, 2, 6]);
  });

  test("is not negative", async () => {
    await expect(readInput({ graph: file(PATH), benefits: file("a\t-4") })).rejects.toThrow('benefit of "a" is -4');
  });
});

describe("a result with costs", () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/${name}-v2.json`, import.meta.url), "utf8");
  const result = JSON.parse(fixture("result"));

  test("is put in words", () => {
    expect(describeOutcome(result)).toMatchObject({
      finding: "3 reds cover 3 of 3 (100%), at a cost of 3.5.",
      claims: ["Proven, with 1 required red: no selection within the budget of 4 covers more."],
    });
    const cheapest = { ...result, question: { t: 3, required: [], forbidden: [] }, bound: 3.5 };
    expect(describeOutcome(cheapest).claims).toEqual(["Proven: covering 3 costs at least 3.5."]);
  });

  test("has each red's cost in a table and in a network", async () => {
    const input = await readInput({ instance: file(fixture("instance")) });
    expect(await formatResult("csv", input, result)).toMatch(/coverage,cost,.*\na,2,2,2,1,.*\nc,1,1,1,2.5,/);
    expect(await formatResult("graphml", input, result)).toContain('<data key="cost">2.5</data>');
  });

  test("makes a curve over budgets, and a list", async () => {
    const curve = { over: "budget", total: 3, points: [3.5, 4].map((budget) => ({ ...result, budget })) };
    expect(await formatCurve("csv", curve)).toMatch(/^budget,status,size,cost,covered,.*\n3.5,optimal,3,3.5,3,/);
    expect(await formatCurve("svg", curve)).toMatch(/>3.75<.*>Budget</s);
    expect(JSON.parse(await formatCurve("json", curve)).version).toBe(2);
    const list = { ...result, alternatives: [{ ...result, proven: true }], frequencies: [{ name: "a", count: 1 }] };
    expect(await formatAlternatives("csv", list)).toMatch(/^rank,cost,covered,.*\n1,3.5,3,/);
  });
});
