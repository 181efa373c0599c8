/** Column names from a header. A missing name becomes `_c<position>`, and a repeated one gets its position. */
export function columnNames(cells: readonly (string | null)[], nullValue: string, caseSensitive: boolean): string[] {
  const keyOf = (name: string | null): string | null => (caseSensitive ? name : (name?.toLowerCase() ?? null));
  const uses = new Map<string | null, number>();
  for (const cell of cells) uses.set(keyOf(cell), (uses.get(keyOf(cell)) ?? 0) + 1);
  return cells.map((cell, position) => {
    if (!cell || cell === nullValue) return `_c${position}`;
    return uses.get(keyOf(cell)) === 1 ? cell : `${cell}${position}`;
  });
}
