import { openFile } from "@conrbds/tables/open";
import { expect, test } from "vitest";
import { file, graphOf, readCover, showCover } from "./reading";
import { workbook, zip } from "./workbook";

const rows = [
  ["gene", "patient"],
  ["A", "x"],
  ["B", "y"],
];
const text = (at, value) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;

test.each([
  ["a chart sheet", { Chart: { type: "chartsheet" }, Data: rows }],
  ["a hidden sheet", { Old: { rows: [["C", "z"]], state: "veryHidden" }, Data: rows }],
  ["a far cell that has only a style", { Data: { rows, more: '<row r="1048576"><c r="XFD1048576" s="1"/></row>' } }],
  ["a far cell with a note", { Data: { rows, more: `<row r="900000">${text("ZZ900000", "!")}</row>` } }, /"ZZ900000"/],
  ["a note far to the right", { Data: { rows, more: `<row r="5">${text("BA5", "!")}</row>` } }, /"BA5"/],
  [
    "a hidden row",
    { Data: { rows, more: `<row r="5" hidden="1">${text("B5", "B")}${text("C5", "y")}</row>` } },
    /1 hidden row/,
  ],
  ["only a hidden sheet", { Empty: [], Data: { rows, state: "hidden" } }, /hidden sheet "Data"/],
  ["lines pasted into one column", { Data: rows.map((cells) => [cells.join(",")]) }],
  [
    "an unused formula without a value",
    { Data: rows.map((cells, i) => [...cells, i ? { xml: "><f>1</f>" } : "note"]) },
    /A formula in "note"/,
  ],
])("reads a workbook with %s", async (_name, sheets, warning = undefined) => {
  const { instance, warnings } = await readCover(workbook(sheets));
  expect([showCover(instance), warnings]).toEqual(["A:x B:y", warning ? [expect.stringMatching(warning)] : []]);
});

test("reads a hidden sheet that is asked for", async () => {
  expect(
    await graphOf(workbook({ Old: { rows: [["c", "d"]], state: "hidden" }, New: [["a", "b"]] }), { sheet: "Old" }),
  ).toBe("c-d");
});

test("a formula that was never computed is no 0", async () => {
  const matrix = (xml) => ({
    Data: [
      ["gene", "x", "y"],
      ["A", 1, 0],
      ["B", { xml }, 1],
    ],
  });
  await expect(readCover(workbook(matrix("><f>2-1</f><v/>")))).rejects.toThrow(/line 4: A formula in "x"/);
  const { warnings } = await readCover(
    workbook(matrix("><f>2-1</f><v>0</v>"), { settings: '<calcPr fullCalcOnLoad="1"/>' }),
  );
  expect(warnings).toEqual([expect.stringMatching(/Every formula has the value 0/)]);
  expect(showCover((await readCover(workbook(matrix("><f>2-1</f><v>1</v>")))).instance)).toBe("A:x B:x,y");
});

test("gives each kind of cell as its user sees it", async () => {
  const parts = {
    "xl/sharedStrings.xml":
      '<x:sst><x:si/><x:si><x:r><x:t>T</x:t></x:r><x:r><x:t xml:space="preserve">P&amp;53</x:t></x:r><x:rPh sb="0"><x:t>no</x:t></x:rPh></x:si><x:si><x:t>a_x000A_b</x:t></x:si></x:sst>',
    "xl/styles.xml":
      '<styleSheet><numFmt numFmtId="170" formatCode="0.0 &quot;days&quot;"/><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="170"/></cellXfs></styleSheet>',
  };
  const cells = [
    [' t="s"><v>1</v>', ' t="s"><v>2</v>', ' s="1"><v>44076</v>', ' s="2"><v>44076</v>'],
    ["><v>1.1000000000000001</v>", ' t="b"><v>1</v>', ' t="e"><v>#N/A</v>', ' t="str"><f>A1</f><v>a&lt;b</v>'],
  ];
  const bytes = workbook({ Data: cells.map((row) => row.map((xml) => ({ xml }))) }, { parts });
  expect((await openFile(file(bytes), {})).text).toBe('\nTP&53\t"a\nb"\t2020-09-02\t44076\n1.1\ttrue\t#N/A\ta<b');
});

test("a sheet of many pieces loses no row and no character", async () => {
  const names = Array.from({ length: 4000 }, (_, i) => [`基因${i}`, i]);
  const { text } = await openFile(file(workbook({ Data: names })), {});
  expect(text).toBe(`\n${names.map((cells) => cells.join("\t")).join("\n")}`);
});

test("one changed byte of an archive is noticed", async () => {
  const bytes = zip({ "edges.tsv": "alder\tbirch\n" }, { level: 0 });
  expect(await graphOf(bytes)).toBe("alder-birch");
  bytes[Buffer.from(bytes).indexOf("birch")]++;
  await expect(graphOf(bytes)).rejects.toThrow(/damaged/);
});
