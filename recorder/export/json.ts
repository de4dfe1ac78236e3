import type { Span } from '../language/syntax';
import type { Generator } from './generator';

/** Raised when a field changes its meaning or goes; new fields and kinds may come within a version. */
const VERSION = 1;

/** Offsets depend on a file's line ends, so only the line and column are public. */
function withPlace(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('span' in value)) return value;
  const { span, kind, ...rest } = value as { span?: Span; kind?: string };
  return { kind, line: span?.line, column: span?.column, ...rest };
}

export const json: Generator = {
  label: 'JSON',
  extension: 'json',
  format: { encoding: 'utf-8', lineEnd: '\n' },
  generate: ({ inOrder, statements }) =>
    `${JSON.stringify({ format: 'casement-script', version: VERSION, inOrder, statements }, withPlace, 2)}\n`,
};
