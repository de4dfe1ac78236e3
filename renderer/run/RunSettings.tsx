import { useState, type ReactNode } from 'react';
import { policyProblem } from '../../recorder/contract/password-policy';
import { passwordPolicySchema, type PasswordPolicy } from '../../recorder/contract/run';
import { SettingCheck } from '../shell/settings/SettingCheck';
import { changeSettings, useSetting } from '../state/shell';

const TYPING_SPEEDS: [delay: number, name: string][] = [
  [0, 'Full speed'],
  [10, 'Fast (10 ms a key)'],
  [50, 'Steady (50 ms a key)'],
  [200, 'Slow (200 ms a key)'],
];

export function RunSettings(): ReactNode {
  const typingDelay = useSetting('typingDelay');
  return (
    <div className="run-settings">
      <label className="field">
        Typing speed
        <select
          className="input"
          value={typingDelay}
          onChange={(event) => changeSettings({ typingDelay: Number(event.target.value) })}
        >
          {TYPING_SPEEDS.map(([delay, name]) => (
            <option key={delay} value={delay}>
              {name}
            </option>
          ))}
          {TYPING_SPEEDS.every(([delay]) => delay !== typingDelay) && (
            <option value={typingDelay}>{typingDelay} ms a key</option>
          )}
        </select>
      </label>
      <SettingCheck setting="runAttach">
        Attach: use the program that is running, and skip StartProcess
      </SettingCheck>
      <SettingCheck setting="runWatch">Watch: keep running until the program exits</SettingCheck>
    </div>
  );
}

const KINDS = [
  ['upper', 'A–Z'],
  ['lower', 'a–z'],
  ['digits', '0–9'],
] as const;

function problemWith(policy: PasswordPolicy): string | null {
  const { minValue, maxValue } = passwordPolicySchema.shape.length;
  if (passwordPolicySchema.safeParse(policy).success) return policyProblem(policy);
  return `The length must be from ${minValue} to ${maxValue}.`;
}

/** Only a policy that can make a password is stored. */
export function PasswordSettings(): ReactNode {
  const [draft, setDraft] = useState(useSetting('passwordPolicy'));
  const problem = problemWith(draft);

  function change(changes: Partial<PasswordPolicy>): void {
    const passwordPolicy = { ...draft, ...changes };
    setDraft(passwordPolicy);
    if (!problemWith(passwordPolicy)) changeSettings({ passwordPolicy });
  }

  return (
    <div className="run-settings">
      <label className="field">
        Length
        <input
          className="input"
          type="number"
          value={draft.length || ''}
          onChange={(event) => change({ length: Number(event.target.value) })}
        />
      </label>
      <div className="field" role="group" aria-label="Characters">
        Characters
        <div className="kinds">
          {KINDS.map(([kind, name]) => (
            <label key={kind} className="check">
              <input
                type="checkbox"
                checked={draft[kind]}
                onChange={() => change({ [kind]: !draft[kind] })}
              />
              {name}
            </label>
          ))}
        </div>
      </div>
      <label className="field">
        Symbols
        <input
          className="input mono"
          maxLength={64}
          placeholder="None"
          value={draft.symbols}
          onChange={(event) => change({ symbols: event.target.value })}
        />
      </label>
      {problem && (
        <div className="error-text" role="alert">
          {problem} Until then the last valid policy holds.
        </div>
      )}
    </div>
  );
}
