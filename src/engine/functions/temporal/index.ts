import type { FunctionTable } from '../definition.js';
import { calendarMathFunctions } from './calendar-math.js';
import { clockFunctions } from './clock.js';
import { constructorFunctions } from './constructors.js';
import { epochFunctions } from './epoch.js';
import { extractFunctions, partFunctions } from './fields.js';
import { textConversionFunctions } from './text.js';
import { timeWindowFunctions } from './time-windows.js';
import { truncationFunctions } from './truncation.js';

export const temporalFunctions: FunctionTable = {
  ...calendarMathFunctions,
  ...clockFunctions,
  ...constructorFunctions,
  ...epochFunctions,
  ...extractFunctions,
  ...partFunctions,
  ...textConversionFunctions,
  ...timeWindowFunctions,
  ...truncationFunctions,
};
