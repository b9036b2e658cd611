// What a user can ask of any table: a row filter, distances, aliases, and to be shown how it was read.
import { Random } from "@conrbds/core";
import { expect, test } from "vitest";
import { describeCoverage, readInput, readSolution, vocabularyOf } from "../src";
import { file, graphOf, question, readCover, showCover, showGraph } from "./reading";

const CALLS = 'gene,sample,change,lab\nA,x,2,north\nA,y,-1,south\nB,y,-2,south\nB,z,NA,"east, far"\n';
const coverOf = async (text, options) => showCover((await readCover(text, options)).instance);
const distances = (text, options, others = {}) =>
  readInput({ cover: file(text), ...others }, { coverRadius: 10, ...options });
const show = ({ instance }) => [showCover(instance), instance.graph && showGraph(instance.reds, instance.graph)];

test.each([
  ["change>=2", "A:x"],
  ["|change| >= 2", "A:x B:y"],
  ["change=-1.0,2", "A:x,y"],
  ["change<0; lab=SOUTH; gene!=A", "B:y"],
  ['cover:4="east, far"', "B:z"],
])("the condition %s keeps %s", async (where, expected) => {
  expect(await coverOf(CALLS, { where })).toBe(expected);
});

test.each([
  ["|value|>=2", "A:x B:z"],
  ["value!=1,-1", "A:x B:z"],
  ["value=0", "A:z B:x"],
  ["value>0;gene=B", "B:y"],
])("in a matrix, %s keeps %s", async (where, expected) => {
  expect(await coverOf("gene,x,y,z\nA,2,-1,0\nB,0,1,-2\n", { where })).toBe(expected);
});

test("a condition works on graphs, points, weights and lists", async () => {
  expect(await graphOf("a b 5\nb c 9\n", { where: "3>5" })).toBe("a b-c");
  expect(await graphOf(",a,b,c\na,1,0.9,0.2\nb,0.9,1,0.1\nc,0.2,0.1,1\n", { where: "value>0.5" })).toBe("a-b c");
  const { instance } = await readInput(
    {
      points: file("name,x,y,kind\np,0,0,school\nq,1,1,shop\n"),
      weights: file("name,year,weight\np,2010,3\np,2020,4\n"),
    },
    { coverRadius: 1, where: "kind=school;year=2020" },
  );
  expect([instance.reds, [...instance.weights]]).toEqual([["p"], [4]]);
  const options = { known: ["a", "b"], list: "forbid", where: "forbid:degree>100;degree<5" };
  expect((await readSolution(file("name,degree\na,400\nb,3\n"), options)).selected).toEqual(["a"]);
});

test("names stay when their rows go, unless told otherwise", async () => {
  const kept = await readCover(CALLS, { where: "lab=south" });
  expect([kept.instance.blues, kept.warnings]).toEqual([
    ["x", "y", "z"],
    [expect.stringMatching(/2 names.*--filtered-names/)],
  ]);
  expect((await readCover(CALLS, { where: "lab=south", filteredNames: "drop" })).instance.blues).toEqual(["y"]);
  expect((await readCover(CALLS, { where: "sample!=z" })).instance.blues).toEqual(["x", "y"]);
});

test.each([
  ["chnage>1", /finds no column "chnage".*"change"/],
  ["lab=west", /No row meets.*"north"/],
  ["lab>1", /line 2.*"north" is not a finite number/],
  ["change>high", /compares numbers/],
  ["change", /is no condition/],
  ["weights:change>1", /Give a table with --weights/],
])("refuses the condition %s", async (where, message) => {
  await expect(readCover(CALLS, { where })).rejects.toThrow(message);
});

test.each([
  "from_id,to_id,travel_time\na,a,0\na,b,5\na,c,20\nb,a,5\nb,b,0\nb,c,10\nc,a,20\nc,b,10\nc,c,0\n",
  "InputID,TargetID,Distance\na,b,5\na,c,NA\nb,a,5\nb,c,10\nc,a,Inf\nc,b,10\n",
  "a\tb\t5\na\tc\t20\nb\tc\t10\n",
  ",a,b,c\na,0,5,20\nb,5,0,10\nc,20,10,0\n",
  "town;a;b;c\na;-;5,5;20\nb;;-;10\nc;;;-\n",
  '"a" "b" "c"\n"a" 0 5 20\n"b" 5 0 10\n"c" 20 10 0\n',
  "a,b,c\n0,5,20\n5,0,10\n20,10,0\n",
  "3\na 0 5 20\nb 5 0 10\nc 20 10 0\n",
])("one table of distances gives the cover and the links: %j", async (text) => {
  const input = await distances(text, { linkRadius: 6 });
  expect([...show(input), input.warnings]).toEqual(["a:a,b b:a,b,c c:b,c", "a-b c", []]);
});

