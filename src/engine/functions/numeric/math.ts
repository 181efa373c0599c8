import { DOUBLE } from '../../../core/data-type.js';
import * as arg from '../arguments.js';
import { scalar, type FunctionTable } from '../definition.js';

export const mathFunctions: FunctionTable = {
  sqrt: scalar([arg.double], DOUBLE, Math.sqrt, { name: 'SQRT', nullable: true }),
  power: scalar([arg.double, arg.double], DOUBLE, Math.pow, { name: 'POWER' }),
};
