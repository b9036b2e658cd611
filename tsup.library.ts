import { existsSync, readdirSync } from "node:fs";
import { defineConfig } from "tsup";

const layers = readdirSync("src").map((folder) => `src/${folder}/index.ts`);
const entry = ["src/index.ts", "src/internal.ts", ...layers].filter((path) => existsSync(path));

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  // Two entries must share one copy of each class, in CommonJS too. Tree shaking has Rollup convert the shared
  // chunks, as tsup's own converter cannot parse them.
  splitting: entry.length > 1,
  treeshake: entry.length > 1,
  target: "es2023",
  dts: true,
  clean: true,
});
