// The language of the row filter: "score>=700", "cover:status=Positive,Weak" and "|value|>=2", joined by ";".
import { InputError, quoteName } from "@conrbds/core";

export interface Condition {
  text: string;
  /** The file that it is meant for, if it names one. */
  scope?: string;
  column: string;
  isAbsolute: boolean;
  operator: string;
  values: string[];
}

function parseCondition(text: string, scopes: string): Condition {
  const refusal = (fault: string): Error => new InputError(`The condition ${quoteName(text)} ${fault}`);
  const match = new RegExp(`^(?:(${scopes}):)?([^<>=]+?)(<=|>=|!=|==?|<|>)(.*)$`, "s").exec(text);
  if (!match) throw new InputError(`${quoteName(text)} is no condition. Write one such as "score>=700".`);
  const [, scope, written, sign, rest] = match.map((part) => part?.trim());
  const absolute = /^\|(.+)\|$/.exec(written);
  const operator = sign === "==" ? "=" : sign;
  const values = (rest.match(/\s*"[^"]*"|[^,]+/g) ?? [""]).map((value) => value.trim().replace(/^(["'])(.*)\1$/, "$2"));
  const compares = /[<>]/.test(operator);
  if ((compares || absolute) && !values.every((value) => value && Number.isFinite(Number(value))))
    throw refusal(`compares numbers. Give one after ${operator}.`);
  if (compares && values.length > 1) throw refusal("needs one number. Write it with a decimal point and no commas.");
  return { text, scope, column: absolute?.[1] ?? written, isAbsolute: !!absolute, operator, values };
}

/** `scopes` is a pattern for the names of files, with which a condition may open. */
export function parseConditions(where: string, scopes = "$"): Condition[] {
  const texts = (where.match(/("[^"]*"|[^;])+/g) ?? []).map((text) => text.trim()).filter(Boolean);
  return [...new Set(texts)].map((text) => parseCondition(text, scopes));
}
