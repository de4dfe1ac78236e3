import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DocumentNotice } from '../../../recorder/contract/script';
import { api } from '../../state/api';
import { Button } from '../../ui/Button';
import { useDocument } from '../../state/document';

type Action = () => Promise<unknown>;

interface BannerProps {
  tone: string;
  text: string;
  /** By label. */
  actions: Record<string, Action>;
  dismiss: Action;
}

const TONES: Record<DocumentNotice['kind'], string> = {
  recovered: '',
  info: '',
  saveFailed: 'danger',
  error: 'danger',
};

const ACTIONS: Partial<Record<DocumentNotice['kind'], Record<string, Action>>> = {
  recovered: { Save: api.saveDocument, Discard: api.reloadDocument },
  saveFailed: { 'Save As…': api.saveDocumentAs },
};

function Banner({ tone, text, actions, dismiss }: BannerProps): ReactNode {
  return (
    <div className={`banner document-notice ${tone}`} role="alert">
      <span>{text}</span>
      {Object.entries(actions).map(([label, action]) => (
        <Button key={label} onClick={() => action()}>
          {label}
        </Button>
      ))}
      <Button icon={X} title="Dismiss" onClick={() => dismiss()} />
    </div>
  );
}

export function DocumentNotices(): ReactNode {
  const { name, onDisk, notice } = useDocument();
  return (
    <>
      {onDisk === 'changed' && (
        <Banner
          tone="warning"
          text={`Another program has changed ${name}.`}
          actions={{ Reload: api.reloadDocument }}
          dismiss={api.keepEditorText}
        />
      )}
      {onDisk === 'gone' && (
        <Banner
          tone="warning"
          text={`${name} has been moved or deleted. Its text is still here.`}
          actions={{ Save: api.saveDocument }}
          dismiss={api.keepEditorText}
        />
      )}
      {notice && (
        <Banner
          tone={TONES[notice.kind]}
          text={notice.text}
          actions={ACTIONS[notice.kind] ?? {}}
          dismiss={api.dismissDocumentNotice}
        />
      )}
    </>
  );
}
