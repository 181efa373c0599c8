/** HTML for notebooks and reports. It holds no script and loads nothing. */

export interface HtmlTable {
  readonly headings: readonly (readonly string[])[];
  readonly rows: readonly (readonly string[])[];
  /** How many cells at the start of each row label it. */
  readonly labelCount: number;
  readonly footer?: string;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function tableRow(cells: readonly string[], labelCount: number): string {
  const tagged = cells.map((text, at) => {
    const tag = at < labelCount ? 'th' : 'td';
    return `<${tag}>${escapeHtml(text)}</${tag}>`;
  });
  return `<tr>${tagged.join('')}</tr>`;
}

export function htmlTable({ headings, rows, labelCount, footer }: HtmlTable): string {
  return [
    // Jupyter styles the first class, and the other two stop it from reading `$1 to $2` as mathematics.
    '<table class="dataframe tex2jax_ignore mathjax_ignore">',
    `<thead>${headings.map((cells) => tableRow(cells, Infinity)).join('')}</thead>`,
    '<tbody>',
    ...rows.map((cells) => tableRow(cells, labelCount)),
    '</tbody>',
    '</table>',
    ...(footer ? [`<p>${escapeHtml(footer)}</p>`] : []),
  ].join('\n');
}
