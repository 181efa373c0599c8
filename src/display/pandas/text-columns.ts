/** Padding and joining columns of text. Widths count code points, as Python's do. */

export function widthOf(text: string): number {
  return /[\ud800-\udfff]/.test(text) ? [...text].length : text.length;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
}

export function alignLeft(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

export function alignRight(text: string, width: number): string {
  return ' '.repeat(Math.max(0, width - widthOf(text))) + text;
}

/** Pads the texts to one width, after cutting any that is longer than `maxWidth`. */
export function evened(texts: readonly string[], align: typeof alignLeft, maxWidth = Infinity): string[] {
  const width = Math.min(widest(texts), maxWidth);
  const cut = (text: string): string => `${[...text].slice(0, width - 3).join('')}...`;
  return texts.map((text) => align(widthOf(text) > width ? cut(text) : text, width));
}

/** The lines of columns set side by side. */
export function adjoin(gap: number, columns: readonly (readonly string[])[]): string[] {
  const padded = columns.map((column) => evened(column, alignLeft));
  return (columns[0] ?? []).map((_, row) => padded.map((column) => column[row]).join(' '.repeat(gap)));
}

/** Blanks each outer label that repeats the one before it. `levels[k][i]` is part `k` of label `i`. */
export function sparsified(levels: readonly (readonly string[])[]): string[][] {
  const repeats = (depth: number, at: number): boolean =>
    at > 0 && depth < levels.length - 1 && levels.slice(0, depth + 1).every((level) => level[at] === level[at - 1]);
  return levels.map((level, depth) => level.map((text, at) => (repeats(depth, at) ? '' : text)));
}
