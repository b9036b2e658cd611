import { flagOf, type Notice, type ReadOptions, type Remedy } from "@conrbds/io";
import type { JSX } from "preact";
import { capitalise } from "../model/words";
import { applySettings } from "./chosen-files";

function Control({ remedy: { settings, effect } }: { remedy: Remedy }): JSX.Element {
  const entries = Object.entries(settings);
  const flags = entries.map(([option, value]) => `${flagOf(option as keyof ReadOptions)} ${value}`.trim()).join(" ");
  // Only the user knows the value, which goes in one of the fields below.
  if (entries.some(([, value]) => value === ""))
    return (
      <small>
        Fill in {flags} below {effect}.
      </small>
    );
  // A possible reading comes in brackets.
  const label = capitalise(effect.replace(/^\((.*)\)$/s, "$1").replace(/^(or the like )?to /, ""));
  return (
    <button type="button" onClick={() => applySettings(settings)}>
      {label} <small>{flags}</small>
    </button>
  );
}

/** A notice's cause, and a control for each way to settle it. */
export function NoticeBox({ notice, isWarning }: { notice: Notice; isWarning: boolean }): JSX.Element {
  const { cause, file, line, remedies } = notice;
  const asksForProblem = remedies.some(({ settings }) => "problem" in settings);
  return (
    <fieldset class="notice choices">
      <p role={isWarning ? undefined : "alert"}>
        {isWarning && <b>Warning: </b>}
        {file && (
          <b>
            <bdi>{file}</bdi>
            {line !== undefined && `, line ${line}`}:{" "}
          </b>
        )}
        {asksForProblem ? "Add a second file, or choose what to cover with this one." : cause}
      </p>
      {remedies.map((remedy) => (
        <Control key={JSON.stringify(remedy.settings)} remedy={remedy} />
      ))}
    </fieldset>
  );
}
