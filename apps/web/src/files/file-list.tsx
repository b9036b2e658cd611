import type { JSX } from "preact";
import { addFiles, chosenFiles, ROLES, type Role, setFiles, setRole } from "./chosen-files";

export function FileList(): JSX.Element {
  const files = chosenFiles.value;
  return (
    <>
      <label class="drop-zone">
        <b>Drop files here, or choose them</b>
        <small>TSV, CSV, Excel, MAF, GMT, SIF, GraphML, GEXF, GeoJSON and more, also gzipped</small>
        <input
          type="file"
          multiple
          onChange={({ currentTarget }) => {
            addFiles([...(currentTarget.files ?? [])]);
            currentTarget.value = "";
          }}
        />
      </label>
      {files.length === 0 && (
        <dl class="recipes">
          <div>
            <dt>A network and a cover</dt>
            <dd>
              Rows of <code>gene gene</code>, and rows of <code>gene patient</code>.
            </dd>
          </div>
          <div>
            <dt>A network alone</dt>
            <dd>Each vertex covers its neighbours, or its edges.</dd>
          </div>
          <div>
            <dt>Sites on a map</dt>
            <dd>
              Rows of <code>name x y</code>, latitude and longitude, or a table of distances.
            </dd>
          </div>
          <div>
            <dt>Parcels, or costs</dt>
            <dd>
              GeoJSON polygons with a cost and a benefit. Or add rows of <code>name cost</code> to any of these.
            </dd>
          </div>
        </dl>
      )}
      {files.map(({ file, role }, i) => (
        <div key={file} class="file-row">
          <bdi>{file.name}</bdi>
          <select
            aria-label={`Role of ${file.name}`}
            value={role}
            onChange={(event) => setRole(files[i], event.currentTarget.value as Role)}
          >
            {Object.entries(ROLES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          <button type="button" aria-label={`Remove ${file.name}`} onClick={() => setFiles(files.toSpliced(i, 1))}>
            ✕
          </button>
        </div>
      ))}
    </>
  );
}
