import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@conrbds\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@conrbds\/([a-z]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@conrbds\/tables\/([a-z]+)$/, replacement: `${packages}/tables/src/$1/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts"],
    globalSetup: ["scripts/assemble.mjs"],
    setupFiles: ["testing/seed-properties.ts"],
    // vitest would otherwise leave one of two cores idle.
    maxWorkers: "100%",
    // Files share their processes, and so the code that V8 has compiled. A test must undo what it does to globals.
    isolate: false,
    // Only a guard against hangs: speed is measured in apps/bench.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
