import { NotSupportedError } from '../../core/errors.js';
import type { WriteFiles } from '../../plan/command.js';
import type { Operator } from '../operators/operator.js';
import type { Settings } from '../settings.js';

export function writeFiles(command: WriteFiles, _input: Operator, _settings: Settings): void {
  throw new NotSupportedError(`Writing ${command.format}`);
}
