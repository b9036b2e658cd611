// Loaded for `--help`, so it imports only types from the libraries.
import type { Question } from "@conrbds/core";
import { type Command, InvalidArgumentError, Option } from "commander";

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function decimal(text: string): number {
  return DECIMAL.test(text) ? Number(text) : Number.NaN;
}

export function parseNonNegative(text: string): number {
  const value = decimal(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError("Give a number, 0 or more.");
  return value;
}

function wholeNumber(text: string, least: number): number {
  const value = decimal(text);
  if (!Number.isSafeInteger(value) || value < least) {
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  }
  return value;
}

export function parseCount(text: string): number {
  return wholeNumber(text, 0);
}

export function parsePositiveCount(text: string): number {
  return wholeNumber(text, 1);
}

/** A share below one, written as 0.05 or 5%. */
export function parseShare(text: string): number {
  const value = text.endsWith("%") ? decimal(text.slice(0, -1)) / 100 : decimal(text);
  if (!(value < 1)) throw new InvalidArgumentError("Give a share from 0 to below 1, such as 0.05 or 5%.");
  return value;
}

function parseTarget(text: string): NonNullable<Question["t"]> {
  const isShare = text.endsWith("%");
  const value = decimal(isShare ? text.slice(0, -1) : text);
  if (!(value <= (isShare ? 100 : Number.MAX_VALUE))) {
    throw new InvalidArgumentError("Give a weight, 0 or more, or a share from 0% to 100%.");
  }
  return isShare ? `${value}%` : value;
}

function parseTimeLimit(text: string): number {
  if (text === "none") return Infinity;
  const value = decimal(text);
  if (Number.isNaN(value)) throw new InvalidArgumentError("Give seconds as a number, 0 or more, or none.");
  return value;
}

export type QuestionFlags = Pick<Question, "k" | "budget" | "t">;

/** The flags that limit a selection. They open the group "Question:". */
export function addLimitFlags(command: Command): Command {
  return command
    .optionsGroup("Question:")
    .option("-k <reds>", "at most this many reds", parseCount)
    .option("--budget <cost>", "at most this cost, required reds included", parseNonNegative);
}

export function addQuestionFlags(command: Command): Command {
  return addLimitFlags(command)
    .option("-t <weight>", "cover at least this weight, or a share such as 90%", parseTarget)
    .optionsGroup("Options:");
}

export interface JsonFlag {
  json?: boolean;
}

export function addJsonFlag(command: Command): Command {
  return command.optionsGroup("Options:").option("--json", "print the result as JSON");
}

export interface RunFlags extends JsonFlag {
  timeLimit: number;
  workLimit?: number;
  seed: number;
}

/** The flags of every command that searches. */
export function addRunFlags(command: Command, timeLimit = 60): Command {
  return addJsonFlag(command)
    .addOption(
      new Option("--time-limit <seconds>", "stop with the best so far, or none")
        .argParser(parseTimeLimit)
        .default(timeLimit, timeLimit === Infinity ? "none" : undefined),
    )
    .option("--work-limit <steps>", "the same, at a point that does not depend on the clock", parseCount)
    .option("--seed <number>", "seed of all random choices", parseCount, 0);
}

export interface ExecutorFlags {
  threads?: number;
  redis?: string;
}

/** The flags that `withExecutor` reads. */
export function addExecutorFlags(command: Command): Command {
  return command
    .option("--threads <n>", "use this many threads (default: every core)", parsePositiveCount)
    .option("--redis <url>", "use the machines that run conrbds worker on this server");
}

/** Text for `addHelpText("after", …)`. Each line is what follows "conrbds". */
export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  conrbds ${line}`).join("\n")}`;
}
