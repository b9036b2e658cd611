// Builds the search from its sources with some constants replaced. So any constant can be retested, while the product
// has no switches, and its hot loops read no table of options.
import { readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { InputError, type WorkMeter } from "@conrbds/core";
import type { Search } from "@conrbds/search";
import { build, type Plugin } from "esbuild";

export interface Engine {
  Search: typeof Search;
  WorkMeter: typeof WorkMeter;
}

/** New values, as source text, by `FILE:NAME`. The file is relative to `packages/search/src`, without its ending. */
export type Constants = Record<string, string>;

/** Older checkouts know the meter only as `Budget`. */
const ENTRY = 'export { Search } from "@conrbds/search"; export { Budget as WorkMeter } from "@conrbds/core";';

function sourcesOf(checkout: string): Plugin {
  return {
    name: "sources",
    setup: (builder) =>
      builder.onResolve({ filter: /^@conrbds\// }, ({ path }) => {
        const [, name, entry = "index"] = path.split("/");
        return { path: join(checkout, "packages", name, "src", `${entry}.ts`) };
      }),
  };
}

/** Takes each constant that it has replaced out of `pending`. */
function replacing(folder: string, pending: Map<string, string>): Plugin {
  return {
    name: "constants",
    setup: (builder) =>
      builder.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
        const file = relative(folder, path).replaceAll(sep, "/").replace(/\.ts$/, "");
        const source = await readFile(path, "utf8");
        const contents = source.replace(/^((?:export )?const (\w+) = ).*;$/gm, (line, head, name) => {
          const value = pending.get(`${file}:${name}`);
          return pending.delete(`${file}:${name}`) ? `${head}${value};` : line;
        });
        return { contents, loader: "ts" };
      }),
  };
}

/** The source of a module that exports an `Engine`. The checkout must have been installed. */
export async function bundleEngine(checkout: string, constants: Constants = {}): Promise<string> {
  const pending = new Map(Object.entries(constants));
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: checkout },
    plugins: [sourcesOf(checkout), replacing(join(checkout, "packages", "search", "src"), pending)],
    bundle: true,
    write: false,
    format: "esm",
    logLevel: "silent",
  });
  if (pending.size === 0) return outputFiles[0].text;
  throw new InputError(
    `The search has no constant ${[...pending.keys()].join(", ")}. Give one like effort:LEAST_DIVE.`,
  );
}

export async function loadEngine(checkout: string, constants: Constants = {}): Promise<Engine> {
  const source = await bundleEngine(checkout, constants);
  return import(`data:text/javascript;base64,${Buffer.from(source).toString("base64")}`);
}
