/** A Markdown table, padded so that it also reads well in a terminal. Figures go to the right. */
export function table(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column].length)),
  );
  const isFigure = head.map((_, column) => rows.every((row) => /^(-?\d|–)/.test(row[column])));
  const pad = (cell, column) => cell[isFigure[column] ? 'padStart' : 'padEnd'](widths[column]);
  const rule = widths.map(
    (width, column) => '-'.repeat(width - 1) + (isFigure[column] ? ':' : '-'),
  );
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

/** Prints a heading and the blocks under it. */
export function section(title, ...blocks) {
  console.log([`## ${title}`, ...blocks.filter(Boolean)].join('\n\n') + '\n');
}

export const figure = (value, digits = 0) =>
  Number.isFinite(value)
    ? value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits })
    : '–';
