import { NotSupportedError } from '../core/errors.js';
import type { Engine } from '../plan/engine.js';

export function connect(_url: string): Engine {
  throw new NotSupportedError('Spark Connect');
}
