/** The page that `verify --html` writes. It holds no script and loads nothing. */
import { basename } from 'node:path';
import { escapeHtml } from '../display/html.js';
import type { Port } from '../porter/port.js';
import type { SourceFile } from '../porter/source-files.js';
import { differenceLines, summaryOf, type Verdict, type VerifiedCell } from '../porter/verify.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --good: #1a7f37; --bad: #cf222e; }
@media (prefers-color-scheme: dark) { :root { --good: #56d364; --bad: #ff7b72; } }
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem; }
section { border-top: 1px solid var(--line); }
h2 { font-size: 1rem; } h3 { font-size: 0.8rem; margin: 0; opacity: 0.7; }
.sides { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fit, minmax(20rem, 1fr)); }
pre { background: #8881; border-radius: 6px; font-size: 13px; overflow-x: auto; padding: 0.75rem; }
table { border-collapse: collapse; margin-bottom: 1rem; } th, td { border: 1px solid var(--line); padding: 0.1rem 0.6rem; }
.prose { opacity: 0.8; white-space: pre-wrap; }
.good { color: var(--good); } .bad { color: var(--bad); }`;

const LINE_TONES: Readonly<Record<string, string>> = { '-': 'good', '+': 'bad' };

const VERDICT_TONES: Readonly<Record<Verdict, string>> = {
  match: 'good',
  'match but for row order': 'good',
  differs: 'bad',
  'nothing saved': '',
  fails: 'bad',
};

function side(title: string, html: string): string {
  return `<div><h3>${title}</h3><pre>${html}</pre></div>`;
}

function outputSide(cell: VerifiedCell): string {
  const error = cell.error ? `\n<span class="bad">${escapeHtml(cell.error)}</span>` : '';
  if (cell.verdict !== 'differs') return side('Output', escapeHtml(cell.actual) + error);

  const lines = differenceLines(cell).map(
    (line) => `<span class="${LINE_TONES[line[0]] ?? ''}">${escapeHtml(line)}</span>`,
  );
  return side('Output: saved (-) and ported (+)', lines.join('\n') + error);
}

function codeSection(source: string, ported: string, cell: VerifiedCell): string {
  const tone = VERDICT_TONES[cell.verdict];
  const heading = `<h2>Cell ${cell.position + 1}: <span class="${tone}">${cell.verdict}</span></h2>`;
  const code = ported.slice(ported.indexOf('\n') + 1);
  const sides = [side('Python', escapeHtml(source)), side('TypeScript', escapeHtml(code)), outputSide(cell)];
  return `<section>${heading}<div class="sides">${sides.join('')}</div>${cell.drawings.join('')}</section>`;
}

export function verifyReport(file: SourceFile, port: Port, verified: readonly VerifiedCell[]): string {
  const title = escapeHtml(basename(file.name));
  const findings = port.findings.map((finding) => `<p class="bad">${escapeHtml(finding)}</p>`);
  const sections = file.cells.map(({ source }, position) => {
    const cell = verified.find((candidate) => candidate.position === position);
    return cell
      ? codeSection(source, port.cells[position], cell)
      : `<section><p class="prose">${escapeHtml(source)}</p></section>`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
<p>${summaryOf(verified)}</p>
${[...findings, ...sections].join('\n')}
</html>
`;
}
