import { Random } from "@conrbds/core";
import { describe, expect, test } from "vitest";
import { formatProblem, formatResult, mapParcels, readInput } from "../src";
import { file, question, showCover, showGraph } from "./reading";

const box = (x1, y1, x2, y2) => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
  [x1, y1],
];
const parcel = (id, rings, properties = {}, type = "Polygon") => ({
  type: "Feature",
  properties: { id, benefit: 1, cost: 1, ...properties },
  geometry: { type, coordinates: rings },
});
const collection = (features, more) =>
  file(
    `${JSON.stringify({ type: "FeatureCollection", ...more }).slice(0, -1)},"features":[\n${features.map((feature) => JSON.stringify(feature)).join(",\n")}]}`,
    "land.geojson",
  );
const read = (features, options = {}, files = {}) => readInput({ parcels: collection(features), ...files }, options);
const row = (...records) => records.map((properties, i) => parcel("abcdef"[i], [box(i, 0, i + 1, 1)], properties));
const edgesOf = ({ instance }) => showGraph(instance.reds, instance.graph);

/** Cuts a square again and again at whole numbers, which makes T-junctions everywhere and some crossroads. */
function subdivide(random, [x1, y1, x2, y2], depth) {
  const cut = (from, to) => from + 1 + Math.floor(random.float() * (to - from - 1));
  if (depth === 0 || (x2 - x1 < 2 && y2 - y1 < 2)) return [[x1, y1, x2, y2]];
  const [x, y] = [cut(x1, x2), cut(y1, y2)];
  const halves =
    x2 - x1 > y2 - y1
      ? [
          [x1, y1, x, y2],
          [x, y1, x2, y2],
        ]
      : [
          [x1, y1, x2, y],
          [x1, y, x2, y2],
        ];
  return halves.flatMap((half) => subdivide(random, half, depth - 1));
}

test("one polygon with many corners is joined to just the parcels along it", async () => {
  const comb = Array.from({ length: 4001 }, (_, i) => [i / 100, 0]);
  const lake = parcel("lake", [[...comb, [40, -5], [0, -5], [0, 0]]]);
  const land = Array.from({ length: 80 }, (_, i) =>
    parcel(`p${i}`, [box(i % 40, Math.floor(i / 40), (i % 40) + 1, Math.floor(i / 40) + 1)]),
  );
  const edges = edgesOf(await read([lake, ...land])).split(" ");
  expect(edges.filter((edge) => edge.includes("lake"))).toEqual(
    Array.from({ length: 40 }, (_, i) => `lake-p${i}`).sort(),
  );
});

