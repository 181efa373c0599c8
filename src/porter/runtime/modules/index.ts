/** The modules of Python's standard library, as far as notebooks use them. */
import { date, datetime as moment, time, timedelta, timezone, UTC } from './datetime/values.js';

export const datetime = { date, datetime: moment, time, timedelta, timezone, UTC };
export { calendar } from './datetime/calendar.js';
export { collections } from './collections.js';
export { contextlib } from './contextlib.js';
export { copy } from './copy.js';
export { dataclasses } from './dataclasses.js';
export { decimal } from './decimal.js';
export { os } from './files/os.js';
export { shutil } from './files/shutil.js';
export { tempfile } from './files/tempfile.js';
export { io } from './files/text-file.js';
export { functools } from './functools.js';
export { hashlib, uuid } from './identifiers.js';
export { itertools } from './itertools.js';
export { json } from './json.js';
export { logging, warnings } from './logging.js';
export { math } from './math.js';
export { operator } from './operator.js';
export { random } from './random.js';
export { re } from './re.js';
export { bisect, heapq } from './sorted-lists.js';
export { statistics } from './statistics.js';
export { sys } from './sys.js';
export { pprint, string, textwrap } from './text.js';
export { time } from './datetime/time.js';
