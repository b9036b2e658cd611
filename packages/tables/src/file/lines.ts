import { InputError } from "@conrbds/core";

const NO_BREAK_SPACE = 0xa0;

/** Visits each line, trimmed, until `visit` returns false. */
export function forEachLine(text: string, visit: (content: string, line: number) => unknown): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    if (visit(text.slice(start, end).trim(), line) === false) return;
    start = end + 1;
  }
}

/** The first line that is neither blank nor a comment in one of the benchmark formats. */
export function firstStatement(text: string): string {
  let found = "";
  forEachLine(text, (content) => {
    if (content === "" || /^([#%]|c(\s|$)|\/\*)/.test(content)) return true;
    found = content.slice(0, 1000);
    return false;
  });
  return found;
}

/** The lines that are neither blank nor comments. */
export function countRows({ text, laterPieces }: { text: string; laterPieces: (() => string)[] }): number {
  let rows = 0;
  for (const piece of [(): string => text, ...laterPieces]) {
    forEachLine(piece(), (content) => {
      if (content !== "" && content[0] !== "#" && content[0] !== "%") rows++;
    });
  }
  return rows;
}

export function wordsOf(content: string): string[] {
  const words: string[] = [];
  for (let i = 0, start = 0; i <= content.length; i++) {
    const code = i < content.length ? content.charCodeAt(i) : 0;
    if (code > 32 && code !== NO_BREAK_SPACE) continue;
    if (i > start) words.push(content.slice(start, i));
    start = i + 1;
  }
  return words;
}

/** NaN unless the word is all digits. */
export function wholeNumber(word: string | undefined): number {
  if (!word) return Number.NaN;
  let value = 0;
  for (let i = 0; i < word.length; i++) {
    const digit = word.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = 10 * value + digit;
  }
  return value;
}

export function isWhole(word: string): boolean {
  return wholeNumber(word) >= 0;
}

/** A format with counts that do not add up by chance is recognised by reading it. */
export function attempt<Read>(read: () => Read): Read | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The line of each offset, for offsets that ascend. */
export function lineCounter(text: string): (offset: number) => number {
  let [line, next] = [1, text.indexOf("\n")];
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf("\n", next + 1)) line++;
    return line;
  };
}
