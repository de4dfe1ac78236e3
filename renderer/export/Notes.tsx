import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Remark } from '../../recorder/export/copy-as';
import { isError } from '../../recorder/language/problem';
import { scriptEditor } from '../shell/editor/script-editor';

const MOST_NOTES = 200;

function Note({ remark }: { remark: Remark }): ReactNode {
  const { severity, span, message, remedy } = remark;
  const Icon = isError(remark) ? CircleX : TriangleAlert;
  const words = (
    <>
      <Icon size={13} className={severity} role="img" aria-label={severity} />
      <span>
        {span && <strong>Line {span.line}: </strong>}
        {message} <span className="muted">{remedy}</span>
      </span>
    </>
  );
  if (!span) return <li className="plain">{words}</li>;
  return (
    <li>
      <button type="button" onClick={() => scriptEditor.revealLine(span.line, span.column)}>
        {words}
      </button>
    </li>
  );
}

/** What a runner cannot do, or does differently. A note about a line leads to it. */
export function Notes({ label, remarks }: { label: string; remarks: Remark[] }): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <ul className="export-notes" aria-label={label}>
      {remarks.slice(0, MOST_NOTES).map((remark, index) => (
        <Note key={index} remark={remark} />
      ))}
      {remarks.length > MOST_NOTES && (
        <li className="plain muted">And {remarks.length - MOST_NOTES} more, which casement export lists.</li>
      )}
    </ul>
  );
}
