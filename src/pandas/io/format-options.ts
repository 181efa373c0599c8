import type { Bound, Call, Parameters, Signature } from '../../core/signature.js';
import { dictEntries } from '../../core/value.js';
import { bindKnown } from '../calling/keywords.js';

export type FormatOptions = Record<string, string | number | boolean | null | undefined>;

/** A signature's arguments, where the keywords may also hold options of a reader or a writer. */
export type WithOptions<S> = Call<S> | [path: string, keywords: Readonly<Record<string, unknown>>];

/** The keywords that a signature does not know are the format's options, and so are those under `options`. */
export function bindWithOptions<List extends Parameters>(
  signature: Signature<List>,
  args: readonly unknown[],
): [Bound<List>, FormatOptions] {
  const [bound, { options, ...others }] = bindKnown(signature, args);
  return [bound, { ...Object.fromEntries(dictEntries(options) ?? []), ...others }];
}
