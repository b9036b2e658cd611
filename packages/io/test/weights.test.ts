import { expect, test } from "vitest";
import { readInput, readNumbers } from "../src";
import { file, question } from "./reading";

const numbersOf = async (text, options) => Object.fromEntries((await readNumbers(file(text), options)).values);
const weigh = (text, problem = "max-coverage") =>
  readInput(
    { [problem === "max-coverage" ? "cover" : "graph"]: file("a\tx\nb\ty\n"), weights: file(text) },
    { problem },
  );

test.each([
  "x\t1200.5\ny\t-2\n",
  "gene,logFC\nx,1.2005e3\ny,-2\n",
  "x;1200,5\ny;-2\n",
  "name;weight\nx;1.200,5\ny;−2\n",
  'x,"1,200.5"\ny,-2\n',
  "x\t1\u00a0200,5\ny\t-2\n",
  ",0\nx,1200.5\ny,-2\n",
  '"score"\n"x" 1200.5\n"y" -2\n',
  "weight,name\n1200.5,x\n-2,y\n",
  ",id,age,weight\n0,x,50,1200.5\n1,y,60,-2\n",
  "Weights of May\n\nblue\tweight\nx\t1200.5\ny\t-2\nTotal\t1198.5\n",
  '{"x":1200.5,"y":-2}',
])("reads the numbers in %j", async (text) => {
  expect(await numbersOf(text)).toEqual({ x: 1200.5, y: -2 });
});

test("asks whether 1,234 has a decimal comma", async () => {
  expect(await question(numbersOf("x\t1,234\n"))).toEqual(["decimal", "point", "comma"]);
  expect(await question(numbersOf("x;1.234\n"))).toEqual(["decimal", "point", "comma"]);
  expect(await numbersOf("x\t1,234\n", { decimal: "comma" })).toEqual({ x: 1.234 });
  expect(await numbersOf("x\t1.234\n")).toEqual({ x: 1.234 });
});

test.each([
  ["x\tabc\ny\t1\n", /line 1: The weight "abc" of "x" is not a finite number/],
  ["x\t1\ny\tNaN\n", /line 2/],
  ["x\t1\ny\t1e999\n", /line 2/],
  ["x\t1\ny\t0x10\n", /line 2/],
  ["x\t1\ny\t\n", /line 2: The weight of "y" is missing/],
  ["x\t1\ny\t-1\n", /line 2.*0 or more/],
  ["x\t1.5\ny\t2,5\n", /line 2.*decimal point/],
  ["x,1\ny,2,5\n", /line 2|not clear/],
  ["x,1,5\ny,2,5\n", /not clear/],
  ["x\t1\nx\t2\n", /line 2.*two weights/],
  ["a\t1\n", /None of its names/],
])("refuses the weights %j", async (text, message) => {
  await expect(weigh(text)).rejects.toThrow(message);
});

test("a blue that only the weights name counts towards the total", async () => {
  const { instance, warnings } = await weigh("x\t0\nz\t3\n");
  expect([instance.blues, [...instance.weights], warnings.length]).toEqual([["x", "y", "z"], [0, 1, 3], 2]);
});

test("weighs vertices, and edges written either way round", async () => {
  expect([...(await weigh("x\t5\nz\t3\n", "dominating-set")).instance.weights]).toEqual([1, 5, 1, 1]);
  expect([...(await weigh("y--b\t5\n", "vertex-cover")).instance.weights]).toEqual([1, 5]);
});