describe("borders", () => {
  const turned = (x, y) => [0.8 * x - 0.6 * y, 0.28 * x + 0.96 * y];
  const metres = (x, y) => turned(x, y).map((value, i) => 97.3 * value + [500_000, 5_400_000][i]);
  const degrees = (x, y) => turned(x, y).map((value, i) => value / 913 + [-112.3, 45.1][i]);
  test.each([
    ["exact", (x, y) => [x, y]],
    ["turned, in metres", metres],
    ["rounded to whole metres", (x, y) => metres(x, y).map(Math.round)],
    ["barely turned, and rounded", (x, y) => [100 * x - 0.3 * y, 100 * y + 0.2 * x].map(Math.round)],
    ["with 2 cm of noise", (x, y, random) => metres(x, y).map((value) => value + 0.04 * (random.float() - 0.5))],
    ["in degrees to six places", (x, y) => degrees(x, y).map((value) => Number(value.toFixed(6)))],
    ["across 180°", (x, y) => [((179.9 + x / 64 + 180) % 360) - 180, y / 64]],
  ])("are those of the rectangles, when %s", async (_name, place) => {
    for (let seed = 0; seed < 8; seed++) {
      const random = new Random(seed);
      const boxes = subdivide(random, [0, 0, 12, 12], 6);
      const features = boxes.map((corners, i) => {
        const ring = box(...corners)
          .slice(1)
          .map(([x, y]) => place(x, y, random));
        return parcel(`p${i}`, [i % 2 ? ring : ring.reverse()]);
      });
      for (const adjacency of ["border", "corner"]) {
        const expected = boxes.flatMap((a, i) =>
          boxes.slice(0, i).flatMap((b, j) => {
            const shared = [0, 1].map((axis) => Math.min(a[axis + 2], b[axis + 2]) - Math.max(a[axis], b[axis]));
            const touch = Math.min(...shared) === 0 && (adjacency === "corner" || Math.max(...shared) > 0);
            return touch ? [`p${i}`, `p${j}`].sort().join("-") : [];
          }),
        );
        const input = await read(features, { adjacency });
        expect([edgesOf(input), input.warnings]).toEqual([expected.sort().join(" "), []]);
      }
    }
  });

  test("go round holes, and join each part of a multipolygon", async () => {
    const input = await read([
      parcel("ring", [box(0, 0, 9, 9), box(1, 1, 8, 8)]),
      parcel("shore", [box(1, 2, 2, 3)]),
      parcel("island", [box(4, 4, 5, 5)]),
      parcel("two", [[box(9, 0, 10, 1)], [box(5, 5, 6, 6)], [box(20, 0, 21, 1)]], {}, "MultiPolygon"),
      parcel("far", [box(21, 0, 22, 1)]),
    ]);
    expect(edgesOf(input)).toBe("far-two island ring-shore ring-two");
    expect(input.warnings.join()).toMatch(
      /several polygons: 1 parcel \("two"\).*Joined to no other: 1 parcel \("island"\)/,
    );
  });

  test("are not made of a thin wedge", async () => {
    const wedge = [
      parcel("a", [box(0, -100, 1000, 0)]),
      parcel("b", [
        [
          [0, 0],
          [1000, 20],
          [0, 100],
        ],
      ]),
    ];
    expect(edgesOf(await read(wedge))).toBe("a b");
  });

  test("span the seam of a map of the world", async () => {
    const world = [
      [-180, -60],
      [-60, 60],
      [60, 180],
    ].map(([from, to], i) => parcel("abc"[i], [box(from, 0, to, 10)]));
    expect(edgesOf(await read(world))).toBe("a-b a-c b-c");
  });

  test("report a narrow gap, with the tolerance that closes it", async () => {
    const land = [
      parcel("a", [box(0, 0, 500, 500)]),
      parcel("b", [box(501, 0, 1000, 500)]),
      parcel("c", [box(-500, 499, 0, 999)]),
    ];
    const input = await read(land);
    expect(edgesOf(input)).toBe("a-c b");
    const [, tolerance] = /--border-tolerance ([\d.]+) to join/.exec(input.warnings[0]);
    expect(edgesOf(await read(land, { borderTolerance: Number(tolerance) }))).toBe("a-b a-c");
  });

  test.each([
    ["a copy", box(0, 0, 4, 4)],
    ["one within", box(1, 1, 2, 2)],
    ["a crossing", box(3.5, 3.5, 9, 9)],
    ["one that slid along", box(3, 0, 7, 4)],
  ])("join and report an overlap: %s", async (_name, ring) => {
    const input = await read([parcel("a", [box(0, 0, 4, 4)]), parcel("b", [ring])]);
    expect([edgesOf(input), input.warnings]).toEqual(["a-b", [expect.stringContaining("overlap")]]);
  });
});

