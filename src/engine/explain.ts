import { NotSupportedError } from '../core/errors.js';
import type { Operator } from './operators/operator.js';

export function explainOperator(_operator: Operator, _mode: string): string {
  throw new NotSupportedError('explain');
}
