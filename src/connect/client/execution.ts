/** A plan running on the server, whose answers survive a lost connection. */
import type { MessageInitShape } from '@bufbuild/protobuf';
import { randomUUID } from 'node:crypto';
import * as base from '../gen/spark/connect/base_pb.js';
import { GrpcError } from './grpc-error.js';
import { METHODS, type Session } from './session.js';

/** A larger batch comes in parts, each small enough for the server to send again. */
const CHUNK_BYTES = 4n * 2n ** 20n;

/** A stream that lasted this long was connected, even if the query had nothing to say. */
const HEALTHY_STREAM_MS = 30_000;

export class Execution {
  readonly #operationId = randomUUID();
  #lastResponseId: string | undefined;
  #hasEnded = false;

  constructor(
    private readonly session: Session,
    private readonly plan: MessageInitShape<typeof base.PlanSchema>,
  ) {}

  /**
   * Each response once, in order. After a break it asks for what follows the last one. The plan is sent again only if
   * this very session says that it never arrived, so a write cannot run twice.
   */
  async *responses(signal: AbortSignal): AsyncGenerator<base.ExecutePlanResponse, void> {
    let backoff = this.session.backoff();
    for (let isSent = false; !this.#hasEnded;) {
      const stream = isSent ? this.#reattach(signal) : this.#send(signal);
      const opened = performance.now();
      isSent = true;
      try {
        for await (const response of stream) {
          this.#received(response);
          backoff = this.session.backoff();
          yield response;
        }
      } catch (error) {
        if (this.#hasEnded) return;
        if (performance.now() - opened > HEALTHY_STREAM_MS) backoff = this.session.backoff();
        if (error instanceof GrpcError && error.is('INVALID_HANDLE.OPERATION_NOT_FOUND') && !this.#lastResponseId) {
          isSent = false;
        } else {
          await backoff.after(error, signal).catch((fatal) => this.#fail(fatal));
        }
      }
    }
  }

  /** Lets the server forget the execution, and interrupts it if it has not ended. */
  async release(): Promise<void> {
    const operationId = this.#operationId;
    if (!this.#hasEnded) {
      this.#hasEnded = true;
      await this.session.notify(METHODS.interrupt, {
        interruptType: base.InterruptRequest_InterruptType.OPERATION_ID,
        interrupt: { case: 'operationId', value: operationId },
      });
    }
    void this.session.notify(METHODS.releaseExecute, { operationId, release: { case: 'releaseAll', value: {} } });
  }

  #received({ responseId, responseType }: base.ExecutePlanResponse): void {
    this.#lastResponseId = responseId;
    if (responseType.case === 'resultComplete') this.#hasEnded = true;
    if (responseType.case !== 'arrowBatch' || !responseType.value.startOffset) return;
    const release = { case: 'releaseUntil' as const, value: { responseId } };
    void this.session.notify(METHODS.releaseExecute, { operationId: this.#operationId, release });
  }

  async #fail(error: unknown): Promise<never> {
    this.#hasEnded ||= error instanceof GrpcError;
    throw await this.session.explained(error);
  }

  #send(signal: AbortSignal): AsyncIterable<base.ExecutePlanResponse> {
    const chunking = { allowArrowBatchChunking: true, preferredArrowChunkSize: CHUNK_BYTES };
    const requestOptions = [
      { requestOption: { case: 'reattachOptions' as const, value: { reattachable: true } } },
      { requestOption: { case: 'resultChunkingOptions' as const, value: chunking } },
    ];
    const request = { operationId: this.#operationId, plan: this.plan, requestOptions };
    return this.session.call(METHODS.executePlan, [request], signal);
  }

  #reattach(signal: AbortSignal): AsyncIterable<base.ExecutePlanResponse> {
    const request = { operationId: this.#operationId, lastResponseId: this.#lastResponseId };
    return this.session.call(METHODS.reattachExecute, [request], signal);
  }
}
