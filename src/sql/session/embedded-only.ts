import { NotSupportedError } from '../../core/errors.js';
import type { SparkSession } from '../session.js';

/** A cluster cannot run JavaScript, so what needs it is refused before any work is sent. */
export function requireEmbedded(session: SparkSession | null, feature: string): void {
  if (session?._engine.isRemote) throw new NotSupportedError(`${feature} runs JavaScript, so on a cluster it`);
}
