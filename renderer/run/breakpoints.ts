import { create } from 'zustand';
import { monaco } from '../shell/editor/monaco';
import { scriptEditor } from '../shell/editor/script-editor';
import { breakableLine } from './statement-lines';
import { lineOfMark, markOnLine } from './tracked-lines';

const { editor } = scriptEditor;
const marks = editor.createDecorationsCollection();
const hint = editor.createDecorationsCollection();

export const useBreakpoints = create<{ lines: number[] }>(() => ({ lines: [] }));

function setBreakpoints(all: number[]): void {
  const lines = [...new Set(all)].sort((a, b) => a - b);
  marks.set(lines.map((line) => markOnLine(line, { glyphMarginClassName: 'breakpoint' })));
  if (lines.join() !== useBreakpoints.getState().lines.join()) useBreakpoints.setState({ lines });
}

export function clearBreakpoints(): void {
  setBreakpoints([]);
}

export function toggleBreakpoint(near = editor.getPosition()?.lineNumber ?? 1): void {
  const { lines } = useBreakpoints.getState();
  const line = lines.includes(near) ? near : breakableLine(scriptEditor.getText(), near);
  if (line === null) return;
  setBreakpoints(lines.includes(line) ? lines.filter((each) => each !== line) : [...lines, line]);
}

function gutterLine({ target }: monaco.editor.IEditorMouseEvent): number | null {
  const inGutter =
    target.type === monaco.editor.MouseTargetType.GUTTER_GLYPH_MARGIN && !target.detail.isAfterLines;
  return inGutter ? target.position.lineNumber : null;
}

export function connectBreakpoints(): void {
  editor.onMouseDown((mouse) => {
    const line = gutterLine(mouse);
    if (line !== null && mouse.event.leftButton) toggleBreakpoint(line);
  });
  editor.onMouseMove((mouse) => {
    const line = gutterLine(mouse);
    hint.set(line === null ? [] : [markOnLine(line, { glyphMarginClassName: 'breakpoint-hint' })]);
  });
  editor.onMouseLeave(() => hint.clear());
  // Set afresh, a mark that an edit spread over two lines is on one again.
  scriptEditor.onChange(() => {
    if (marks.length > 0) setBreakpoints(marks.getRanges().flatMap((range) => lineOfMark(range) ?? []));
  });
  scriptEditor.onLoad(clearBreakpoints);
}
