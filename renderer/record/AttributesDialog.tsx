// Puts an attribute in the place of a text that the script enters, during a recording or after one.
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { ATTRIBUTE_INFO } from '../../recorder/language/attributes';
import { parse } from '../../recorder/language/parser';
import { ATTRIBUTES, type AttributeName } from '../../recorder/language/syntax';
import { attributeEdits, enteredTexts } from '../../recorder/merger/entered-texts';
import { api } from '../state/api';
import { scriptEditor } from '../shell/editor/script-editor';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { showError } from '../state/toast';
import { isRecording, useRecord } from '../state/activity';
import { closeRecordDialog, useRecordDialog } from './record-control';

function replace(text: string, name: AttributeName): void {
  if (isRecording()) api.replaceRecordedText(text, name).catch(showError);
  else scriptEditor.applyEdits(attributeEdits(scriptEditor.getText(), text, name));
  closeRecordDialog();
}

function Row({ text, isFirst }: { text: string; isFirst: boolean }): ReactNode {
  const [name, setName] = useState<AttributeName>('bmUsername');
  return (
    <div className="attribute-row" role="group" aria-label={text}>
      <code title={text}>{text}</code>
      <select
        className="input"
        aria-label="Attribute"
        value={name}
        onChange={(event) => setName(event.target.value as AttributeName)}
      >
        {ATTRIBUTES.map((each) => (
          <option key={each} value={each} title={ATTRIBUTE_INFO[each].label}>
            {each}
          </option>
        ))}
      </select>
      <Button autoFocus={isFirst} onClick={() => replace(text, name)}>
        Replace
      </Button>
    </div>
  );
}

function Texts(): ReactNode {
  const recorded = useRecord(({ state }) => state?.script);
  const written = useSyncExternalStore(scriptEditor.onChange, scriptEditor.getText);
  const { statements } = recorded ?? parse(written).script;
  const texts = [...new Set(enteredTexts(statements).map(({ value }) => value))];
  return (
    <Dialog title="Replace a text with an attribute" onClose={closeRecordDialog}>
      <p className="question-text">
        {texts.length === 0
          ? 'The script enters no text yet.'
          : 'An attribute takes its value from a bookmark when the script runs.'}
      </p>
      {texts.map((text, index) => (
        <Row key={text} text={text} isFirst={index === 0} />
      ))}
    </Dialog>
  );
}

export function AttributesDialog(): ReactNode {
  return useRecordDialog() === 'attributes' && <Texts />;
}
