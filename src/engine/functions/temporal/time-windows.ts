/** `window`, `session_window` and `window_time`. `resolve/relations/time-windows.ts` puts the first two into a plan. */
import { MICROS_PER_DAY } from '../../../core/datetime/calendar.js';
import { CALENDAR_INTERVAL, isIntegral, structType, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException, IllegalArgumentException } from '../../../core/errors.js';
import { parseCalendarInterval, type CalendarInterval } from '../../../core/datetime/interval-parsing.js';
import { addLongs, floorDivide, subtractLongs, type Long } from '../../../core/long.js';
import { coerce } from '../casts/cast.js';
import { mismatch } from '../../expressions/mismatch.js';
import type { GeneratorNode, Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import { checkRowCount } from '../../expressions/limits.js';
import * as arg from '../arguments.js';
import { siteText, type CallSite, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { anyTimestamp, zoneOf } from './define.js';
import { shiftInstant } from './shifting.js';

/** The key in a column's metadata that marks it as a window, by the window's column name. */
const MARKERS = { window: 'spark.timeWindow', session_window: 'spark.sessionWindow' } as const;

function isMarked(node: Node): boolean {
  return Object.values(MARKERS).some((marker) => node.metadata?.[marker] === true);
}

export function isTimeWindow(node: Node): node is GeneratorNode {
  return node.kind === 'generator' && isMarked(node);
}

export function isSessionWindow(node: Node): boolean {
  return node.metadata?.[MARKERS.session_window] === true;
}

function lastMomentOf(window: Node): Node {
  const { type, sql } = window;
  if (!isMarked(window) || type.kind !== 'struct') {
    throw new AnalysisException('_LEGACY_ERROR_TEMP_3101', `"${sql}" is not a column that window() made.`);
  }
  const compute = ([, end]: Long[]): Long => subtractLongs(end, 1);
  return strictNode({
    type: type.fields[1].type,
    sql: `window_time(${sql})`,
    children: [window],
    nullable: true,
    compute,
  });
}

/** A window stands for its last moment, so that windows can be grouped into longer ones. */
function timeOf(site: CallSite): Node {
  const [time] = site.args;
  return isMarked(time) ? lastMomentOf(time) : arg.accept(site, time, anyTimestamp);
}

/** A generator of one column, which holds the start and the end of each window that a row falls in. */
function windowGenerator(
  name: keyof typeof MARKERS,
  children: readonly Node[],
  details: Pick<GeneratorNode, 'variant' | 'nullable' | 'generate'>,
): GeneratorNode {
  const edge = { type: children[0].type, nullable: true };
  const type: DataType = structType([
    { ...edge, name: 'start' },
    { ...edge, name: 'end' },
  ]);
  const metadata = { [MARKERS[name]]: true };
  const fields = [{ name, type, nullable: details.nullable, metadata }];
  return { kind: 'generator', type, sql: name, name, metadata, children, fields, outer: false, ...details };
}

function durationMicros(node: Node): number {
  if (node.kind === 'literal' && isIntegral(node.type) && node.value !== null) return Number(node.value);
  if (node.kind !== 'literal' || typeof node.value !== 'string') {
    throw new AnalysisException(
      '_LEGACY_ERROR_TEMP_1207',
      `A window's duration is a string literal, not "${node.sql}".`,
    );
  }
  const interval = parseCalendarInterval(node.value);
  if (!interval)
    throw new AnalysisException('CANNOT_PARSE_INTERVAL', `'${node.value}' is not a duration such as 5 minutes.`);
  const [months, days, micros] = interval;
  if (months === 0) return days * MICROS_PER_DAY + Number(micros);
  throw new IllegalArgumentException(
    '_LEGACY_ERROR_TEMP_3231',
    `A window cannot last '${node.value}': months vary in length.`,
  );
}

const window: FunctionDefinition = (site) => {
  arg.checkCount(site, 2, 4);
  const [length, slide = length, offset = 0] = site.args.slice(1).map(durationMicros);
  const time = timeOf(site);
  if (length <= 0 || slide <= 0) throw mismatch('VALUE_OUT_OF_RANGE', siteText(site), 'a duration must be positive');
  if (slide > length || Math.abs(offset) >= slide) {
    const rule = 'the slide must not exceed the duration, and the start time must be less than the slide';
    throw mismatch('PARAMETER_CONSTRAINT_VIOLATION', siteText(site), rule);
  }
  const generate = ([instant]: readonly Datum[]): Datum[][] => {
    if (instant === null) return [];
    checkRowCount(length / slide, 'the windows around one time');
    const windows: Datum[][] = [];
    for (let back = floorDivide(subtractLongs(instant as Long, offset), slide)[1]; back < length; back += slide) {
      const start = subtractLongs(instant as Long, back);
      windows.push([[start, addLongs(start, length)]]);
    }
    return windows;
  };
  return windowGenerator('window', [time], {
    variant: `${length} ${slide} ${offset}`,
    nullable: slide < length,
    generate,
  });
};

const sessionWindow: FunctionDefinition = (site) => {
  arg.checkCount(site, 2);
  const time = timeOf(site);
  const gapType = arg.ofKind('a string or a calendar interval', 'string', 'calendar_interval');
  const gap = coerce(arg.accept(site, site.args[1], gapType), CALENDAR_INTERVAL, site.settings);
  const zone = zoneOf(time.type, site.settings);
  const generate = ([start, length]: readonly Datum[]): Datum[][] => {
    if (start === null || length === null) return [];
    const end = shiftInstant(start as Long, length as CalendarInterval, zone);
    return end > (start as Long) ? [[[start, end]]] : [];
  };
  return windowGenerator('session_window', [time, gap], { nullable: false, generate });
};

export const timeWindowFunctions: FunctionTable = {
  window,
  session_window: sessionWindow,
  window_time: (site) => lastMomentOf(arg.check(site, [arg.any])[0]),
};
