import { NotSupportedError } from '../../../core/errors.js';
import type { Settings } from '../../expressions/settings.js';

const VARIABLE = /\$\{(?:(\w+):)?([^\s${}]+)\}/g;
const SETTING_PREFIX = /^(spark|sparkconf|hivevar|hiveconf)$/;

/** Before it reads SQL, Spark replaces each `${key}` with that setting, or with nothing. It does so inside strings too. */
export function substituteVariables(text: string, settings: Settings): string {
  if (settings.get('spark.sql.variable.substitute')?.toLowerCase() === 'false') return text;
  return text.replace(VARIABLE, (written, prefix: string | undefined, key: string) => {
    if (prefix === 'env' || prefix === 'system') throw new NotSupportedError(`The variable ${written}`);
    return prefix === undefined || SETTING_PREFIX.test(prefix) ? (settings.get(key) ?? '') : written;
  });
}
