import { setTimeout as sleep } from 'node:timers/promises';
import { GrpcError } from './grpc-error.js';

const FIRST_DELAY_MS = 50;
const GROWTH = 4;
const MAX_DELAY_MS = 5_000;
const JITTER = 0.2;

function isPassing(error: unknown): error is GrpcError {
  if (!(error instanceof GrpcError)) return false;
  return error.code === 'UNAVAILABLE' || error.is('INVALID_CURSOR.DISCONNECTED') || error.retryDelayMs !== undefined;
}

/** The waits between the tries of one call. Its time runs from the first failure. */
export class Backoff {
  #delayMs = FIRST_DELAY_MS;
  #deadline: number | undefined;

  constructor(private readonly timeoutMs: number) {}

  /** Waits for the next try, or throws the error if there is to be none. */
  async after(error: unknown, signal: AbortSignal): Promise<void> {
    const remainingMs = (this.#deadline ??= performance.now() + this.timeoutMs) - performance.now();
    if (!isPassing(error) || remainingMs <= (error.retryDelayMs ?? 0)) throw error;
    const delayMs = Math.max(this.#delayMs * (1 + JITTER * Math.random()), error.retryDelayMs ?? 0);
    this.#delayMs = Math.min(this.#delayMs * GROWTH, MAX_DELAY_MS);
    await sleep(Math.min(delayMs, remainingMs), undefined, { signal });
  }
}
