import { CircleX, Copy, FileOutput, Save, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { GENERATORS } from '../../recorder/export/targets';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { CodeView } from './CodeView';
import { closeExport, copyExport, saveExport, useExport, type Preview } from './export-store';
import './export.css';
import { PREVIEW_LANGUAGES } from './languages';
import { Notes } from './Notes';
import { TargetSelect } from './TargetSelect';

function Body({ preview: { target, text, shown, problems, isEmpty } }: { preview: Preview }): ReactNode {
  if (isEmpty) {
    return (
      <EmptyState icon={FileOutput} title="Nothing to export yet">
        Write, open or record a script. It appears here for {GENERATORS[target].label} as you go.
      </EmptyState>
    );
  }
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
      <Notes label="Export notes" remarks={text === null ? problems.slice(0, 1) : problems} />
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
        <TargetSelect label="Export to" />
        <Button icon={Copy} title="Copy the export" disabled={disabled} onClick={copyExport} />
        <Button icon={Save} title="Save the export" disabled={disabled} onClick={saveExport} />
        <Button icon={X} title="Close the export" onClick={closeExport} />
      </div>
      <Body preview={preview} />
    </section>
  );
}
