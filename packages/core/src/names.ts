import { distance } from "fastest-levenshtein";
import { InputError } from "./errors";

const mayNeedNormalising = /[\u0300-\uffff]/;

function canonical(name: string): string {
  return mayNeedNormalising.test(name) ? name.normalize("NFC") : name;
}

/** Numbers names in order of first appearance. Canonically equal Unicode is one name, spelt as first seen. */
export class NameTable {
  readonly names: string[] = [];
  private readonly indices = new Map<string, number>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): number {
    const key = canonical(name);
    let index = this.indices.get(key);
    if (index === undefined) {
      index = this.names.push(name) - 1;
      this.indices.set(key, index);
    }
    return index;
  }

  find(name: string): number | undefined {
    return this.indices.get(canonical(name));
  }
}

/** Quotes a name for a message, with every character that could steer a terminal written as an escape. */
export function quoteName(name: string): string {
  return JSON.stringify(name.length > 200 ? `${name.slice(0, 200)}…` : name).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function nearMatches(name: string, known: readonly string[]): string[] {
  const wanted = name.toLowerCase();
  const allowed = Math.min(3, Math.ceil(wanted.length / 3));
  return known
    .filter((candidate) => Math.abs(candidate.length - wanted.length) <= allowed)
    .map((candidate) => ({ candidate, edits: distance(wanted, candidate.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}

/** The error for a name that is not among `known`. `role` says where it was given, as in "required red". */
export function unknownNameError(role: string, name: string, known: readonly string[]): InputError {
  const matches = nearMatches(name, known).map(quoteName);
  const remedy = matches.length > 0 ? `Did you mean ${matches.join(" or ")}?` : "Check its spelling against the input.";
  return new InputError(`The ${role} ${quoteName(name)} is not in the input. ${remedy}`);
}
