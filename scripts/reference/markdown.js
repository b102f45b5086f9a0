// Small pieces of Markdown.

export const code = (text) => (text ? `\`${text}\`` : '');

export const fenced = (language, text) => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;

/** Outside code spans, a formula's `<` and `*` are not markup. */
export function literal(text = '') {
  return text.replace(/(`[^`]*`)|<(?=[a-z/])|\*/gi, (match, span) => span ?? (match === '<' ? '&lt;' : '\\*'));
}

/** Columns with nothing in them are left out. */
export function table(headings, rows) {
  if (rows.length === 0) return '';
  const used = headings.map((_, i) => i).filter((i) => rows.some((row) => (row[i] ?? '') !== ''));
  const line = (cells) => `| ${used.map((i) => literal(String(cells[i] ?? '')).replaceAll('|', '\\|')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

export const blocks = (...parts) => parts.flat().filter(Boolean).join('\n\n');

/** A heading and its body, or nothing if the body is empty. */
export function section(heading, ...body) {
  const text = blocks(...body);
  return text && `${heading}\n\n${text}`;
}
