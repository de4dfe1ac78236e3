import type { ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { runCommand, useCommands } from './registry';

interface Props {
  id: string;
  /** Shown beside the icon. Without it the button is its icon, named by the command's label. */
  text?: string;
  className?: string;
}

export function CommandButton({ id, text, className }: Props): ReactNode {
  const state = useCommands((commands) => commands[id]);
  if (!state) return null;
  const { label, icon, shortcut } = state.command;
  const name = label.replace(/…$/, '');
  return (
    <Button
      variant="quiet"
      className={className}
      icon={icon}
      title={shortcut ? `${name} (${shortcut})` : name}
      aria-label={text ?? name}
      aria-pressed={state.checked}
      disabled={!state.enabled}
      onClick={() => runCommand(id)}
    >
      {text}
    </Button>
  );
}
