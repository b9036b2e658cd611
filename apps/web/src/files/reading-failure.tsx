import type { JSX } from "preact";
import type { Failure } from "../jobs/messages";
import { NoticeBox } from "./remedies";

export function ReadingFailure({ failure: { message, notice } }: { failure: Failure }): JSX.Element {
  if (notice?.remedies.length) return <NoticeBox notice={notice} isWarning={false} />;
  return (
    <p role="alert" class="notice problem">
      {message}
    </p>
  );
}
