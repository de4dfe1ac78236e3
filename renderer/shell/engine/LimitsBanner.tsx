import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import { changeSettings, useSetting } from '../../state/shell';
import { Button } from '../../ui/Button';

export const useLimits = create<string[]>(() => []);

/** What the session keeps from working. It holds at every start, so each is shown only until it is dismissed. */
export function LimitsBanner(): ReactNode {
  const dismissed = useSetting('dismissedLimits');
  return useLimits()
    .filter((limit) => !dismissed.includes(limit))
    .map((limit) => (
      <div key={limit} className="banner warning" role="status">
        <Info size={14} aria-hidden />
        <span>{limit}</span>
        <Button onClick={() => changeSettings({ dismissedLimits: [...dismissed, limit] })}>Dismiss</Button>
      </div>
    ));
}
