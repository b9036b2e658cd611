// The rules for files that meet, each tried on every kind of file that it holds for.
import { describe, expect, test } from "vitest";
import { workbook } from "../../tables/test/workbook";
import { readInput, writeInstance } from "../src";
import { parcels, run } from "./commands";

const graph = "a b\nb c\n";
const cover = "a x\nb y\n";
const [ktree, steiner] = [{ command: "ktree" }, { command: "steiner" }];
const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const lines = (names, row = (name) => name) => names.map((name, i) => `${row(name, i)}\n`).join("");
const path = (names) => lines(names.slice(1), (name, i) => `${names[i]}\t${name}`);
const numbered = (names) => lines(names, (name, i) => `${name}\t${i + 2}`);

/** Each gives a layer about three vertices, and what must then be read, by the graph's names for them. */
const LAYERS = {
  "a cover": [(names) => ({ cover: lines(names, (name) => `${name}\tx`) }), ([p, q, r]) => `${p}:x ${q}:x ${r}:x`],
  costs: [(names) => ({ problem: "vertex-cover", costs: numbered(names) }), ([p, q, r]) => `${p}=2 ${q}=3 ${r}=4`],
  benefits: [(names) => ({ benefits: numbered(names) }), ([p, q, r]) => `${p}=2 ${q}=3 ${r}=4`],
  weights: [
    (names) => ({ problem: "dominating-set", weights: numbered(names) }),
    ([p, q, r]) => `${p}=2 ${q}=3 ${r}=4`,
  ],
  "a list to require": [
    (names) => ({ problem: "vertex-cover", require: lines(names) }),
    (all) => `required ${all.join(" ")}`,
  ],
  "a list to forbid": [
    (names) => ({ problem: "vertex-cover", forbid: lines(names) }),
    (all) => `forbidden ${all.join(" ")}`,
  ],
  "a solution": [
    (names) => ({ problem: "vertex-cover", solution: lines(names) }),
    (all) => `selected ${all.join(" ")}`,
  ],
  "a tree's weights": [(names) => ({ ...ktree, weights: numbered(names) }), ([p, q, r]) => `${p}=2 ${q}=3 ${r}=4`],
  "a tree's costs": [(names) => ({ ...steiner, costs: numbered(names) }), ([p, q, r]) => `${p}=2 ${q}=3 ${r}=4`],
  terminals: [(names) => ({ ...steiner, terminals: lines(names) }), (all) => `required ${all.join(" ")}`],
};

describe.each(Object.entries(LAYERS))("%s", (_name, [layer, expected]) => {
  test.each([
    ["letter case", ["KIT", "MET", "RET"], ["Kit", "Met", "Ret"]],
    ["leading zeros", ["01001", "01003", "21005"], ["1001", "1003", "21005"]],
    ["a version", ["ENSG00001", "ENSG00002", "ENSG00003"], ["ENSG00001.4", "ENSG00002.1", "ENSG00003.12"]],
    ["a prefix", ["9606.ENSP01", "9606.ENSP02", "9606.ENSP03"], ["ENSP01", "ENSP02", "ENSP03"]],
  ])("may differ from the graph in %s throughout, which is reported", async (difference, own, theirs) => {
    const { shown, warnings } = await run({ graph: path(own), ...layer(theirs) });
    expect(shown).toContain(expected(own));
    expect(warnings).toEqual(saying(difference.replace("a ", "")));
  });

  test("is refused with examples of both sides if it has another kind of name", async () => {
    const reading = run({ graph: path(["KIT", "MET", "RET"]), ...layer(["3815", "4233", "5979"]) });
    await expect(reading).rejects.toThrow(/"3815".*"KIT".*--aliases/);
  });
});

