/** The modules that deal with text: `string`, `textwrap` and `pprint`. */
import { host } from '../../../core/host.js';
import { readsKeywords, withSignature } from '../calling.js';
import { prettyText } from '../text/pretty.js';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';

export const string = {
  ascii_lowercase: LOWER,
  ascii_uppercase: LOWER.toUpperCase(),
  ascii_letters: LOWER + LOWER.toUpperCase(),
  digits: '0123456789',
  punctuation: '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~',
  whitespace: ' \t\n\r\v\f',
};

export const textwrap = {
  dedent(text: string): string {
    const margins = Array.from(text.matchAll(/^[ \t]*(?=\S)/gm), ([margin]) => margin.length);
    return text
      .replace(/^[ \t]+$/gm, '')
      .replace(new RegExp(`^[ \\t]{${margins.length > 0 ? Math.min(...margins) : 0}}`, 'gm'), '');
  },
};

const pformat = withSignature(
  'pformat(object, *, width?, sort_dicts?)',
  (value, width = 80, sortsKeys = true): string => prettyText(value, { width, sortsKeys, style: 'pprint' }),
);

export const pprint = { pformat, pprint: readsKeywords((...args): void => host.write(`${pformat(...args)}\n`)) };
