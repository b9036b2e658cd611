import { describe, expect, test } from "vitest";
import { readInput } from "../src";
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
    ["a\t1\nB\t2\nc\t3", /cost of "b" is missing.*--default-cost.*"B"/],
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

  test("may use the names from before or after the aliases", async () => {
    const files = { graph: file("P1\tP2\nP2\tP3"), cover: file("A\tx\nB\ty"), aliases: file("P1\tA\nP2\tB\nP3\tB") };
    const priced = (costs) => readInput({ ...files, costs: file(costs) });
    for (const costs of ["A\t1\nB\t2", "P1\t1\nP2\t2\nP3\t2"])
      expect(costsIn(await priced(costs))).toEqual({ A: 1, B: 2 });
    await expect(priced("P1\t1\nP2\t2\nP3\t3")).rejects.toThrow('"B" has two costs');
  });
});
