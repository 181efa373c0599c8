/** What passes between the calling thread and the worker that speaks to the server. */
import type { MessagePort } from 'node:worker_threads';
import type { Field } from '../core/data-type.js';
import type { Command } from '../plan/command.js';
import type { Relation } from '../plan/relation.js';

export interface Chunk {
  /** The same for the same bytes, which saves hashing them again. */
  readonly key: string;
  readonly bytes: Uint8Array;
}

/** A relation as `portable` copies it. */
export type PortableRelation = Relation & {
  /** What a column that was taken from this relation refers to it by. */
  planId?: number;
  /** The rows of local data. */
  readonly arrow?: readonly Chunk[];
  /** For SQL text that has been run: the encoded relation that the server said stands for its result. */
  result?: Uint8Array;
};

export type Work =
  | { readonly kind: 'query'; readonly plan: Relation }
  | { readonly kind: 'statement'; readonly plan: Relation }
  | { readonly kind: 'command'; readonly command: Command };

/** Part of what work gives: some rows, or the relation that stands for a statement's result. */
export type Piece =
  | { readonly kind: 'rows'; readonly count: number; readonly arrow: Uint8Array }
  | { readonly kind: 'relation'; readonly encoded: Uint8Array };

export interface Progress {
  readonly tasks: number;
  readonly completedTasks: number;
}

/** The calling thread numbers the sessions and the jobs. */
export interface Operations {
  open(session: number, url: string, environment: Record<string, string | undefined>): void;
  schema(session: number, plan: Relation): Field[];
  explain(session: number, plan: Relation, mode: string): string;
  inputFiles(session: number, plan: Relation): string[];
  getConfig(session: number, key: string): string | undefined;
  setConfig(session: number, key: string, value: string | undefined, ifModifiable: boolean): void;
  start(session: number, job: number, work: Work): void;
  /** Nothing once the job is complete. */
  next(job: number): Piece | undefined;
  /** Forgets the job, and interrupts it on the server if it is still running. */
  finish(job: number): void;
  close(session: number): void;
}

export interface Request {
  readonly id: number;
  readonly operation: keyof Operations;
  readonly args: readonly unknown[];
}

/** An error as plain data, since its class would not survive the crossing. */
export interface Failure {
  readonly className: string;
  readonly condition: string | null;
  /** Without the condition; for `NotSupportedError`, the feature. */
  readonly message: string;
}

export type Reply =
  | { readonly kind: 'result'; readonly id: number; readonly value: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly failure: Failure }
  | { readonly kind: 'progress'; readonly progress: Progress };

export interface WorkerSetup {
  readonly port: MessagePort;
  /** The worker adds one after each reply, and every `PULSE_MS` to show that it lives. */
  readonly pulse: Int32Array;
}

export const PULSE_MS = 5_000;
