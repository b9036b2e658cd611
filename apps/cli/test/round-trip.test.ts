// Whatever solve writes, verify and --require read.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readPosedInput } from "@conrbds/io/internal";
import { expect, test } from "vitest";
import { parcels } from "../../../packages/io/test/commands";
import { directoryWith, runCli } from "./run-cli";

// The names need escapes in every format, and the map has a property that clashes with one of ours.
const NAMES = ["=1+2", "a, <b>", "c", "d"];
const [first, second] = NAMES;
const files = {
  "land.json": parcels(NAMES.map((id, i) => ({ id, cost: 1, benefit: 9 - i, selected: i > 1 }))),
  "sites.csv": `name,x,y,weight\n${NAMES.map((name, i) => `"${name}",${i},0,${9 - i}\n`).join("")}`,
};
const INPUTS = {
  parcels: [["--parcels", "land.json"], {}],
  points: [["--points", "sites.csv", "--cover-radius", 0, "--link-radius", 1], { coverRadius: 0 }],
};

test.each([
  ...["json", "csv", "geojson", "graphml", "gexf", "svg"].map((format) => ["parcels", format, []]),
  ...["csv", "geojson", "svg"].map((format) => ["points", format, []]),
  ...["json", "csv"].map((format) => ["points", format, ["--top", 3]]),
])("an answer on %s as .%s %j", async (kind, format, more) => {
  const [cwd, [input, options], answer] = [directoryWith(files), INPUTS[kind], `answer.${format}`];
  expect(runCli(["solve", ...input, "-k", 2, ...more, "--output", answer], { cwd }).code).toBe(0);
  const { json, stderr } = runCli(["verify", ...input, "--solution", answer, "-k", 2, "--json"], { cwd });
  expect([json.valid, json.covered, stderr.includes("warning")]).toEqual([true, 17, false]);

  const load = async (name) => ({ name, data: readFileSync(join(cwd, name)) });
  const read = await readPosedInput({ [kind]: await load(input[1]) }, options, { require: [`@${answer}`], load });
  expect(read.required.toSorted()).toEqual([first, second]);
});
