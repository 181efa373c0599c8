/** `pd.set_option` and its kin, for how pandas' own objects print. */
import { NotSupportedError, ValueError } from '../../core/errors.js';
import { pandasDisplay } from '../io/printing.js';
import { optionProperties } from './properties.js';

type Key = keyof typeof pandasDisplay;

const DEFAULTS = { ...pandasDisplay };

function keyOf(option: string): Key {
  const key = option.replace(/^display\./, '');
  if (!Object.hasOwn(DEFAULTS, key)) throw new NotSupportedError(`The pandas option '${option}'`);
  return key as Key;
}

export function get_option(option: `display.${Key}` | Key): number | null {
  return pandasDisplay[keyOf(option)];
}

/** Null means no limit. */
export function set_option(option: `display.${Key}` | Key, value: number | null): void {
  const key = keyOf(option);
  const isValid = value === null ? key !== 'precision' : Number.isInteger(value) && value >= 0;
  if (!isValid) throw new ValueError(`The option '${option}' must be a whole number that is not negative`);
  Object.assign(pandasDisplay, { [key]: value });
}

/** Restores the default of one option, or of `'all'`. */
export function reset_option(option: `display.${Key}` | Key | 'all'): void {
  if (option === 'all') Object.assign(pandasDisplay, DEFAULTS);
  else set_option(option, DEFAULTS[keyOf(option)]);
}

/** The options as properties: `pd.options.display.max_rows = 20`. */
export const options: { readonly display: typeof pandasDisplay } = {
  display: optionProperties(
    (name) => get_option(name as Key),
    (name, value) => set_option(name as Key, value),
  ),
};
