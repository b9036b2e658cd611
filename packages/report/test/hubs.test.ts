import { createInstance } from "@conrbds/core";
import { expect, test } from "vitest";
import { hubWarnings, statisticsOf } from "../src";

const resultOf = (selected, required = []) => ({ selected, question: { required, forbidden: [] } });

test("warns of a hub only when the selection hangs on it", () => {
  const spokes = Array.from({ length: 40 }, (_, i) => ["UBC", `g${i}`]);
  const star = createInstance({
    graph: { nodes: ["alone"], edges: [...spokes, ["g0", "g1"]] },
    cover: { g0: ["x"] },
    weights: { y: 2 },
  });
  expect(hubWarnings(star, resultOf(["UBC", "g0", "g2"]))[0]).toMatch(
    /"UBC" \(40 neighbours\).*--forbid UBC.*--max-degree 39/,
  );
  expect(hubWarnings(star, resultOf(["UBC", "g0", "g1"]))).toEqual([]);
  expect(hubWarnings(star, resultOf(["UBC", "g0", "g2"], ["UBC"]))).toEqual([]);
  expect(statisticsOf(star)).toMatchObject({
    reds: 42,
    edges: 41,
    totalWeight: 3,
    uncoverable: 1,
    components: { count: 2, largest: 41, isolated: 1 },
    degrees: { min: 0, median: 1, max: 40 },
    hubs: [{ name: "UBC", degree: 40 }],
  });
});
