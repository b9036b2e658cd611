// The package table of docs/architecture.md: what each library may import.
const paper = ["core", "families", "steiner", "ktree", "exact"];
const solvers = [...paper, "epas", "pas", "search"];
const mayImport = {
  core: [],
  families: ["core"],
  steiner: ["core"],
  ktree: ["core", "families", "steiner"],
  exact: ["core", "families", "steiner"],
  epas: paper,
  pas: [...paper, "epas"],
  search: ["core", "steiner", "ktree"],
  tables: ["core"],
  geo: ["core", "tables"],
  report: ["core"],
  io: ["core", "tables", "geo", "report"],
  solver: solvers,
  workers: ["core", "solver"],
  cluster: ["core", "solver"],
};

module.exports = {
  forbidden: [
    ...Object.entries(mayImport).map(([name, allowed]) => ({
      name: `imports-of-${name}`,
      severity: "error",
      from: { path: `^packages/${name}/src` },
      to: { path: "^(packages|apps|testing)/", pathNot: `^packages/(${[name, ...allowed].join("|")})/` },
    })),
    {
      name: "package-missing-from-table",
      severity: "error",
      from: { path: "^packages/", pathNot: `^packages/(${Object.keys(mayImport).join("|")})/` },
      to: {},
    },
    {
      name: "only-through-the-index",
      severity: "error",
      from: { path: "^((?:packages|apps)/[^/]+)/src" },
      to: {
        path: "^packages/[^/]+/src",
        pathNot: ["^$1/", "/src/(index|internal)\\.ts$", "/tables/src/\\w+/index\\.ts$"],
      },
    },
    {
      name: "readers-do-not-write",
      severity: "error",
      from: { path: "^packages/io/src/[^/]+/" },
      to: { path: "^packages/(report/|io/src/output)" },
    },
    {
      name: "runs-in-a-browser",
      severity: "error",
      from: { path: "^(packages/[^/]+|apps/web)/src", pathNot: "^packages/(workers|cluster)/" },
      to: { dependencyTypes: ["core"] },
    },
    // Types count too: a circle of them is as hard to read.
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    { name: "no-folder-cycles", severity: "error", scope: "folder", from: { path: "/src/" }, to: { circular: true } },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(packages|apps)/[^/]+/(dist|test)/" },
    tsConfig: { fileName: "tsconfig.base.json" },
    tsPreCompilationDeps: true,
  },
};
