// The ways in which two files come to spell one name differently.
import { isWhole } from "@conrbds/tables/file";

export interface Spelling {
  /** Worded to follow "differ in". */
  difference: string;
  /** What is left of a name without that difference. */
  fold(name: string): string;
  /** Whether the two sets of names show the difference throughout, even though it changes few of them. */
  isEvident?(one: readonly string[], other: readonly string[]): boolean;
}

/** The barcode of a sample's patient. R writes "." for each "-". */
export function patientOf(name: string): string {
  const pattern = /^(TCGA[-._]\w\w[-._][A-Z\d]{4}|TARGET[-._]\d+[-._][A-Z\d]+|P-\d{7})(?![A-Z\d])/;
  return pattern.exec(name)?.[1].replace(/[._]/g, "-") ?? name;
}

/** "9606.ENSP01" as "ENSP01", and "uniprotkb:P01" as "P01". */
export function withoutPrefix(name: string): string {
  return name.replace(/^(\d+\.(?=\D)|[a-z][\w /-]*:)(?=.)/, "");
}

/** A program read codes of one width as numbers. */
function lostZeros(codes: readonly string[], numbers: readonly string[]): boolean {
  return (
    codes.every((code) => code.length === codes[0].length && isWhole(code)) &&
    !numbers.some((name) => /^0\d/.test(name))
  );
}

export const SPELLINGS: Spelling[] = [
  { difference: "letter case", fold: (name) => name.toUpperCase() },
  {
    difference: 'leading zeros or a last ".0"',
    fold: (name) => name.replace(/^0+(?=\d+$)|(?<=^\d+)\.0+$/, ""),
    isEvident: (one, other) => lostZeros(one, other) || lostZeros(other, one),
  },
  { difference: "a version suffix", fold: (name) => name.replace(/^([A-Z]+_?\d{4,})\.\d+$/, "$1") },
  { difference: "the prefix of a species or a database", fold: withoutPrefix },
  { difference: "the part of a barcode that names the sample", fold: patientOf },
  { difference: "punctuation", fold: (name) => (/^[-+.\d]/.test(name) ? name : name.replace(/[\s._-]+/g, "-")) },
];
