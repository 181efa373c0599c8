/** Options as properties, such as `options.display.max_rows`. */
import { isProbe } from '../../core/class-composition.js';

/** Not a plain object, which ported code would take for a dict. */
class OptionProperties {}

export function optionProperties<Properties extends object>(
  get: (name: string) => unknown,
  set: (name: string, value: never) => void,
): Properties {
  return new Proxy(new OptionProperties() as Properties, {
    get: (base, name): unknown =>
      typeof name === 'symbol' || name in base || isProbe(name) ? Reflect.get(base, name) : get(name),
    set(_, name, value) {
      set(String(name), value as never);
      return true;
    },
  });
}
