import { type BigIntStats, createReadStream, fstatSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { InputError } from "@conrbds/core";
import { type InputFile, LIMITS } from "@conrbds/io";

const STANDARD_INPUT = "standard input";
const PROBLEMS: Record<string, string> = {
  ENOENT: "There is no such file. Check the path.",
  ENOTDIR: "There is no such file. Check the path.",
  EISDIR: "This is a directory. Name a file in it.",
  EACCES: "You may not read this file. Check its permissions.",
};

let standardInputTaken = false;
const loaded = new Set<string>();

/** The same for every path and link to one file. */
function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}

export function wasLoaded(facts: BigIntStats): boolean {
  return loaded.has(identityOf(facts));
}

function checkSize(size: number, file: string): void {
  if (size <= LIMITS.bytes) return;
  throw new InputError(`It is larger than the limit of ${LIMITS.bytes / 1e6} MB. Keep only the columns needed.`, {
    file,
  });
}

async function readStream(stream: AsyncIterable<Buffer>, name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size, name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a file, a pipe, or standard input for "-". */
export async function loadFile(path: string): Promise<InputFile> {
  if (path === "-") {
    if (standardInputTaken)
      throw new InputError('Only one file can be "-", standard input. Give a path for the others.');
    standardInputTaken = true;
    loaded.add(identityOf(fstatSync(0, { bigint: true })));
    return { name: STANDARD_INPUT, data: await readStream(process.stdin, STANDARD_INPUT) };
  }
  try {
    const facts = await stat(path, { bigint: true });
    checkSize(Number(facts.size), path);
    loaded.add(identityOf(facts));
    return { name: path, data: facts.isFile() ? await readFile(path) : await readStream(createReadStream(path), path) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(PROBLEMS[code] ?? `It cannot be read (${code}). Check the path.`, { file: path });
  }
}

/** The file of each role that has a path. */
export async function loadFiles<Role extends string>(
  paths: Partial<Record<NoInfer<Role>, string>>,
  roles: readonly Role[],
): Promise<Partial<Record<Role, InputFile>>> {
  const files: Partial<Record<Role, InputFile>> = {};
  for (const role of roles) {
    const path = paths[role];
    if (path !== undefined) files[role] = await loadFile(path);
  }
  return files;
}
