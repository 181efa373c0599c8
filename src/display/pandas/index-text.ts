/** How pandas prints an Index by itself. */
import { floatRepr } from '../../core/float.js';
import { repr, str } from '../../core/python-repr.js';
import type { Duration } from '../../core/temporal-values.js';
import { durationTexts, hasNames, MAX_ITEMS, timestampTexts } from './cell-text.js';
import { DATETIME, endsOf, TIMEDELTA, type Cells, type Level } from './cells.js';
import { alignRight, evened, widthOf } from './text-columns.js';

const LINE_WIDTH = 80;
const ITEMS_AT_EACH_END = 10;

function itemTexts({ dtype, values }: Cells): string[] {
  const quoted = (text: string): string => `'${text}'`;
  if (dtype === DATETIME) return timestampTexts(values as (Date | null)[]).map(quoted);
  if (dtype === TIMEDELTA) return durationTexts(values as (Duration | null)[]).map(quoted);
  if (dtype.startsWith('float')) return (values as number[]).map(floatRepr);
  return values.map((value) => (typeof value === 'string' ? quoted(value) : str(value)));
}

/** The items in brackets and a comma, filled into lines that start below the bracket. */
function filledList(items: readonly string[], indent: number, isElided: boolean, onePerLine: boolean): string {
  const margin = `\n${' '.repeat(indent + 1)}`;
  let text = '';
  let line = margin;
  items.forEach((item, at) => {
    const isLast = at === items.length - 1;
    const word = isLast ? item : `${item}, `;
    const isFull = widthOf(line.trimEnd()) + widthOf(word.trimEnd()) >= LINE_WIDTH - (isLast ? 2 : 0);
    const followsGap = isElided && at === ITEMS_AT_EACH_END;
    if (at > 0 && (isFull || onePerLine || followsGap)) {
      text += line.trimEnd() + (followsGap ? `${margin}...` : '');
      line = margin;
    }
    line += word;
  });
  text += `${line}],`;
  return `[${text.slice(margin.length)}${onePerLine || text.length > LINE_WIDTH ? margin.slice(0, -1) : ' '}`;
}

function multiIndexText(levels: readonly Level[], isElided: boolean, length: readonly string[]): string {
  const parts = levels.map((level) =>
    evened(
      itemTexts({ ...level, values: level.values.map((value) => value ?? (level.dtype === 'object' ? NaN : null)) }),
      alignRight,
    ),
  );
  const items = parts[0].map((_, at) => `(${parts.map((texts) => texts[at]).join(', ')})`);
  const list = items.length === 0 ? '[], ' : filledList(items, 'MultiIndex('.length, isElided, true);
  const names = hasNames(levels) ? [`names=${repr(levels.map((level) => level.name))}`] : [];
  return `MultiIndex(${list}${[...names, ...length].join(', ')})`;
}

export function indexText(all: readonly Level[], frequency?: string): string {
  const count = all[0].values.length;
  const isElided = count > MAX_ITEMS;
  const levels = isElided ? all.map((level) => endsOf(level, ITEMS_AT_EACH_END)) : all;
  const length = isElided ? [`length=${count}`] : [];
  if (levels.length > 1) return multiIndexText(levels, isElided, length);
  const [{ dtype, values, name }] = levels;
  const kind = { [DATETIME]: 'DatetimeIndex', [TIMEDELTA]: 'TimedeltaIndex' }[dtype] ?? 'Index';
  const texts = itemTexts(levels[0]);
  const isAligned =
    !values.every((value) => typeof value === 'string') && (isElided || texts.join(', ').length >= LINE_WIDTH);
  const items = isAligned ? evened(texts, alignRight) : texts;
  const list = count <= 2 ? `[${texts.join(', ')}], ` : filledList(items, kind.length + 1, isElided, false);
  const attributes = [`dtype='${dtype}'`, ...(name === null ? [] : [`name=${repr(name)}`]), ...length];
  return `${kind}(${list}${[...attributes, ...(kind === 'Index' ? [] : [`freq=${repr(frequency ?? null)}`])].join(', ')})`;
}
