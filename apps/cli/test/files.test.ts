import { linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { directoryWith, runCli } from "./run-cli";

const spokes = Array.from({ length: 30 }, (_, i) => `UBC,g${i}\n`).join("");
const FILES = {
  "graph.csv": `source,target\n${spokes}g0,g1\n`,
  "cover.tsv": "g0\tx\ng1\ty\ng2\tz\ng2\tw\nlost\tv\n",
  "avoid.txt": "UBC\nnot here\n",
};
const INPUT = "--graph graph.csv --cover cover.tsv";

test("inspect counts what was read, also from gzip on standard input", () => {
  const input = gzipSync(FILES["graph.csv"]);
  const { json } = runCli("inspect --graph - --cover cover.tsv --json", { cwd: directoryWith(FILES), input });
  expect(json).toMatchObject({ reds: 32, blues: 5, edges: 31, incidences: 5, components: { count: 2 } });
  expect(json.warnings).toEqual([expect.stringContaining('"lost"')]);
});

test("parcels bring their costs and locks to a solve, a model and a stored instance", () => {
  const parcels = readFileSync(new URL("../../../examples/synthetic-valley/parcels.geojson", import.meta.url));
  const cwd = directoryWith({ "land.geojson": parcels });
  expect(runCli("convert --parcels land.geojson --output land.json", { cwd }).stderr).not.toContain("warning");
  const { json } = runCli("solve land.json -t 0 --forbid A1 --threads 1 --json --output out.geojson", { cwd });
  expect(json).toMatchObject({ version: 2, cost: 925, question: { required: ["West Ridge", "East Marsh"] } });
  expect(json.question.forbidden).toHaveLength(5);
  const { features } = JSON.parse(readFileSync(join(cwd, "out.geojson"), "utf8"));
  expect(features.filter(({ properties }) => properties.selected)).toHaveLength(json.size);
  runCli("convert land.json --budget 1000 --output model.lp", { cwd });
  expect(readFileSync(join(cwd, "model.lp"), "utf8")).toMatch(/budget: \+ 50 x0.*<= 1000.*require/s);
});

test("a budget asks for the column of costs", () => {
  const cwd = directoryWith({ "sites.csv": "name,x,y,price\na,0,0,5\nb,9,0,2\n" });
  const { json } = runCli("solve --points sites.csv --cover-radius 1 --budget 4 --threads 1 --json", { cwd });
  expect([json.selected, json.cost]).toEqual([["b"], 2]);
});

test("solve warns of a hub, which a list or a degree can forbid", () => {
  const cwd = directoryWith(FILES);
  const free = runCli(`solve ${INPUT} -k 3 --json`, { cwd });
  expect(free.json.covered).toBe(3);
  expect(free.stderr).toMatch(/hangs on the hub "UBC"/);
  for (const flags of ["--forbid @avoid.txt", "--max-degree 29"]) {
    const { json, stderr } = runCli(`solve ${INPUT} -k 3 --json ${flags}`, { cwd });
    expect([json.covered, json.question.forbidden]).toEqual([2, ["UBC"]]);
    expect(stderr).not.toMatch(/hangs on/);
  }
});

test("a converted instance is solved, and the written result verified", () => {
  const cwd = directoryWith({ ...FILES, "old.csv": "old" });
  symlinkSync("old.csv", join(cwd, "result.csv"));
  expect(runCli(`convert ${INPUT} --output instance.json`, { cwd }).code).toBe(0);
  expect(runCli("solve instance.json -k 4 --output result.csv", { cwd }).code).toBe(0);
  expect(runCli(`verify ${INPUT} --solution old.csv -k 4 --json`, { cwd }).json).toMatchObject({
    valid: true,
    covered: 4,
  });
  expect(lstatSync(join(cwd, "result.csv")).isSymbolicLink()).toBe(true);
  expect(readdirSync(cwd).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test.each([
  [`solve ${INPUT} -k 2 --output ./graph.csv`, /one of the input files/],
  [`solve ${INPUT} -k 2 --output twin.csv`, /one of the input files/],
  [`solve ${INPUT} -k 2 --output missing/result.csv`, /directory does not exist/],
  [`solve ${INPUT} -k 2 --output result.png`, /\.json, \.csv/],
  [`solve ${INPUT} -k 2 --output result.geojson`, /needs coordinates/],
  [`convert ${INPUT} --output model.lp`, /Add -k, --budget or -t/],
])("%s is refused before any work", (command, message) => {
  const cwd = directoryWith(FILES);
  linkSync(join(cwd, "graph.csv"), join(cwd, "twin.csv"));
  const { code, stdout, stderr } = runCli(command, { cwd });
  expect([code, stdout, readdirSync(cwd).length]).toEqual([2, "", 4]);
  expect(stderr).toMatch(message);
  expect(readFileSync(join(cwd, "graph.csv"), "utf8")).toBe(FILES["graph.csv"]);
});

test("a filtered table, aliases and a marked list make one command, in the table's own words", () => {
  const cwd = directoryWith({
    "links.tsv": "E1\tE2\nE2\tE3\n",
    "names.tsv": "E1\tA\nE2\tB\nE3\tC\n",
    "calls.csv": "patient,gene,depth,lab\nx,A,30,q\ny,C,40,q\nz,C,3,q\nw,A,99,q\n",
    "locks.csv": "gene,locked_in\nA,0\nB,1\n",
  });
  const input = "--graph links.tsv --cover calls.csv --aliases names.tsv --where depth>9 --where depth<90";
  expect(runCli(`solve ${input} -k 3 --require @locks.csv`, { cwd }).stdout).toMatch(
    /^Optimal: 3 genes cover 2 of 4 patients \(50%\).\nProven, with 1 required gene:/,
  );
  expect(runCli(`inspect ${input}`, { cwd }).stdout).toContain(`calls.csv (pairs)
  Table: comma-separated, header on line 1.
  Filter: depth>9; depth<90.
  Column      Read as     First rows
   1 patient  patient     x | y | z
   2 gene     gene        A | C | C
   3 depth    row filter  30 | 40 | 3
   4 lab      unused      q | q | q
`);
});
