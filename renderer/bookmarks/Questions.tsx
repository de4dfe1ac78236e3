// What a running script asks the user.
import { useEffect, useId, useState, type ReactNode } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import { FIELD_INFO } from '../../recorder/contract/bookmark-fields';
import type { BookmarkQuestion } from '../../recorder/contract/bookmarks';
import { api, listen } from '../state/api';
import { useRun } from '../state/activity';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { showError } from '../state/toast';

type Props<Kind> = Extract<BookmarkQuestion, { kind: Kind }> & {
  answer(value: number | string | null): void;
};

function Chooser({ choices, answer }: Props<'choose'>): ReactNode {
  const decline = (): void => answer(null);
  return (
    <Dialog
      title="Choose a bookmark"
      width={380}
      onClose={decline}
      footer={<Button onClick={decline}>Cancel</Button>}
    >
      <p className="question-text">The script goes on with the one you choose.</p>
      <ListBox
        className="choices"
        aria-label="Bookmarks"
        autoFocus="first"
        onAction={(key) => answer(Number(key))}
      >
        {choices.map(({ index, name }) => (
          <ListBoxItem key={index} id={String(index)} className="choice">
            {name}
          </ListBoxItem>
        ))}
      </ListBox>
    </Dialog>
  );
}

function Permission({ name, program, answer }: Props<'allow'>): ReactNode {
  const decline = (): void => answer(null);
  const buttons = (
    <>
      <Button onClick={decline} autoFocus>
        Don’t use it
      </Button>
      <Button variant="primary" onClick={() => answer(0)}>
        Use it
      </Button>
    </>
  );
  return (
    <Dialog title="Use this bookmark here?" width={420} onClose={decline} footer={buttons}>
      <p className="question-text">
        The script is about to give the bookmark <strong>{name}</strong> to <strong>{program}</strong> for the
        first time. If you agree, Casement does not ask again for this program.
      </p>
    </Dialog>
  );
}

function ValuePrompt({ field, answer }: Props<'field'>): ReactNode {
  const form = useId();
  const [value, setValue] = useState('');
  const { label, secret, attribute } = FIELD_INFO[field];
  const decline = (): void => answer(null);
  const buttons = (
    <>
      <Button onClick={decline}>Cancel</Button>
      <Button variant="primary" type="submit" form={form}>
        Continue
      </Button>
    </>
  );
  return (
    <Dialog title="The script needs a value" width={380} onClose={decline} footer={buttons}>
      <p className="question-text">
        No bookmark gives <code>{attribute}</code>. What you type serves this run only.
      </p>
      <form
        id={form}
        onSubmit={(event) => {
          event.preventDefault();
          answer(value);
        }}
      >
        <label className="field">
          {label}
          <input
            className="input"
            type={secret ? 'password' : 'text'}
            autoFocus
            spellCheck={false}
            maxLength={65536}
            value={value}
            onChange={(event) => setValue(event.target.value)}
          />
        </label>
      </form>
    </Dialog>
  );
}

export function Questions(): ReactNode {
  const [question, setQuestion] = useState<BookmarkQuestion | null>(null);
  useEffect(() => listen('bookmarkQuestion', setQuestion), []);
  useEffect(() => useRun.subscribe(({ phase }) => phase === 'idle' && setQuestion(null)), []);
  if (!question) return null;

  function answer(value: number | string | null): void {
    setQuestion(null);
    api.answerBookmarkQuestion(value).catch(showError);
  }

  if (question.kind === 'choose') return <Chooser {...question} answer={answer} />;
  if (question.kind === 'allow') return <Permission {...question} answer={answer} />;
  return <ValuePrompt key={question.field} {...question} answer={answer} />;
}
