import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { mayDrawElements } from '../../native-bridge/desktop/element-roles';
import type { Accessible, Contents, Part, Rect, WindowInfo } from '../../native-bridge/desktop/model';
import { describeRange, type Value } from '../../native-bridge/desktop/values';
import { classWordOf, wordOfPart } from '../../recorder/selectors/class-words';
import type { Details } from '../../recorder/snapshot/details';
import { autoItName, type RunnerNames } from '../../recorder/snapshot/runner-names';
import { useSelection } from '../state/selection';
import { findShown, shownDesktop, shownSnapshot } from '../state/snapshots';
import { processNameOf, selectAndReveal } from '../state/tree/tree-store';
import { Button } from '../ui/Button';
import { Copyable } from '../ui/Copyable';
import { Fact, Facts, NumberFact } from '../ui/Facts';
import { counted, hex } from '../ui/numbers';
import { SourceFact } from './SourceFact';

const LONGEST_SHOWN = 300;

export function GeneralTab(): ReactNode {
  const { details, handle, pid } = useSelection();
  if (details?.info.element) return <ElementFacts details={details} element={details.info.element} />;
  if (details) return <WindowFacts details={details} />;
  if (handle !== 0 || pid === 0) return null;
  return (
    <Facts>
      <Fact name="Process">
        <Text value={processNameOf(pid)} />
      </Fact>
      <NumberFact name="Process ID" value={pid} />
    </Facts>
  );
}

function ElementFacts({ details, element }: { details: Details; element: Accessible }): ReactNode {
  const { info, parent, process } = details;
  return (
    <Facts>
      <Fact name="Name">
        <Text value={element.name || (details.name ?? '')} />
        {element.name === '' && details.name && <span className="muted">from its label</span>}
      </Fact>
      <Fact name="Value">
        {details.value ? <HeldValue value={details.value} /> : <ContentsValue contents={details.contents} />}
      </Fact>
      <Fact name="Role">
        <Text value={element.role} />
        <span className="badge">element</span>
      </Fact>
      <FactIfAny name="AutomationId" value={element.automationId} />
      <FactIfAny name="Own name" value={element.ownName} />
      <SourceFact details={details} />
      <FactIfAny
        name="In a script"
        value={element.part ? wordOfPart(element.part) : classWordOf(info.kind)}
      />
      {element.part && <PartFacts part={element.part} />}
      <Fact name="State">{stateOf(details)}</Fact>
      <RectFact name="On screen" rect={info.rect} />
      <RectFact name="In window" rect={details.rectInWindow} />
      <RelativeFact name="Parent" relative={parent} />
      <ProcessFact {...process} />
    </Facts>
  );
}

function PartFacts({ part }: { part: Part }): ReactNode {
  const { type, place, label, commandId, ancestors = [], cells = [] } = part;
  return (
    <>
      <FactIfAny name={type === 'cell' ? 'Column' : 'Tooltip'} value={label} />
      {commandId !== undefined && <NumberFact name="Command ID" value={commandId} />}
      <FactIfAny name="Under" value={ancestors.join('\\')} />
      <FactIfAny name="Place" value={String(place)} />
      {cells.map(({ column, text }, index) => (
        <Fact key={index} name={`Column ${index + 1}`}>
          <Text value={text} />
          <span className="muted">{column.slice(0, LONGEST_SHOWN)}</span>
        </Fact>
      ))}
    </>
  );
}

function WindowFacts({ details }: { details: Details }): ReactNode {
  const { info, window, process, parent, owner } = details;
  const isControl = info.handle !== window.handle;
  return (
    <Facts>
      <Fact name="Text">
        <Text value={info.text} />
      </Fact>
      <Fact name="Contents">
        <ContentsValue contents={details.contents} />
      </Fact>
      {details.value && (
        <Fact name="Value">
          <HeldValue value={details.value} />
        </Fact>
      )}
      <FactIfAny name="Name" value={details.name} />
      <Fact name="Class">
        <Text value={info.className} />
      </Fact>
      {details.runnerNames && shownDesktop() !== 'x11' && <RunnerFacts names={details.runnerNames} />}
      <FactIfAny name="In a script" value={classWordOf(info.kind)} />
      {details.accessible && (
        <Fact name="Accessible">
          <Text value={details.accessible.role} />
          {details.accessible.name !== '' && <Text value={details.accessible.name} />}
        </Fact>
      )}
      {mayDrawElements(isControl ? info : null) && <SourceFact details={details} />}
      {isControl && <NumberFact name="ID" value={info.controlId} />}
      <NumberFact name="Handle" value={info.handle} />
      <Fact name="State">{stateOf(details)}</Fact>
      <RectFact name="On screen" rect={info.rect} />
      <RectFact name="In window" rect={isControl ? details.rectInWindow : null} />
      <RectFact name="Client area" rect={details.clientRect} />
      <RelativeFact name="Parent" relative={parent} />
      <RelativeFact name="Owner" relative={owner} />
      <ProcessFact {...process} />
      <FactIfAny name="Hosted program" value={window.hostedProcessName} />
      <FactIfAny name="Path" value={process.path} />
    </Facts>
  );
}

