import type { Graph } from '../sparse/minimum-degree.js';
import { firstIntegers, sortByKey } from './counting-sort.js';

/** The graph in which the members of each clique are all neighbours, unless it has more than `limit` edges. */
export function cliqueGraph(
  vertexCount: number,
  cliques: readonly (readonly number[])[],
  limit: number,
): Graph | undefined {
  if (cliques.some(({ length }) => (length * (length - 1)) / 2 > limit)) return undefined;
  const members = new Int32Array(cliques.reduce((sum, { length }) => sum + length, 0));
  const owners = new Int32Array(members.length);
  let count = 0;
  cliques.forEach((clique, owner) => {
    for (const vertex of clique) {
      members[count] = vertex;
      owners[count++] = owner;
    }
  });
  const memberships = sortByKey(firstIntegers(count), members, vertexCount);
  const starts = new Int32Array(vertexCount + 1);
  const seenBy = new Int32Array(vertexCount).fill(-1);
  const neighbours: number[] = [];
  for (let i = 0; i < vertexCount; i++) {
    seenBy[i] = i;
    for (let p = memberships.starts[i]; p < memberships.starts[i + 1]; p++) {
      for (const j of cliques[owners[memberships.sorted[p]]]) {
        if (seenBy[j] !== i) neighbours.push(j);
        seenBy[j] = i;
      }
    }
    if (neighbours.length > 2 * limit) return undefined;
    starts[i + 1] = neighbours.length;
  }
  return { starts, neighbours: Int32Array.from(neighbours) };
}
