/** What `Signature.bind` does not do: shared parameters, open-ended keywords, and a `None` that differs from the default. */
import { NotSupportedError } from '../../core/errors.js';
import {
  keywords,
  pythonSignature,
  splitKeywords,
  type Bound,
  type Parameters,
  type Signature,
} from '../../core/signature.js';

function split(args: readonly unknown[]): [positional: unknown[], named: Record<string, unknown>] {
  const [positional, [named = {}]] = splitKeywords(args);
  return [positional, named as Record<string, unknown>];
}

/** Binds the keywords that a signature knows, and returns the rest. */
export function bindKnown<List extends Parameters>(
  signature: Signature<List>,
  args: readonly unknown[],
): [Bound<List>, others: Record<string, unknown>] {
  const [positional, named] = split(args);
  const where = (isKnown: boolean): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(named).filter(([key]) => signature.parameters.some(({ name }) => name === key) === isKnown),
    );
  return [signature.bind([...positional, keywords(where(true))]), where(false)];
}

/** The further arguments for a user's function: its `args`, and then any keywords. */
export function forwarded(args: readonly unknown[], named: Record<string, unknown>): never[] {
  return (Object.keys(named).length === 0 ? args : [...args, keywords(named)]) as never[];
}

/** Whether a parameter was given as `None`, by its position or by its name. */
export function isNone(args: readonly unknown[], position: number, name: string): boolean {
  const [positional, named] = split(args);
  return positional[position] === null || named[name] === null;
}

/** Binds parameters that several methods share, under the name of the one that was called. */
export function bindAs<List extends Parameters>(name: string, parameters: List, args: readonly unknown[]): Bound<List> {
  return pythonSignature<List>(name, ...parameters).bind(args);
}

/** JavaScript would let an argument pass in silence, where pandas gives it a meaning. */
export function refuseArguments(name: string, args: readonly unknown[]): void {
  if (args.length > 0) throw new NotSupportedError(`${name}() with arguments`);
}
