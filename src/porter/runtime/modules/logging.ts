/** Python's `logging` and `warnings` modules. */
import { host } from '../../../core/host.js';
import { toTuple } from '../builtins/sequences.js';
import { readsKeywords, splitArguments } from '../calling.js';
import type { Callback, Dynamic } from '../dynamic.js';
import { percentFormat } from '../text/interpolation.js';
import { str } from '../text/printing.js';

const LEVELS = { DEBUG: 10, INFO: 20, WARN: 30, WARNING: 30, ERROR: 40, CRITICAL: 50 };
let threshold: number = LEVELS.WARNING;

function setLevel(level: number | keyof typeof LEVELS = threshold): void {
  threshold = typeof level === 'string' ? LEVELS[level] : level;
}

function logAt(level: keyof typeof LEVELS): Callback {
  return readsKeywords((...args) => {
    const [[message, ...values]] = splitArguments(args);
    if (LEVELS[level] >= threshold) {
      host.notice(`${level}: ${values.length > 0 ? percentFormat(message, toTuple(values)) : str(message)}`);
    }
  });
}

const logger = {
  debug: logAt('DEBUG'),
  info: logAt('INFO'),
  warning: logAt('WARNING'),
  error: logAt('ERROR'),
  exception: logAt('ERROR'),
  critical: logAt('CRITICAL'),
  setLevel,
};

/** One logger, which writes to standard error. */
export const logging = {
  ...LEVELS,
  ...logger,
  getLogger: (_name?: string): Dynamic => logger,
  basicConfig: readsKeywords((...args): void => setLevel(splitArguments(args)[1].level)),
};

export const warnings = { warn: readsKeywords((message): void => host.notice(str(message))) };
