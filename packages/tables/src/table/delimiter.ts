import { forEachLine } from "../file/lines";

/** A space stands for any run of spaces and tabs. */
export const DELIMITERS = { tab: "\t", comma: ",", semicolon: ";", space: " " } as const;

export function delimiterName(delimiter: string): keyof typeof DELIMITERS | undefined {
  return (Object.keys(DELIMITERS) as (keyof typeof DELIMITERS)[]).find((name) => DELIMITERS[name] === delimiter);
}

const SAMPLE_LINES = 300;

/** Lines of data, with quoted cells and NetworkX's attribute dictionaries blanked out. */
function sampleLines(text: string): string[] {
  const lines: string[] = [];
  const hashed: string[] = [];
  forEachLine(text, (content) => {
    const list = /^[#%]/.test(content) ? hashed : lines;
    if (content !== "" && list.length < SAMPLE_LINES) list.push(content.slice(0, 2000).replace(/"[^"]*"| \{'.*/g, "q"));
    return lines.length < SAMPLE_LINES;
  });
  return lines.length > 0 ? lines : hashed;
}

/** The share of lines that hold the delimiter, and the share that hold it the most usual number of times. */
function usage(lines: string[], delimiter: string): { present: number; regular: number } {
  const tally = new Map<number, number>();
  for (const line of lines) {
    const count = line.split(delimiter).length - 1;
    if (count > 0) tally.set(count, (tally.get(count) ?? 0) + 1);
  }
  const shares = [...tally.values()].map((count) => count / lines.length);
  return { present: shares.reduce((sum, share) => sum + share, 0), regular: Math.max(0, ...shares) };
}

/** As in "a b 0,5": three or more words, and commas only inside numbers. */
function hasOnlyDecimalCommas(line: string): boolean {
  const words = line.split(/ +/);
  return words.length > 2 && words.every((word) => !word.includes(",") || /^-?\d+,\d+$/.test(word));
}

export function detectDelimiter(text: string): string {
  const lines = sampleLines(text);
  if (lines.every((line) => /^[-+.\d \t]+$/.test(line)) && lines.some((line) => /\d [-\d]/.test(line))) return " ";
  const [tab, semicolon, comma, space] = ["\t", ";", ",", " "].map((delimiter) => usage(lines, delimiter));
  if (tab.present >= 0.5) return "\t";
  if (semicolon.present >= 0.5 && (comma.present < semicolon.present || semicolon.regular >= comma.regular)) return ";";
  if (comma.present >= 0.5) return lines.every(hasOnlyDecimalCommas) ? " " : ",";
  // Most rows may be lone names, or a title may be longer than the table.
  if (tab.present > 0) return "\t";
  const last = lines.at(-1) ?? "";
  if (space.present >= 0.5 && !/^[^ ]*[,;]/.test(last)) return " ";
  if (comma.present + semicolon.present > 0) return comma.present > semicolon.present ? "," : ";";
  return " ";
}
