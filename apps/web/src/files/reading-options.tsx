import { flagOf, OPTION_VALUES, type ReadOptions } from "@conrbds/io";
import type { JSX } from "preact";
import { SelectField, TextField } from "../controls/fields";
import { hasSites, readingOptions, setReadingOption } from "./chosen-files";

type Option = keyof ReadOptions;

const FREE_OPTIONS = {
  where: true,
  minScore: true,
  distanceColumn: true,
  scoreColumn: true,
  graphColumns: true,
  coverColumns: true,
  weightsColumns: true,
  costsColumns: true,
  benefitsColumns: true,
  idColumn: true,
  borderTolerance: true,
  aliasesColumns: true,
  pointsColumns: true,
  demandColumns: true,
  demandWeight: true,
  sheet: true,
  encoding: true,
} satisfies Partial<Record<Option, true>>;

function bound(option: Option): { value: string; onChange(value: string): void } {
  return { value: readingOptions.value[option] ?? "", onChange: (value) => setReadingOption(option, value) };
}

export function Radii(): JSX.Element {
  return (
    <div class="field-grid">
      <TextField
        label="A site covers this far (--cover-radius)"
        hint={
          hasSites.value
            ? "Needed, unless sites have benefits. In km for latitude and longitude."
            : "For a table of distances, in its unit."
        }
        {...bound("coverRadius")}
      />
      <TextField
        label="Sites connect this far (--link-radius)"
        hint="Leave empty if they need not connect."
        {...bound("linkRadius")}
      />
    </div>
  );
}

const COST_OPTIONS: [Option, hint: string][] = [
  ["nodeCostColumn", "The heading, property or attribute with the costs; auto, or none."],
  ["defaultCost", "The cost where none is given. Without it, that is an error."],
  ["benefitColumn", "The one with what each gains by itself; auto, or none."],
  ["lockedIn", "What to require: a column of yes and no, a condition such as status=2, or none."],
  ["lockedOut", "The same for those to forbid."],
];

export function CostOptions(): JSX.Element {
  return (
    <details>
      <summary>Costs, benefits and locks</summary>
      <div class="field-grid">
        {COST_OPTIONS.map(([option, hint]) => (
          <TextField key={option} label={flagOf(option)} hint={hint} {...bound(option)} />
        ))}
      </div>
    </details>
  );
}

/** Under the names of their flags, since that is what the messages call them. */
export function ReadingOptions(): JSX.Element {
  return (
    <details>
      <summary>Reading options, for when a message asks for one</summary>
      {!hasSites.value && <Radii />}
      <div class="field-grid">
        {(Object.entries(OPTION_VALUES) as [Option, readonly string[]][]).map(([option, values]) => (
          <SelectField
            key={option}
            label={flagOf(option)}
            options={[["", "Automatic"], ...values.map((value): [string, string] => [value, value])]}
            {...bound(option)}
          />
        ))}
        {(Object.keys(FREE_OPTIONS) as Option[]).map((option) => (
          <TextField key={option} label={flagOf(option)} {...bound(option)} />
        ))}
      </div>
    </details>
  );
}
