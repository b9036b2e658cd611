// What a cell says, other than a number.

import { headingKey } from "./headings";
import { isMissing } from "./numbers";

/** A clear no: in a matrix, a call, a genotype or a copy number. */
export function isDenial(cell: string): boolean {
  return (
    cell === "0" ||
    /^(-?0+([.,]0*)?(e\+0+)?|false|falsch|faux|falso|f|no|nein|n|absent|neg(ative?|atif)?|wt(\/wt)?|wild[ _-]?type|not?[ _-](?!data|provided|avail|applic|report|specif)[a-z _-]+|un(altered|mutated|changed|detected|methylated|amplified)|non[ _-]?(mutated|mutant|carrier)|(copy[ _-]?)?neutral|diploid|normal|intact|0[/|]0|(hom(ozygous)?[ _-]?)?ref(erence)?|ref\/ref)$/i.test(
      cell,
    )
  );
}

/** A no, or a word for not knowing. */
export function isNo(cell: string): boolean {
  return (
    isDenial(cell) ||
    isMissing(cell) ||
    /^(np|n\.?[dt]\.?|unk(nown)?|untested|missing|not?[ _-][a-z _-]+|failed|indeterminate|\?|--+|\.[/|]\.|\[not .*\])$/i.test(
      cell,
    )
  );
}

export function isYes(cell: string): boolean {
  return (
    cell === "1" ||
    /^(1([.,]0*)?(e\+0+)?|true|wahr|vrai|verdadero|t|yes|ja|y|x|\+|present|pos(itive?|itif)?|detected|altered|[01][/|]1|1[/|]0|het|hom)$/i.test(
      cell,
    )
  );
}

export function isBinary(cell: string): boolean {
  return /^([01]([.,]0*)?(e\+0+)?|true|false|wahr|falsch|vrai|faux|verdadero|falso)$/i.test(cell);
}

export function isAlteration(cell: string): boolean {
  return /^(mut|mutated|amp|(hom|het)?(del|loss)|gain|snv|indel|fusion|(mis|non)sense|trunc(ating)?|inframe|frame_?shift|splice|multi_hit)(?![a-z\d])/i.test(
    cell,
  );
}

/** Classes that leave the protein as it is, in MAF's words and the Sequence Ontology's. Any other class counts. */
export function isSilent(cell: string): boolean {
  return /^(silent|synonymous.*|intron(ic|_variant)?|igr|intergenic.*|(linc|nc)?rna|[35].{0,7}(flank|utr).*|(up|down)stream.*)$/i.test(
    cell,
  );
}

const EFFECT_WORDS = new Set(
  `missense nonsense nonstop nonsynonymous silent synonymous mutation mutant mutated mut variant frame shift frameshift in
  inframe del ins deletion insertion indel splice splicing site region acceptor donor stop start gain gained loss lost
  stopgain stoploss amp amplification amplified deleted homdel hetloss deep shallow homozygous heterozygous fusion snv
  snp truncating translation multi hit somatic germline loh`.split(/\s+/),
);

/** A kind of variant and nothing else: "Frame_Shift_Del" or "p.V600E", but not the event "del(17p)". */
export function isEffect(cell: string): boolean {
  return (
    isSilent(cell) ||
    /^[pc]\.[A-Z\d]/.test(cell) ||
    headingKey(cell)
      .split(" ")
      .every((word) => EFFECT_WORDS.has(word))
  );
}

/** How the large cancer consortia name patients. */
export function isBarcode(name: string): boolean {
  return /^(TCGA|TARGET|GENIE)[-._]\w+[-._]\w/.test(name);
}

/** The margin of a table, as spreadsheets, pandas and R label it. In capitals, ALL and SUM are names. */
export function isTotal(cell: string): boolean {
  return (
    /^((grand|sub|row|column)[ _-]?)?totals?\b:?[\s\d.,]*$/i.test(cell) ||
    /^([Ss]um|All|Summe|Gesamt|Mean|Average):?$/.test(cell)
  );
}

/** Whether an edge goes one way only, if the cell says so. */
export function isOneWay(cell: string): boolean | undefined {
  if (/^(d|directed|arc|->|>)$/i.test(cell) || isYes(cell)) return true;
  return /^(u|undirected|mutual|both|b|<->|0|false|no|n|f)$/i.test(cell) ? false : undefined;
}

/** What tools write where they have no name. */
export function isPlaceholder(name: string): boolean {
  return (
    /^(NA|NaN|nan|n\/a|N\/A|#N\/A|NULL|null|None|none|<NA>|[.?]|-+|#[A-Z/0]+[!?]|\(blank\))$/.test(name) ||
    /^[_[<(]*(unknown|unassigned|undefined|unnamed|missing|wt|wild[ _-]?type|no[ _](mutation|alteration|data)s?|not[ _](available|applicable|reported|specified|mutated|detected))[_\]>)]*$/i.test(
      name,
    )
  );
}
