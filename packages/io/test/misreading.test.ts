// Each kind of file that a reader could take for something else, and clean files of the same shape.
import { Random } from "@conrbds/core";
import { expect, test } from "vitest";
import { zip } from "../../tables/test/workbook";
import { readGraph, readInput, readNumbers, readSolution } from "../src";
import { file, graphOf, question, readCover, showCover, showGraph } from "./reading";

const graph = "A\tB\nB\tC\n";
const random = new Random(3);
const rows = (count, cellsOf, delimiter = "\t") =>
  Array.from({ length: count }, (_, i) => `${cellsOf(i).join(delimiter)}\n`).join("");
const edge = (vertices) => {
  const first = random.below(vertices);
  return [first, (first + 1 + random.below(vertices - 1)) % vertices];
};
const calls = (heading, yes, no) =>
  `gene,sample,batch,${heading}\nA,x,q,${yes}\nA,y,q,${no}\nB,x,q,${no}\nB,y,q,${yes}\n`;
const only = (pattern) => [expect.stringMatching(pattern)];
const points = (text, options = {}, demand = undefined) =>
  readInput({ points: file(text), demand: demand && file(demand) }, { coverRadius: 5, ...options });
const geoJson = (crs, ...positions) =>
  JSON.stringify({
    type: "FeatureCollection",
    crs: { type: "name", properties: { name: crs } },
    features: positions.map((coordinates) => ({ type: "Feature", geometry: { type: "Point", coordinates } })),
  });

test.each([
  ["genotype", "0/1", "0/0"],
  ["result", "Detected", "Not detected"],
  ["alteration", "V600E", "WT"],
  ["num_variants", "3", "0"],
  ["cna", "2", "0"],
])("a row whose %s is not %s but %s is left out, unless told", async (heading, yes, no) => {
  const { instance, warnings } = await readCover(calls(heading, yes, no), { graph });
  expect([showCover(instance), warnings]).toEqual(["A:x B:y", only(`2 rows with "${no}" in "${heading}" left out`)]);
  const told = await readCover(calls(heading, yes, no), { graph, where: `${heading}=*` });
  expect([showCover(told.instance), told.warnings]).toEqual(["A:x,y B:x,y", []]);
});

test.each([
  ["FILTER", "PASS", "weak_evidence"],
  ["qvalue", "0.001", "0.7"],
  ["expressed", "TRUE", "FALSE"],
  ["is_wildtype", "0", "1"],
  ["copy_number", "5", "2"],
  ["GT", "1|1", "./."],
  ["hit", "x", ""],
  ["promoter", "Methylated", "Unmethylated"],
])("a doubtful column %s gets a warning, whose condition leaves the rows out", async (heading, yes, no) => {
  const text = `${calls(heading, yes, no)}C,z,q,${yes}\n`;
  const { instance, warnings } = await readCover(text, { graph });
  expect([showCover(instance), warnings.length]).toEqual(["A:x,y B:x,y C:z", 1]);
  const filtered = await readCover(text, { graph, where: JSON.parse(/--where ("[^ ]*")/.exec(warnings[0])[1]) });
  expect([showCover(filtered.instance), filtered.warnings]).toEqual(["A:x B:y C:z", []]);
});

test("a no far down a file is noticed", async () => {
  const text = `from\tto\tactive\n${rows(3000, (i) => [i, i + 1, i === 2777 ? "no" : "yes"])}`;
  expect((await readGraph(file(text))).warnings).toEqual(only(/1 row with "no" in "active"/));
});

test("a MAF's status and placeholders are read", async () => {
  const maf = (...lines) =>
    `Hugo_Symbol,Variant_Classification,Tumor_Sample_Barcode,Mutation_Status\n${lines.join("\n")}`;
  const { instance } = await readCover(maf("A,ITD,x,Somatic", "B,ITD,y,Wildtype", "B,ITD,z,NA"));
  expect([showCover(instance), instance.blues]).toEqual(["A:x B:z", ["x", "y", "z"]]);
  expect((await readCover(maf("A,ITD,x,None", "B,ITD,NA,None"))).warnings).toEqual(
    only(/missing values.*patient.*"NA"/),
  );
  await expect(readCover(maf("A,ITD,__UNKNOWN__,"))).rejects.toThrow(/holds only "__UNKNOWN__"/);
});

