import { readdirSync, readFileSync } from 'node:fs';

export interface DocSample {
  /** The page and the line where the code starts. */
  readonly place: string;
  readonly code: string;
  /** The `text` block right after the code, if there is one. */
  readonly output?: string;
}

const SAMPLE = /^```ts\n(import [^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm;

/** The TypeScript blocks of the manual that are whole programs, which is those that start with an import. */
export function docSamples(): DocSample[] {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  return pages.flatMap((page) => {
    const text = readFileSync(page, 'utf8');
    return [...text.matchAll(SAMPLE)].map((match) => ({
      place: `${page}:${text.slice(0, match.index).split('\n').length + 1}`,
      code: match[1],
      output: match[2],
    }));
  });
}

/** Markdown formatters drop spaces at the ends of lines, and blank lines at the end of a block. */
export function trimmed(output: string): string {
  return output.replace(/ +$/gm, '').trimEnd();
}
