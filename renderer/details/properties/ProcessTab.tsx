import { Copy, FolderOpen, Power } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ModuleRow, ProcessFacts } from '../../../recorder/contract/properties';
import { api } from '../../state/api';
import { ModuleLink } from '../processes/ModuleLink';
import { useSelection } from '../../state/selection';
import { useShell } from '../../state/shell';
import { Button } from '../../ui/Button';
import { Copyable } from '../../ui/Copyable';
import { Dialog } from '../../ui/Dialog';
import { Fact, Facts } from '../../ui/Facts';
import { counted } from '../../ui/numbers';
import { Table, type Column } from '../../ui/Table';
import { showError } from '../../state/toast';
import { copyRows } from './copying';
import { Note, Read, Section, TextFact } from './parts';
import { useReading } from './reading';

export function ProcessTab(): ReactNode {
  const pid = useSelection((selection) => selection.pid);
  const reading = useReading(pid, () => api.processFacts(pid));
  return (
    <Read reading={reading}>
      {(facts) => (
        <>
          {facts.obstacle && (
            <div className="banner warning" role="alert">
              <span>{facts.obstacle}</span>
            </div>
          )}
          <About facts={facts} />
          <Modules {...facts} />
        </>
      )}
    </Read>
  );
}

function About({ facts }: { facts: ProcessFacts }): ReactNode {
  const { name, pid, path, bitness, elevated, parent, startTime, frameworks } = facts;
  const [ending, setEnding] = useState<ProcessFacts | null>(null);
  // Wine's paths mean nothing to the file manager.
  const isLocal = useShell(({ engine }) => engine.desktop !== 'wine');
  const rights = elevated === null ? 'rights unknown' : elevated ? 'elevated' : 'not elevated';
  return (
    <Facts>
      <Fact name="Process">
        <Copyable value={name} />
        <Copyable className="muted" value={String(pid)} />
        <Button
          className="small at-end"
          icon={Power}
          title="End the process"
          onClick={() => setEnding(facts)}
        />
        {ending && <EndDialog facts={ending} onClose={() => setEnding(null)} />}
      </Fact>
      {facts.description && <TextFact name="Description" value={facts.description} />}
      <TextFact name="Path" value={facts.path}>
        {path && isLocal && (
          <Button
            className="small at-end"
            icon={FolderOpen}
            title="Show it in its folder"
            onClick={() => api.showInFolder(path)}
          />
        )}
      </TextFact>
      <TextFact name="Command line" value={facts.commandLine} />
      <Fact name="Runs as">
        {[bitness && `${bitness}-bit`, rights, facts.debugged && 'debugged'].filter(Boolean).join(', ')}
      </Fact>
      {startTime !== null && <TextFact name="Started" value={new Date(startTime).toLocaleString()} />}
      {parent && <TextFact name="Started by" value={`${parent.name} ${parent.pid}`} />}
      <Fact name="Framework">
        {frameworks.length === 0 && <i className="muted">not recognised</i>}
        {frameworks.map(({ name: framework, evidence }) => (
          <Copyable key={framework} value={framework}>
            {framework} <span className="muted">{evidence}</span>
          </Copyable>
        ))}
      </Fact>
    </Facts>
  );
}

function EndDialog({ facts, onClose }: { facts: ProcessFacts; onClose(): void }): ReactNode {
  function end(how: 'ask' | 'force'): void {
    onClose();
    api.endProcess(facts.pid, facts.startTime, how).catch(showError);
  }
  const footer = (
    <>
      <Button variant="danger" onClick={() => end('force')}>
        End it now
      </Button>
      <Button onClick={() => end('ask')}>Ask it to close</Button>
      <Button autoFocus onClick={onClose}>
        Cancel
      </Button>
    </>
  );
  return (
    <Dialog title={`End ${facts.name}?`} onClose={onClose} footer={footer}>
      Asked to close, it can save its work first, or refuse. Ended now, it loses what is not saved.
    </Dialog>
  );
}

function moduleColumns(pid: number): Column<ModuleRow>[] {
  return [
    {
      title: 'Name',
      sortBy: ({ name }) => name,
      cell: ({ name, base }) => <ModuleLink module={{ pid, name, base }} />,
    },
    {
      title: 'Base',
      numeric: true,
      sortBy: ({ base }) => BigInt(base),
      cell: ({ base }) => <Copyable className="mono" value={base} />,
    },
    {
      title: 'Size',
      numeric: true,
      sortBy: ({ size }) => size,
      cell: ({ size }) => `${Math.ceil(size / 1024).toLocaleString('en')} KB`,
    },
    { title: 'Path', sortBy: ({ path }) => path, cell: ({ path }) => <Copyable value={path} /> },
  ];
}

function Modules({ pid, modules, modulesProblem }: ProcessFacts): ReactNode {
  const [filter, setFilter] = useState('');
  const wanted = filter.trim().toLowerCase();
  const shown = modules.filter(({ name, path }) => `${name}\n${path}`.toLowerCase().includes(wanted));
  const copy = (): void =>
    copyRows(
      shown.map(({ name, base, size, path }) => [name, base, String(size), path]),
      counted(shown.length, 'module'),
    );
  const tools = (
    <>
      <span className="badge">{shown.length}</span>
      <input
        className="input"
        type="search"
        aria-label="Filter the modules"
        placeholder="Filter"
        value={filter}
        onChange={(event) => setFilter(event.target.value)}
      />
      <Button icon={Copy} title="Copy the modules" onClick={copy} />
    </>
  );
  return (
    <Section title="Modules" tools={!modulesProblem && tools}>
      {modulesProblem ? (
        <Note>{modulesProblem}</Note>
      ) : (
        <Table label="Modules" columns={moduleColumns(pid)} rows={shown} />
      )}
    </Section>
  );
}
