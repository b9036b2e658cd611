import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ExecutorError, inProcessExecutor } from "@conrbds/solver";
import { build } from "tsup";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { withDrawnCosts } from "../../../testing/random-problems";
import { branchingProblem, intercepted, searchInSmallJobs, UNAIDED } from "../../../testing/small-jobs";
import { threadExecutor } from "../src";
import { threadsThatFit } from "../src/memory";
import configs from "../tsup.config";

const root = fileURLToPath(new URL("..", import.meta.url));
// Inside node_modules, the build finds piscina as an installed copy would.
const built = mkdtempSync(join(root, "node_modules", ".test-build-"));
const problem = branchingProblem();
const search = { kind: "search", setup: { question: { k: 40, required: [], forbidden: [] }, options: UNAIDED } };
const subtree = { fixed: [], candidates: null, bound: 1e9, leastSize: 0, technique: null };
const jobOn = (allowance) => ({ id: 1, subtree, incumbent: null, allowance, history: [] });

beforeAll(async () => {
  for (const config of configs) {
    const entry = config.entry.map((path) => join(root, path));
    const fromSources = { config: false, dts: false, noExternal: [/^@conrbds/], external: ["piscina"] };
    await build({
      ...config,
      ...fromSources,
      entry,
      outDir: built,
      tsconfig: join(root, "tsconfig.json"),
      silent: true,
    });
  }
  writeFileSync(join(built, "package.json"), '{ "type": "module" }');
});
afterAll(() => rmSync(built, { recursive: true, force: true }));

function executorWith(options) {
  const executor = threadExecutor({ threadFile: join(built, "thread.js"), useCallingThread: false, ...options });
  onTestFinished(() => executor.close());
  return executor;
}

/** A thread file that runs `before` ahead of each job, with `request` and the file system `fs` in scope. */
function threadFileWith(name, before) {
  const source = `import fs from "node:fs"; import run from "./thread.js";
    export default (request) => { if (request) { ${before} } return run(request); };`;
  writeFileSync(join(built, name), source);
  return join(built, name);
}

test.each([true, false])("threads repeat a run in process, task after task (calling thread: %s)", async (isUsed) => {
  const executor = executorWith({ threads: 2, useCallingThread: isUsed });
  for (const question of [problem, { ...problem, k: 7 }, branchingProblem(2)]) {
    const expected = await searchInSmallJobs(question, inProcessExecutor({ workers: 2 }));
    expect(await searchInSmallJobs(question, executor)).toEqual(expected);
  }
});

test("a job beside the caller's own work waits for another thread", async () => {
  const threadFile = join(built, "d.js");
  writeFileSync(threadFile, 'export default () => ({ result: "from a thread" });');
  const batch = await executorWith({ threads: 2, threadFile }).open({ ...search, instance: problem.instance });
  expect(await batch.run(jobOn(0), true)).toBe("from a thread");
});

test("two searches can share the threads", async () => {
  const runBoth = (executor) => Promise.all([1, 2].map((seed) => searchInSmallJobs(branchingProblem(seed), executor)));
  expect(await runBoth(executorWith({ threads: 2 }))).toEqual(await runBoth(inProcessExecutor({ workers: 2 })));
});

test("a thread that dies loses no subtree", async () => {
  const graves = join(built, "graves");
  mkdirSync(graves);
  const dying = `const grave = ${JSON.stringify(graves)} + "/" + request.job.id;
    if ([1, 4].includes(request.job.id) && !fs.existsSync(grave)) { fs.writeFileSync(grave, ""); process.exit(1); }`;
  const outcome = await searchInSmallJobs(
    problem,
    executorWith({ threads: 2, threadFile: threadFileWith("a.js", dying) }),
  );
  expect(readdirSync(graves).sort()).toEqual(["1", "4"]);
  expect(outcome).toEqual(await searchInSmallJobs(problem, inProcessExecutor({ workers: 2 })));
});

test("a job that ends every thread is an error, not a proof or a hang", async () => {
  const executor = executorWith({ threads: 1, threadFile: threadFileWith("b.js", "process.exit(1);") });
  await expect(searchInSmallJobs(problem, executor)).rejects.toThrow(/ended 3 threads/);
});

test("so is a thread file that does not load, or is missing", async () => {
  writeFileSync(join(built, "c.js"), 'throw new Error("broken bundle");');
  const using = (name) => searchInSmallJobs(problem, executorWith({ threads: 1, threadFile: join(built, name) }));
  await expect(using("c.js")).rejects.toThrow(ExecutorError);
  await expect(using("absent.js")).rejects.toThrow(/absent\.js is missing/);
});

test("an error in a job comes back with its message", async () => {
  const spoiling = intercepted(executorWith({ threads: 1 }), (job, batch) => batch.run({ ...job, incumbent: [-1] }));
  await expect(searchInSmallJobs(problem, spoiling)).rejects.toThrow(/job is malformed at incumbent/);
});

test.each([true, false])("closing a batch frees a thread from an endless job (calling thread: %s)", async (isUsed) => {
  const executor = executorWith({ threads: 1, useCallingThread: isUsed });
  const endless = await executor.open({ ...search, instance: branchingProblem(1, 1000).instance });
  await endless.run(jobOn(0));
  const abandoned = endless.run(jobOn(1e15));
  setTimeout(() => endless.close({ resumable: false }), 50);
  expect(await abandoned).toBeUndefined();
  expect(await searchInSmallJobs(problem, executor)).toMatchObject({ finished: true });
});

test.each([
  ["module", 'const { threadExecutor } = await import("./index.js");'],
  ["commonjs", 'const { threadExecutor } = require("./index.cjs");'],
])("the built library finds its thread file as %s, and idle threads let Node exit", (type, load) => {
  const script = `${load}
    const cover = { offsets: Int32Array.of(0, 1), targets: Int32Array.of(0) };
    const instance = { reds: ["r"], blues: ["b"], graph: null, cover, weights: Float64Array.of(1) };
    threadExecutor({ threads: 2, useCallingThread: false })
      .open({ ...${JSON.stringify(search)}, instance })
      .then((batch) => batch.run(${JSON.stringify(jobOn(1e6))}))
      .then(({ selection }) => console.log(JSON.stringify(selection)));`;
  const options = { cwd: built, encoding: "utf8", timeout: 120_000 };
  expect(execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], options)).toBe("[0]\n");
});

test("by default, no more threads start than fit in memory", () => {
  const huge = { ...problem.instance, reds: { length: 1e8 } };
  expect(threadsThatFit(problem.instance, 8, 16e9)).toBe(8);
  expect(threadsThatFit(problem.instance, 64, 1e9)).toBeLessThan(8);
  expect(threadsThatFit(huge, 8, 4e9)).toBe(1);
  expect(threadsThatFit({ ...huge, reds: { length: 1.9e7 } }, 64, 1e12)).toBe(2);
});

test.each([0, 1.5, "2", 1e6])("%j threads are refused", (threads) => {
  expect(() => threadExecutor({ threads })).toThrow(/number of threads/);
});

test("threads get the costs and the budget", async () => {
  const priced = { ...problem, instance: withDrawnCosts(problem.instance, 1, "cents"), k: undefined, budget: 30 };
  const outcome = await searchInSmallJobs(priced, executorWith({ threads: 2 }));
  expect(outcome.jobs).toBeGreaterThan(0);
  expect(outcome).toEqual(await searchInSmallJobs(priced, inProcessExecutor({ workers: 2 })));
});