test.each([
  "0 5 20\n5 0 10\n20 10 0\n",
  "zone,1,2,3\n1,0,5,20\n2,5,0,10\n3,20,10,0\n",
  '{"code":"Ok","durations":[[0,5,null],[6,0,10],[20,9,0]]}',
])("reads the distances between numbered places: %j", async (text) => {
  expect(show(await distances(text, { linkRadius: 6 }))).toEqual(["1:1,2 2:1,2,3 3:2,3", "1-2 3"]);
});

test.each([
  "customer,site,minutes\nx,A,5\ny,A,50\nx,B,20\ny,B,10\n",
  "site,x,y\nA,5,50\nB,20,10\n",
  "customer,population,A,B\nx,7,5,20\ny,1,50,10\n",
])("sites and demand are told apart, and the links come from a second table: %j", async (text) => {
  const graph = file("from,to,km\nA,B,6\nB,C,7\n");
  expect(show(await distances(text, { linkRadius: 6 }, { graph }))).toEqual(["A:x B:y", "A-B C"]);
  expect(show(await distances(text))).toEqual(["A:x B:y", null]);
});

test("a number on both sides is one place only if the table shows it", async () => {
  const nearest = "OriginID,DestinationID,Total_Minutes\n1,2,5\n1,3,6\n2,1,7\n2,4,8\n";
  expect(show(await distances(nearest))).toEqual(["1:2,3 2:1,4", null]);
  await expect(distances(nearest, { linkRadius: 9 })).rejects.toThrow(/number its two sides apart/);
  expect(show(await distances(",a,b,c\na,NA,5,20\nb,5,0,20\nc,20,20,0\n"))).toEqual(["a:a,b b:a,b c:c", null]);
  expect((await distances("from,to,km\na,b,1\nb,c,1\nc,d,1\n")).warnings).toEqual([
    expect.stringMatching(/Both sides name "b", "c"/),
  ]);
  await expect(distances("town,a,b,c\na,0,#REF!,2\nb,5,0,2\nc,2,2,0\n")).rejects.toThrow(/line 2.*"#REF!"/);
});

test("says what it takes a first column of numbers for", async () => {
  const input = await distances("GEOID,A,B\n101,5,20\n102,50,10\n", { coverOrder: "blue-first" });
  expect([...show(input), input.warnings]).toEqual([
    "A:101 B:102",
    null,
    [expect.stringMatching(/"GEOID" was taken for names/)],
  ]);
});

test("a table of distances gives what its points give", async () => {
  const random = new Random(2);
  const places = Array.from({ length: 40 }, (_, i) => [`p${i}`, random.below(50), random.below(50)]);
  const matrix = places.map(([name, x, y]) => [
    name,
    ...places.map(([, u, v]) => Math.sqrt((x - u) ** 2 + (y - v) ** 2)),
  ]);
  const options = { coverRadius: 10, linkRadius: 13 };
  const expected = show(await readInput({ points: file(`name,x,y\n${places.join("\n")}`) }, options));
  expect(show(await distances(`,${places.map(([name]) => name)}\n${matrix.join("\n")}`, options))).toEqual(expected);
});

test("distances are never passed over, guessed or joined by a chance name", async () => {
  const all = "site,customer,km\nA,x,1\nA,y,9\nB,x,9\nB,y,1\n";
  await expect(readCover(all)).rejects.toThrow(/All pairs cover, whatever "km".*--cover-radius/);
  expect((await readCover("site,customer,km\nA,x,1\nB,y,9\n")).warnings).toEqual([
    expect.stringMatching(/--cover-radius/),
  ]);
  await expect(readCover(all.replaceAll("\n", ",car\n").replace("car", "mode"), { where: "mode=car" })).rejects.toThrow(
    /All pairs/,
  );
  expect(await question(distances("from,to,distance,duration\nA,x,1,2\n"))).toEqual([
    "distanceColumn",
    "distance",
    "duration",
  ]);
  await expect(distances(all, { linkRadius: 5 })).rejects.toThrow(/lacks "A", "B"/);
  await expect(distances("from,to,km\n1,1,8\n1,2,3\n2,1,4\n2,2,9\n", { linkRadius: 5 })).rejects.toThrow(
    /number its two sides apart/,
  );
  await expect(distances("from,to,km\nA,x,-1\n")).rejects.toThrow(/line 2: The distance is -1/);
  expect((await distances("from,to,km\na,b,5\nb,a,7\n", { linkRadius: 5 })).warnings).toEqual([
    expect.stringMatching(/one direction only/),
  ]);
  expect((await distances("from,to,mode,km\nA,x,car,1\nA,x,bus,30\n")).warnings).toEqual([
    expect.stringMatching(/several distances/),
  ]);
});

