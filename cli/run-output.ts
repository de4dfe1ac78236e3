import type { LogEntry } from '../recorder/contract/run';
import { printable } from '../recorder/language/printable';

/** `file:line:column: level: text`, with any explanation below it. */
export function describeEntry(
  file: string,
  { line, column = 1, level, text, explanation }: LogEntry,
): string {
  const place = line === null ? file : `${file}:${line}:${column}`;
  const lines = [`${place}: ${level}: ${text}`];
  if (explanation) {
    const { reason, nearest, offer } = explanation;
    if (!text.includes(reason)) lines.push(`  ${reason}`);
    if (nearest.length > 0) lines.push('  Nearest:');
    const width = Math.max(...nearest.map(({ source }) => source.length));
    lines.push(...nearest.map(({ source, description }) => `    ${source.padEnd(width)}  // ${description}`));
    if (offer) lines.push(`  ${offer.advice}`, `    ${offer.source}`);
  }
  return lines.map(printable).join('\n');
}
