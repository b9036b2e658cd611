// Edges that some best tree uses whenever it holds their tail. Such an edge is the shortest way into a vertex that is
// worth it: a terminal, or a prize that pays for the edge and takes no capacity. The tree must also be able to turn round
// and use it. Without directions that holds if the tail is worth the edge too. With them it holds if the tail is the
// root, if the edge is the only way in, or if it is free both ways.
import { contract, type EditableNetwork, usesNothing } from "../network/editable";

export function contractSureEdges(edited: EditableNetwork): void {
  const { ends, closed, lengths, weights, isTerminal, root } = edited;
  const shortest = new Float64Array(weights.length).fill(Infinity);
  const waysIn = new Int32Array(weights.length);
  for (let end = 0; end < ends.length; end++) {
    if (ends[end & ~1] < 0 || closed[end]) continue;
    waysIn[ends[end]]++;
    if (lengths[end >> 1] < shortest[ends[end]]) shortest[ends[end]] = lengths[end >> 1];
  }
  const isWorth = (v: number, length: number): boolean =>
    isTerminal[v] === 1 || (usesNothing(edited, v) && weights[v] + length <= 0);
  const hasChosen = new Uint8Array(weights.length);
  const sure: number[] = [];
  for (let end = 0; end < ends.length; end++) {
    const head = ends[end];
    const length = lengths[end >> 1];
    if (ends[end & ~1] < 0 || closed[end] || head === root || length > shortest[head]) continue;
    if (!isWorth(head, length) || (hasChosen[head] && length > 0)) continue;
    const tail = ends[end ^ 1];
    const turnsRound = isWorth(tail, length) && (root < 0 || (length === 0 && !closed[end ^ 1]));
    if (!turnsRound && (root < 0 || (tail !== root && waysIn[head] > 1))) continue;
    hasChosen[head] = 1;
    sure.push(end >> 1);
  }
  if (sure.length > 0) contract(edited, sure);
}
