import { LIMITS } from "../file/limits";

/** A bare word is ASCII from "&" up, which leaves out spaces, quotes and the marks of comments. */
export function endOfWord(text: string, start: number, delimiter: number): number {
  let end = start;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (code < 38 || code > 126 || code === delimiter) break;
    end++;
  }
  return end;
}

export function splitAt(record: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (
    let end = record.indexOf(delimiter);
    end >= 0 && cells.length <= LIMITS.names;
    end = record.indexOf(delimiter, start)
  ) {
    cells.push(record.slice(start, end).trim());
    start = end + 1;
  }
  cells.push(record.slice(start).trim());
  return cells;
}
