// Notices in the words of the command line, and the errors that carry them.

import { InputError, quoteName, type SourceLocation } from "@conrbds/core";
import type { Choice, Notice, Settings } from "@conrbds/tables/file";
import { flagOf, type ReadOptions } from "./options";

function flagsFor(settings: Settings): string {
  const flags = Object.entries(settings).map(([option, value]) => {
    const flag = flagOf(option as keyof ReadOptions);
    if (value === false) return flag.replace("--", "--no-");
    if (value === true || value === "") return flag;
    return `${flag} ${/^[\w,.:=-]+$/.test(String(value)) && option !== "where" ? value : quoteName(String(value))}`;
  });
  return flags.join(" ");
}

function sentenceOf({ cause, remedies }: Notice, joiner = ", or "): string {
  const ways = remedies.map(({ settings, effect }) => `${flagsFor(settings)} ${effect}`);
  return ways.length > 0 ? `${cause} Add ${ways.join(joiner)}.` : cause;
}

export function describeNotice(notice: Notice): string {
  return (notice.file ? `${notice.file}: ` : "") + sentenceOf(notice);
}

/** Bad input, with the options that would let the reading go on. */
export class RemediableInputError extends InputError {
  constructor(
    readonly notice: Notice,
    message = sentenceOf(notice),
  ) {
    super(message, notice);
  }
}

/** A file that can be read in several ways. Read it again with `option` set to the `value` of one of the `choices`. */
export class AmbiguousInputError extends RemediableInputError {
  override name = "AmbiguousInputError";

  constructor(
    /** The message without its remedy. */
    readonly doubt: string,
    readonly option: keyof ReadOptions,
    readonly choices: readonly Choice[],
    place: SourceLocation,
  ) {
    const remedies = choices.map(({ value, label }) => ({ settings: { [option]: value }, effect: `(${label})` }));
    const notice = { ...place, cause: doubt, remedies };
    super(notice, sentenceOf(notice, " or "));
  }
}

export function errorFor(notice: Notice, isQuestion: boolean): Error {
  const { cause, remedies, file, line } = notice;
  if (!isQuestion || remedies.length === 0) return new RemediableInputError(notice);
  const option = Object.keys(remedies[0].settings)[0] as keyof ReadOptions;
  const choices = remedies.map(({ settings, effect }) => ({ value: String(settings[option]), label: effect }));
  return new AmbiguousInputError(cause, option, choices, { file, line });
}
