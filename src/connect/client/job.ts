/** One piece of work, whose results the calling thread pulls piece by piece. */
import { toBinary } from '@bufbuild/protobuf';
import { interrupted } from '../errors.js';
import { SparkConnectGrpcException } from '../grpc-exception.js';
import type * as base from '../gen/spark/connect/base_pb.js';
import { RelationSchema } from '../gen/spark/connect/relations_pb.js';
import type { Piece, Progress, Work } from '../messages.js';
import { translateWork } from '../translate/commands.js';
import { Execution } from './execution.js';
import type { Session } from './session.js';

const QUIET_MS = 1_000;

/** Joins the parts of each Arrow batch, and checks that none is missing or repeated. */
class BatchAssembler {
  #parts: Uint8Array[] = [];
  #rows = 0n;

  add(part: base.ExecutePlanResponse_ArrowBatch): Piece | undefined {
    const { chunkIndex = 0n, numChunksInBatch = 1n, startOffset = this.#rows } = part;
    if (Number(chunkIndex) !== this.#parts.length || startOffset !== this.#rows) {
      throw new SparkConnectGrpcException('DATA_LOSS', `The server sent rows out of order after row ${this.#rows}.`);
    }
    if (this.#parts.push(part.data) < numChunksInBatch) return undefined;
    // Memory of its own, so that it can be handed to the other thread.
    const arrow = new Uint8Array(this.#parts.reduce((total, { length }) => total + length, 0));
    let offset = 0;
    for (const data of this.#parts.splice(0)) {
      arrow.set(data, offset);
      offset += data.length;
    }
    this.#rows += part.rowCount;
    return { kind: 'rows', count: Number(part.rowCount), arrow };
  }
}

function progressOf({ stages }: base.ExecutePlanResponse_ExecutionProgress): Progress {
  return {
    tasks: stages.reduce((total, stage) => total + Number(stage.numTasks), 0),
    completedTasks: stages.reduce((total, stage) => total + Number(stage.numCompletedTasks), 0),
  };
}

export class Job {
  readonly #stopping = new AbortController();
  readonly #pieces: AsyncGenerator<Piece, void>;
  #execution: Execution | undefined;
  #finishing: Promise<void> | undefined;

  constructor(
    readonly session: Session,
    work: Work,
    private readonly report: (progress: Progress) => void,
  ) {
    this.#pieces = this.#run(work);
  }

  /** Fails as soon as the job is finished, even while it waits for a server that is away. */
  next(): Promise<Piece | undefined> {
    const { signal } = this.#stopping;
    return new Promise((resolve, reject) => {
      const stop = (): void => reject(interrupted());
      if (signal.aborted) return stop();
      signal.addEventListener('abort', stop);
      this.#pieces
        .next()
        .then(({ value }) => resolve(value ?? undefined), reject)
        .finally(() => signal.removeEventListener('abort', stop));
    });
  }

  async finish(): Promise<void> {
    this.#stopping.abort();
    this.#pieces.return().catch(() => {});
    await (this.#finishing ??= this.#execution?.release());
  }

  async *#run(work: Work): AsyncGenerator<Piece, void> {
    if (work.kind === 'command' && work.command.kind === 'cache') return await this.session.cache(work.command);
    const plan = await this.session.prepare((translator) => translateWork(work, translator));
    this.#stopping.signal.throwIfAborted();
    this.#execution = new Execution(this.session, plan);
    const batches = new BatchAssembler();
    const started = performance.now();
    for await (const { responseType: response } of this.#execution.responses(this.#stopping.signal)) {
      if (response.case === 'arrowBatch') {
        const piece = batches.add(response.value);
        if (piece) yield piece;
      } else if (response.case === 'sqlCommandResult' && response.value.relation) {
        yield { kind: 'relation', encoded: toBinary(RelationSchema, response.value.relation) };
      } else if (response.case === 'executionProgress' && performance.now() - started > QUIET_MS) {
        this.report(progressOf(response.value));
      }
    }
  }
}