const LINKS = "protein1 protein2 combined_score\n9.E1 9.E2 900\n9.E2 9.E3 800\n9.E3 9.E4 700\n";
const withAliases = (aliases, cover = "A\tx\nC\ty\n") =>
  readInput({ graph: file(LINKS), cover: file(cover), aliases: file(aliases) });

test.each([
  [
    "#string_protein_id\tpreferred_name\tprotein_size\n9.E1\tA\t5\n9.E2\tB\t6\n9.E3\tC\t7\n9.E4\tD\t8\n",
    "A-B B-C C-D",
    [],
  ],
  ["A\t9.E1\nC\t9.E3\n", "9.E2-A 9.E2-C 9.E4-C", [/Unmatched.*2 vertices \("9.E2", "9.E4"\)/]],
  [
    "Gene ID,Protein ID,Gene name\nG1,E1,A\nG2,E2,B\nG3,E3,C\nG3,E4,C\n",
    "A-B B-C",
    [/merged into one: 1 name \("C"\)/],
  ],
  [
    "id\talias\tsource\n9.E1\tC\tKEGG\n9.E1\tA\tEnsembl_HGNC_symbol\n9.E2\tB\tKEGG\n9.E3\tC\tKEGG\n9.E3\tq\tKEGG\n9.E4\tD\tKEGG\n",
    "A-B B-C C-D",
    [],
  ],
  [
    "9.E1\tA\n9.E2\tB\n9.E3\tC\n9.E3\tq\n9.E4\tC\n9.E4\tr\n",
    "9.E3-9.E4 9.E3-B A-B C",
    [/1 of the 2 reds is not in the graph/, /Ambiguous.*"C" fits several vertices/],
  ],
])("aliases give the graph the cover's names (%#)", async (aliases, expected, warnings) => {
  const input = await withAliases(aliases);
  expect([...show(input), input.warnings]).toEqual([
    "A:x C:y",
    expected,
    warnings.map((each) => expect.stringMatching(each)),
  ]);
});

test("aliases fill only the gaps of a graph that has the cover's names", async () => {
  const files = { graph: file("A\tB\nB\tNEW\nNEW\tC\n"), cover: file("A\tx\nOLD\ty\nC\tx\n") };
  const input = await readInput({ ...files, aliases: file("symbol\tprev_symbol\nB\tB0\nNEW\tOLD|OLDER\n") });
  expect([...show(input), input.warnings]).toEqual(["A:x C:x OLD:y", "A-B B-OLD C-OLD", []]);
  await expect(withAliases("a\tb\nc\td\n")).rejects.toThrow(/none of the graph's vertices/);
});

test("the layout accounts for every column and line", async () => {
  const text =
    "Our cohort\n\nsample,depth,gene,mutated\nx,30,A,yes\n# rerun\ny,41,B,no\nsample,depth,gene,mutated\ny,9,A,yes\nTotal,80\n";
  expect((await readCover(text, { where: "depth>5" })).sources[0].layout).toEqual({
    delimiter: "comma",
    headerLine: 3,
    width: 4,
    columns: [
      { number: 1, heading: "sample", role: "blue", cells: ["x", "y", "y"] },
      { number: 2, heading: "depth", role: "filter", cells: ["30", "41", "9"] },
      { number: 3, heading: "gene", role: "red", cells: ["A", "B", "A"] },
      { number: 4, heading: "mutated", role: "filter", cells: ["yes", "no", "yes"] },
    ],
    skipped: [
      { reason: "title", line: 1, count: 1 },
      { reason: "comment", line: 5, count: 1 },
      { reason: "repeated header", line: 7, count: 1 },
      { reason: "totals", line: 9, count: 1 },
    ],
    filters: ["depth>5", 'no rows with "no" in "mutated"'],
  });
});

test.each([
  ["Hugo_Symbol,Tumor_Sample_Barcode\nA,x\n", {}, "1 gene covers 1 of 1 patients (100%)."],
  ["client_id,facility_id\nx,A\n", {}, "1 facility covers 1 of 1 clients (100%)."],
  ["set,element\nx,A\n", { problem: "hitting-set" }, "1 element covers 1 of 1 sets (100%)."],
  ["A\tx\n", {}, "1 red covers 1 of 1 (100%)."],
])("speaks the words of %j", async (text, options, expected) => {
  expect(describeCoverage({ size: 1, covered: 1, total: 1 }, vocabularyOf(await readCover(text, options)))).toBe(
    expected,
  );
});

test("a table of distances may have a further column of text, and a faulty distance is named", async () => {
  const read = (km) => readCover(`site,town,km,surveyor\nA,x,${km},Kim\nA,y,9,Lee\nB,y,2,Kim\n`, { coverRadius: 3 });
  expect(showCover((await read(1)).instance)).toBe("A:x B:y");
  await expect(read("about 1")).rejects.toThrow('line 2: The distance "about 1"');
});
