import { quoteName } from "@conrbds/core";
import { type JsonObject, nameIn } from "@conrbds/tables/file";
import type { TextFile } from "../reading/reader";

/** What version 1 can hold is still written as that, so that older releases open it. They refuse the rest. */
const STORED_VERSIONS = ["1", "2"];

/** A file written by hand may leave out `format` and `version`. */
export function checkStored({ format, version = 1 }: JsonObject, expected: string, file: TextFile): void {
  if (format !== undefined && format !== expected)
    throw file.error(`Its format is ${quoteName(nameIn(format, "Its format", file))}. Give a "${expected}" file.`);
  if (typeof version !== "object" && STORED_VERSIONS.includes(String(version))) return;
  const known = `this release reads versions ${STORED_VERSIONS.join(" and ")}`;
  throw file.error(
    `It has version ${JSON.stringify(version).slice(0, 20)}, and ${known}. Update conrbds, or write the file again.`,
  );
}
