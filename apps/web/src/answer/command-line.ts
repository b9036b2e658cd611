import { flagOf, type ReadOptions } from "@conrbds/io";
import { quote } from "shell-quote";
import type { Dataset } from "../model/dataset";
import { type Settings, toFlags } from "../state/settings";

export function instanceFileOf(example: string): string {
  return `${example}-instance.json`;
}

/** A bare name could be taken for a flag, or for standard input. */
function asPath(name: string): string {
  return name.startsWith("-") ? `./${name}` : name;
}

function inputArguments(origin: Dataset["origin"]): string[] {
  if ("example" in origin) return [instanceFileOf(origin.example)];
  return [
    ...origin.files.flatMap(([role, name]) => (role === "instance" ? [asPath(name)] : [`--${role}`, asPath(name)])),
    ...Object.entries(origin.options).flatMap(([option, value]) => [
      flagOf(option as keyof ReadOptions),
      String(value),
    ]),
  ];
}

/** The command that asks the same question, for a POSIX shell. */
export function commandLine(origin: Dataset["origin"], settings: Settings): string {
  const question = toFlags(settings).flatMap(([name, value]) => [`${name.length > 1 ? "--" : "-"}${name}`, value]);
  return quote(["conrbds", "solve", ...inputArguments(origin), ...question]);
}
