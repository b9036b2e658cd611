import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { airportData } from "./build/airport-data.ts";
import { countyData } from "./build/county-data.ts";
import { dataModule } from "./build/example-data.ts";
import { licences } from "./build/licences.ts";

const { collect, write } = licences();
const examples = () => [dataModule("airport-data", airportData), dataModule("county-data", countyData)];
const packages = fileURLToPath(new URL("../../packages", import.meta.url));

export default defineConfig({
  // Relative addresses let the site be hosted under any path.
  base: "./",
  resolve: {
    alias: [
      { find: /^@conrbds\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@conrbds\/([a-z]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
      { find: /^@conrbds\/tables\/([a-z]+)$/, replacement: `${packages}/tables/src/$1/index.ts` },
    ],
  },
  plugins: [examples(), collect(), write],
  worker: { format: "es", plugins: () => [examples(), collect()] },
  build: {
    target: "es2023",
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
    assetsInlineLimit: 0,
  },
});
