import type { ReactNode } from 'react';
import type { LineEnd, ScriptEncoding } from '../../../recorder/files/encoding';
import { useDocument } from '../../state/document';

const ENCODINGS: Record<ScriptEncoding, string> = {
  'utf-8': 'UTF-8',
  'utf-8-bom': 'UTF-8 BOM',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'utf-16le-unmarked': 'UTF-16 LE',
  'utf-16be-unmarked': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
};

const LINE_ENDS: Record<LineEnd, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export function DocumentName(): ReactNode {
  const { name, path, dirty, format } = useDocument();
  return (
    <>
      <h2 className="document-name" title={path ?? 'Not saved yet'}>
        {name}
      </h2>
      {dirty && (
        <span className="unsaved-mark" role="img" aria-label="Unsaved changes" title="Unsaved changes" />
      )}
      <span
        className="document-format muted"
        title={format ? 'Saving keeps this encoding and these line ends' : ''}
      >
        {format && `${ENCODINGS[format.encoding]}, ${LINE_ENDS[format.lineEnd]}`}
      </span>
    </>
  );
}
