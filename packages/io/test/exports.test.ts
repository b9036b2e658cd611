// Files as real tools write them, which a plain reading of the first two columns would get wrong.
import { expect, test } from "vitest";
import { readGraph, readInput, readSolution } from "../src";
import { file, graphOf, question, readCover, showCover } from "./reading";

test.each([
  '"SUID","interaction","name"\n"71","pp","a (pp) b"\n"72","pp","b (interacts with) c"\n',
  "edge_id,start_node,end_node,length\n10,a,b,3.5\n11,b,c,1.5\n",
  ":START_ID,role,:END_ID\na,x,b\nb,y,c\n",
  "id,tail,head\ne1,a,b\ne2,b,c\n",
  "user,friend,start,end\na,b,1990,1995\nb,c,1991,1999\n",
  "sender,receiver\na,b\nb,c\n",
])("finds the ends of the edges in %j", async (text) => {
  expect(await graphOf(text)).toBe("a-b b-c");
});

test("reads a matrix in JSON, but three weighted edges as edges", async () => {
  expect(await graphOf("[[0,1,0],[1,0,1],[0,1,0]]")).toBe("1-2 2-3");
  expect(await graphOf("[[0,1,5],[1,2,3],[2,3,1]]")).toBe("0-1 1-2 2-3");
});

test("asks when numbered edges stand before their ends", async () => {
  const text = "id,one,other\n10,1,2\n11,2,3\n12,3,4\n13,4,1\n14,4,5\n";
  expect((await question(graphOf(text)))[0]).toBe("graphColumns");
});

test.each([
  ["Id,Label\n0,Ann\n1,Bob\n", /lists nodes/],
  ["(1, 2)\n(2, 3)\n", /within brackets/],
  ["(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}\n", /within brackets/],
  [",a,b,c\na,0,5,inf\nb,5,0,2\nc,inf,2,0\n", /"inf" is not a finite number/],
])("refuses %j", async (text, message) => {
  await expect(graphOf(text)).rejects.toThrow(message);
});

test.each([
  ["Von,Nach\nKiel,Bonn\nBonn,Ulm\n", /"Von", "Nach".*--graph-header yes/],
  ["from,to,weight\na,b,1\na,c,0\n", /1 row with "0" in "weight"/],
  [",a,b,c\na,0,5,7\nb,5,0,2\nc,7,2,0\n", /All pairs are joined/],
  ['node,neighbors\na,"b,c"\nb,a\n', /may be lists.*"b,c"/],
  ["1,2.0\n2,3.0\n", /"2" and "2.0"/],
  ["from,to\na,b\nc,-\nd,-\n", /missing values.*"-"/],
])("warns about %j", async (text, message) => {
  expect((await readGraph(file(text))).warnings).toEqual([expect.stringMatching(message)]);
});

test.each(["n1\tn2\nn3\tn4\nn4\tn5\n", "a\tb\nb\tc\n", "7\t8\n1\t2\n2\t3\n", "Site 1\tSite 2\nSite 2\t1\n"])(
  "has no doubt about %j",
  async (text) => {
    expect((await readGraph(file(text))).warnings).toEqual([]);
  },
);

test.each([
  "STUDY_ID\tSAMPLE_ID\tA\tB\ngbm\tx\tR175H\tWT\ngbm\ty\tG12D\tV600E\ngbm\tz\tNP\tX12_splice\n",
  "STUDY_ID\tSAMPLE_ID\tA\tB\ngbm\tx\t2\t0\ngbm\ty\t-2\t1\ngbm\tz\tNP\t2\n",
  "Row Labels,x,y,z,Grand Total\nA,1,1,,2\nB,,1,1,2\nGrand Total,1,2,1,4\n",
  "Gen;x;y;z\nA;WAHR;WAHR;FALSCH\nB;FALSCH;WAHR;WAHR\n",
  "gene,x,y,z\nA,present,present,absent\nB,absent,present,present\n",
  "gene,sample,status\nA,x,MUT\nA,y,MUT\nA,z,WT\nB,y,MUT\nB,z,MUT\n",
  "gene,sample,cohort,mutated\nA,x,q,yes\nA,y,q,yes\nA,z,q,no\nB,y,q,yes\nB,z,q,yes\n",
  '"","Var1","Var2","Freq"\n"1","A","x",2\n"2","A","y",1\n"3","A","z",0\n"4","B","y",1\n"5","B","z",3\n',
  "gene,sample,age,status\nA,x,50,0\nA,y,61,1\nB,y,61,1\nB,z,70,0\n",
])("finds what covers in %j", async (text) => {
  expect(showCover((await readCover(text, { graph: "A\tB\n" })).instance)).toBe("A:x,y B:y,z");
});

