import { Box, ChevronDown, ChevronRight } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { WindowInfo } from '../../../native-bridge/desktop/model';
import { hex } from '../../ui/numbers';
import { KIND_ICONS } from './kind-icons';
import type { Row } from '../../state/tree/rows';
import { selectItem, setExpanded } from '../../state/tree/tree-store';
import type { NodeKey, TreeItem } from '../../state/tree/window-tree';

export const ROW_HEIGHT = 21;
const INDENT = 11;
const LONGEST_TEXT = 200;

export function rowId(key: NodeKey): string {
  return `tree-row-${key}`;
}

function RowView({ row, index, selected }: { row: Row; index: number; selected: boolean }): ReactNode {
  const { item, expanded } = row;
  const Twisty = expanded ? ChevronDown : ChevronRight;
  const Icon = item.type === 'process' ? Box : KIND_ICONS[item.type === 'window' ? 'window' : item.info.kind];
  const dimmed =
    item.type !== 'process' && (!item.info.visible || (item.type === 'window' && item.info.cloaked));
  return (
    <div
      id={rowId(item.key)}
      role="treeitem"
      aria-level={row.level}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-expanded={expanded}
      aria-selected={selected}
      className={`tree-row ${item.type}${dimmed ? ' dimmed' : ''}${row.matched ? ' matched' : ''}`}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT, paddingLeft: (row.level - 1) * INDENT }}
      title={item.type === 'process' ? `${item.name}\nProcess ID ${item.pid}` : tipOf(item.info)}
      onMouseDown={() => selectItem(item)}
      onDoubleClick={() => setExpanded(item, !expanded)}
    >
      <span
        className="twisty"
        onClick={(event) => setExpanded(item, !expanded, event.altKey)}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        {expanded !== undefined && <Twisty size={13} aria-hidden />}
      </span>
      <Icon size={13} className="kind" aria-hidden />
      <Label item={item} />
      {dimmed && !item.info.visible && <span className="unseen">hidden</span>}
    </div>
  );
}

/** Each listing makes new rows, so this spares only the renders of scrolling and selecting. */
export const TreeRow = memo(RowView);

function Label({ item }: { item: TreeItem }): ReactNode {
  if (item.type === 'process') {
    return (
      <>
        <span className="text">{item.name || 'Unknown program'}</span> <span className="id">{item.pid}</span>
      </>
    );
  }
  const { className, controlId, element } = item.info;
  const text = element?.name ?? item.info.text;
  return (
    <>
      <span className="text">
        <bdi>{text.slice(0, LONGEST_TEXT)}</bdi>{' '}
        <span className={element ? 'class role' : 'class'}>{className}</span>
      </span>{' '}
      {controlId !== 0 && <span className="id">{idText(controlId)}</span>}
      {item.type === 'window' && item.info.hung && <span className="badge danger">hung</span>}
      {item.type === 'window' && item.info.cloaked && <span className="badge">cloaked</span>}
      {item.type === 'window' && item.info.minimized && <span className="badge">minimized</span>}
    </>
  );
}

/** Labels have the ID -1, in 16 or 32 bits, which in full would crowd out their text. */
function idText(id: number): string {
  if (id === 0xffffffff) return '-1';
  return id === 0xffff ? hex(id) : `${hex(id)} (${id})`;
}

function tipOf({ text, className, handle, element }: WindowInfo): string {
  if (element) return `${element.name.slice(0, LONGEST_TEXT)}\nAccessible element: ${element.role}`.trim();
  return `${text.slice(0, LONGEST_TEXT)}\nClass ${className}\nHandle ${hex(handle)}`.trim();
}
