import type { Fix, Problem } from '../problem';

export interface QuickFix extends Fix {
  problem: Problem;
}

/** Pasting brings these by the dozen, and each has only one right fix. */
const FIX_ALL_TITLES: Record<string, string> = {
  'curly-quote': 'Use straight quotes everywhere',
  'single-quote': 'Use double quotes everywhere',
  'non-breaking-space': 'Use ordinary spaces in every string',
};

function fixAll(problems: Problem[], problem: Problem): QuickFix[] {
  const title = FIX_ALL_TITLES[problem.code];
  const edits = problems.flatMap(({ code, fix }) => (code === problem.code && fix ? fix.edits : []));
  return title && edits.length > 1 ? [{ title, edits, problem }] : [];
}

/** The fixes for the problems that touch a range of the text. */
export function quickFixes(problems: Problem[], start: number, end: number): QuickFix[] {
  const touched = problems.filter(({ span }) => span.start <= end && start <= span.end);
  const oneOfEachKind = new Map(touched.map((problem) => [problem.code, problem]));
  return [
    ...touched.flatMap((problem) => (problem.fix ? [{ ...problem.fix, problem }] : [])),
    ...[...oneOfEachKind.values()].flatMap((problem) => fixAll(problems, problem)),
  ];
}
