import { InputError, quoteName } from "@conrbds/core";
import { checkLimit } from "./limits";
import { lineCounter } from "./lines";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object or a list, and not a table whose first name merely starts with a bracket. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\/\/.*\n\s*)*(\{\s*["}]|\[\s*[[{"]|\[[\s\d,.-]*\]\s*$)/.test(text.slice(0, 10_000));
}

const INTEGER = /\d+(?![\d.eE])/y;

/**
 * Checks the depth, turns Python's NaN into null, and quotes whole numbers too long for a double, which are names and
 * must keep every digit.
 */
function prepare(text: string, file: string): string {
  const pieces: string[] = [];
  let copied = 0;
  let depth = 0;
  const replace = (start: number, length: number, replacement: string): void => {
    pieces.push(text.slice(copied, start), replacement);
    copied = start + length;
  };
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === "\\") i++;
    } else if (character === "[" || character === "{") checkLimit("nesting", ++depth, "levels of nesting", { file });
    else if (character === "]" || character === "}") depth--;
    else if (text.startsWith("NaN", i)) replace(i, 3, "null");
    else if (character >= "1" && character <= "9" && text[i - 1] !== "-" && !/[\d.eE+]/.test(text[i - 1] ?? "")) {
      INTEGER.lastIndex = i;
      const digits = INTEGER.exec(text)?.[0] ?? "";
      if (digits.length < 16 || Number.isSafeInteger(Number(digits))) continue;
      replace(i, digits.length, `"${digits}"`);
      i = copied - 1;
    }
  }
  return pieces.join("") + text.slice(copied);
}

export function parseJson(text: string, file: string): unknown {
  const prepared = prepare(text, file);
  try {
    return JSON.parse(prepared);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message);
    const line = position ? lineCounter(prepared)(Number(position[1])) : undefined;
    throw new InputError(`This is not valid JSON (${quoteName(message)}). Correct it or export it again.`, {
      file,
      line,
    });
  }
}
