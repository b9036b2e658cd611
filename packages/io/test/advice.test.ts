// Every remedy of a message is followed. It must give the reading that it promises, and leave nothing to warn of.
import { expect, test } from "vitest";
import { workbook } from "../../tables/test/workbook";
import { flagOf, withSettings } from "../src";
import { parcels, run } from "./commands";

const graph = "a b\nb c\n";
const cover = "a x\nb y\n";
const sets = { problem: "max-coverage" };
const [ktree, steiner] = [{ command: "ktree" }, { command: "steiner" }];
const land = (...more) => parcels(more.map((own, i) => ({ name: "abc"[i], cost: 1, benefit: 1, ...own })));
const samples = "gene\tsample\na\tTCGA-AA-0001-01\nb\tTCGA-AA-0001-06\n";
const rows = (count, row) => Array.from({ length: count }, (_, i) => `${row(i)}\n`).join("");

/** What is given, and for each remedy in turn its settings, with any blank filled in, and a part of what is then read. */
const CASES = {
  "a missing problem": [
    { graph },
    [{ problem: "dominating-set" }, "cover a:a,b b:a,b,c c:b,c"],
    [{ problem: "vertex-cover" }, "cover a:a--b b:a--b,b--c c:b--c"],
  ],
  "names in another case": [
    { graph: "A B\nB C\n", cover },
    [{ matchNames: "exact" }, /None of its names/],
    [{ matchNames: "loose" }, "cover A:x B:y"],
  ],
  "one name in another case": [
    { graph, cover: `${cover}C z\n` },
    [{ matchNames: "loose" }, "cover a:x b:y c:z"],
    [{ missingNames: "drop" }, "graph a-b b-c; cover a:x b:y; blues x y z", /left out/],
  ],
  "a cover that may count from 0": [
    { graph: "1 2\n2 3\n", cover: "0\tx\n1\ty\n2\tz\n" },
    [{ matchNames: "loose" }, "cover 1:x 2:y 3:z"],
    [{ missingNames: "drop" }, "cover 1:y 2:z;", /left out/],
  ],
  "a cover that is mostly about other things": [
    { graph: rows(30, (i) => `v${i} v${i + 1}`), cover: `v0 x\n${rows(20, (i) => `w${i} y`)}` },
    [{ missingNames: "keep" }, "w9:y", /kept without/],
    [{ missingNames: "drop" }, "cover v0:x; blues", /left out/],
  ],
  "an absent terminal": [
    { ...steiner, graph, terminals: "a,c,q,r" },
    [{ missingNames: "drop" }, "required a c", /"q", "r"/],
  ],
  "a lock on an absent red": [
    { graph, cover, costs: "id,cost,locked_in\na,1,1\nb,1,0\nc,1,0\nq,1,1\n" },
    [{ missingNames: "drop" }, "required a", /"q"/],
  ],
  "numbers for parcels without names": [
    { parcels: parcels([{ cost: 1 }, { cost: 1 }, { cost: 1 }]), cover: "1 x\n2 y\n" },
    [{ matchNames: "from-0" }, "cover 2:x 3:y"],
    [{ matchNames: "exact" }, "cover 1:x 2:y"],
  ],
  "two ids that both fit": [
    { parcels: parcels([1, 2, 3].map((id) => ({ id, lot: 4 - id, cost: 1 }))), cover: "1 x\n3 y\n" },
    [{ idColumn: "lot" }, "graph 1-2 2-3; cover 1:x 3:y; blues x y; costs 3=1"],
    [{ idColumn: "id" }, "cover 1:x 3:y; blues x y; costs 1=1"],
  ],
  "a name with two weights": [
    { ...ktree, graph, weights: "a 1\nb 2\na 4\n" },
    [{ repeatedNames: "min" }, "a=1 "],
    [{ repeatedNames: "max" }, "a=4 "],
    [{ repeatedNames: "mean" }, "a=2.5 "],
    [{ repeatedNames: "sum" }, "a=5 "],
  ],
  "a missing cost": [{ graph, cover, costs: "a 1\nb 2\n" }, [{ defaultCost: 7 }, "costs a=1 b=2 c=7"]],
  "a cost under another spelling": [
    { graph, cover, costs: "a 1\nb 2\nC 3\n" },
    [{ matchNames: "loose" }, "costs a=1 b=2 c=3"],
    [{ defaultCost: 7 }, "c=7", /"C"/],
  ],
  "two samples of a patient": [
    { graph, cover: samples },
    [{ patientSamples: "merge" }, "cover a:TCGA-AA-0001 b:TCGA-AA-0001;"],
    [{ patientSamples: "keep" }, "cover a:TCGA-AA-0001-01 b:TCGA-AA-0001-06;"],
  ],
  "a MAF that names its patients": [
    {
      graph,
      cover:
        "Hugo_Symbol\tTumor_Sample_Barcode\tVariant_Classification\tPatient_ID\na\ts1\tMissense_Mutation\tp\nb\ts2\tMissense_Mutation\tp\n",
    },
    [{ coverColumns: "1,4" }, "cover a:p b:p"],
    [{ coverColumns: "1,2" }, "cover a:s1 b:s2"],
  ],
  "silent variants": [
    { graph, cover: "gene,patient,effect\na,x,missense\nb,y,synonymous\nc,y,missense\n" },
    [{ variants: "non-silent" }, "cover a:x c:y"],
    [{ where: "cover:effect=*" }, "cover a:x b:y c:y"],
  ],
  "a matrix that fits either way": [
    { ...sets, cover: ",x,y,z\na,1,0,0\nb,0,1,1\n" },
    [{ coverOrder: "red-first" }, "cover a:x b:y,z"],
    [{ coverOrder: "blue-first" }, "cover x:a y:b z:b"],
  ],
  "copy numbers in the second of two covers": [
    { graph, cover: [`${cover}b z\n`, "gene,x,y,z\na,0,-2,0\nc,0,1,2\n"] },
    [{ where: "cover2:|value|>=2" }, "cover a:x,y b:y,z c:z"],
    [{ where: "cover2:value=*" }, "cover a:x,y b:y,z c:y,z"],
  ],
  "a list in the second of two covers": [
    { graph, cover: [cover, "a\tx;y\nb\tx\nc\ty;x\n"] },
    [{ coverFormat: "2:lists" }, "cover a:x,y b:x,y c:x,y"],
    [{ coverFormat: "2:pairs" }, "cover a:x,x;y b:x,y c:y;x", /added to the total/, /may be lists/],
  ],
  "a cell that is neither yes nor no": [
    { graph, cover: "site,x,y,z\na,0.2,0.7,0\nb,0.9,0.1,1\n" },
    [{ coverRadius: 0.5 }, "cover a:x,z b:y"],
    [{ where: "cover:value>=0.5" }, "cover a:y b:x,z"],
  ],
  "a population beside distances": [
    { ...sets, coverRadius: 2, cover: "site,town,km,population\na,x,1,50\na,y,3,70\nb,x,4,50\nb,y,1,70\n" },
    [{ demandWeight: "population" }, "blues x=50 y=70"],
    [{ demandWeight: "none" }, "blues x y"],
  ],
  "costs beside points": [
    { points: "name,x,y,cost\na,0,0,2\nb,5,0,3\n", coverRadius: 1 },
    [{ costColumn: "cost" }, "costs a=2 b=3"],
    [{ costColumn: "none" }, /blues a b$/],
  ],
  "points without a radius": [{ points: "name,x,y\na,0,0\nb,5,0\n" }, [{ coverRadius: 5 }, "cover a:a,b b:a,b"]],
  "x and y that look like degrees": [
    { points: "name,x,y\na,11.5001,48.1001\nb,11.9001,48.1001\n", coverRadius: 1 },
    [{ coordinates: "geographic" }, "cover a:a b:b"],
    [{ coordinates: "planar" }, "cover a:a,b b:a,b"],
  ],
  "parcels without a benefit": [
    { parcels: parcels([1, 2].map((id) => ({ id, cost: 1, owls: 4 * id }))) },
    [{ benefitColumn: "owls" }, "blues 1=4 2=8"],
    [{ benefitColumn: "none" }, "blues 1 2;"],
  ],
  "a status in Marxan's codes": [
    { parcels: land({ status: 2 }, { status: 0 }, { status: 3 }) },
    [{ lockedIn: "status=2", lockedOut: "status=3" }, /required a; forbidden c$/],
    [{ lockedIn: "none" }, /c=1$/],
  ],
  "one of Marxan's codes alone": [
    { parcels: land({ status: 2 }, { status: 0 }, { status: 3 }), lockedIn: "status=2" },
    [{ lockedOut: "status=3" }, /required a; forbidden c$/],
    [{ lockedOut: "none" }, /required a$/],
  ],
  "a status in words": [
    { parcels: land({ status: "reserve" }, { status: "farm" }) },
    [{ lockedIn: "status=reserve" }, /required a$/],
    [{ lockedOut: "status=reserve" }, /b=1; forbidden a$/],
    [{ lockedIn: "none" }, /b=1$/],
  ],
  "a lock that is neither yes nor no": [
    { parcels: land({ locked_in: "park" }, { locked_in: "" }) },
    [{ lockedIn: "locked_in=park" }, /required a$/],
  ],
  "a doubtful decimal mark": [
    { graph, cover, weights: "x;1.200\ny;3.400\n" },
    [{ decimal: "point" }, "blues x=1.2 y=3.4"],
    [{ decimal: "comma" }, "blues x=1200 y=3400"],
  ],
  "two columns of weights": [
    { graph, cover, weights: "name,men,women\nx,2,3\ny,4,5\n" },
    [{ weightsColumns: "1,2" }, "blues x=2 y=4"],
    [{ weightsColumns: "1,3" }, "blues x=3 y=5"],
  ],
  "two sheets": [
    {
      graph,
      cover: workbook({
        one: [
          ["a", "x"],
          ["b", "y"],
        ],
        two: [
          ["a", "u"],
          ["c", "v"],
        ],
      }),
    },
    [{ sheet: "one" }, "cover a:x b:y"],
    [{ sheet: "two" }, "cover a:u c:v"],
  ],
  "scores in a list": [
    { graph: "1 2\n2 3\n3 4\n", cover: "1 x\n", require: "1\t4\n2\t3\n" },
    [{ namesColumn: "1" }, /required 1 2$/],
  ],
  "p-values as weights": [
    { ...ktree, graph, weights: "gene\tpvalue\na\t0.0005\nb\t0.5\nc\t0.005\n" },
    [{ pThreshold: 0.05 }, "weights a=2 b=-1 c=1"],
    [{ pThreshold: "none" }, "weights a=0.0005 b=0.5 c=0.005"],
  ],
  "fold changes as weights": [
    { ...ktree, graph, weights: "gene\tlog2FoldChange\na\t-3\nb\t1\n" },
    [{ signs: "absolute" }, "weights a=3 b=1"],
    [{ signs: "keep" }, "weights a=-3 b=1"],
  ],
  "weights on edges": [
    { ...steiner, graph: "from,to,weight\na,b,2\nb,c,3\n", terminals: "a,c" },
    [{ edgeCostColumn: "weight" }, "edges a-b=2 b-c=3"],
    [{ edgeCost: 1 }, "edges a-b=1 b-c=1"],
  ],
  "costs on edges that are free": [
    { ...ktree, graph: "from,to,cost\na,b,2\nb,c,3\n", weights: "a 5\n" },
    [{ edgeCostColumn: "cost" }, "edges a-b=2 b-c=3"],
    [{ edgeCost: 0 }, "edges a-b b-c;"],
  ],
  "edges with directions": [
    { ...steiner, graph: "from,to,cost,direction\na,b,2,D\nb,c,3,U\n", terminals: "a,c" },
    [{ directed: true }, "edges a>b=2 b>c=3 c>b=3"],
    [{ directed: false }, "edges a-b=2 b-c=3"],
  ],
  "a first row that may give counts": [
    { graph: "4 3\n1 2\n2 3\n1 4\n", cover: "1 x\n" },
    [{ graphFormat: "counted-edges" }, "graph 1-2 1-4 2-3;"],
    [{ graphFormat: "edges" }, "graph 1-2 1-4 2-3 3-4;"],
  ],
  "symbols in other columns than the ends": [
    { graph: "id_a,id_b,left,right\n1,2,a,b\n2,3,b,c\n", cover },
    [{ graphColumns: "3,4" }, "graph a-b b-c; cover a:x b:y"],
  ],
};

test.each(Object.entries(CASES))("the advice on %s works", async (_name, [given, ...ways]) => {
  const [{ remedies }, message] = await run(given).then(
    ({ notices, warnings }) => [notices[0], warnings[0]],
    (error) => [error.notice, error.message],
  );
  const filled = remedies.map(({ settings }, i) =>
    Object.fromEntries(
      Object.entries(settings).map(([option, value]) => [option, value === "" ? ways[i]?.[0][option] : value]),
    ),
  );
  const asText = (settings) => Object.entries(settings).join(" ");
  expect(filled.map(asText)).toEqual(ways.map(([settings]) => asText(settings)));
  for (const [settings, expected, ...remaining] of ways) {
    for (const option of Object.keys(settings)) expect(message.replaceAll("--no-", "--")).toContain(flagOf(option));
    const { shown, warnings } = await run(withSettings(given, settings)).catch((error) => ({
      shown: error.message,
      warnings: [],
    }));
    expect(shown).toMatch(expected);
    expect(warnings).toEqual(remaining.map((pattern) => expect.stringMatching(pattern)));
  }
});
