import { readFileSync } from "node:fs";
import { verify } from "@conrbds/core";
import { expect, test } from "vitest";
import { drawInstance } from "../../../testing/random-problems";
import { readInput, readSolution, writeInstance, writeResult } from "../src";
import { file } from "./reading";

const fixture = (name) => ({ name, data: readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8") });

test("opens an instance stored at version 1", async () => {
  const stored = fixture("instance-v1.json");
  const input = await readInput({ instance: stored });
  expect(verify(input.instance, ["a", "b", "c"])).toMatchObject({ valid: true, covered: 4.5 });
  expect(verify(input.instance, ["a", "c"]).connected).toBe(false);
  expect(writeInstance(input)).toBe(stored.data);
});

test("opens a result stored at version 1", async () => {
  const stored = fixture("result-v1.json");
  const { selected, question } = await readSolution(stored);
  expect([selected, question]).toEqual([["c", "a", "b"], { k: 3, required: [], forbidden: [] }]);
  const { format: _format, version: _version, ...result } = JSON.parse(stored.data);
  expect(JSON.parse(writeResult(result))).toEqual(JSON.parse(stored.data));
});

test("opens an instance and a result stored at version 2", async () => {
  const [stored, result] = [fixture("instance-v2.json"), fixture("result-v2.json")];
  const input = await readInput({ instance: stored });
  expect(writeInstance(input)).toBe(stored.data);
  const { selected, question, cost } = await readSolution(result);
  expect([question.budget, cost, input.locks.required]).toEqual([4, 3.5, ["a"]]);
  expect(verify(input.instance, selected, question)).toMatchObject({ valid: true, cost });
  const { format: _format, version: _version, ...fields } = JSON.parse(result.data);
  expect(writeResult(fields)).toBe(result.data);
});

test.each(["cover", "unconnected", "dominating", "vertex-cover"])(
  "a stored %s instance reads back the same",
  async (kind) => {
    for (let seed = 0; seed < 30; seed++) {
      const instance = drawInstance({ seed, reds: 8, kind, weights: "spread" });
      expect((await readInput({ instance: file(writeInstance({ instance })) })).instance).toEqual(instance);
    }
  },
);

test.each([
  ['{"version":3,"cover":{}}', /version 3.*Update conrbds/],
  ['{"format":"conrbds-result","version":1}', /Give a "conrbds-instance" file/],
  ['{"egdes":[],"cover":{}}', /no field "egdes"/],
  ['{"cover":{},\n"weights":{"x":-1}}', /0 or more/],
  ['{"cover":{},\n"edges":[],}', /line 2: This is not valid JSON/],
  ['{"cover":{"a":[],"b":[]},"costs":{"a":1}}', /input.txt: "costs" needs a number, 0 or more, for "b"/],
  ['{"cover":{},"locks":{"requierd":["a"]}}', /"required" and "forbidden"/],
  ["a\tb\n", /Give it with --graph/],
])("refuses the instance %j", async (text, message) => {
  await expect(readInput({ instance: file(text) })).rejects.toThrow(message);
});

test.each([
  ["a\nNew York\nx,y\n", ["a", "New York", "x,y"]],
  ["# hubs\na, b\nc\n", ["a", "b", "c"]],
  ["a b c\n", ["a", "b", "c"]],
  ["x,y\nunknown name\n", ["x,y", "unknown name"]],
  ["rank\tgene\n1\ta\n2\tb\n", ["a", "b"]],
  ['["a", 7]', ["a", "7"]],
  ["", []],
])("reads the list of names %j", async (text, expected) => {
  expect((await readSolution(file(text), { known: ["a", "b", "c", "New York", "x,y"] })).selected).toEqual(expected);
});
