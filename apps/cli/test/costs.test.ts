import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { directoryWith, runCli } from "./run-cli";

/** From a to c by the dear b, or round by the cheap x and y. */
function ring() {
  const cwd = directoryWith({
    g: "a\tb\nb\tc\na\tx\nx\ty\ny\tc\n",
    c: "a\tu\na\tv\nc\tw\n",
    p: "a\t0.1\nb\t10\nc\t0.2\nx\t1\ny\t0\n",
  });
  const run = (command, costs = " --costs p") => runCli(`${command} --graph g --cover c${costs}`, { cwd });
  return { run, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

test("the cheapest selection is printed with each red's cost", () => {
  const { code, stdout } = ring().run("solve -t 3");
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Optimal: 4 reds cover 3 of 3.* cost of 1\.3\.\nProven: covering 3 costs at least 1\.3/);
  expect(stdout).toMatch(/Unique +Cost +Red\n +2 +2 +2 +0\.1 +a\n/);
});

test("a result within a budget is verified against its own budget, or another", () => {
  const { run } = ring();
  const { json } = run("solve --budget 1.3 --json --output out.json");
  expect(json).toMatchObject({ status: "optimal", covered: 3, cost: 1.3, question: { budget: 1.3 } });
  expect(run("verify --solution out.json")).toMatchObject({ code: 0, stdout: expect.stringMatching("budget = 1.3") });
  expect(run("verify --solution out.json --budget 1.2").stdout).toMatch(/^Not valid.*costs 1\.3, more than/s);
  expect(run("verify --solution out.json", "").stderr).toMatch("says that it costs 1.3");
});

test("a curve runs over budgets, with k or without, or over k within one", () => {
  const { run, read } = ring();
  const { stdout } = run("curve --budget 0..1.5 --step 0.5 --output out.csv");
  expect(stdout).toMatch(/^Budget +Cost +Covered.*\n +1\.5 +1\.3 +3 +100% .*Budgets proven: 4 of 4/s);
  expect(read("out.csv")).toMatch(/budget.*\n1\.5,.*optimal/s);
  const pointsOf = (flags) =>
    run(`curve ${flags} --json`).json.points.map((point) => [point.k, point.budget, point.covered].join());
  expect(pointsOf("--budget 2..11 --step 9 -k 3")).toEqual(["3,2,2", "3,11,3"]);
  expect(pointsOf("--budget 2 -k 3..4")).toEqual(["3,2,2", "4,2,3"]);
});

test.each([
  [
    "solve --budget 1 --require a,c",
    1,
    /cheapest connection of the 2 required reds costs 1\.3, more than the budget of 1/,
  ],
  [
    "solve -t 3 --top 3",
    0,
    /Cost +Least cost.*\n +1 +3 +1\.3 .*\n +2 +3 +10\.3 .*\nEvery rank is proven, and there are no more/,
  ],
  ["significance --budget 1.3 --permutations 10 --threads 2", 0, /of 10 permutations.*sets and their costs shuffled/s],
  ["solve -k 2 --method epas", 2, /epas counts reds.*costs differ/],
  ["solve --budget -1", 2, /0 or more/],
])("%s exits with %i", (command, expected, message) => {
  const { code, stdout, stderr } = ring().run(command);
  expect(stdout + stderr).toMatch(message);
  expect(code).toBe(expected);
});

test("verify reads the costs that a stored budget asks for", () => {
  const cwd = directoryWith({ "sites.csv": "id,x,y,cost\na,0,0,5\nb,1,0,7\n" });
  const run = (command) => runCli(`${command} --points sites.csv --cover-radius 0.5 --link-radius 2`, { cwd });
  expect(run("solve --budget 12 --json --output out.json").json.cost).toBe(12);
  expect(run("verify --solution out.json --json").json).toMatchObject({ valid: true, cost: 12 });
});

test("verify holds a list of names to the input's locks", () => {
  const square = (x) => ({
    type: "Polygon",
    coordinates: [
      [
        [x, 0],
        [x + 1, 0],
        [x + 1, 1],
        [x, 1],
        [x, 0],
      ],
    ],
  });
  const parcel = (id, x) => ({ type: "Feature", geometry: square(x), properties: { id, locked_in: id === "a" } });
  const parcels = JSON.stringify({ type: "FeatureCollection", features: ["a", "b"].map(parcel) });
  const cwd = directoryWith({ "p.geojson": parcels, names: "b\n" });
  const { code, stdout } = runCli("verify --parcels p.geojson --solution names", { cwd });
  expect([code, stdout]).toEqual([1, expect.stringMatching(/lacks the required \w+ "a"/)]);
});
