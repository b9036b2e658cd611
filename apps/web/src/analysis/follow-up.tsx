import type { Result } from "@conrbds/core";
import type { AnalysisOptions } from "@conrbds/solver";
import type { JSX } from "preact";
import type { JobName } from "../jobs/jobs";
import type { JobState } from "../jobs/use-job";
import { toSolveOptions } from "../state/settings";
import { settings } from "../state/workspace";

/** The rules that the answer kept, and the time limit. */
export function followUp({ question: { required, forbidden } }: Result): AnalysisOptions {
  return { required, forbidden, timeLimit: toSolveOptions(settings.peek()).timeLimit };
}

export function JobLine({ job, doing }: { job: JobState<JobName>; doing: string }): JSX.Element | null {
  if (job.failure)
    return (
      <p role="alert" class="problem">
        {job.failure.message}
      </p>
    );
  if (!job.isRunning) return null;
  return (
    <p class="job-line">
      <span class="badge busy">{doing}</span>
      <button type="button" class="small" onClick={job.stop}>
        Stop here
      </button>
    </p>
  );
}
