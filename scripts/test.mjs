import { build, install, run } from "./workspace.mjs";

const args = process.argv.slice(2);
// The libraries' tests import sources. Only the apps' tests run what is built.
const paths = args.filter((arg) => /^(\.\/)?(packages|apps)\b/.test(arg));
const needsApps = paths.length === 0 || paths.some((path) => path.includes("apps"));

install();
if (needsApps) build("apps/cli", "apps/bench", "apps/web");
run("vitest", ["run", ...args]);
