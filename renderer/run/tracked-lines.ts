import { monaco } from '../shell/editor/monaco';
import { scriptEditor } from '../shell/editor/script-editor';

const { model } = scriptEditor;

/** Covers a line's words and not its indent, so it moves with them when a line break is typed before them. */
export function markOnLine(
  line: number,
  options: monaco.editor.IModelDecorationOptions = {},
): monaco.editor.IModelDeltaDecoration {
  const { lineNumber } = model.validatePosition({ lineNumber: line, column: 1 });
  const start = model.getLineFirstNonWhitespaceColumn(lineNumber) || 1;
  return {
    range: new monaco.Range(lineNumber, start, lineNumber, model.getLineMaxColumn(lineNumber)),
    options: { stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges, ...options },
  };
}

/** Where a mark is now, or null when its words were deleted. */
export function lineOfMark(range: monaco.Range | null): number | null {
  return range && !range.isEmpty() ? range.startLineNumber : null;
}

let logMarks = new Map<number, string>();

/** From now on, `presentLine` follows these lines through edits. It forgets all others. */
export function followLines(lines: number[]): void {
  const distinct = [...new Set(lines)];
  const ids = model.deltaDecorations(
    [...logMarks.values()],
    distinct.map((line) => markOnLine(line)),
  );
  logMarks = new Map(distinct.map((line, index) => [line, ids[index] ?? '']));
}

/** Where a line of the last run is now; null when it is gone. */
export function presentLine(line: number): number | null {
  const id = logMarks.get(line);
  return id === undefined ? line : lineOfMark(model.getDecorationRange(id));
}
