import { build, install } from "./workspace.mjs";

install();
build("apps/bench");
await import("../apps/bench/dist/tuning.js");
