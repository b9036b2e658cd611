import { defineConfig } from "tsup";
import cli from "../cli/tsup.config";

export default defineConfig({
  ...cli,
  entry: {
    main: "src/main.ts",
    cluster: "src/cluster/main.ts",
    "replaying-worker": "src/cluster/replaying-worker.ts",
    large: "src/large/main.ts",
    paper: "src/paper/main.ts",
    threads: "src/threads/main.ts",
    tuning: "src/tuning/main.ts",
    "threads-trace": "src/threads/trace.ts",
    thread: "../../packages/workers/src/thread.ts",
    "highs-process": "src/highs/process.ts",
    "report-memory": "src/report-memory.ts",
  },
});
