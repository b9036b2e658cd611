import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { directoryWith, runCli } from "./run-cli";

/** On the path a, b, =c<, d, which cover 3, 0, 2 and 1 blues. */
function runOnPath(command) {
  const cwd = directoryWith({ g: "a\tb\nb\t=c<\n=c<\td\n", c: "a\tu\na\tv\na\tw\n=c<\tx\n=c<\ty\nd\tz\n" });
  const run = runCli(`${command} --graph g --cover c`, { cwd });
  return Object.assign(run, { read: (name) => readFileSync(join(cwd, name), "utf8") });
}

test("curve prints a point for each size, and writes it as CSV", () => {
  const { code, json, read } = runOnPath("curve -k 1..4 --json --output out.csv");
  expect([code, json.points.map(({ k, status, covered, bound }) => `${k} ${status} ${covered} ${bound}`)]).toEqual([
    0,
    ["1 optimal 3 3", "2 optimal 3 3", "3 optimal 5 5", "4 optimal 6 6"],
  ]);
  expect(read("out.csv")).toMatch(/^k,status,size,covered,bound,gap,seconds,selected\n1,optimal,1,3,3,0,[\d.]+,a\n/);
});

test("a curve shows sizes without a selection, and plots the others", () => {
  const { code, stdout, read } = runOnPath("curve -k 4 --require a,d --output out.svg");
  expect(code).toBe(0);
  expect(stdout).toMatch(/\n3 +infeasible {2}Joining .*\n4 +6 +100% +6 +optimal/);
  // One for the point, one for the legend.
  expect(read("out.svg").match(/<circle/g)).toHaveLength(2);
});

test("--top lists alternatives, and names stay text in its files", () => {
  const { json, read } = runOnPath("solve -k 3 --top 9 --json --output out.csv");
  expect(json.alternatives.map(({ covered }) => covered)).toEqual([5, 3, 3, 2, 1]);
  expect(json).toMatchObject({ status: "optimal", selected: json.alternatives[0].selected, complete: true });
  expect(read("out.csv")).toContain(`\n1,5,5,true,"'=c<",3\n`);
  const apart = runOnPath("solve -k 3 --top 9 --min-difference 3 --output out.svg");
  expect(apart.stdout).toMatch(/\n +2 +1 +1 +1 {2}d\nEvery rank is proven, and there are no more/);
  expect(apart.read("out.svg")).toContain("=c&#60;</text>");
});

test("significance gives the same test on one thread and on two", () => {
  const [one, two] = [1, 2].map((threads) =>
    runOnPath(`significance -k 3 --permutations 40 --threads ${threads} --json --output out.csv`),
  );
  expect(one.json).toMatchObject({ observed: 5, permutations: 40, undecided: 0, pValue: (1 + one.json.reached) / 41 });
  expect(two.read("out.csv")).toBe(one.read("out.csv"));
  expect(one.read("out.csv")).toMatch(new RegExp(`\n40,(reached|short),${one.json.pValue}\n$`));
});

test.each([
  ["curve -k 5..2", 2, "rising range"],
  ["curve -k 2 --output out.gexf", 2, ".json, .csv, .svg"],
  ["curve -k 1..3 --require a,d", 1, "infeasible"],
  ["solve --top 2", 2, "Give -k"],
  ["curve", 2, "no range"],
  ["curve -k 1..2 --budget 1..2", 2, "one range"],
  ["curve --budget 1...5", 2, "rising range of budgets"],
  ["significance", 2, "Give -k"],
  ["solve -k 3 --min-difference 2", 2, "Give --top"],
  ["significance -k 2 --require a,d", 1, "no selection to test"],
  ["significance -k 2 --time-limit 0", 3, "no selection to test"],
])("%s exits with %i", (command, expected, message) => {
  const { code, stdout, stderr } = runOnPath(command);
  expect(stdout + stderr).toContain(message);
  expect(code).toBe(expected);
});
