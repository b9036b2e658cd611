// The XML parts of a workbook (ECMA-376, part 1, chapter 18). They are written by programs and are flat, so patterns
// read them several times as fast as a parser, and a part is never held whole.

import { decodeXML } from "entities/decode";
import type { Archive } from "../archive/zip";
import { cellOf } from "../file/tabulate";

export function attribute(attributes: string, name: string): string | undefined {
  const value = new RegExp(`\\s(?:\\w+:)?${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(attributes);
  return value ? decodeXML(value[1] ?? value[2]) : undefined;
}

/** The attributes of each element with this name. */
export function elements(xml: string, name: string): string[] {
  return Array.from(
    xml.matchAll(new RegExp(`<(?:\\w+:)?${name}(\\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?/?>`, "g")),
    (match) => match[1] ?? "",
  );
}

export function textOfPart(archive: Archive, name: string | undefined): string {
  return name !== undefined && archive.names.includes(name) ? new TextDecoder().decode(archive.read(name)) : "";
}

/** Visits a part in stretches that end where an element with this name does. */
export function streamElements(archive: Archive, part: string, name: string, visit: (xml: string) => void): void {
  const decoder = new TextDecoder();
  const closing = new RegExp(`^[^]*</(?:\\w+:)?${name}>`);
  let rest = "";
  archive.stream(part, (piece) => {
    const text = decoder.decode(piece, { stream: true });
    const end = closing.exec(text)?.[0].length;
    if (end === undefined) rest += text;
    else {
      visit(rest + text.slice(0, end));
      rest = text.slice(end);
    }
  });
  visit(rest);
}

export function decodeText(xml: string): string {
  if (!/[&_<]/.test(xml)) return xml;
  if (xml.startsWith("<![CDATA[")) return xml.slice(9, -3);
  return decodeXML(xml).replace(/_x([\da-fA-F]{4})_/g, (_all, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

const RUNS = /<(?:\w+:)?(?:(rPh)[\s>][\s\S]*?<\/(?:\w+:)?rPh|t(?:\s[^>]*)?>(<!\[CDATA\[[\s\S]*?\]\]>|[^<]*))/g;

/** A string may come in runs of different styles, and with a guide to its pronunciation, which is no part of it. */
export function stringIn(xml: string): string {
  let text = "";
  RUNS.lastIndex = 0;
  for (let run = RUNS.exec(xml); run; run = RUNS.exec(xml)) if (!run[1]) text += decodeText(run[2]);
  return text;
}

/** Text as it stands in a tab-separated line. */
export function asCell(text: string): string {
  return cellOf(text.trim());
}

export function readSharedStrings(archive: Archive, part: string | undefined): string[] {
  const strings: string[] = [];
  if (part === undefined || !archive.names.includes(part)) return strings;
  streamElements(archive, part, "si", (xml) => {
    for (const item of xml.split(/<(?:\w+:)?si(?=[\s/>])/).slice(1)) strings.push(asCell(stringIn(item)));
  });
  return strings;
}

/** "date", or a pattern of zeros and hyphens that the digits fill, as those of a postcode fill "00000". */
export type NumberFormat = string | undefined;

/** The format of each style, where it makes more of a number than a quantity. */
export function readNumberFormats(xml: string): NumberFormat[] {
  const codes = new Map(
    elements(xml, "numFmt").map((each) => [attribute(each, "numFmtId"), attribute(each, "formatCode")]),
  );
  const cellStyles = /<(?:\w+:)?cellXfs[\s\S]*?cellXfs>/.exec(xml)?.[0] ?? "";
  return elements(cellStyles, "xf").map((style) => {
    const id = attribute(style, "numFmtId") ?? "0";
    const written = codes.get(id);
    const pattern = written?.replace(/["\\]|;@$/g, "");
    if (pattern && /^0[0-]*0$/.test(pattern)) return pattern;
    const code = written?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, "");
    const isDate = code === undefined ? /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(id) : /[dmyhs]/i.test(code);
    return isDate ? "date" : undefined;
  });
}
