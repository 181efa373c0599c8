/** Databricks' `dbutils.widgets`. Nobody is there to change a widget, so each keeps its default. */
import { ValueError } from '../../../core/errors.js';
import { withSignature } from '../calling.js';
import { repr } from '../text/printing.js';

const values = new Map<string, string>();

function define(name: string, value: string): void {
  values.set(name, value);
}

function get(name: string): string {
  const value = values.get(name);
  if (value === undefined) throw new ValueError(`No input widget named ${repr(name)} is defined`);
  return value;
}

const choice = withSignature('dropdown(name, defaultValue, choices, label?)', define);

export const dbutils = {
  widgets: {
    text: withSignature('text(name, defaultValue, label?)', define),
    dropdown: choice,
    combobox: choice,
    multiselect: choice,
    get,
    remove: (name: string): void => void values.delete(name),
    removeAll: (): void => values.clear(),
  },
};