test("a list takes the rows that are marked for its purpose", async () => {
  const table = file("unit,locked_in,locked_out\na,TRUE,FALSE\nb,FALSE,TRUE\nc,,FALSE\n");
  const known = ["a", "b", "c", "1", "2", "3"];
  expect(await readSolution(table, { known, list: "require" })).toEqual({ selected: ["a"] });
  expect(await readSolution(table, { known, list: "forbid" })).toEqual({ selected: ["b"] });
  expect((await readSolution(file("1\t2\n3\t97\n"), { known })).selected).toEqual(["1", "3"]);
  expect((await readSolution(file("1\t2\n3\t1\n"), { known })).warnings).toEqual(only(/--names-column 1/));
  expect((await readSolution(file("1\t2\n3\t1\n"), { known, namesColumn: "1" })).selected).toEqual(["1", "3"]);
  expect((await readSolution(file("2\n1\n3\n"), { known })).warnings).toEqual(only(/If it counts the others/));
  expect((await readSolution(file("name,n\na,2\nTotal,2\n"), { known })).selected).toEqual(["a"]);
});

test.each([
  ["times in steps", rows(40, (i) => [300 + 20 * i, ...edge(12), "ward"]), "2,3"],
  ["times since 1970", rows(40, (i) => [1.3e9 + 3 * i, ...edge(12)], " "), "2,3"],
  ["a layer", rows(300, (i) => [1 + Math.floor(i / 100), ...edge(30), 1], " "), "2,3"],
  ["a weight in the middle", rows(40, (i) => edge(30).toSpliced(1, 0, 0.5 + i), " "), "1,3"],
])("stops at edges after %s, and offers the ends first", async (_name, text, ends) => {
  expect((await question(graphOf(text))).slice(0, 2)).toEqual(["graphColumns", ends]);
});

test.each([
  ["place,neighbour1,neighbour2\na,b,c\nb,a,c\nc,a,b\n"],
  [rows(900, (i) => [i, ...edge(900), random.below(900)].map((number) => `n${number}`))],
  [rows(900, (i) => [i, ...edge(900), random.below(900)])],
])("asks whether further columns are neighbours (%#)", async (text) => {
  expect(await question(graphOf(text))).toEqual(["graphFormat", "adjacency", "edges"]);
});

test.each([
  ["gene,effect,pid\nA,missense,101\nB,nonsense,102\n", "1,3"],
  ["E1\tx\tA\nE2\ty\tB\nE1\tz\tA\nE1\tw\tA\n", "3,2"],
])("stops at the wrong columns of %j", async (text, columns) => {
  expect((await question(readCover(text, { graph }))).slice(0, 2)).toEqual(["coverColumns", columns]);
});

test("names the graph's columns that have the cover's names", async () => {
  const network = "source,target,one,other\nP1,P2,A,B\nP2,P3,B,C\n";
  expect(await question(readCover("A\tx\nC\ty\n", { graph: network }))).toEqual(["graphColumns", "3,4"]);
});

test.each([
  ["Gene Symbol\tLocus ID\tCytoband\tx\ty\nA\t7\t1p3\t2\t0\nB\t8\t2q1\t0\t-2\n"],
  ["id,symbol,x,y\nE1,A,1,0\nE2,B,0,1\n"],
  ["sample,A,B\nx,Mutant,Not tested\ny,Diploid,Amp\n"],
  ["sample,A,B\nx,0/1,./.\ny,0/0,1/1\n"],
  ["gene,x,y,All\nAll,1,1,2\nA,1,0,1\nB,0,1,1\n"],
  ["2\nx\t1\t7.5\tA\ny\t0\t9.25\tB\n"],
  ["sample,tissue,A,B\nx,Tumor,1,0\ny,Normal,0,1\n"],
  ["gene,sample,score\nA,x,1\nA,y,0\nB,y,1\n"],
  ["A\tx\t0/1\nB\ty\t1/1\nC\tx\t0/0\n"],
  ["gene,x,y\nA,1,ND\nB,not available,1\n"],
  ["A,na,x\nB,na,y\n"],
  ["2 2\nA x\nB y\n"],
  ["symbol ID_CODE\nA x\nB y\n"],
])("finds what covers in %j", async (text) => {
  const { instance } = await readCover(text, { graph });
  expect([showCover(instance), instance.blues.toSorted()]).toEqual(["A:x B:y", ["x", "y"]]);
});

test.each([
  ["gene,x,y,z\nA,MUT,,Pending\nB,,AMP,\n", /Cells such as "Pending"/],
  ["A\tx\t0.5\ty\t0.7\nB\tz\t0.1\n", /may be scores/],
  ["Hugo_Symbol,Variant_Classification,Tumor_Sample_Barcode,GT\nA,ITD,x,0/1\nB,ITD,y,0/0\n", /"0\/0" in "GT"/],
  ["gene,sample_count\nA,12\nB,7\n", /seems to hold counts/],
  ["gene,patient\nA,x\nB,unknown\n", /missing values.*"unknown"/],
])("warns about the cover %j", async (text, message) => {
  expect((await readCover(text, { graph })).warnings).toEqual(only(message));
});

