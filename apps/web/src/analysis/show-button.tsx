import type { JSX } from "preact";
import { type Preview, preview } from "../state/run";

/** Draws a selection in place of the answer. */
export function ShowButton(shown: Preview): JSX.Element {
  function show(): void {
    preview.value = shown;
    document.querySelector(".picture")?.scrollIntoView({ block: "center" });
  }
  return (
    <button type="button" class="small" aria-label={`Show ${shown.name}`} onClick={show}>
      Show
    </button>
  );
}
