import { reference, type Attribute, type Node } from '../../expressions/node.js';

const parameters = new WeakSet<Attribute>();

export function asLambdaParameter(attribute: Attribute): Attribute {
  parameters.add(attribute);
  return attribute;
}

/** A use of the attribute, if it is a lambda's parameter. Spark leaves its name out of generated column names. */
export function lambdaParameterReference(attribute: Attribute): Node | undefined {
  return parameters.has(attribute) ? { ...reference(attribute), sql: 'namedlambdavariable()' } : undefined;
}
