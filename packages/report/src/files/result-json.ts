import type { Result } from "@conrbds/core";

/** Version 1 has no budget, and every red in it costs 1. */
export function versionOf({ question, contributions, size, cost = size }: Result): 1 | 2 {
  return question?.budget !== undefined || cost !== size || contributions?.some((red) => red.cost !== undefined)
    ? 2
    : 1;
}

/** The stored form of a result. Fields beyond those of `Result`, such as `alternatives`, are kept. */
export function writeResult(result: Result): string {
  return storedJson("conrbds-result", result, versionOf(result));
}

export function storedJson(format: string, fields: object, version = 1): string {
  return `${JSON.stringify({ format, version, ...fields }, null, 2)}\n`;
}
