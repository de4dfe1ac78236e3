import { useEffect, useRef, type ReactNode } from 'react';
import { monaco } from '../shell/editor/monaco';
import { scriptEditor } from '../shell/editor/script-editor';

interface Props {
  text: string;
  language: string;
}

/** Read-only code that keeps its scroll position while its text changes. */
export function CodeView({ text, language }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<monaco.editor.IStandaloneCodeEditor>(null);

  useEffect(() => {
    if (!host.current) return;
    const { fontFamily, fontSize, scrollbar, padding } = scriptEditor.editor.getRawOptions();
    const created = monaco.editor.create(host.current, {
      fontFamily,
      fontSize,
      scrollbar,
      padding,
      language,
      ariaLabel: 'Exported script',
      readOnly: true,
      readOnlyMessage: { value: 'Change the script, and this follows.' },
      automaticLayout: true,
      tabFocusMode: true,
      lineNumbersMinChars: 3,
      minimap: { enabled: false },
      scrollBeyondLastLine: false,
      overviewRulerBorder: false,
      renderLineHighlight: 'none',
      bracketPairColorization: { enabled: false },
      fixedOverflowWidgets: true,
    });
    editor.current = created;
    return () => created.dispose();
  }, [language]);

  useEffect(() => {
    const view = editor.current?.saveViewState() ?? null;
    editor.current?.setValue(text);
    editor.current?.restoreViewState(view);
  }, [text, language]);

  return <div className="export-code" ref={host} />;
}
