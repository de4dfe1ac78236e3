import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';

interface Props {
  label: string;
  value: string;
  /** Gives what is wrong with the text, or null after it has taken it. */
  onApply(text: string): string | null;
  /** Up and Down apply the number beside it, or with Shift the tenth. */
  steps?: boolean;
  /** Shift+Enter starts a new line. */
  lines?: boolean;
  className?: string;
  disabled?: boolean;
  autoFocus?: boolean;
}

const CATCH_UP_TIME = 500;

type Field = HTMLInputElement | HTMLTextAreaElement;

/** A value of another program. It follows that until the user types; Enter applies the text and Esc drops it. */
export function ValueInput({
  label,
  value,
  onApply,
  steps,
  lines,
  className = '',
  ...rest
}: Props): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  /** Where the arrow keys have got to, which the value follows a moment later. */
  const stepped = useRef({ to: 0, at: -Infinity });

  function apply(field: Field, text: string): void {
    const problem = onApply(text);
    field.setCustomValidity(problem ?? '');
    if (problem) field.reportValidity();
    else setDraft(null);
  }

  function onKeyDown(event: KeyboardEvent<Field>): void {
    const { key, shiftKey, currentTarget: field } = event;
    const step = steps ? { ArrowUp: 1, ArrowDown: -1 }[key] : undefined;
    if (step && Number.isInteger(Number(field.value))) {
      const goesOn = draft === null && event.timeStamp - stepped.current.at < CATCH_UP_TIME;
      const to = (goesOn ? stepped.current.to : Number(field.value)) + step * (shiftKey ? 10 : 1);
      stepped.current = { to, at: event.timeStamp };
      apply(field, String(to));
    } else if (key === 'Enter' && !shiftKey && !event.nativeEvent.isComposing) {
      if (draft !== null) apply(field, draft);
    } else if (key === 'Escape' && draft !== null) {
      field.setCustomValidity('');
      setDraft(null);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const Tag = lines ? 'textarea' : 'input';
  const shown = draft ?? value;
  return (
    <Tag
      className={`input value-input ${draft === null ? '' : 'drafted'} ${className}`}
      aria-label={label}
      title="Enter applies it, Esc drops it"
      rows={lines ? Math.min(shown.split('\n', 3).length, 3) : undefined}
      value={shown}
      onChange={({ target }) => {
        target.setCustomValidity('');
        setDraft(target.value);
      }}
      onKeyDown={onKeyDown}
      {...rest}
    />
  );
}
