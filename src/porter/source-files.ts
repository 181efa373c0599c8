/** Jupyter notebooks, Databricks exports and scripts, as cells of Python. */
import { ValueError } from '../core/errors.js';
import { isPlainObject } from '../core/value.js';
import { withoutMagics } from './magics.js';
import { savedOutput, textOf, type SavedOutput } from './saved-output.js';

export interface Cell {
  /** As it stands in the file. */
  readonly source: string;
  /** With IPython's and Databricks' commands turned into Python, line for line. Absent for prose. */
  readonly python?: string;
  /** How many lines of the file come before the cell, where the file is plain text. */
  readonly offset?: number;
  readonly saved?: SavedOutput;
}

export interface SourceFile {
  readonly name: string;
  readonly kind: 'script' | 'jupyter' | 'databricks';
  readonly cells: readonly Cell[];
}

const DATABRICKS_HEADER = '# Databricks notebook source';

function codeCell(source: string): Cell {
  const prose = /^\s*%(?:md(?:-sandbox)?|%markdown)\b\s*/.exec(source);
  return prose ? { source: source.slice(prose[0].length) } : { source, python: withoutMagics(source) };
}

function readJupyter(name: string, text: string): SourceFile {
  const refuse = (problem: string): never => {
    throw new ValueError(`${name} is not a notebook that can be read: ${problem}`);
  };
  let notebook: unknown;
  try {
    notebook = JSON.parse(text);
  } catch {
    refuse('it is not JSON');
  }
  if (!isPlainObject(notebook) || !Array.isArray(notebook.cells)) return refuse('it has no list of cells (format 4)');
  const metadata = isPlainObject(notebook.metadata) ? notebook.metadata : {};
  const language = isPlainObject(metadata.language_info) ? metadata.language_info.name : undefined;
  if (typeof language === 'string' && !/^$|python|pyspark/i.test(language)) refuse(`its language is ${language}`);
  const cells = notebook.cells.map((cell: unknown, position): Cell => {
    const source = isPlainObject(cell) ? textOf(cell.source) : undefined;
    if (!isPlainObject(cell) || source === undefined) return refuse(`cell ${position + 1} has no source text`);
    const saved = savedOutput(cell);
    // Jupyter ran nothing of a cell that it could not parse, so that is no more than a note.
    const isCode = cell.cell_type === 'code' && !/^(?:Syntax|Indentation)Error$/.test(saved?.error ?? '');
    return isCode ? { ...codeCell(source), saved } : { source };
  });
  return { name, kind: 'application/vnd.databricks.v1+notebook' in metadata ? 'databricks' : 'jupyter', cells };
}

/** A cell that is not Python is exported as comments. The export's own notes become empty lines. */
function uncommented(cell: string): string {
  return cell.replace(/^# MAGIC/m.test(cell) ? /^# MAGIC ?|^#.*/gm : /^# DBTITLE.*/gm, '');
}

function readDatabricks(name: string, text: string): SourceFile {
  let offset = 0;
  const cells = text.split(/^# COMMAND -+$/m).map((part) => {
    const source = uncommented(part.replace(DATABRICKS_HEADER, ''));
    const leadingLines = /^\n*/.exec(source)?.[0].length ?? 0;
    const cell = { ...codeCell(source.slice(leadingLines).trimEnd()), offset: offset + leadingLines };
    offset += part.split('\n').length - 1;
    return cell;
  });
  return { name, kind: 'databricks', cells };
}

function normalised(contents: string): string {
  return contents.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** Reads Python text as Python does, even a Databricks export. */
export function readScript(name: string, contents: string): SourceFile {
  const text = normalised(contents);
  return { name, kind: 'script', cells: [{ source: text, python: text, offset: 0 }] };
}

/** `name` decides the format: `.ipynb` is a Jupyter notebook, and anything else Python text. */
export function readSourceFile(name: string, contents: string): SourceFile {
  const text = normalised(contents);
  if (name.endsWith('.ipynb')) return readJupyter(name, text);
  if (text.startsWith(DATABRICKS_HEADER)) return readDatabricks(name, text);
  return readScript(name, contents);
}

/** Such as `job.py:12` or `sales.ipynb, cell 3, line 2`. `cell` counts from 0. */
export function placeIn({ name, cells }: SourceFile, cell: number, line?: number): string {
  const { offset } = cells[cell];
  if (offset !== undefined) return line === undefined ? name : `${name}:${offset + line}`;
  return `${name}, cell ${cell + 1}${line === undefined ? '' : `, line ${line}`}`;
}
