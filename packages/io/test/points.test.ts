import { expect, test } from "vitest";
import { readInput } from "../src";
import { file, question, showCover, showGraph } from "./reading";
import { POINTS } from "./samples";

const read = (text, options = {}, demand = undefined) =>
  readInput({ points: file(text), demand: demand && file(demand) }, { coverRadius: 5, ...options });

test.each(Object.entries(POINTS))("reads %s", async (_name, text) => {
  const { instance, coordinates } = await read(text);
  expect([showCover(instance), [...instance.weights], instance.graph]).toEqual(["p:p,q q:p,q", [2, 1.5], null]);
  expect(coordinates).toMatchObject({ geographic: false, reds: Float64Array.of(0, 0, 3, 4) });
});

test("a distance equal to the radius counts, however it rounds", async () => {
  const text = "a 500000.1 0\nb 500000.4 0\nc 500000.700001 0\n";
  const { instance } = await read(text, { coverRadius: 0, linkRadius: 0.3 });
  expect([showGraph(instance.reds, instance.graph), showCover(instance)]).toEqual(["a-b c", "a:a b:b c:c"]);
});

test("separate demand carries the weights", async () => {
  const { instance } = await read(POINTS["x and y"], { coverRadius: 1 }, "x,y,households\n0,1,7\n9,9,8\n");
  expect([showCover(instance), [...instance.weights]]).toEqual(["p:1", [7, 8]]);
});

test("latitude and longitude take radii in km", async () => {
  // One degree of the equator is 111.195 km.
  const text = "name,lat,lng\nwest,0,179.5\neast,0,-179.5\n";
  expect(showCover((await read(text, { coverRadius: 111.2 })).instance)).toBe("east:east,west west:east,west");
  expect(showCover((await read(text, { coverRadius: 111.19 })).instance)).toBe("east:east west:west");
});

test("points that share a name stay apart", async () => {
  expect((await read("name,x,y\nMill,0,0\nMill,9,9\n")).instance.reds).toEqual(["Mill", "Mill (2)"]);
  expect((await read("name,code,x,y\nMill,M1,0,0\nMill,M2,9,9\n")).instance.reds).toEqual(["M1", "M2"]);
});

test.each([
  ["x,y,lat,lon\n1,2,3,4\n", ["coordinates", "geographic", "planar"]],
  ["x,y,population,demand\n1,2,3,4\n", ["demandWeight", "population", "demand"]],
  ["east,north\n1,2\n", ["pointsColumns", "1,2", "2,1"]],
])("asks about %j", async (text, expected) => {
  expect(await question(read(text))).toEqual(expected);
});

test.each([
  ["lat,lon\n120,10\n", /line 2.*not on Earth/],
  ["x,y\n1,2\n3,\n", /line 3: The y is missing/],
  ["x,y,weight\n1,2,-1\n", /line 2.*0 or more/],
  ['{"type":"Feature","geometry":{"type":"Polygon","coordinates":[]}}', /Feature 1 is a "Polygon"/],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
