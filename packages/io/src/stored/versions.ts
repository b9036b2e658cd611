import { InputError, quoteName } from "@conrbds/core";
import { type JsonObject, nameIn } from "@conrbds/tables/file";

/** What version 1 can hold is still written as that, so that older releases open it. They refuse the rest. */
const STORED_VERSIONS = ["1", "2"];

/** A file written by hand may leave out `format` and `version`. */
export function checkStored({ format, version = 1 }: JsonObject, expected: string, file: string): void {
  if (format !== undefined && format !== expected) {
    throw new InputError(`Its format is ${quoteName(nameIn(format, "Its format", file))}. Give a "${expected}" file.`, {
      file,
    });
  }
  if (typeof version !== "object" && STORED_VERSIONS.includes(String(version))) return;
  throw new InputError(
    `It has version ${JSON.stringify(version).slice(0, 20)}, and this release reads versions ${STORED_VERSIONS.join(" and ")}. Update conrbds, or write the file again.`,
    { file },
  );
}
