/** Python's `logging` module. */
import { NotSupportedError } from '../../../core/errors.js';
import { toTuple } from '../builtins/sequences.js';
import { readsKeywords, splitArguments, withSignature } from '../calling.js';
import { refuseOtherMembers, type Callback, type Dynamic } from '../dynamic.js';
import { invoke } from '../protocols/dispatch.js';
import { list } from '../protocols/iteration.js';
import { percentFormat } from '../text/interpolation.js';
import { str } from '../text/printing.js';
import { datetime } from './datetime/values.js';
import { open } from './files/text-file.js';
import { traceback } from './reporting.js';
import { sys } from './sys.js';

const LEVELS = { NOTSET: 0, DEBUG: 10, INFO: 20, WARN: 30, WARNING: 30, ERROR: 40, CRITICAL: 50 };

type LevelName = keyof typeof LEVELS;

/** What Python's own records hold when it cannot find the caller. */
const UNKNOWN_CALLER = {
  filename: '(unknown file)',
  module: '(unknown file)',
  funcName: '(unknown function)',
  lineno: 0,
};

interface Entry {
  readonly name: string;
  readonly levelname: LevelName;
  readonly message: string;
}

class Formatter {
  constructor(
    private readonly layout = '%(message)s',
    private readonly dateLayout?: string,
  ) {}

  lineFor(entry: Entry): string {
    const now = datetime.now();
    const asctime = this.dateLayout
      ? invoke(now, 'strftime', this.dateLayout)
      : invoke(now, 'strftime', '%F %T,%f').slice(0, -3);
    return percentFormat(this.layout, { ...UNKNOWN_CALLER, ...entry, levelno: LEVELS[entry.levelname], asctime });
  }
}

class Threshold {
  level = LEVELS.NOTSET;

  setLevel(level: number | LevelName): void {
    this.level = typeof level === 'string' ? LEVELS[level] : level;
  }
}

class Handler extends Threshold {
  formatter: Formatter | null = null;

  constructor(readonly stream: Dynamic = sys.stderr) {
    super();
  }

  setFormatter(formatter: Formatter): void {
    this.formatter = formatter;
  }

  handle(entry: Entry): void {
    if (LEVELS[entry.levelname] >= this.level)
      this.stream.write(`${(this.formatter ?? new Formatter()).lineFor(entry)}\n`);
  }
}

const loggers = new Map<string, Logger>();

class Logger extends Threshold {
  handlers: Handler[] = [];
  propagate = true;
  readonly debug = this.#writer('DEBUG');
  readonly info = this.#writer('INFO');
  readonly warn = this.#writer('WARNING');
  readonly warning = this.warn;
  readonly error = this.#writer('ERROR');
  readonly exception = this.#writer('ERROR', true);
  readonly critical = this.#writer('CRITICAL');

  constructor(readonly name: string) {
    super();
    if (name === 'root') this.level = LEVELS.WARNING;
  }

  addHandler(handler: Handler): void {
    if (!this.handlers.includes(handler)) this.handlers.push(handler);
  }

  hasHandlers(): boolean {
    return this.#reachedHandlers().length > 0;
  }

  getEffectiveLevel(): number {
    return this.#lineage().find(({ level }) => level !== LEVELS.NOTSET)?.level ?? LEVELS.NOTSET;
  }

  /** For `a.b`: itself, then `a` if there is one, then the root. */
  #lineage(): Logger[] {
    const names = this.name.split('.').map((_, dropped, parts) => parts.slice(0, parts.length - dropped).join('.'));
    return [...new Set([...names.flatMap((name) => loggers.get(name) ?? []), getLogger()])];
  }

  #reachedHandlers(): Handler[] {
    const lineage = this.#lineage();
    const count = lineage.findIndex(({ propagate }) => !propagate) + 1 || lineage.length;
    return lineage.slice(0, count).flatMap(({ handlers }) => handlers);
  }

  #writer(levelname: LevelName, addsError = false): Callback {
    return readsKeywords((...args) => {
      if (LEVELS[levelname] < this.getEffectiveLevel()) return;
      const [[template, ...values], { exc_info: showsError = addsError }] = splitArguments(args);
      const text = values.length > 0 ? percentFormat(template, toTuple(values)) : str(template);
      const message = showsError ? `${text}\n${traceback.format_exc().trimEnd()}` : text;
      const lastResort = LEVELS[levelname] >= LEVELS.WARNING ? [new Handler()] : [];
      for (const handler of this.hasHandlers() ? this.#reachedHandlers() : lastResort) {
        handler.handle({ name: this.name, levelname, message });
      }
    });
  }
}

refuseOtherMembers(Threshold, 'logging');

function getLogger(given?: string | null): Logger {
  const name = given || 'root';
  const logger = loggers.get(name) ?? new Logger(name);
  loggers.set(name, logger);
  return logger;
}

function fileHandler(path: string, mode = 'a'): Handler {
  return new Handler(open(path, mode));
}

function basicConfig(...args: unknown[]): void {
  const { level, format, datefmt, style, stream, filename, filemode, handlers, force } = splitArguments(args)[1];
  if ((style ?? '%') !== '%') throw new NotSupportedError(`The logging style ${style}`);
  const root = getLogger();
  if (root.handlers.length > 0 && !force) return;
  root.handlers = list(handlers ?? [filename ? fileHandler(filename, filemode) : new Handler(stream)]);
  for (const handler of root.handlers)
    handler.formatter ??= new Formatter(format ?? '%(levelname)s:%(name)s:%(message)s', datefmt);
  if (level != null) root.setLevel(level);
}

function onRoot(method: 'debug' | 'info' | 'warning' | 'error' | 'exception' | 'critical'): Callback {
  return readsKeywords((...args) => {
    basicConfig();
    getLogger()[method](...args);
  });
}

export const logging = {
  ...LEVELS,
  getLogger: (name?: string | null): Dynamic => getLogger(name),
  basicConfig: readsKeywords(basicConfig),
  Formatter: withSignature(
    'Formatter(fmt?, datefmt?)',
    (layout, dateLayout): Dynamic => new Formatter(layout, dateLayout),
  ),
  StreamHandler: withSignature('StreamHandler(stream?)', (stream): Dynamic => new Handler(stream)),
  FileHandler: withSignature('FileHandler(filename, mode?, encoding?)', (path, mode): Dynamic =>
    fileHandler(path, mode),
  ),
  setLevel: (level: number | LevelName = getLogger().level): void => getLogger().setLevel(level),
  debug: onRoot('debug'),
  info: onRoot('info'),
  warning: onRoot('warning'),
  error: onRoot('error'),
  exception: onRoot('exception'),
  critical: onRoot('critical'),
};
