import type { Input, Layout } from "@conrbds/io";
import { describeColumnRole, describeLayout } from "@conrbds/io/internal";
import type { Nouns } from "@conrbds/report";
import type { JSX } from "preact";
import { Table } from "../controls/table";
import { NoticeBox } from "./remedies";

function FirstRows({ file, layout, nouns }: { file: string; layout: Layout; nouns?: Nouns }): JSX.Element {
  // In a wide table the columns that matter would be out of sight.
  const columns = layout.columns.toSorted((a, b) => Number(a.role === "unused") - Number(b.role === "unused"));
  return (
    <div class="first-rows">
      <small>{describeLayout(layout).join(" ")}</small>
      <Table label={`How ${file} was read`}>
        <thead>
          <tr>
            {columns.map(({ number, heading, role }) => (
              <th key={number} scope="col" class={role === "unused" ? "unused" : undefined}>
                <bdi>{heading ?? `Column ${number}`}</bdi>
                <small>{describeColumnRole(role, nouns)}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {columns[0]?.cells.map((_cell, row) => (
            <tr key={row}>
              {columns.map(({ number, role, cells }) => (
                <td key={number} class={role === "unused" ? "unused" : undefined}>
                  <bdi>{cells[row]}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}

/** The warnings come first, where no table can push them out of sight. */
export function ReadingReport({ reading }: { reading: Input }): JSX.Element {
  return (
    <div class="reading">
      {reading.notices?.map((notice) => (
        <NoticeBox key={`${notice.file} ${notice.cause}`} notice={notice} isWarning />
      ))}
      {reading.sources.map(({ role, file, format, summary, layout }) => (
        <div key={`${role} ${file}`}>
          <p>
            Read{" "}
            <b>
              <bdi>{file}</bdi>
            </b>{" "}
            ({format}): {summary}.
          </p>
          {layout && <FirstRows file={file} layout={layout} nouns={reading.nouns} />}
        </div>
      ))}
    </div>
  );
}
