import type { Span } from './syntax';

/** Replaces the text between two offsets. The edits of one list do not overlap, and count in the same text. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface Problem {
  /** A script with an error does not run. */
  severity: 'error' | 'warning';
  /** Names the kind of problem, and never changes: `curly-quote`, `unknown-word` and so on. */
  code: string;
  /** What is wrong, as a sentence. */
  message: string;
  /** What to do about it, as a sentence. */
  remedy: string;
  span: Span;
  fix?: Fix;
}

export function isError(problem: Pick<Problem, 'severity'>): boolean {
  return problem.severity === 'error';
}

/** `file:line:column: error: text`, as the command line prints it. */
export function describeProblem(file: string, { span, severity, message, remedy }: Problem): string {
  return `${file}:${span.line}:${span.column}: ${severity}: ${message} ${remedy}`;
}

export function replaceWith(span: Span, text: string, title = `Change to ${text}`): Fix {
  return { title, edits: [{ start: span.start, end: span.end, text }] };
}

export function byPlace(a: Problem, b: Problem): number {
  return a.span.start - b.span.start;
}