test.each([
  ["0 3 parishes CODE\nb 2\na c\na 1\nb\nc 1\nb\n", "a-b b-c"],
  ["3\n1 0\n\n2 1\n3\n3 1\n2\n", "1 2-3"],
  ["0 3 parishes.shp ID\n1 2 0.5\n2 1 0.5\n", "1-2 3"],
  [`6 25 2\n${"1 2 9\n".repeat(25)}`, "1-2 3 4 5 6"],
  ["0 2\n1 0\n2 0\n", "0-1 0-2"],
  ["# 1\n1 2\n# 2\n2 3\n", "1-2 2-3"],
  [",a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nTotal,1,2,1,4\n", "a-b b-c"],
  ['Export of May\n"Confidence value(s)","ID(s) interactor B","#ID(s) interactor A"\n-,db:b,db:a\n', "db:a-db:b"],
  ["a\tpp\tb\n\tpp\tc\n", "a-b c"],
  ['*Vertices 3\n1 "a "b" c" 0.1 0.2\n2 "5" pipe" 0 0\n3 "d" ic "Red"\n*Edges\n1 3\n', '5" pipe a "b" c-d'],
])("reads %j by its own rules", async (text, expected) => {
  expect(await graphOf(text)).toBe(expected);
});

test.each([
  ["4 3 2\n1 2 5\n2 3 5\n3 4 5\n", /line 1 was read as an edge/],
  ["Nodes 4\n1 2\n2 3\n3 4\n-1 -1\n", /"Nodes 4", "-1 -1"/],
  ["500 1 2\n120 2 3\n940 1 3\n60 3 4\n", /--graph-columns 2,3/],
  ["0 1 2 5.5\n1 2 3 1.5\n2 3 4 2.5\n3 1 4 2.5\n", /--graph-columns 2,3/],
  ["0,1\n1,-1\n2,-1\n2,3\n", /missing values.*"-1"/],
])("warns of the numbers in %j", async (text, message) => {
  expect((await readGraph(file(text))).warnings).toContainEqual(expect.stringMatching(message));
});

test("PSI-MITAB is read by id or by gene, with its scores and without its negative results", async () => {
  const row = (ids, genes, score, negative) =>
    Object.assign(Array(36).fill("-"), {
      ...ids.map((id) => `uniprotkb:${id}`),
      4: `psi-mi:x(display_long)|uniprotkb:${genes[0]}(gene name)`,
      5: `uniprotkb:${genes[1]}(gene name)`,
      14: `author score:9|intact-miscore:${score}`,
      35: negative,
    }).join("\t");
  const text = [
    row(["P1", "P2"], "AB", 0.6, false),
    row(["P2-2", "P3"], "BC", 0.3, false),
    row(["P1", "P3"], "AC", 0.9, true),
  ].join("\n");
  expect(await graphOf(text, { minScore: 0.5 })).toBe("uniprotkb:P1-uniprotkb:P2 uniprotkb:P2-2 uniprotkb:P3");
  const { instance } = await readCover("A\tx\nC\ty\n", { graph: text });
  expect(showGraph(instance.reds, instance.graph)).toBe("A-B B-C");
});

test.each([
  ["1 Ash\n2 Elm\n#\n1 2\n", /TGF/],
  ["# a\nb 0.5\nc 1\n# b\nc 2\n", /LGL/],
  ["DQc\n", /graph6/],
  ["t # 0\nv 0 1\nv 1 1\nv 2 1\ne 0 1 2\n", /a letter for each kind of line/],
  ['<?xml version="1.0"?>\n<kml/>', /KML.*ogr2ogr/],
  ['<gpx version="1.1"/>', /GPX.*ogr2ogr/],
  ["##fileformat=VCFv4.3\n", /VCF.*vcf2maf/],
  ["NAME : toy\nTYPE : TSP\nDIMENSION : 1\nNODE_COORD_SECTION\n1 0 0\n", /TSPLIB/],
  [Buffer.from("0000270a00000000", "hex"), /shapefile/],
  [zip({ "a.shp": "x", "a.dbf": "y" }), /shapefile/],
  ["0 2 parishes ID\n1 1\n7\n2 0\n", /line 3: The neighbour "7" is no region/],
])("names the format of %j", async (data, message) => {
  await expect(graphOf(data)).rejects.toThrow(message);
});

test("a hypergraph's counts may come in either order", async () => {
  for (const counts of ["4 2", "2 4"])
    expect(showCover((await readCover(`${counts}\n1 2\n3 4\n`, { coverFormat: "hgr" })).instance)).toBe(
      "e1:1,2 e2:3,4",
    );
});

