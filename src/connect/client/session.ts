/** One session on the server, and the calls that have a single answer. */
import type { DescMethod, MessageInitShape, MessageShape } from '@bufbuild/protobuf';
import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Field, StructType } from '../../core/data-type.js';
import { AnalysisException, IllegalArgumentException } from '../../core/errors.js';
import type { Cache } from '../../plan/command.js';
import type { Relation } from '../../plan/relation.js';
import * as base from '../gen/spark/connect/base_pb.js';
import { fromProtoType } from '../translate/data-types.js';
import { Translator } from '../translate/translator.js';
import { Backoff } from './backoff.js';
import { Channel } from './channel.js';
import type { Connection } from './connection-string.js';
import { GrpcError } from './grpc-error.js';
import { serverError } from './server-error.js';
import { Uploads } from './uploads.js';

export const METHODS = base.SparkConnectService.method;

/** A wrong address should fail soon, but a server that was there deserves time to come back. */
const FIRST_CONTACT_RETRY_MS = 3_000;
const RETRY_MS = 30_000;
const COURTESY_TIMEOUT_MS = 5_000;
const UNRESOLVED_COLUMN = /^(UNRESOLVED_COLUMN|CANNOT_RESOLVE_DATAFRAME_COLUMN)/;
const MEMORY_AND_DISK = { useDisk: true, useMemory: true, deserialized: true, replication: 1 };

type Request<Method extends DescMethod> = MessageInitShape<Method['input']>;
type Response<Method extends DescMethod> = MessageShape<Method['output']>;
type Analysis = Request<typeof METHODS.analyzePlan>['analyze'];
type ConfigOperation = MessageInitShape<typeof base.ConfigRequest_OperationSchema>['opType'];

export class Session {
  readonly #channel: Channel;
  readonly #id: string;
  readonly #closing = new AbortController();
  readonly #uploads = new Uploads(this);
  /** With this in each request, a server that has restarted refuses it, instead of starting afresh. */
  #serverSideId: string | undefined;