test("silent variants outside a MAF get a warning, and a flag leaves them out", async () => {
  const text = "sample\tgene\teffect\nx\tA\tMissense_Mutation\ny\tA\tSilent\n";
  const kept = await readCover(text);
  expect([showCover(kept.instance), kept.warnings]).toEqual([
    "A:x,y",
    [expect.stringMatching(/--variants non-silent/)],
  ]);
  const { instance } = await readCover(text, { variants: "non-silent" });
  expect([showCover(instance), instance.blues]).toEqual(["A:x", ["x", "y"]]);
});

test.each([
  ",0\n0,a\n1,b\n",
  "a # next to c\nb\n",
  "a\tbinds c\nb\tis a hub\n",
  "rank,id,symbol\n1,7157,a\n2,5925,b\n",
  "name,selected\na,true\nb,true\nc,false\n",
  "['a', 'b']",
  "Our hubs\n\ngene\na\nb\n",
])("takes only the listed names from %j", async (text) => {
  expect((await readSolution(file(text), { known: ["a", "b", "c", "0", "1"] })).selected).toEqual(["a", "b"]);
});

test.each([
  '{"source":["a","b"],"target":["b","c"]}',
  '{"from":{"0":"a","1":"b"},"to":{"0":"b","1":"c"}}',
  '{"columns":["source","target"],"index":[0,1],"data":[["a","b"],["b","c"]]}',
  '[["source","target"],["a","b"],["b","c"]]',
  '{"nodes":["a","b"],"edges":[["a","b"],["b","c"]]}',
  '[{"numberVerification":[]},{"nodes":[{"@id":2,"n":"a"},{"@id":0,"n":"b"}]},{"nodes":[{"@id":1,"n":"c"}]},{"edges":[{"s":2,"t":0},{"s":0,"t":1}]}]',
  '[{"CXVersion":"2.0"},{"nodes":[{"id":5,"v":{"name":"a"}},{"id":6,"v":{"n":"b"}},{"id":7,"v":{"n":"c"}}]},{"edges":[{"s":5,"t":6},{"s":6,"t":7}]}]',
  "GeneA\tGeneB\tSymbolA\tSymbolB\n100\t200\ta\tb\n200\t300\tb\tc\n",
  "from,to,kind\na,b,x\n\nfrom,to,kind\nb,c,x\n",
])("reads the path in %j", async (text) => {
  expect(await graphOf(text)).toBe("a-b b-c");
});

test("reads a cover from columns in JSON", async () => {
  expect(showCover((await readCover('{"patient":["x","y"],"gene":["A","A"]}')).instance)).toBe("A:x,y");
});

test.each([
  ['{"edge_index":[[0,1,2],[1,2,3]]}', /no "edges"/],
  ["[[0,1,2,3],[1,2,3,4]]", /lists 4 values/],
  ["0,1,2,3,4,5,6,7,8\n1,2,3,4,5,6,7,8,9\n", /transpose/],
  ["from,to\na,b\nb,c\n\nSource: our survey, table 3\n", /line 5: After a blank line/],
  [`from,to,kind\n${"a,b,x\n".repeat(60)}\nname,type,label\na,protein,A\n`, /line 63: After a blank line/],
])("refuses what is not a list of edges (%#)", async (text, message) => {
  await expect(graphOf(text)).rejects.toThrow(message);
});

test.each([
  ["x,y,z\n0,0,0\n0,0,9\n", /"z" is ignored/],
  ["x,y,radius\n0,0,1\n0,1,9\n", /"radius" is ignored/],
  ["lat,lon\n52,4\n0,0\n", /Line 3 .* unknown/],
])("warns about the points %j", async (text, message) => {
  expect((await readInput({ points: file(text) }, { coverRadius: 1 })).warnings).toEqual([
    expect.stringMatching(message),
  ]);
});

test("never drops a first table without a warning", async () => {
  const { warnings } = await readGraph(file("name,type\na,protein\nb,protein\n\nsource,target\na,b\nb,c\n"));
  expect(warnings).toEqual([expect.stringMatching(/3 rows above the table skipped/)]);
  await expect(graphOf(`from,to\n${"a,b\n".repeat(60)}\nname,type\na,protein\n`)).rejects.toThrow(/another table/);
});
