import { createInstance } from "@conrbds/core";

/** Each red's place in the drawing, and the first and last of the blues that it covers. */
const REDS: Record<string, [at: [x: number, y: number], first: number, last: number]> = {
  A: [[45, 60], 22, 24],
  B: [[160, 40], 17, 22],
  C: [[285, 55], 6, 10],
  D: [[395, 45], 14, 18],
  E: [[40, 175], 1, 2],
  F: [[155, 160], 12, 18],
  G: [[280, 185], 5, 6],
  H: [[400, 170], 14, 16],
  I: [[80, 285], 3, 4],
  J: [[215, 285], 8, 13],
};
const EDGES = "AB BC CD AE BF CG DH EF FG GH EI FJ IJ GJ".split(" ").map(([a, b]): [string, string] => [a, b]);

export const PLACES = Object.values(REDS).map(([at]) => at);
export const QUESTION = { k: 4, t: 18 };

export const instance = createInstance({
  graph: { nodes: Object.keys(REDS), edges: EDGES },
  cover: Object.fromEntries(
    Object.entries(REDS).map(([name, [, first, last]]) => [
      name,
      Array.from({ length: last - first + 1 }, (_, i) => first + i),
    ]),
  ),
});