describe("one join", () => {
  test("the numbers that we give to a matrix's columns do not turn it on its side", async () => {
    const reading = run({ graph: path(["1", "2", "3", "4"]), cover: "KIT\t1\t0\t1\nMET\t0\t1\t1\n" });
    await expect(reading).rejects.toThrow(/None of its names is in the graph/);
  });

  test.each([
    ["ktree", { ...ktree, weights: "KIT 1\nMET 2\n" }, "edges KIT-MET MET-RET; weights KIT=1 MET=2"],
    ["steiner", { ...steiner, terminals: "KIT,RET" }, "edges KIT-MET=1 MET-RET=1; required KIT RET"],
    ["solve", { cover: "KIT x\nMET y\n" }, "graph KIT-MET MET-RET; cover KIT:x MET:y; blues x y"],
  ])("%s takes aliases", async (_name, given, expected) => {
    const { shown, warnings } = await run({ graph: "p1 p2\np2 p3\n", aliases: "p1 KIT\np2 MET\np3 RET\n", ...given });
    expect([shown, warnings]).toEqual([expected, []]);
  });

  test.each(["PUID", "pu", "pu_id"])("a table headed %s is joined to the property of that name", async (heading) => {
    const land = parcels([1, 2, 3].map((id) => ({ id, PUID: 4 - id, cost: id })));
    const { shown } = await run({ parcels: land, cover: `${heading},species\n1,owl\n` });
    expect(shown).toContain("cover 1:owl; blues owl; costs 3=1 2=2 1=3");
  });

  test.each(["GEOID", "PUID", "fips"])("a list may be headed %s", async (heading) => {
    expect((await run({ graph, cover, require: `${heading}\na\n` })).shown).toMatch(/required a$/);
  });

  test("a column to weigh the demand by must be in the cover", async () => {
    const reading = run({ graph, cover: "site,town\na,x\nb,y\n", demandWeight: "people" });
    await expect(reading).rejects.toThrow("--demand-weight names no column");
  });

  test("Marxan's tables are read by their headings", async () => {
    const { shown, warnings } = await run({
      graph: "id1,id2,boundary\n1,2,10\n2,3,10\n1,1,30\n",
      cover: "species,pu,amount\n2,1,0.5\n1,3,4\n3,3,0\n",
      costs: "id,cost,status\n1,5,2\n2,6,1\n3,7,3\n",
    });
    expect([shown, warnings]).toEqual([
      "graph 1-2 2-3; cover 1:2 3:1; blues 2 1 3; costs 1=5 2=6 3=7; required 1; forbidden 3",
      [],
    ]);
  });

  test("several covers become one, whichever way round each is", async () => {
    const { shown } = await run({ graph, cover: [cover, "patient,gene\nx,c\ny,a\n"] });
    expect(shown).toBe("graph a-b b-c; cover a:x,y b:y c:x; blues x y");
  });

  test("a list of the cohort adds patients without a mutation, and leaves others out", async () => {
    const { shown, warnings } = await run({ graph, cover: `${cover}c w\n`, blues: "patient\nx\ny\nz\n" });
    expect([shown, warnings]).toEqual(["graph a-b b-c; cover a:x b:y; blues x y z", saying(/"w".*left out/)]);
  });

  test("a case list of cBioPortal is a cohort", async () => {
    const { shown, sources } = await run({
      graph,
      cover,
      blues: "stable_id: all\ncase_list_name: All\ncase_list_ids: x\ty\tz\n",
    });
    expect([shown, sources[2].summary]).toEqual([
      expect.stringMatching(/blues x y z$/),
      "3 names; 1 that nothing covers",
    ]);
  });

  test("a cohort's samples are matched to its patients", async () => {
    const { shown } = await run({
      graph,
      cover: ["a TCGA-AA-0001-01A-11D\nb TCGA-AA-0002-01A-11D\n", "c TCGA.AA.0001.01\n"],
      blues: "TCGA-AA-0001\nTCGA-AA-0002\nTCGA-AA-0003\n",
    });
    expect(shown).toContain("cover a:TCGA-AA-0001 b:TCGA-AA-0002 c:TCGA-AA-0001;");
  });

  test("a stored instance keeps its locks, even one on a name that it lacks", async () => {
    const locks = { required: ["q", "a"], forbidden: ["b"] };
    const data = writeInstance({ ...(await run({ graph, cover })), locks });
    expect((await readInput({ instance: { name: "stored", data } })).locks).toEqual(locks);
    expect((await run({ instance: data, lockedIn: "none" })).shown).toMatch(/blues x y; forbidden b$/);
  });
});

