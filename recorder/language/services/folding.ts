import { tokenize, type Token } from '../lexer';

/** Lines count from 1. `startLine` stays in view, and the lines after it up to `endLine` fold away. */
export interface FoldingRange {
  startLine: number;
  endLine: number;
  kind: 'block' | 'comment';
}

/** A block folds into its command's line, with its braces if they have lines of their own. */
function blockRanges(tokens: Token[]): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  const openLines: number[] = [];
  let commandLine = 1;
  tokens.forEach(({ type, word, line }, index) => {
    if (word?.kind === 'command') commandLine = line;
    if (type === '{') openLines.push(commandLine);
    const startLine = type === '}' ? openLines.pop() : undefined;
    if (startLine === undefined) return;
    const next = tokens[index + 1];
    const sharesLine = next?.line === line && next.type !== 'end' && next.type !== 'comment';
    ranges.push({ startLine, endLine: sharesLine ? line - 1 : line, kind: 'block' });
  });
  return ranges;
}

/** Comments on neighbouring lines of their own fold as one. */
function commentRanges(tokens: Token[]): FoldingRange[] {
  const ranges: FoldingRange[] = [];
  let open: FoldingRange | undefined;
  tokens.forEach(({ type, line, breaksBefore }, index) => {
    const next = tokens[index + 1];
    if (type !== 'comment' || breaksBefore === 0 || !next) {
      open = undefined;
      return;
    }
    const endLine = next.line - next.breaksBefore;
    if (open && breaksBefore === 1) open.endLine = endLine;
    else ranges.push((open = { startLine: line, endLine, kind: 'comment' }));
  });
  return ranges;
}

export function foldingRanges(text: string): FoldingRange[] {
  const tokens = tokenize(text);
  return [...blockRanges(tokens), ...commentRanges(tokens)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((a, b) => a.startLine - b.startLine);
}
