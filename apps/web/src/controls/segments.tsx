import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<Value extends string> {
  label: string;
  value: Value | undefined;
  /** One without a label is left out. */
  options: Record<NoInfer<Value>, string | undefined>;
  onChange(value: NoInfer<Value>): void;
}

/** Radio buttons drawn side by side, so the arrow keys work as everywhere. */
export function Segments<Value extends string>({ label, value, options, onChange }: Props<Value>): JSX.Element {
  const name = useId();
  return (
    <fieldset class="segments" aria-label={label}>
      {(Object.keys(options) as Value[])
        .filter((option) => options[option])
        .map((option) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            <span>{options[option]}</span>
          </label>
        ))}
    </fieldset>
  );
}