describe("a row that cannot matter is counted, and the run goes on", () => {
  const land = [
    { id: "a", cost: 2, benefit: 1 },
    { id: "b", benefit: 1, locked_out: true },
  ];
  test.each([
    ["a blank name", { ...ktree, graph, weights: "gene,score\na,1\n,5\n,6\n" }, "weights a=1", /2 rows without a name/],
    ["the name NA", { ...ktree, graph, weights: "gene,score\na,1\nNA,5\nNA,6\n" }, "weights a=1", /"NA"/],
    [
      "a repeated name that the graph lacks",
      { ...ktree, graph, weights: "a 1\nb 1\nq 2\nq 3\n" },
      /weights a=1 b=1$/,
      /2 rows/,
    ],
    ["a faulty cost of an absent red", { graph, cover, costs: "a,1\nb,2\nc,3\nq,free\n" }, "costs a=1 b=2 c=3", /"q"/],
    ["a locked-out parcel without a cost", { parcels: parcels(land) }, "costs a=2 b=2; forbidden b"],
    ["a forbidden red without a cost", { graph, cover, costs: "a 1\nb 2\n", forbid: "c" }, "c=2; forbidden c"],
    ["an edge with a blank end", { graph: "from,to\na,b\nb,c\nc,\n", cover }, "graph a-b b-c;", /1 row without a name/],
    ["NA among the terminals", { ...steiner, graph, terminals: "a\nNA\nc\n" }, "required a c", /"NA"/],
  ])("%s", async (_name, given, expected, warning = undefined) => {
    const { shown, warnings } = await run(given);
    expect(shown).toMatch(expected);
    expect(warnings).toEqual(warning ? expect.arrayContaining(saying(warning)) : []);
  });

  test("but a vertex that is called NA keeps its row", async () => {
    expect((await run({ ...ktree, graph: "NA b\n", weights: "NA 3\nb 1\n" })).shown).toContain("NA=3");
  });

  test("every absent terminal is named", async () => {
    const absent = Array.from({ length: 30 }, (_, i) => `q${i}`);
    const error = await run({ ...steiner, graph, terminals: lines(["a", "b", "c", ...absent]) }).catch((each) => each);
    expect(absent.filter((name) => !error.message.includes(`"${name}"`))).toEqual([]);
  });
});

