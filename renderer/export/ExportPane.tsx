import { CircleX, Copy, FileOutput, Save, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXPORT_TARGETS, type ExportTarget } from '../../recorder/export/target-names';
import { GENERATORS } from '../../recorder/export/targets';
import { isError, type Problem } from '../../recorder/language/problem';
import { scriptEditor } from '../shell/editor/script-editor';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { CodeView } from './CodeView';
import { closeExport, copyExport, openExport, saveExport, useExport, type Preview } from './export-store';
import './export.css';
import { PREVIEW_LANGUAGES } from './languages';

const MOST_NOTES = 200;

function Note({ problem }: { problem: Problem }): ReactNode {
  const { severity, span, message, remedy } = problem;
  const Icon = isError(problem) ? CircleX : TriangleAlert;
  return (
    <li>
      <button type="button" onClick={() => scriptEditor.revealLine(span.line, span.column)}>
        <Icon size={13} className={severity} role="img" aria-label={severity} />
        <span>
          <strong>Line {span.line}:</strong> {message} <span className="muted">{remedy}</span>
        </span>
      </button>
    </li>
  );
}

function Body({ preview: { target, text, shown, problems, isEmpty } }: { preview: Preview }): ReactNode {
  if (isEmpty) {
    return (
      <EmptyState icon={FileOutput} title="Nothing to export yet">
        Write, open or record a script. It appears here for {GENERATORS[target].label} as you go.
      </EmptyState>
    );
  }
  const notes = text === null ? problems.slice(0, 1) : problems.slice(0, MOST_NOTES);
  return (
    <>
      {shown === null ? (
        <EmptyState icon={CircleX} title="The script has errors">
          Mend them, and the export appears.
        </EmptyState>
      ) : (
        <CodeView text={shown} language={PREVIEW_LANGUAGES[target]} />
      )}
      {text === null && shown !== null && (
        <div className="banner warning" role="status">
          <span>Out of date: the script has errors.</span>
        </div>
      )}
      {notes.length > 0 && (
        <ul className="export-notes" aria-label="Export notes">
          {notes.map((problem, index) => (
            <Note key={index} problem={problem} />
          ))}
          {text !== null && problems.length > MOST_NOTES && (
            <li className="muted">And {problems.length - MOST_NOTES} more, which casement export lists.</li>
          )}
        </ul>
      )}
    </>
  );
}

export function ExportPane(): ReactNode {
  const preview = useExport((state) => state.preview);
  if (!preview) return null;
  const disabled = preview.text === null || preview.isEmpty;
  return (
    <section className={`export-pane ${preview.text === null ? 'stale' : ''}`} aria-label="Export">
      <div className="pane-bar">
        <select
          className="input"
          aria-label="Export to"
          value={preview.target}
          onChange={(event) => openExport(event.target.value as ExportTarget)}
        >
          {EXPORT_TARGETS.map((target) => (
            <option key={target} value={target}>
              {GENERATORS[target].label}
            </option>
          ))}
        </select>
        <Button icon={Copy} title="Copy the export" disabled={disabled} onClick={copyExport} />
        <Button icon={Save} title="Save the export" disabled={disabled} onClick={saveExport} />
        <Button icon={X} title="Close the export" onClick={closeExport} />
      </div>
      <Body preview={preview} />
    </section>
  );
}
