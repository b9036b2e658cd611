import { gzipSync } from "node:zlib";
import { openFile } from "@conrbds/tables/open";
import { expect, onTestFinished, test } from "vitest";
import { workbook, zip } from "../../tables/test/workbook";
import { LIMITS, readInput } from "../src";
import { file, graphOf, question } from "./reading";

const readText = async (input) => (await openFile(input, {})).text;

const TEXT = "from\tto\nŠé€\tb\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    "a byte-order mark and CRLF": Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`),
    "bare CR": Buffer.from(TEXT.replaceAll("\n", "\r")),
    "UTF-16": utf16(`\ufeff${TEXT}`),
    "UTF-16, big-endian": utf16(`\ufeff${TEXT}`).swap16(),
    "Windows-1252": Buffer.from("from\tto\n\x8a\xe9\x80\tb\n", "latin1"),
    gzip: gzipSync(TEXT),
    "gzip in blocks": Buffer.concat([gzipSync(TEXT.slice(0, 5)), gzipSync(TEXT.slice(5))]),
    zip: zip({ "README.txt": "Hello", "data/edges.txt": TEXT }),
    xlsx: workbook({ Empty: [], Notes: [["Made in May"]], Edges: [["Our network"], ["from", "to"], ["Šé€", "b"]] }),
  }),
)("reads %s", async (_name, bytes) => {
  expect(await graphOf(bytes)).toBe("b-Šé€");
});

test("asks for the code page of another script", async () => {
  const bytes = Buffer.from("\xcc\xee\xf1\xea\xe2\xe0\tb\n", "latin1");
  expect(await question(graphOf(bytes))).toContain("windows-1251");
  expect(await graphOf(bytes, { encoding: "windows-1251" })).toBe("b-Москва");
});

test("asks which sheet, and keeps numbers and text as typed", async () => {
  const bytes = workbook({ One: [["007", 7]], Two: [["a", "b"]] });
  expect(await question(graphOf(bytes))).toEqual(["sheet", "One", "Two"]);
  expect(await graphOf(bytes, { sheet: "One" })).toBe("007-7");
});

test("keeps every digit of a long id in JSON", async () => {
  expect(await graphOf("[[9007199254740993, 9007199254740992]]")).toBe("9007199254740992-9007199254740993");
});

test.each([
  ["a cut gzip file", gzipSync(TEXT).subarray(0, 20), /cut short/],
  ["a cut workbook", workbook({ One: [["a", "b"]] }).subarray(0, 300), /cut short/],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /Save it as .xlsx/],
  ["an image", Buffer.from("89504e470d0a1a0a0000000d", "hex"), /binary/],
  ["declared vertices", "p edge 2000000000 1\ne 1 2\n", /10,000,000 vertices, which is the limit/],
  ["declared Pajek vertices", "*Vertices 99999999999999999999\n", /the limit/],
  ["declared entries", "%%MatrixMarket matrix array real general\n9000000 9000000\n", /the limit/],
  ["a declared count line", "2000000000 1\n1\t2\n", /the limit/],
  ["nested JSON", "[".repeat(100_000), /nesting/],
  ["nested XML", `<graphml>${"<a>".repeat(100_000)}`, /nesting/],
  ["nested GML", "graph [ ".repeat(100_000), /nesting/],
  ["endless gzip", Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(1e6, "a")))), /expands/],
])("refuses %s", async (_name, data, message) => {
  await expect(graphOf(data)).rejects.toThrow(message);
});

test("refuses a radius that joins too many points", async () => {
  const points = file(`x,y\n${"1,1\n".repeat(20_000)}`);
  await expect(readInput({ points }, { coverRadius: 1 })).rejects.toThrow(/cover radius joins more than/);
});

test("reads a table that is too large for one string in pieces", async () => {
  const rows = Array.from({ length: 2000 }, (_, i) => `${i + 1} ${i + 2}\n`).join("");
  const whole = await graphOf(rows);
  const { wholeBytes } = LIMITS;
  LIMITS.wholeBytes = 8000;
  onTestFinished(() => {
    LIMITS.wholeBytes = wholeBytes;
  });
  for (const text of [rows, `from to\n${rows}"1" "2"`.replaceAll("\n", "\r\n"), `2001 2000\n${rows}`]) {
    expect(await graphOf(Buffer.from(text))).toBe(whole);
  }
  await expect(graphOf(Buffer.from(`${rows}1 2 3\n`))).rejects.toThrow(/line 2001/);
  await expect(graphOf(Buffer.from(`*Vertices 2001\n*Edges\n${rows}`))).rejects.toThrow(/Only a table/);
  await expect(readText(file(Buffer.from(rows)))).rejects.toThrow(/Only a table/);
});
