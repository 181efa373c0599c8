/** The modules of Python's standard library, as far as notebooks use them. */
import { date, datetime as moment, time, timedelta, timezone, UTC } from './datetime.js';

export const datetime = { date, datetime: moment, time, timedelta, timezone, UTC };
export { calendar } from './strftime.js';
export { collections } from './collections.js';
export { decimal } from './decimal.js';
export { io, os, shutil, tempfile } from './files.js';
export { functools } from './functools.js';
export { hashlib, uuid } from './identifiers.js';
export { itertools } from './itertools.js';
export { json } from './json.js';
export { math } from './math.js';
export { operator } from './operator.js';
export { random } from './random.js';
export { re } from './re.js';
export { copy, dataclasses } from './records.js';
export { bisect, heapq, statistics } from './statistics.js';
export { contextlib, logging, sys, time, warnings } from './system.js';
export { pprint, string, textwrap } from './text.js';
