/** Python's `warnings` and `traceback` modules. A traceback here is its last line: the error's class and message. */
import { host } from '../../../core/host.js';
import { readsKeywords } from '../calling.js';
import { lastCaught } from '../exceptions.js';
import { str } from '../text/printing.js';
import { sys } from './sys.js';

export const warnings = { warn: readsKeywords((message): void => host.notice(str(message))) };

function formatError(): string {
  const { error } = lastCaught;
  return error ? `${error.name}: ${str(error)}\n` : 'NoneType: None\n';
}

export const traceback = { format_exc: formatError, print_exc: (): void => void sys.stderr.write(formatError()) };
