import { NotSupportedError } from '../../../core/errors.js';
import type { Node } from '../../expressions/node.js';
import type { Settings } from '../../settings.js';

/** `withField`, or `dropFields` if there is no value. */
export function updateField(_struct: Node, _path: string, _value: Node | undefined, _settings: Settings): Node {
  throw new NotSupportedError('withField');
}
