import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openFile } from "../src/open";
import { workbook, zip } from "./workbook";

const textOf = async (data) => (await openFile({ name: "input", data }, {})).text;

test("reads every block of a gzip file, wherever the blocks end", async () => {
  const stored = (text) => gzipSync(text, { level: 0 });
  const first = "a".repeat(16_384 - stored("").length);
  expect(stored(first).length).toBe(16_384);
  expect(await textOf(Buffer.concat([stored(first), stored("b")]))).toBe(`${first}b`);
});

test("a CRLF is one line end wherever it falls in a long file", async () => {
  for (const lead of ["", "a", "aa"])
    expect((await textOf(lead + "a\r\n".repeat(400_000))).length).toBe(lead.length + 800_000);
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
  expect(await textOf(bytes)).toBe('\nTP&53\t"a\nb"\t2020-09-02\t44076\n1.1\ttrue\t#N/A\ta<b');
});

test("a sheet of many pieces loses no row and no character", async () => {
  const names = Array.from({ length: 4000 }, (_, i) => [`基因${i}`, i]);
  const text = await textOf(workbook({ Data: names }));
  expect(text).toBe(`\n${names.map((cells) => cells.join("\t")).join("\n")}`);
});

test("one changed byte of an archive is noticed", async () => {
  const bytes = zip({ "edges.tsv": "alder\tbirch\n" }, { level: 0 });
  expect(await textOf(bytes)).toBe("alder\tbirch\n");
  bytes[Buffer.from(bytes).indexOf("birch")]++;
  await expect(textOf(bytes)).rejects.toThrow(/damaged/);
});
