import type { Result } from "@conrbds/core";
import { hubReliance } from "@conrbds/report";
import type { JSX } from "preact";
import type { Dataset } from "../model/dataset";
import { setRule } from "../state/workspace";

export function HubNotice({ data, answer }: { data: Dataset; answer: Result }): JSX.Element | null {
  const reliance = hubReliance(data.instance, answer);
  if (!reliance) return null;
  const names = reliance.hubs.map(({ name }) => name);
  return (
    <p class="notice">
      {reliance.caution}{" "}
      <button type="button" class="link" onClick={() => setRule(names, "forbidden")}>
        Solve without {names.length > 1 ? "them" : "it"}
      </button>
    </p>
  );
}
