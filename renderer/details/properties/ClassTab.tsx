import { Plus, Trash2 } from 'lucide-react';
import { useState, type FormEvent, type ReactNode } from 'react';
import type { ExtraBytes, ScrollBar } from '../../../native-bridge/desktop/window-facts';
import type { ClassReport } from '../../../recorder/contract/properties';
import { api } from '../../state/api';
import { ModuleAt } from '../processes/ModuleLink';
import { useSelection } from '../../state/selection';
import { Button } from '../../ui/Button';
import { Copyable } from '../../ui/Copyable';
import { Fact, Facts, NumberFact } from '../../ui/Facts';
import { counted, hex } from '../../ui/numbers';
import { toast } from '../../state/toast';
import { change } from './actions/history';
import { NOT_A_WORD, parseWord } from './numbers';
import { Note, Read, Section, TextFact } from './parts';
import { useReading } from './reading';
import { useSelectedWindow } from './selected';
import { ValueInput } from './ValueInput';

const BAR_NAMES: Record<ScrollBar['bar'], string> = {
  horizontal: 'Horizontal',
  vertical: 'Vertical',
  control: 'This control',
};

export function ClassTab(): ReactNode {
  const handle = useSelectedWindow();
  const reading = useReading(handle, () => api.classReport(handle));
  return (
    <Read reading={reading}>
      {(report) => (
        <>
          <OfClass {...report} />
          <OfWindow {...report} />
          {report.scrollBars.length > 0 && <ScrollBars bars={report.scrollBars} />}
          <Properties key={report.handle} report={report} />
        </>
      )}
    </Read>
  );
}

function OfClass({ ofClass }: ClassReport): ReactNode {
  const pid = useSelection((selection) => selection.pid);
  return (
    <Facts>
      <Fact name="Class">
        <Copyable value={ofClass.name} />
      </Fact>
      <Fact name="Class style">
        <Copyable value={hex(ofClass.style)} />
        {ofClass.styleNames.length > 0 && (
          <Copyable className="mono wrapped" value={ofClass.styleNames.join(' | ')} />
        )}
      </Fact>
      <TextFact name="Atom" value={hex(ofClass.atom)} />
      <TextFact name="Registered by" value={ofClass.module} without="the system">
        {ofClass.module && <ModuleAt pid={pid} address={ofClass.module} />}
      </TextFact>
      <TextFact name="Procedure" value={ofClass.procedure} />
      <TextFact name="Background" value={ofClass.backgroundName ?? ofClass.background} without="none" />
      <TextFact name="Cursor" value={ofClass.cursor} without="none" />
      <TextFact name="Icon" value={ofClass.icon} without="none" />
      {ofClass.smallIcon && <TextFact name="Small icon" value={ofClass.smallIcon} />}
      <Bytes name="Class bytes" extra={ofClass.extra} />
    </Facts>
  );
}

function OfWindow({ ofClass, ofWindow }: ClassReport): ReactNode {
  const { threadId, procedure, dpi, dpiAwareness } = ofWindow;
  return (
    <Section title="This window">
      <Facts>
        <NumberFact name="Thread" value={threadId} />
        <TextFact name="Instance" value={ofWindow.instance} without="none" />
        <TextFact name="Window procedure" value={procedure}>
          {procedure && ofClass.procedure && procedure !== ofClass.procedure && (
            <span className="badge">subclassed</span>
          )}
        </TextFact>
        <Fact name="Characters">{ofWindow.unicode ? 'Unicode' : 'ANSI'}</Fact>
        <TextFact name="DPI" value={dpi === null ? null : String(dpi)}>
          <span className="muted">
            {[dpi && `${Math.round(dpi / 0.96)}%`, dpiAwareness].filter(Boolean).join(', ')}
          </span>
        </TextFact>
        <TextFact name="User data" value={ofWindow.userData} />
        {ofWindow.menu && <TextFact name="Menu" value={ofWindow.menu} />}
        <Bytes name="Window bytes" extra={ofWindow.extra} />
      </Facts>
    </Section>
  );
}

function Bytes({ name, extra: { size, words } }: { name: string; extra: ExtraBytes }): ReactNode {
  return (
    <Fact name={name}>
      <span className="own-line">{size === 0 ? <i className="muted">none</i> : counted(size, 'byte')}</span>
      {words.map(({ offset, value }) => (
        <Copyable key={offset} className="mono" value={value}>
          <span className="muted">+{offset}</span> {value}
        </Copyable>
      ))}
    </Fact>
  );
}

function ScrollBars({ bars }: { bars: ScrollBar[] }): ReactNode {
  return (
    <Section title="Scroll bars">
      <Facts>
        {bars.map(({ bar, range }) => (
          <TextFact
            key={bar}
            name={BAR_NAMES[bar]}
            value={range && `at ${range.position} of ${range.min} to ${range.max}, page ${range.page}`}
          />
        ))}
      </Facts>
    </Section>
  );
}

function Properties({ report }: { report: ClassReport }): ReactNode {
  const [fresh, setFresh] = useState({ name: '', value: '' });
  const set = (name: string, value: string | null): void =>
    change(report, `the property ${name}`, { type: 'property', name, value });

  function setTyped(name: string, text: string): string | null {
    const value = parseWord(text);
    if (value === null) return NOT_A_WORD;
    set(name, value);
    return null;
  }
  function add(event: FormEvent): void {
    event.preventDefault();
    const problem = setTyped(fresh.name, fresh.value);
    if (problem) toast(problem, 'error');
    else setFresh({ name: '', value: '' });
  }

  return (
    <Section title="Properties">
      {report.properties.length === 0 && <Note>It has none.</Note>}
      {report.properties.map(({ name, value }) => (
        <div key={name} className="property">
          <Copyable value={name} />
          <ValueInput
            label={`Value of ${name}`}
            className="mono"
            value={value}
            onApply={(text) => setTyped(name, text)}
          />
          <Button icon={Trash2} title={`Remove ${name}`} onClick={() => set(name, null)} />
        </div>
      ))}
      <form className="property" onSubmit={add}>
        {(['name', 'value'] as const).map((field) => (
          <input
            key={field}
            className="input"
            required
            maxLength={255}
            aria-label={`New property's ${field}`}
            placeholder={field === 'name' ? 'New property' : 'Value'}
            value={fresh[field]}
            onChange={(event) => setFresh({ ...fresh, [field]: event.target.value })}
          />
        ))}
        <Button type="submit" icon={Plus} title="Add the property" />
      </form>
    </Section>
  );
}
