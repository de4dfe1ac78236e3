import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button';
import { dismissToast, useToasts } from '../state/toast';

export function Toasts(): ReactNode {
  const toasts = useToasts();
  return (
    // The attribute keeps it within reach while a dialog is open.
    <section className="toasts" aria-label="Messages" aria-live="polite" data-react-aria-top-layer>
      {toasts.map((notice) => {
        const failed = notice.level === 'error';
        const Icon = failed ? CircleAlert : Info;
        return (
          <div key={notice.text} className={`toast ${notice.level}`} role={failed ? 'alert' : undefined}>
            <Icon size={15} aria-hidden />
            <span>{notice.text}</span>
            <Button icon={X} title="Dismiss" onClick={() => dismissToast(notice)} />
          </div>
        );
      })}
    </section>
  );
}