  constructor(private readonly connection: Connection) {
    this.#channel = new Channel(connection);
    this.#id = connection.sessionId ?? randomUUID();
    setMaxListeners(0, this.#closing.signal);
  }

  async schema(plan: Relation): Promise<Field[]> {
    const analyze = (blanksOuterColumns: boolean): Promise<base.AnalyzePlanResponse> =>
      this.#analyze((translator) => {
        translator.blanksOuterColumns = blanksOuterColumns;
        return { case: 'schema', value: { plan: translator.plan(plan) } };
      });
    const { result } = await analyze(false).catch((error: unknown) => {
      if (error instanceof AnalysisException && UNRESOLVED_COLUMN.test(error.condition ?? '')) return analyze(true);
      throw error;
    });
    const { schema } = result.value as base.AnalyzePlanResponse_Schema;
    return [...(fromProtoType(schema) as StructType).fields];
  }

  async explain(plan: Relation, mode: string): Promise<string> {
    const explainMode = base.AnalyzePlanRequest_Explain_ExplainMode[mode.toUpperCase() as 'SIMPLE'];
    if (!explainMode) throw new IllegalArgumentException(null, `There is no explain mode '${mode}'.`);
    const { result } = await this.#analyze((translator) => ({
      case: 'explain',
      value: { plan: translator.plan(plan), explainMode },
    }));
    return (result.value as base.AnalyzePlanResponse_Explain).explainString;
  }

  async inputFiles(plan: Relation): Promise<string[]> {
    const { result } = await this.#analyze((translator) => ({
      case: 'inputFiles',
      value: { plan: translator.plan(plan) },
    }));
    return (result.value as base.AnalyzePlanResponse_InputFiles).files;
  }

  async cache({ input, keep }: Cache): Promise<void> {
    await this.#analyze((translator) => {
      const relation = translator.relation(input);
      return keep
        ? { case: 'persist', value: { relation, storageLevel: MEMORY_AND_DISK } }
        : { case: 'unpersist', value: { relation } };
    });
  }

  async getConfig(key: string): Promise<string | undefined> {
    const { pairs } = await this.#configure({ case: 'getOption', value: { keys: [key] } });
    return pairs[0]?.value;
  }

  async setConfig(key: string, value: string | undefined, ifModifiable: boolean): Promise<void> {
    if (value === undefined) await this.#configure({ case: 'unset', value: { keys: [key] } });
    else await this.#configure({ case: 'set', value: { pairs: [{ key, value }], silent: ifModifiable } });
  }

  /** A session that the connection string named is left for others to use. */
  async close(): Promise<void> {
    this.#closing.abort();
    if (this.#serverSideId && !this.connection.sessionId) await this.notify(METHODS.releaseSession, {});
    this.#channel.close();
  }

  /** Makes sure that the session exists, and that the server has the large local data that the message names. */
  async prepare<Message>(translate: (translator: Translator) => Message): Promise<Message> {
    const message = translate(new Translator((chunk) => this.#uploads.add(chunk)));
    if (!this.#serverSideId) await this.#configure({ case: 'getOption', value: { keys: [] } });
    await this.#uploads.flush();
    return message;
  }

  /** One try. */
  async *call<Method extends DescMethod>(
    method: Method,
    requests: readonly Request<Method>[],
    signal: AbortSignal,
  ): AsyncGenerator<Response<Method>, void> {
    const identity = {
      sessionId: this.#id,
      clientObservedServerSideSessionId: this.#serverSideId,
      userContext: { userId: this.connection.userId },
      clientType: this.connection.userAgent,
    };
    const identified = requests.map((request) => ({ ...identity, ...request }));
    for await (const response of this.#channel.call(method, identified, signal)) {
      this.#serverSideId ||= (response as { serverSideSessionId?: string }).serverSideSessionId;
      yield response;
    }
  }

  /** Retries, so it is only for calls that do no harm if repeated. */
  async ask<Method extends DescMethod>(method: Method, ...requests: Request<Method>[]): Promise<Response<Method>> {
    const { signal } = this.#closing;
    try {
      for (const backoff = this.backoff(); ;) {
        const response = await this.#once(method, requests, signal).catch((error) => backoff.after(error, signal));
        if (response) return response;
      }
    } catch (error) {
      throw await this.explained(error);
    }
  }

  /** For calls that nothing depends on: one brief try, whose failure is ignored. */
  notify<Method extends DescMethod>(method: Method, request: Request<Method>): Promise<Response<Method> | undefined> {
    return this.#once(method, [request], AbortSignal.timeout(COURTESY_TIMEOUT_MS)).catch(() => undefined);
  }

  backoff(): Backoff {
    return new Backoff(this.connection.retryTimeoutMs ?? (this.#serverSideId ? RETRY_MS : FIRST_CONTACT_RETRY_MS));
  }

  /** The error as users should see it. */
  async explained(error: unknown): Promise<unknown> {
    if (!(error instanceof GrpcError)) return error;
    const { errorId } = error.details;
    // The server cuts a long message short, and keeps the whole for the asking.
    const whole =
      errorId && error.message.endsWith('...') && (await this.notify(METHODS.fetchErrorDetails, { errorId }));
    const message = whole ? whole.errors[whole.rootErrorIdx ?? 0]?.message : undefined;
    return serverError(error, message ?? error.message, this.connection);
  }

  async #once<Method extends DescMethod>(
    method: Method,
    requests: readonly Request<Method>[],
    signal: AbortSignal,
  ): Promise<Response<Method>> {
    let answer: Response<Method> | undefined;
    for await (const response of this.call(method, requests, signal)) answer = response;
    if (!answer) throw new GrpcError('INTERNAL', 'the answer is empty');
    return answer;
  }

  async #analyze(translate: (translator: Translator) => Analysis): Promise<base.AnalyzePlanResponse> {
    return this.ask(METHODS.analyzePlan, { analyze: await this.prepare(translate) });
  }

  #configure(opType: ConfigOperation): Promise<base.ConfigResponse> {
    return this.ask(METHODS.config, { operation: { opType } });
  }
}
