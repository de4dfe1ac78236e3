import { monaco } from '../shell/editor/monaco';
import { scriptEditor } from '../shell/editor/script-editor';
import { useRun } from '../state/activity';
import { markOnLine } from './tracked-lines';

/** Marks the current line and the waiting blocks, and keeps the text what it was when the run began. */
export function connectEditorMarks(): void {
  const { editor } = scriptEditor;
  const marks = editor.createDecorationsCollection();

  useRun.subscribe(({ phase, line, waiting }, previous) => {
    const readOnly = phase !== 'idle';
    if (readOnly !== (previous.phase !== 'idle'))
      scriptEditor.lock(readOnly ? 'Stop the run to edit the script.' : null);

    const kind = phase === 'paused' ? 'paused' : 'running';
    const current = { isWholeLine: true, className: `${kind}-line`, glyphMarginClassName: `${kind}-arrow` };
    marks.set([
      ...waiting
        .filter((block) => block.line !== line)
        .map((block) => markOnLine(block.line, { glyphMarginClassName: 'waiting-block' })),
      ...(line === null ? [] : [markOnLine(line, current)]),
    ]);
    if (line !== null && (line !== previous.line || phase !== previous.phase)) {
      editor.revealLineInCenterIfOutsideViewport(line, monaco.editor.ScrollType.Immediate);
    }
  });
}
