import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { access, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { InputError } from "@conrbds/core";
import type { Located } from "@conrbds/report";
import { wasLoaded } from "../input/files";
import { note } from "../input/report";

const PROBLEMS: Record<string, string> = {
  ENOENT: "Its directory does not exist. Create it first.",
  ENOTDIR: "Its directory does not exist. Create it first.",
  EACCES: "You may not write here. Choose another path.",
  EROFS: "You may not write here. Choose another path.",
  ENOSPC: "The disk is full. Free some space.",
};

export interface Output<Format> {
  format: Format;
  write(text: string): Promise<void>;
}

function explain(error: unknown, file: string): never {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  throw new InputError(PROBLEMS[code] ?? `It cannot be written (${code}). Choose another path.`, { file });
}

/** A reader sees the old file or the new one, never a part. */
async function replaceFile(path: string, text: string, mode: number | undefined): Promise<void> {
  const temporary = join(dirname(path), `.conrbds-${randomUUID()}.tmp`);
  const handle = await open(temporary, "wx", mode);
  try {
    try {
      await handle.writeFile(text);
      if (mode !== undefined) await handle.chmod(mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** Checks `--output`. Call it after the input is loaded and before any long work, so that a bad path costs nothing. */
export async function prepareOutput<Format extends string>(
  file: string,
  formats: readonly Format[],
  input?: Located,
): Promise<Output<Format>> {
  const existing = await stat(file, { bigint: true }).catch(() => undefined);
  if (existing && wasLoaded(existing))
    throw new InputError("This is one of the input files. Give --output another name.", { file });
  if (existing && !existing.isFile())
    throw new InputError("This is not an ordinary file. Give --output the name of one.", { file });
  const format = formats.find((known) => extname(file).toLowerCase() === `.${known}`);
  if (!format)
    throw new InputError(`The extension chooses the format. End the name with one of .${formats.join(", .")}.`, {
      file,
    });
  if (format === "geojson" && !input?.coordinates && !input?.parcels)
    throw new InputError("GeoJSON needs coordinates, which only --points and --parcels give. Choose another format.", {
      file,
    });
  // A link stays a link: its target is replaced.
  const path = existing ? await realpath(file) : file;
  for (const place of existing ? [dirname(path), path] : [`${dirname(path)}/`])
    await access(place, constants.W_OK).catch((error) => explain(error, file));
  return {
    format,
    async write(text): Promise<void> {
      await replaceFile(path, text, existing && Number(existing.mode) & 0o777).catch((error) => explain(error, file));
      note(`Wrote ${file}.`);
    },
  };
}