describe("an option is used, or reported", () => {
  const IDLE = {
    demandWeight: "people",
    weightsColumns: "1,2",
    costsHeader: "yes",
    benefitsColumns: "1,2",
    aliasesColumns: "1,2",
    pointsColumns: "1,2",
    demandColumns: "1,2",
    namesColumn: "gene",
    nodeNames: "label",
    scoreColumn: "score",
    coordinates: "planar",
    variants: "all",
    sheet: "one",
    linkRadius: 1,
    adjacency: "corner",
    idColumn: "id",
    nodeCostColumn: "price",
    benefitColumn: "owls",
    lockedIn: "park",
    where: "year=2020",
  };
  test.each(Object.entries(IDLE))("%s", async (option, value) => {
    const said = await run({ graph, cover, [option]: value }).then(
      ({ warnings }) => warnings.join(),
      ({ message }) => message,
    );
    expect(said).toContain(option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  });

  test.each([
    {
      graph: "a,b\nb,c\n",
      cover,
      graphFormat: "edges",
      graphHeader: "no",
      graphDelimiter: "comma",
      graphColumns: "1,2",
    },
    { graph, cover, coverFormat: "pairs", coverHeader: "no", coverDelimiter: "space", coverOrder: "red-first" },
    { graph, cover, weights: "x 2\ny 3\n", weightsHeader: "no", weightsColumns: "1,2", decimal: "point" },
    { graph, cover, missingNames: "drop", matchNames: "exact", patientSamples: "keep" },
    { graph: "from,to,a,b\na,b,1,5\nb,c,0,6\n", cover, minScore: 1, scoreColumn: "a" },
    { graph, cover, require: "gene,tier\na,1\nb,2\n", where: "require:tier=1", namesColumn: "gene" },
    { ...ktree, graph, weights: "a 2\n", costs: "n,p\na,1\n", nodeCostColumn: "p", defaultCost: 1, edgeCost: 1 },
  ])("one that has its say draws no warning (%#)", async (given) => {
    expect((await run(given)).warnings).toEqual([]);
  });
});

describe("a lock is not lost in silence", () => {
  test("to a filter", async () => {
    const land = parcels(
      ["farm", "park", "farm"].map((use, id) => ({ id, use, cost: 1, benefit: 1, locked_in: id === 1 })),
    );
    expect((await run({ parcels: land, where: "use=farm" })).warnings).toEqual(
      expect.arrayContaining(saying(/lifts a lock.*locked in: 1 row \("1"\)/)),
    );
  });

  test("to a merged cell", async () => {
    const rows = [
      ["id", "cost", "locked_in"],
      ["a", 1, "yes"],
      ["b", 2],
      ["c", 3, "no"],
    ];
    const costs = workbook({ one: { rows, after: '<mergeCells><mergeCell ref="D3:D4"/></mergeCells>' } });
    const { shown, warnings } = await run({ graph, cover, costs });
    expect([shown, warnings]).toEqual([expect.stringMatching(/required a b$/), saying(/merged.*D3:D4/)]);
  });

  test("in a table that is read for something else", async () => {
    const { warnings } = await run({ graph, cover: "site,species,locked_out\na,x,1\nb,y,0\n" });
    expect(warnings).toContainEqual(expect.stringMatching(/"locked_out" is not used/));
  });

  test("to a list that has a status", async () => {
    const units = (more) => `id,status${more}\na,2\nb,0\nc,3\n`;
    expect((await run({ graph, cover, require: units(""), forbid: units("") })).shown).toMatch(
      /required a; forbidden c$/,
    );
    const { warnings } = await run({ graph, cover, forbid: units(",owner") });
    expect(warnings).toEqual(saying(/--where "forbid:status!=2,0"/));
  });

  test("to the opposite lock", async () => {
    const land = parcels([{ id: "a", cost: 1, benefit: 1, locked_in: 1, locked_out: 1 }]);
    await expect(run({ parcels: land })).rejects.toThrow('"a" is both locked in and locked out');
  });
});

describe("what a file says about itself counts", () => {
  const land = [1, 2].map((id) => ({ id, cost: 1, benefit: id }));
  test.each([{ exceededTransferLimit: true }, { properties: { exceededTransferLimit: true } }, { numberMatched: 90 }])(
    "a partial download: %j",
    async (more) => {
      expect((await run({ parcels: parcels(land, more) })).warnings).toEqual(saying(/only part of the layer/));
    },
  );

  test.each([-9999, -3.4028235e38, 3.4028235e38])("%d is no benefit", async (benefit) => {
    const { shown, warnings } = await run({ parcels: parcels([...land, { id: 3, cost: 1, benefit }]) });
    expect([shown, warnings[0]]).toEqual([expect.stringContaining("blues 1 2=2 3=0;"), ...saying(/no data/)]);
  });

  test("at 60° north, 1,800 of Web Mercator's metres are within 1,000 on the ground", async () => {
    const at = (x) => ({ type: "Feature", properties: {}, geometry: { type: "Point", coordinates: [x, 8_399_738] } });
    const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::3857" } };
    const points = JSON.stringify({ type: "FeatureCollection", crs, features: [0, 1800, 4000].map(at) });
    expect((await run({ points, coverRadius: 1000 })).shown).toContain("cover 1:1,2 2:1,2 3:3");
  });

  test("a number format keeps a code's zeros", async () => {
    const styles =
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>';
    const code = (number) => ({ xml: ` s="1"><v>${number}</v>` });
    const sheet = workbook(
      {
        one: [
          [code(1001), "x"],
          [code(1003), "y"],
        ],
      },
      { parts: { "xl/styles.xml": styles } },
    );
    const { shown, warnings } = await run({ graph: "01001 01003\n", cover: sheet });
    expect([shown, warnings]).toEqual(["graph 01001-01003; cover 01001:x 01003:y; blues x y", []]);
  });

  test.each([
    ["an edge list", "a b\nb c\n", "a>b=1 b>c=1"],
    [
      "GraphML",
      '<graphml><graph edgedefault="directed"><edge source="a" target="b"/><edge source="b" target="c" directed="false"/></graph></graphml>',
      "a>b=1 b>c=1 c>b=1",
    ],
    ["Pajek", '*Vertices 3\n1 "a"\n2 "b"\n3 "c"\n*Arcs\n1 2\n*Edges\n2 3\n', "a>b=1 b>c=1 c>b=1"],
  ])("the directions of %s", async (_name, text, edges) => {
    expect((await run({ ...steiner, graph: text, directed: true })).shown).toBe(`edges ${edges}`);
  });
});
