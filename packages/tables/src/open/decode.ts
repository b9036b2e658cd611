import { quoteName } from "@conrbds/core";
import { lineCounter } from "../file/lines";
import type { TextFile } from "../file/text-file";

const CODE_PAGES = [
  { value: "windows-1252", label: "Western European" },
  { value: "windows-1250", label: "Central European" },
  { value: "windows-1251", label: "Cyrillic" },
  { value: "gbk", label: "Chinese" },
  { value: "shift_jis", label: "Japanese" },
  { value: "euc-kr", label: "Korean" },
];

function decodeAs(bytes: Uint8Array, encoding: string, file: TextFile): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw file.error(`The encoding ${quoteName(encoding)} is unknown. Give one such as windows-1250.`);
  }
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which loses "€" and "Š".
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const zeros = [0, 0];
  for (let i = 0; i < start.length; i++) if (start[i] === 0) zeros[i % 2]++;
  if (zeros[0] === 0 && zeros[1] > start.length / 4) return "utf-16le";
  return zeros[1] === 0 && zeros[0] > start.length / 4 ? "utf-16be" : undefined;
}

function decodeLegacy(bytes: Uint8Array, file: TextFile): string {
  const text = decodeAs(bytes, "windows-1252", file);
  const declared = /^<\?xml[^>]{0,200}encoding=["'](?!utf)([\w-]+)/i.exec(text);
  if (declared) return decodeAs(bytes, declared[1], file);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: binary data is told by its control characters
  if (/[\0-\x08\x0e-\x19]/.test(text.slice(0, 10_000))) {
    throw file.error("This is binary data, not text. Export it as CSV or another text format.");
  }
  const asUtf8 = decodeAs(bytes, "utf-8", file);
  const line = lineCounter(asUtf8)(asUtf8.indexOf("\ufffd"));
  // Western text has lone accents. A run of them is another script, and valid UTF-8 beside them is a mixture.
  if (/[\x80-\uffff]{4}/.test(text) || /[\x80-\ufffc]/.test(asUtf8)) {
    const choices = [...CODE_PAGES, { value: "utf-8", label: "with stray bytes replaced" }];
    throw file.ambiguous("The text is not valid UTF-8.", "encoding", choices, line);
  }
  const cause = `Line ${line} is not UTF-8, so the file was read as Windows-1252.`;
  file.warn(cause, [{ encoding: "" }, "if accents look wrong"]);
  return text;
}

export function decode(bytes: Uint8Array, file: TextFile): string {
  const order = utf16Order(bytes);
  if (order) return decodeAs(bytes, order, file);
  try {
    // One encoding is given for all files, so it must not spoil those that are UTF-8.
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const encoding = file.use("encoding");
    return encoding ? decodeAs(bytes, encoding, file) : decodeLegacy(bytes, file);
  }
}
