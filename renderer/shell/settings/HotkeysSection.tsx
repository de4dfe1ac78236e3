import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { HotkeyName } from '../../../recorder/contract/settings';
import { api } from '../../state/api';
import { shortcutOf } from '../commands/shortcut';
import { changeSettings, useSetting, useShell } from '../../state/shell';
import { Button } from '../../ui/Button';
import { showError } from '../../state/toast';
import { HOTKEY_TITLES } from './hotkey-titles';

export function HotkeysSection(): ReactNode {
  return (
    <>
      {HOTKEY_TITLES.map(([name, title]) => (
        <HotkeyField key={name} name={name} title={title} />
      ))}
      <p className="muted">They work while another program is in front. Click one to change it.</p>
    </>
  );
}

function HotkeyField({ name, title }: { name: HotkeyName; title: string }): ReactNode {
  const keys = useSetting(name);
  const problem = useShell((state) => state.hotkeyProblems[name]);
  const [capturing, setCapturing] = useState(false);
  const id = useId();

  useEffect(() => {
    if (!capturing) return;
    api.suspendHotkeys(true).catch(showError);
    return () => void api.suspendHotkeys(false).catch(showError);
  }, [capturing]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!capturing || event.key === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
    const pressed = shortcutOf(event);
    if (pressed === 'Backspace' || pressed === 'Delete') changeSettings({ [name]: '' });
    // A key that types would be lost to every other program.
    else if (pressed && /^(Ctrl|Alt|Super)\+|Super\+|F\d+$/.test(pressed))
      changeSettings({ [name]: pressed });
    else if (pressed !== 'Esc') return;
    setCapturing(false);
  }

  return (
    <div className="field hotkey-field">
      <span id={`${id}-title`}>{title}</span>
      <Button
        id={id}
        aria-labelledby={`${id}-title ${id}`}
        aria-pressed={capturing}
        onClick={() => setCapturing(!capturing)}
        onBlur={() => setCapturing(false)}
        onKeyDown={onKeyDown}
      >
        {capturing ? 'Press the keys…' : keys || 'None'}
      </Button>
      {capturing && <small className="muted">Use Ctrl, Alt or a function key. Backspace turns it off.</small>}
      {!capturing && problem && (
        <small className="error-text" role="alert">
          {problem}
        </small>
      )}
    </div>
  );
}
