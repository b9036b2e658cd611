// The words by which a heading is told from a name.
export const RED_WORDS =
  "red gene hugo symbol protein event alteration feature site sensor facility station set subset candidate vertex node";
export const BLUE_WORDS =
  "blue patient sample tumor tumour case barcode donor subject individual participant specimen element member item customer client demand user covered covers";
const OTHER_WORDS = `source target from to src dst origin destination dest start end head tail parent child id ids name label key
  index interactor interaction official preferred entrez ensembl uniprot weight score combined confidence value count
  type class classification variant mutation description distance length cost edge column col var unnamed nodeid
  fromnode tonode geneid sampleid patientid lat latitude lon lng long longitude population pop location coordinate
  tf regulator bait prey vertices neighbor neighbour study track code first second person friend follower author city
  airport store zip team skill group category
  sender receiver recipient departure arrival ligand receptor drug`;

/** Gene symbols that are also words of headings. */
const GENES = ["SRC", "DST", "SET", "TF", "LAT", "IDS"];
const VOCABULARY = new Set(`${RED_WORDS} ${BLUE_WORDS} ${OTHER_WORDS}`.split(/\s+/));

/** "#FromNodeId" and "from_node_id" both give from, node, id. */
function headingWords(cell: string): string[] {
  const spaced = cell.slice(0, 200).replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)/g, " ");
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

export function headingKey(cell: string): string {
  return headingWords(cell).join(" ");
}

function singular(word: string): string {
  return VOCABULARY.has(word) ? word : word.replace(/s$/, "");
}

export function mentions(cell: string, words: string): boolean {
  const wanted = words.split(" ");
  return headingWords(cell).some((word) => wanted.includes(singular(word)));
}

/** The heading without a last number or letter: "node" for "node1" and for "Node B". */
export function stemOf(cell: string): string {
  return headingKey(cell).replace(/ (\d+|[a-z])$/, "");
}

/** A "doubtful" heading, such as "node1", R's "V1" or "SRC", is just as likely to be a name. */
export function headingKind(cell: string): "plain" | "doubtful" | undefined {
  const stem = stemOf(cell);
  const numbered = stem !== headingKey(cell);
  if (/^[vx]\d+$/i.test(cell) || GENES.includes(cell)) return "doubtful";
  if (!stem.split(" ").every((word) => VOCABULARY.has(singular(word)))) return undefined;
  return numbered ? "doubtful" : "plain";
}