test.each([
  '<graphml><key id="s" for="edge" attr.name="score"><default>0.9</default></key><graph><edge source="a" target="b"/><edge source="b" target="c"><data key="s">0.1</data></edge></graph></graphml>',
  '<gexf><graph><attributes class="edge"><attribute id="0" title="score"><default>0.9</default></attribute></attributes><edges><edge source="a" target="b"/><edge source="b" target="c"><attvalues><attvalue for="0" value="0.1"/></attvalues></edge></edges></graph></gexf>',
  '<gexf><graph><edges><edge source="a" target="b"/><edge source="b" target="c" weight="0.1"/></edges></graph></gexf>',
])("an edge without a score has the default (%#)", async (text) => {
  expect(await graphOf(text, { minScore: 0.5 })).toBe("a-b c");
});

test.each([
  ["EPSG:7844", [140, -30], true],
  ["urn:ogc:def:crs:EPSG:6.6:6668", [140, 36], true],
  ["ESRI:104145", [-100, 40], true],
  ["EPSG:6350", [3, 4], false],
  ["EPSG:4647", [32_500_000, 5_500_000], false],
])("knows whether %s is in degrees", async (crs, position, geographic) => {
  expect((await points(geoJson(crs, position))).coordinates.geographic).toBe(geographic);
});

test("reads points as well-known text", async () => {
  expect((await points("name,area,geometry\np,7.5,POINT (1 2)\nq,9,POINT Z (3 4 5)\n")).coordinates).toMatchObject({
    geographic: false,
    reds: Float64Array.of(1, 2, 3, 4),
  });
  expect((await points("POINT (1 2)\n")).coordinates.reds).toEqual(Float64Array.of(1, 2));
  expect((await points("id,geom\np,SRID=4326;POINT(13.4 52.5)\n")).coordinates.geographic).toBe(true);
  expect((await points("x,y,epsg\n13.4,52.5,4326\n")).coordinates.geographic).toBe(true);
  await expect(points("x,y,utm_zone\n5e5,4e6,32\n5e5,4e6,33\n")).rejects.toThrow(/line 3: It mixes/);
  await expect(points("id,geom\np,SRID=4326;POINT(1 2)\nq,SRID=3857;POINT(1 2)\n")).rejects.toThrow(/line 3: It mixes/);
  await expect(points(geoJson("EPSG:27700", [5e5, 2e5]), {}, geoJson("EPSG:3857", [5e5, 2e5]))).rejects.toThrow(
    /one system/,
  );
});

test.each([
  ["x,y\n-1.97,52.41\n402000,279000\n", /Two systems/],
  ["id,WKT\np,POINT (13.4 52.5)\nq,POINT (11.6 48.1)\n", /look like degrees/],
  ["x,y,pop_2010,residents\n0,0,5,7\n", /"residents", though "pop_2010".*--demand-weight/],
  ["x,y,weight\n0,0,\n1,1,\n", /Each weight is 1, though "weight" .* holds no numbers/],
  ["x,y,status\n0,0,open\n1,1,closed\n", /"closed" in "status"/],
])("warns about the points %j", async (text, message) => {
  expect((await points(text)).warnings).toEqual(only(message));
});

test("p-values are no weights", async () => {
  expect((await readNumbers(file("gene,padj\nA,0.001\nB,0.8\n"))).warnings).toEqual(only(/p-values/));
  expect((await readNumbers(file("gene,neg_log_pvalue\nA,3\nB,0.1\n"))).warnings).toEqual([]);
});

test.each([
  ["whole weights", rows(300, () => [...edge(40), 1 + random.below(40)], " ")],
  ["ratings", rows(300, (i) => [1 + Math.floor(i / 5), 1 + random.below(90), 1 + random.below(5), 9e8 + i])],
  ["ids in tens", rows(60, (i) => [10 * i, 10 * (i + 1 + random.below(9)), 1 + random.below(99)], " ")],
  ["classes of the ends", rows(60, (i) => [...edge(30), "ab"[i % 2], "ab"[(i % 3) % 2]].map((cell) => `n${cell}`))],
  ["streets", `u,v,key,oneway,length\n${rows(60, (i) => [...edge(30), 0, i % 2 === 0, i / 7], ",")}`],
  ["a comment that is one word", "# roads\n1 2\n2 3\n# ferries\n3 4\n"],
])("has no doubt about edges with %s", async (_name, text) => {
  expect((await readGraph(file(text))).warnings).toEqual([]);
});

test("has no doubt about a column that describes the patients", async () => {
  const text = `gene,patient,er_status,stage\n${rows(20, (i) => ["ABC"[i % 3], `p${i >> 1}`, i & 2 ? "Positive" : "Negative", i >> 3], ",")}`;
  const { instance, warnings } = await readCover(text, { graph });
  expect([instance.cover.targets.length, warnings]).toEqual([20, []]);
});