describe("properties", () => {
  test("give costs, benefits and locks", async () => {
    const input = await read(
      row({ cost: 2.5, locked_in: true }, { cost: "$1,200", benefit: 0.125 }, { cost: 0, LockedOut: 1 }),
    );
    expect([[...input.instance.costs], [...input.instance.weights]]).toEqual([
      [2.5, 1200, 0],
      [1, 0.125, 1],
    ]);
    expect([showCover(input.instance), input.locks]).toEqual(["a:a b:b c:c", { required: ["a"], forbidden: ["c"] }]);
    expect(input.warnings).toEqual([]);
  });

  test("lock by a condition, which is suggested for Marxan's codes", async () => {
    const land = row({ status: 2 }, { status: 0 }, { status: 3 });
    expect((await read(land)).warnings.join()).toContain("--locked-in status=2 --locked-out status=3");
    const { locks } = await read(land, { lockedIn: "status=2", lockedOut: "status=3" });
    expect(locks).toEqual({ required: ["a"], forbidden: ["c"] });
    expect((await read(row({ reserve: true }, {}))).warnings.join()).toContain('"reserve" may hold locks');
  });

  test("name the parcels, or their numbers do", async () => {
    const bare = row({}, {}).map((feature) => ({ ...feature, properties: null }));
    const plain = await read(bare);
    expect(plain.instance.reds).toEqual(["1", "2"]);
    expect(plain.warnings.join()).toMatch(/No benefit was found.*No costs were found/);
    expect((await read(bare.map((feature, id) => ({ ...feature, id })))).instance.reds).toEqual(["0", "1"]);
    const { instance, warnings } = await read(row({}, { id: null }, { id: "a" }, {}, {}));
    expect([instance.reds, warnings.length]).toEqual([["a", "2", "a (3)", "d", "e"], 2]);
  });

  test("follow their parcels through a filter, and to the names that a cover uses", async () => {
    const land = row(
      { name: "Ash", cost: 1, use: "town" },
      { name: "Elm", cost: 2, locked_in: 1 },
      { name: "Oak", cost: 3 },
    );
    const input = await read(land, { where: "parcels:use!=town" }, { cover: file("Elm\towl\nOak\tbear") });
    expect([input.instance.reds, [...input.instance.costs], input.locks.required]).toEqual([
      ["Elm", "Oak"],
      [2, 3],
      ["Elm"],
    ]);
    expect(input.parcels.features).toEqual(land.slice(1));
  });

  test.each([
    [row({ cost: 1 }, { cost: -1 }), /line 3: The cost of "b" is -1/],
    [row({}, { cost: null }), /line 3: The cost of "b" is missing/],
    [row({ locked_in: 0.4 }), /neither yes nor no/],
    [row({ locked_in: 1, locked_out: 1 }), /"a" is both locked in and locked out/],
    [[parcel("a", [1, 2], {}, "Point")], /Feature 1 is a "Point"/],
    [[parcel("a", box(0, 0, 1, 1))], /do not fit a Polygon/],
  ])("are refused where they are wrong (%#)", async (features, message) => {
    await expect(read(features)).rejects.toThrow(message);
  });

  test("are asked about where two could be the cost", async () => {
    expect(await question(read(row({ cost: undefined, land_cost: 1, upkeep_cost: 2 })))).toEqual([
      "costColumn",
      "land_cost",
      "upkeep_cost",
    ]);
  });
});

describe("the way back", () => {
  const land = row({ cost: 2, locked_in: true, note: "<b>" }, { id: "<i>", cost: 3, adds: "mine" }, { cost: 4 });
  const crs = { type: "name", properties: { name: "EPSG:32612" } };
  const contributions = ["a", "<i>"].map((name) => ({ name, adds: 1, unique: 1, connector: false }));
  const question = { budget: 5, required: ["a"], forbidden: [] };
  const result = { status: "optimal", size: 2, covered: 2, total: 3, question, contributions, tree: [["a", "<i>"]] };
  const reading = readInput({ parcels: collection(land, { crs }) });

  test("is the same polygons, marked, with no property lost", async () => {
    const written = JSON.parse(await formatResult("geojson", await reading, result));
    expect(written).toMatchObject({ crs, features: land });
    expect(written.features.map(({ properties }) => [properties.selected, properties.conrbds_adds])).toEqual([
      [true, 1],
      [true, 1],
      [false, 0],
    ]);
  });

  test("is a map", async () => {
    const input = await reading;
    expect(mapParcels(input.parcels, 30, 30)).toMatchObject({
      height: 10,
      centres: [
        [5, 5],
        [15, 5],
        [25, 5],
      ],
    });
    const svg = await formatResult("svg", input, result);
    expect(svg).toContain("2 parcels cover 2 of 3 parcels for 5");
    expect([svg.match(/<path /g).length, svg.includes("<i>")]).toEqual([3, false]);
  });

  test("is an instance that keeps the shapes and locks", async () => {
    const { instance, parcels, locks } = await reading;
    const stored = formatProblem("json", { instance, parcels, locks });
    expect(await readInput({ instance: file(stored) })).toMatchObject({ instance, parcels, locks });
  });
});
