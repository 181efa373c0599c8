import type { Outcome } from './run-case.js';

export interface Reporter {
  /** What to print as soon as a case has run. */
  each?(outcome: Outcome): string;
  end(outcomes: readonly Outcome[]): string;
}

function totals(outcomes: readonly Outcome[]): { passed: number; failed: number; skipped: number } {
  const count = (status: Outcome['status']): number => outcomes.filter((outcome) => outcome.status === status).length;
  return { passed: count('passed'), failed: count('failed'), skipped: count('skipped') + count('known gap') };
}

function summary(outcomes: readonly Outcome[]): string {
  const { passed, failed, skipped } = totals(outcomes);
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}\n`;
}

const text: Reporter = {
  each({ file, name, status, detail = '' }) {
    if (status === 'passed') return '';
    if (status === 'failed') return `FAIL ${file}: ${name}\n${detail.replace(/^/gm, '  ')}\n\n`;
    return `${status === 'skipped' ? 'SKIP' : 'GAP '} ${file}: ${name} (${detail})\n`;
  },
  end: summary,
};

function workflowText(value: string, special: RegExp): string {
  return value.replace(special, (character) => encodeURIComponent(character));
}

const github: Reporter = {
  each({ file, name, status, detail = '' }) {
    if (status !== 'failed') return '';
    const [path, title] = [file, name].map((property) => workflowText(property, /[%\r\n:,]/g));
    return `::error file=${path},title=${title}::${workflowText(detail, /[%\r\n]/g)}\n`;
  },
  end: summary,
};

/** XML cannot hold most control characters even as references, so they are spelt out. */
function xmlText(value: string): string {
  return value
    .replace(
      /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function junitCase({ file, name, status, detail = '', seconds }: Outcome): string {
  const opening = `    <testcase classname="${xmlText(file)}" name="${xmlText(name)}" time="${seconds.toFixed(3)}"`;
  if (status === 'passed') return `${opening}/>`;
  const body =
    status === 'failed'
      ? `<failure message="differs from Spark">${xmlText(detail)}</failure>`
      : `<skipped message="${xmlText(detail)}"/>`;
  return `${opening}>${body}</testcase>`;
}

function junitCounts(outcomes: readonly Outcome[]): string {
  const { failed, skipped } = totals(outcomes);
  return `tests="${outcomes.length}" failures="${failed}" skipped="${skipped}"`;
}

const junit: Reporter = {
  end(outcomes) {
    const suites = [...new Set(outcomes.map(({ file }) => file))].flatMap((file) => {
      const own = outcomes.filter((outcome) => outcome.file === file);
      return [`  <testsuite name="${xmlText(file)}" ${junitCounts(own)}>`, ...own.map(junitCase), '  </testsuite>'];
    });
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<testsuites ${junitCounts(outcomes)}>`,
      ...suites,
      '</testsuites>\n',
    ].join('\n');
  },
};

const json: Reporter = { end: (outcomes) => `${JSON.stringify({ ...totals(outcomes), cases: outcomes }, null, 2)}\n` };

export const REPORTERS = { text, json, junit, github };