function RunnerFacts({ names }: { names: RunnerNames }): ReactNode {
  const reported = `${names.className}${names.instance}`;
  return (
    <>
      <Fact name="ClassNN">
        {names.classNN !== null && <Text value={names.classNN} />}
        {reported !== names.classNN && (
          <span className="muted">AutoHotkey reports {reported}, but does not find it by that</span>
        )}
      </Fact>
      <FactIfAny name="AutoIt" value={autoItName(names)} />
    </>
  );
}

function stateOf({ info, window, focused }: Details): string {
  return [
    info.visible ? 'visible' : 'hidden',
    info.enabled ? 'enabled' : 'disabled',
    focused && 'focused',
    ...(info.element?.states ?? [])
      .filter((state) => state !== 'focused')
      .map((state) => (state === 'readOnly' ? 'read-only' : state)),
    window.minimized && 'minimized',
    window.cloaked && 'cloaked',
    window.hung && 'not responding',
  ]
    .filter(Boolean)
    .join(', ');
}

function Text({ value }: { value: string }): ReactNode {
  if (value === '') return <i className="muted">empty</i>;
  return <Copyable value={value}>{value.slice(0, LONGEST_SHOWN).replace(/\r\n?|\n/g, '↵')}</Copyable>;
}

function FactIfAny({ name, value }: { name: string; value?: string | null }): ReactNode {
  return (
    value && (
      <Fact name={name}>
        <Text value={value} />
      </Fact>
    )
  );
}

function ProcessFact({ name, pid }: Details['process']): ReactNode {
  return (
    <Fact name="Process">
      <Text value={name} />
      <Copyable className="muted" value={String(pid)} />
    </Fact>
  );
}

function ContentsValue({ contents }: { contents: Contents }): ReactNode {
  if (contents.state === 'password') return <i className="muted">a password, which is never read</i>;
  if (contents.state === 'unreadable') return <i className="error-text">unreadable: {contents.reason}</i>;
  const length = counted(contents.text.length, 'character');
  return (
    <>
      <Text value={contents.text} />
      {contents.cut && <span className="badge warning">cut after {length}</span>}
      {!contents.cut && contents.text.length > LONGEST_SHOWN && <span className="badge">{length}</span>}
    </>
  );
}

function HeldValue({ value }: { value: Value }): ReactNode {
  return (
    <>
      <Text value={value.text} />
      <span className="muted">{describeRange(value)}</span>
    </>
  );
}

function RectFact({ name, rect }: { name: string; rect: Rect | null }): ReactNode {
  if (!rect) return null;
  return (
    <Fact name={name}>
      <Copyable value={`${rect.x}, ${rect.y}`} />
      <Copyable className="muted" value={`${rect.width}, ${rect.height}`}>
        {rect.width} × {rect.height}
      </Copyable>
    </Fact>
  );
}

function RelativeFact({ name, relative }: { name: string; relative: WindowInfo | null }): ReactNode {
  if (!relative) return null;
  const label = relative.element?.role ?? hex(relative.handle);
  return (
    <Fact name={name}>
      <span className="relative">
        <Copyable value={label}>
          {label}{' '}
          <span className="muted">
            {relative.text.slice(0, LONGEST_SHOWN) || (!relative.element && relative.className)}
          </span>
        </Copyable>
        <Button
          disabled={!!shownSnapshot() && !findShown(relative.handle)}
          className="small"
          icon={ArrowUpRight}
          title={`Select the ${name.toLowerCase()}`}
          onClick={() => selectAndReveal({ handle: relative.handle })}
        />
      </span>
    </Fact>
  );
}
