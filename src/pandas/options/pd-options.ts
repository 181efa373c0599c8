/** `pd.set_option` and its kin, for how pandas' own objects print. */
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { repr } from '../../core/python-repr.js';
import { optionProperties } from './properties.js';

/** pandas' display options, for the objects that stand for pandas' own. Null means no limit. */
export const pandasDisplay = {
  max_rows: 60 as number | null,
  min_rows: 10 as number | null,
  /** 0 fits the columns to `width`. */
  max_columns: 0 as number | null,
  max_colwidth: 50 as number | null,
  width: 80 as number | null,
  precision: 6,
  /** Writes each float, in place of `precision`. */
  float_format: null as ((value: number) => string) | null,
  /** Whether a frame that is wider than `width` goes on below. */
  expand_frame_repr: true,
};

type Display = typeof pandasDisplay;
type Key = keyof Display;
type Option<Name extends Key = Key> = `display.${Name}` | Name;

const DEFAULTS = { ...pandasDisplay };

/** It only silences a warning, which nothing here gives. */
const CHAINED_ASSIGNMENT = 'mode.chained_assignment';

function keyOf(option: string): Key {
  const key = option.replace(/^display\./, '');
  if (!Object.hasOwn(DEFAULTS, key)) throw new NotSupportedError(`The pandas option '${option}'`);
  return key as Key;
}

function isValid(key: Key, value: unknown): boolean {
  if (key === 'expand_frame_repr') return typeof value === 'boolean';
  if (value === null) return key !== 'precision';
  return key === 'float_format' ? typeof value === 'function' : Number.isInteger(value) && (value as number) >= 0;
}

export function get_option<Name extends Key>(option: Option<Name>): Display[Name] {
  return pandasDisplay[keyOf(option) as Name];
}

/** Takes an option and its value, or several such pairs. Null means no limit. */
export function set_option(option: Option | typeof CHAINED_ASSIGNMENT, value: Display[Key], ...more: unknown[]): void {
  if (option !== CHAINED_ASSIGNMENT) {
    const key = keyOf(option);
    if (!isValid(key, value)) throw new ValueError(`The option '${option}' cannot be ${repr(value)}`);
    Object.assign(pandasDisplay, { [key]: value });
  }
  if (more.length > 0) set_option(...(more as Parameters<typeof set_option>));
}

/** Restores the default of one option, or of `'all'`. */
export function reset_option(option: Option | 'all'): void {
  if (option === 'all') Object.assign(pandasDisplay, DEFAULTS);
  else set_option(option, DEFAULTS[keyOf(option)]);
}

/** Sets options, given as option, value, option, value, until the result is disposed. */
export function option_context(...pairs: Parameters<typeof set_option>): Disposable {
  const before = { ...pandasDisplay };
  set_option(...pairs);
  return { [Symbol.dispose]: () => void Object.assign(pandasDisplay, before) };
}

function optionGroup<Properties extends object>(group: string): Properties {
  return optionProperties(
    (name) => get_option(`${group}.${name}` as Option),
    (name, value) => set_option(`${group}.${name}` as Option, value),
  );
}

/** The options as properties: `pd.options.display.max_rows = 20`. */
export const options: { readonly display: Display; readonly mode: { chained_assignment: null } } = {
  display: optionGroup('display'),
  mode: optionGroup('mode'),
};
