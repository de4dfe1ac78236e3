import type { ReactNode } from 'react';
import type { StyleChoice, StyleSet, StyleWord } from '../../../native-bridge/desktop/window-facts';
import type { Target } from '../../../recorder/contract/properties';
import { api } from '../../state/api';
import { useSelection } from '../../state/selection';
import { Copyable } from '../../ui/Copyable';
import { hex } from '../../ui/numbers';
import { change } from './actions/history';
import { hex32 } from './numbers';
import { Read, Section } from './parts';
import { useReading } from './reading';
import { useSelectedWindow } from './selected';
import { hasBits, styleNames } from './style-names';
import { ValueInput } from './ValueInput';

const TITLES: Record<StyleWord, string> = {
  style: 'Style',
  exStyle: 'Extended style',
  controlStyle: 'Control style',
};

export function StylesTab(): ReactNode {
  const handle = useSelectedWindow();
  const gone = useSelection((selection) => selection.gone);
  const reading = useReading(handle, () => api.styleSets(handle));
  return (
    <Read reading={reading}>
      {({ sets, ...target }) =>
        sets.map((set) => (
          <Styles key={`${target.handle} ${set.word}`} target={target} set={set} gone={gone} />
        ))
      }
    </Read>
  );
}

function Styles({ target, set, gone }: { target: Target; set: StyleSet; gone: boolean }): ReactNode {
  const { word, value, flags, choices, locked } = set;
  const title = TITLES[word];
  const names = styleNames(set).join(' | ');
  const setBits = (what: string, mask: number, to: number): void =>
    change(target, what, { type: 'styles', word, mask: mask >>> 0, value: to });

  function applyHex(text: string): string | null {
    const digits = /^(?:0x)?([\da-f]{1,8})$/i.exec(text.trim())?.[1];
    if (digits === undefined) return 'Give up to 8 hexadecimal digits, such as 0x50010000.';
    const wanted = parseInt(digits, 16);
    if (wanted !== value) setBits(`the ${title.toLowerCase()}`, wanted ^ value, wanted);
    return null;
  }

  const field = (
    <ValueInput
      label={`${title} in hex`}
      className="mono"
      value={hex32(value)}
      disabled={gone}
      onApply={applyHex}
    />
  );
  return (
    <Section title={title} tools={field}>
      <div className="style-sum">
        {names ? <Copyable className="mono" value={names} /> : <i className="muted">none</i>}
      </div>
      <div className="style-flags mono">
        {choices.map((choice) => (
          <Choice key={choice.mask} choice={choice} value={value} disabled={gone} onChoose={setBits} />
        ))}
        {flags.map(({ name, value: bits }) => (
          <label
            key={name}
            title={`${hex32(bits)}${bits & locked ? '\nCasement leaves this one as it is.' : ''}`}
          >
            <input
              type="checkbox"
              checked={hasBits(value, bits)}
              disabled={gone || (bits & locked) !== 0}
              onChange={({ target: box }) => setBits(name, bits, box.checked ? bits : 0)}
            />
            <span>{name}</span>
          </label>
        ))}
      </div>
    </Section>
  );
}

interface ChoiceProps {
  choice: StyleChoice;
  value: number;
  disabled: boolean;
  onChoose(what: string, mask: number, value: number): void;
}

function Choice({ choice: { mask, options }, value, disabled, onChoose }: ChoiceProps): ReactNode {
  const current = value & mask;
  const name = `${options[0]?.name.split('_')[0]}_ type`;
  return (
    <select
      className="input mono"
      aria-label={name}
      value={current}
      disabled={disabled}
      onChange={({ target }) => onChoose(`the ${name}`, mask, Number(target.value))}
    >
      {!options.some((option) => option.value === current) && <option value={current}>{hex(current)}</option>}
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.name}
        </option>
      ))}
    </select>
  );
}
