/** The engine that runs plans on a cluster. The protocol lives in a worker, which starts with the first session. */
import type { Field } from '../core/data-type.js';
import { PySparkRuntimeError } from '../core/errors.js';
import { concatTables, type Table } from '../core/table.js';
import { tableFromArrow } from '../formats/arrow/index.js';
import type { Command } from '../plan/command.js';
import type { Engine } from '../plan/engine.js';
import type { Relation, SqlQuery } from '../plan/relation.js';
import { Bridge } from './bridge.js';
import { blockInterruptibly, watchForCtrlC } from './ctrl-c.js';
import { interrupted } from './errors.js';
import type { Piece, Work } from './messages.js';
import { identified, portable } from './portable-plan.js';

let sharedBridge: Bridge | undefined;
let lastNumber = 0;
const openEngines = new Set<Engine>();

function closeAll(): void {
  for (const engine of openEngines) engine.close();
}

function tableOf(piece: Piece, fields: readonly Field[]): Table {
  if (piece.kind !== 'rows') return concatTables(fields, []);
  return fields.length === 0 ? { fields, columns: [], length: piece.count } : tableFromArrow(piece.arrow, fields);
}

class ConnectEngine implements Engine {
  readonly isRemote = true;
  readonly #session = ++lastNumber;
  readonly #bridge: Bridge;
  readonly #schemas = new WeakMap<Relation, readonly Field[]>();
  readonly #settings = new Map<string, string | undefined>();

  constructor(url: string) {
    this.#bridge = sharedBridge?.isAlive ? sharedBridge : (sharedBridge = new Bridge());
    this.#bridge.call('open', this.#session, url, { ...process.env });
    if (openEngines.size === 0) process.on('exit', closeAll);
    openEngines.add(this);
  }

  schema(plan: Relation): readonly Field[] {
    let fields = this.#schemas.get(plan);
    if (!fields) {
      const copy = identified(plan);
      fields = this.#evidentSchema(plan) ?? this.#bridge.call('schema', this.#openSession(), copy);
      this.#schemas.set(plan, fields);
    }
    return fields;
  }

  execute(plan: Relation): Table {
    return concatTables(this.schema(plan), [...this.stream(plan)]);
  }

  stream(plan: Relation): Iterable<Table> {
    const fields = this.schema(plan);
    return this.#perform({ kind: 'query', plan: portable(plan) }, (piece) => tableOf(piece, fields));
  }

  async executeAsync(plan: Relation, signal?: AbortSignal): Promise<Table> {
    signal?.throwIfAborted();
    const [session, job, copy] = [this.#openSession(), ++lastNumber, identified(plan)];
    let isInterrupted = false;
    const finish = (): Promise<void> => this.#bridge.callAsync('finish', job).catch(() => {});
    signal?.addEventListener('abort', finish);
    const stopWatching = watchForCtrlC(() => {
      isInterrupted = true;
      this.#bridge.call('finish', job);
    });
    try {
      await this.#bridge.callAsync('start', session, job, { kind: 'query', plan: copy });
      const pieces = [];
      for (let piece; (piece = await this.#bridge.callAsync('next', job));) pieces.push(piece);
      const fields = this.#schemas.get(plan) ?? (await this.#bridge.callAsync('schema', session, copy));
      return concatTables(
        fields,
        pieces.map((piece) => tableOf(piece, fields)),
      );
    } catch (error) {
      signal?.throwIfAborted();
      throw isInterrupted ? interrupted() : error;
    } finally {
      signal?.removeEventListener('abort', finish);
      stopWatching();
      await finish();
    }
  }

  sql(query: SqlQuery): Relation {
    // The statement may be a SET.
    this.#settings.clear();
    const pieces = [...this.#perform({ kind: 'statement', plan: portable(query) }, (piece) => piece)];
    const result = { ...query };
    identified(result).result = pieces.find((piece) => piece.kind === 'relation')?.encoded;
    return result;
  }

  run(command: Command): boolean {
    const [answer] = [
      ...this.#perform({ kind: 'command', command: portable(command) }, (piece) =>
        piece.kind === 'rows' ? tableFromArrow(piece.arrow).columns[0].get(0) : null,
      ),
    ];
    return answer !== false;
  }

  explain(plan: Relation, mode: string): string {
    return this.#bridge.call('explain', this.#openSession(), portable(plan), mode);
  }

  inputFiles(plan: Relation): string[] {
    return this.#bridge.call('inputFiles', this.#openSession(), portable(plan));
  }

  getConfig(key: string): string | undefined {
    if (!this.#settings.has(key)) this.#settings.set(key, this.#bridge.call('getConfig', this.#openSession(), key));
    return this.#settings.get(key);
  }

  setConfig(key: string, value: string | undefined, ifModifiable = false): void {
    this.#settings.clear();
    this.#bridge.call('setConfig', this.#openSession(), key, value, ifModifiable);
  }

  close(): void {
    if (openEngines.delete(this) && this.#bridge.isAlive) this.#bridge.call('close', this.#session);
    if (openEngines.size === 0) process.off('exit', closeAll);
  }

  #openSession(): number {
    if (openEngines.has(this)) return this.#session;
    throw new PySparkRuntimeError('NO_ACTIVE_SESSION', 'This session has been stopped.');
  }

  /** Saves a round trip where the node can neither fail nor change the columns. */
  #evidentSchema(plan: Relation): readonly Field[] | undefined {
    if (plan.kind === 'local') return plan.table.fields;
    const keepsColumns = plan.kind === 'alias' || (plan.kind === 'limit' && plan.count >= 0);
    return keepsColumns ? this.#schemas.get(plan.input) : undefined;
  }

  *#perform<Part>(work: Work, read: (piece: Piece) => Part): Generator<Part, void> {
    const job = ++lastNumber;
    const finish = (): void => this.#bridge.call('finish', job);
    const readNext = (): [Part] | undefined => {
      const piece = this.#bridge.call('next', job);
      return piece && [read(piece)];
    };
    this.#bridge.call('start', this.#openSession(), job, work);
    try {
      for (let next; (next = blockInterruptibly(readNext, finish));) yield next[0];
    } finally {
      finish();
    }
  }
}

/** Checks the connection string at once, but reaches the server only when there is something to ask. */
export function connect(url: string): Engine {
  return new ConnectEngine(url);
}
