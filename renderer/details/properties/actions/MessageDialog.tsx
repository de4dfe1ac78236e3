import { useState, type FormEvent, type ReactNode } from 'react';
import type { Target } from '../../../../recorder/contract/properties';
import { messageOf } from '../../../../recorder/message-of';
import { PLAIN_MESSAGES } from '../../../../recorder/contract/window-messages';
import { api } from '../../../state/api';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { hex } from '../../../ui/numbers';
import { NOT_A_WORD, parseWord } from '../numbers';
import { useActionPanels } from './actions';

const LAST_MESSAGE = 0xffff;
const FIELDS = ['Message', 'wParam', 'lParam'] as const;
type Fields = Record<(typeof FIELDS)[number], string>;

/** A name, a number, or a sum of them such as `WM_APP+1`. */
function parseMessage(text: string): number {
  const terms = text
    .split('+')
    .map((term) => PLAIN_MESSAGES[term.trim().toUpperCase()] ?? parseWord(term) ?? NaN);
  const message = terms.reduce<number>((sum, term) => sum + Number(term), 0);
  if (message <= LAST_MESSAGE) return message;
  throw new Error(
    'Message: choose a name from the list, or give a number up to 0xFFFF or a sum such as WM_APP+1.',
  );
}

async function deliver(target: Target, how: 'send' | 'post', fields: Fields): Promise<string> {
  const parameter = (name: keyof Fields): string => {
    const word = parseWord(fields[name] || '0');
    if (word === null) throw new Error(`${name}: ${NOT_A_WORD}`);
    return word;
  };
  const message = parseMessage(fields.Message);
  const answer = await api.deliverMessage(target, how, message, parameter('wParam'), parameter('lParam'));
  return answer === null ? 'Posted.' : `It answered ${answer} (${BigInt.asIntN(64, BigInt(answer))}).`;
}

export function MessageDialog(): ReactNode {
  const target = useActionPanels((panels) => panels.messageFor);
  // Kept while the dialog is closed, for the next window.
  const [fields, setFields] = useState<Fields>({ Message: '', wParam: '0', lParam: '0' });
  const [outcome, setOutcome] = useState<{ text: string; failed: boolean } | null>(null);
  if (!target) return null;

  const run = (how: 'send' | 'post'): void =>
    void deliver(target, how, fields).then(
      (text) => setOutcome({ text, failed: false }),
      (error: unknown) => setOutcome({ text: messageOf(error), failed: true }),
    );
  function close(): void {
    setOutcome(null);
    useActionPanels.setState({ messageFor: null });
  }
  function onSubmit(event: FormEvent): void {
    event.preventDefault();
    run('send');
  }

  const footer = (
    <>
      <Button onClick={() => run('post')}>Post</Button>
      <Button variant="primary" type="submit" form="message-form">
        Send
      </Button>
    </>
  );
  return (
    <Dialog title={`Send a message to ${hex(target.handle)}`} width={380} onClose={close} footer={footer}>
      <form id="message-form" onSubmit={onSubmit}>
        {FIELDS.map((name) => (
          <label key={name} className="field">
            {name}
            <input
              className="input mono"
              autoFocus={name === 'Message'}
              list={name === 'Message' ? 'message-names' : undefined}
              value={fields[name]}
              onChange={(event) => setFields({ ...fields, [name]: event.target.value })}
            />
          </label>
        ))}
        <datalist id="message-names">
          {Object.keys(PLAIN_MESSAGES).map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </form>
      <div role="status" className={outcome?.failed ? 'error-text' : outcome ? '' : 'muted'}>
        {outcome?.text ?? 'Send waits for the answer, and Post does not. Neither can be undone.'}
      </div>
    </Dialog>
  );
}
