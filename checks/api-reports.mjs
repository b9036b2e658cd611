import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const packages = fileURLToPath(new URL("../packages", import.meta.url));
const reports = fileURLToPath(new URL("../api", import.meta.url));
const isUpdate = process.argv.includes("--update");
const drafts = mkdtempSync(join(tmpdir(), "conrbds-api-"));
const silent = { default: { logLevel: "none" } };

function configOf(name) {
  const projectFolder = join(packages, name);
  const entry = join(projectFolder, "dist", "index.d.ts");
  const compilerOptions = { target: "ES2023", module: "NodeNext", strict: true, skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      // What io exports of these is its own promise.
      bundledPackages: name === "io" ? ["@conrbds/tables", "@conrbds/report"] : [],
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: reports,
        reportTempFolder: drafts,
        // A type that an export mentions is part of the promise, whether or not it is exported itself.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

function hasChanged(name) {
  const { apiReportChanged, errorCount } = Extractor.invoke(configOf(name), {
    localBuild: isUpdate,
    printApiReportDiff: !isUpdate,
    messageCallback(message) {
      const isNews = message.logLevel === "error" || message.messageId === "console-api-report-diff";
      if (isNews) console.error(message.formatMessageWithLocation(packages));
      message.handled = true;
    },
  });
  if (errorCount > 0) throw new Error(`The declarations of ${name} could not be read.`);
  return apiReportChanged;
}

try {
  const changed = readdirSync(packages).filter(hasChanged).join(", ");
  if (!changed) console.log("Every API report is current.");
  else if (isUpdate) console.log(`Rewrote the API report of ${changed}. Announce the change with "npm run changeset".`);
  else {
    console.error(`The public API of ${changed} has changed. If that is meant, run "npm run api" and add a changeset.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(drafts, { recursive: true, force: true });
}
