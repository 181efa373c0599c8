/** Colours that can be told apart on a light page and on a dark one. */

// prettier-ignore
const PALETTE = [
  '#3b82d6', '#e8762c', '#2fa36b', '#d9484f', '#9467d0', '#a9754f', '#d867b4', '#8a919c', '#b0a626', '#1fb0c4',
];

/** For text and rules. Its contrast is above 4 with both white and near-black. */
export const INK = '#747c87';

const LETTERS = new Map(
  ['blue', 'green', 'red', 'cyan', 'magenta', 'yellow', 'white'].map((name) => [name[0], name]),
).set('k', 'black');

/** CSS's name for one of matplotlib's colours. Nothing else passes, as `url(...)` would make the picture load a file. */
function cssColor(color: string): string | undefined {
  if (/^C\d$/.test(color)) return PALETTE[Number(color[1])];
  const name = LETTERS.get(color) ?? color.replace(/^tab:/, '');
  return /^([a-z]{3,}|#[\da-f]{3,8}|rgba?\([\d\s.,%]+\))$/i.test(name) ? name : undefined;
}

/** Colours in the order of the series, or by their names. */
export type Colors = readonly string[] | ReadonlyMap<string, string>;

export function paletteOf(series: readonly string[], colors: Colors = []): string[] {
  const chosen = 'get' in colors ? series.map((name) => colors.get(name) ?? '') : colors;
  return chosen.length === 0 ? PALETTE : chosen.map((color, at) => cssColor(color) ?? PALETTE[at % PALETTE.length]);
}
