import { headingKey } from "./headings";

/** How the heading of an edge's first end turns into that of its second, the surest first. */
const ENDS: [RegExp, string][] = [
  [/(?<=^official symbol .*)a$/, "b"],
  [/(?<=^(preferred name|symbol|gene name|gene symbol) )a$/, "b"],
  [/(?<=^gene )a$/, "b"],
  [/(?<=^(node|protein|gene) )1$/, "2"],
  [/^source$/, "target"],
  [/^from$/, "to"],
  [/^u$/, "v"],
  [/\bsource\b/, "target"],
  [/\bfrom\b/, "to"],
  [/\b(source|origin)\b/, "destination"],
  [/\b(src|origin)\b/, "dest"],
  [/\bsrc\b/, "dst"],
  // A bare "start" is as often a time.
  [/\bstart(?= (node|vertex|id|station|junction)\b)/, "end"],
  [/\btail\b/, "head"],
  [/\bparent\b/, "child"],
  [/\binit\b/, "term"],
  [/^input id$/, "target id"],
  [/\b1\b/, "2"],
  [/\ba\b/, "b"],
];

export function endsByHeading(header: readonly string[] = [], columns: number[]): number[] | undefined {
  const keys = header.map((heading) => headingKey(heading));
  for (const [pattern, replacement] of ENDS) {
    for (const first of columns) {
      const second = pattern.test(keys[first] ?? "") ? keys.indexOf(keys[first].replace(pattern, replacement)) : -1;
      if (second >= 0) return [first, second];
    }
  }
  return undefined;
}
