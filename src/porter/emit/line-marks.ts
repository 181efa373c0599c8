/** How an error in ported code finds its Python line. */

/** Tags the output that follows with the Python line that it came from. No literal or comment holds a raw NUL. */
export function lineMark(line: number): string {
  return `\0${line}\0`;
}

/** The text without its marks, and for each of its lines the Python line. */
export function readLineMarks(marked: string): { text: string; pythonLines: number[] } {
  const pythonLines: number[] = [];
  const lines = marked.split('\n').map((line) => {
    const parts = line.split('\0');
    pythonLines.push(parts.length > 1 ? Number(parts[1]) : (pythonLines.at(-1) ?? 1));
    return parts.filter((_, i) => i % 2 === 0).join('');
  });
  return { text: lines.join('\n'), pythonLines };
}
