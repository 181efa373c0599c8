/** Levenshtein's distance, by code point. */
export function editDistance(left: string, right: string): number {
  const target = Array.from(right);
  const costs = Int32Array.from({ length: target.length + 1 }, (_, column) => column);
  for (const character of left) {
    let diagonal = costs[0]++;
    for (let column = 1; column < costs.length; column++) {
      const substituted = diagonal + Number(character !== target[column - 1]);
      diagonal = costs[column];
      costs[column] = Math.min(substituted, diagonal + 1, costs[column - 1] + 1);
    }
  }
  return costs[target.length];
}

/** The candidates most like a misspelt name, best first. */
export function nearestNames(name: string, candidates: readonly string[], count: number): string[] {
  return candidates
    .map((candidate) => ({ candidate, distance: editDistance(name.toLowerCase(), candidate.toLowerCase()) }))
    .sort((left, right) => left.distance - right.distance)
    .slice(0, count)
    .map(({ candidate }) => candidate);
}
