import type { ReactNode } from 'react';
import { EXPORT_TARGETS, type ExportTarget } from '../../recorder/export/target-names';
import { GENERATORS } from '../../recorder/export/targets';
import { changeSettings, useSetting } from '../state/shell';

/** There is one chosen runner, wherever it is chosen. */
export function TargetSelect({ label }: { label: string }): ReactNode {
  return (
    <select
      className="input target-select"
      aria-label={label}
      value={useSetting('exportTarget')}
      onChange={(event) => changeSettings({ exportTarget: event.target.value as ExportTarget })}
    >
      {EXPORT_TARGETS.map((target) => (
        <option key={target} value={target}>
          {GENERATORS[target].label}
        </option>
      ))}
    </select>
  );
}
