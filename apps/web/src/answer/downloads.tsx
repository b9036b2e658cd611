import type { Result } from "@conrbds/core";
import type { ResultFormat } from "@conrbds/report";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { startJob } from "../jobs/start-job";
import type { Dataset } from "../model/dataset";
import { isSolving } from "../state/run";
import { settings } from "../state/workspace";
import { commandLine, instanceFileOf } from "./command-line";

const FORMATS: [ResultFormat, name: string, use: string][] = [
  ["csv", "CSV", "for a spreadsheet"],
  ["svg", "SVG", "a figure"],
  ["graphml", "GraphML", "for Cytoscape or Gephi"],
  ["json", "JSON", "the whole result"],
  ["geojson", "GeoJSON", "for a GIS"],
];
const MILLISECONDS_TO_START_SAVING = 60_000;

function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MILLISECONDS_TO_START_SAVING);
}

export function Downloads({ data, result }: { data: Dataset; result: Result }): JSX.Element {
  const [problem, setProblem] = useState("");
  const [copied, setCopied] = useState("");
  const { instance, coordinates, parcels, locks, origin } = data;
  const command = commandLine(origin, settings.value);

  function download(format: ResultFormat | "instance", name: string): void {
    setProblem("");
    startJob(
      "write",
      { format, input: { instance, coordinates, parcels, locks }, result },
      {
        onValue: (text) => save(name, text),
        onFailure: ({ message }) => setProblem(message),
      },
    );
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(command);
      setCopied(command);
    } catch {
      setProblem("The browser refused the clipboard. Select the command and copy it.");
    }
  }

  return (
    <section class="card">
      <h2>Download the result</h2>
      <div class="formats">
        {FORMATS.filter(([format]) => format !== "geojson" || parcels || coordinates?.geographic).map(
          ([format, name, use]) => (
            <button
              key={format}
              type="button"
              disabled={isSolving.value}
              onClick={() => download(format, `selection.${format}`)}
            >
              {name} <small>{parcels && format === "svg" ? "a map" : use}</small>
            </button>
          ),
        )}
      </div>
      <h3>The same on the command line</h3>
      <div class="command">
        <code>{command}</code>
        <button type="button" class="small" onClick={copy}>
          {copied === command ? "Copied" : "Copy"}
        </button>
      </div>
      {"example" in origin && (
        <small>
          It reads this example from{" "}
          <button type="button" class="link" onClick={() => download("instance", instanceFileOf(origin.example))}>
            {instanceFileOf(origin.example)}
          </button>
          .
        </small>
      )}
      {problem && (
        <p role="alert" class="problem">
          {problem}
        </p>
      )}
    </section>
  );
}
