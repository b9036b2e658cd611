import { expect, test } from "vitest";
import { workbook } from "../../tables/test/workbook";
import { graphOf, readCover, showCover } from "./reading";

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
