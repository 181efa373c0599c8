/** `pd.set_option` and its kin, for how pandas' own objects print. */
import { NotSupportedError, ValueError } from '../../core/errors.js';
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
};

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
