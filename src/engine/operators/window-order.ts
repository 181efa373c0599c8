/** The order in which stacked windows run. Each sorts the rows, so the last decides how they come out. */
import { reference, type WindowNode } from '../expressions/node.js';
import { addReferences, identityOf, isFoldable, isVolatile } from '../expressions/tree.js';
import { idsOf, type Operator } from './operator.js';
import { Project } from './project.js';
import { Window, windowKeys, type WindowColumn } from './window.js';

function partitionKeys(node: WindowNode): string[] {
  const keys = windowKeys(node).slice(0, node.partitionKeyCount);
  return keys.filter((key) => !isFoldable(key)).map(identityOf);
}

/** Whether the window's partition keys are a strict subset of those of the window beneath it, which it does not read. */
function runsBefore(columns: readonly WindowColumn[], input: Operator): boolean {
  let below = input;
  for (; below instanceof Project; below = below.input) if (below.columns.some(isVolatile)) return false;
  if (!(below instanceof Window)) return false;
  const [keys, keysBelow] = [partitionKeys(columns[0].node), partitionKeys(below.columns[0].node)];
  if (keys.length >= keysBelow.length || !keys.every((key) => keysBelow.includes(key))) return false;
  const [nodes, available] = [columns.map(({ node }) => node), idsOf(below.input.output)];
  return !nodes.some(isVolatile) && [...addReferences(nodes, new Set())].every((id) => available.has(id));
}

/** Adds the columns to the input's. Spark runs a coarser window first, so that one shuffle serves both. */
export function addWindow(input: Operator, columns: readonly WindowColumn[]): Operator {
  if (!runsBefore(columns, input)) return new Window(input, columns);
  const added = columns.map(({ attribute }) => attribute);
  const stage = input as Project | Window;
  const beneath = addWindow(stage.input, columns);
  if (stage instanceof Window) return new Window(beneath, stage.columns);
  return new Project(
    beneath,
    [...stage.columns, ...added.map((column) => reference(column))],
    [...stage.output, ...added],
  );
}
