// Files are read here first, so the work on the page is replaced only by data that could be read.
import { PLAIN_NOUNS } from "@conrbds/core/internal";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { useJob } from "../jobs/use-job";
import { openOwnData } from "../state/workspace";
import {
  addFiles,
  chosenFiles,
  hasSites,
  isChoosingFiles,
  lacksRadius,
  type Role,
  readingOptions,
  toReadOptions,
} from "./chosen-files";
import { FileList } from "./file-list";
import { ReadingFailure } from "./reading-failure";
import { CostOptions, Radii, ReadingOptions } from "./reading-options";
import { ReadingReport } from "./reading-report";

function acceptDropsAnywhere(): () => void {
  const listening = new AbortController();
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") addFiles([...event.dataTransfer.files]);
  };
  for (const type of ["dragover", "drop"] as const) addEventListener(type, onDrag, { signal: listening.signal });
  return () => listening.abort();
}

function close(): void {
  isChoosingFiles.value = false;
}

function Contents(): JSX.Element {
  const [files, typed] = [chosenFiles.value, readingOptions.value];
  const isComplete = files.length > 0 && !lacksRadius.value;
  const request = useMemo(
    () =>
      isComplete
        ? { files: files.map(({ role, file }): [Role, File] => [role, file]), options: toReadOptions(typed) }
        : undefined,
    [files, typed],
  );
  const { value: data, failure, isRunning } = useJob("read", request);

  function solve(): void {
    if (!data || !request) return;
    const names = files.map(({ role, file }): [Role, string] => [role, file.name]);
    openOwnData({ ...data, nouns: data.nouns ?? PLAIN_NOUNS, origin: { files: names, options: request.options } });
    close();
  }

  return (
    <>
      <h2 id="files-heading">Your own files</h2>
      <p class="hint">They are read in this browser and never uploaded.</p>
      <FileList />
      {hasSites.value && <Radii />}
      <div aria-live="polite">
        {isRunning && <span class="badge busy">reading</span>}
        {data && <ReadingReport reading={data} />}
      </div>
      {failure && <ReadingFailure failure={failure} />}
      {files.length > 0 && <CostOptions />}
      {files.length > 0 && <ReadingOptions />}
      <div class="actions">
        <button type="button" onClick={close}>
          Cancel
        </button>
        <button type="button" class="primary" disabled={!data} onClick={solve}>
          Solve these files
        </button>
      </div>
    </>
  );
}

export function FilesDialog(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const isOpen = isChoosingFiles.value;
  useEffect(acceptDropsAnywhere, []);
  useEffect(() => dialog.current?.[isOpen ? "showModal" : "close"](), [isOpen]);
  return (
    <dialog ref={dialog} aria-labelledby="files-heading" onClose={close}>
      {isOpen && <Contents />}
    </dialog>
  );
}
