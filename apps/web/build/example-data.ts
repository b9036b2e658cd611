// Examples are cut out of npm packages when the site is built, so that no data is kept here.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import type { Plugin } from "vite";

export type Row = Record<string, string>;

export function readPackageFile(path: string): string {
  return readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8");
}

export function vegaRows(name: string): Row[] {
  return Papa.parse<Row>(readPackageFile(`vega-datasets/data/${name}`), { header: true, skipEmptyLines: true }).data;
}

/** Makes the module `virtual:NAME`, which exports what `contents` returns. */
export function dataModule(name: string, contents: () => Record<string, unknown>): Plugin {
  const module = `virtual:${name}`;
  const text = (): string =>
    Object.entries(contents())
      .map(([key, value]) => `export const ${key} = ${JSON.stringify(value)};`)
      .join("\n");
  return {
    name,
    resolveId: (id) => (id === module ? `\0${module}` : undefined),
    load: (id) => (id === `\0${module}` ? text() : undefined),
  };
}
