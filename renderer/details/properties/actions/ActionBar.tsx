import { Ellipsis } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Menu, MenuItem, MenuSection, Popover, Separator } from 'react-aria-components';
import type { Point } from '../../../../native-bridge/desktop/model';
import type { WindowStanding } from '../../../../recorder/contract/properties';
import { api } from '../../../state/api';
import { CommandButton } from '../../../shell/commands/CommandButton';
import { runCommand } from '../../../shell/commands/registry';
import { useSelection } from '../../../state/selection';
import { TREE_ID } from '../../../shell/layout/tree-focus';
import { Button } from '../../../ui/Button';
import { useReading } from '../reading';
import { useSelectedWindow } from '../selected';
import { appliesTo, isOffered, SUBTREE_ACTIONS, useActionPanels, WINDOW_ACTIONS } from './actions';
import { EditPanel } from './EditPanel';
import { useHistory } from './history';

export function ActionBar(): ReactNode {
  const handle = useSelectedWindow();
  const gone = useSelection((selection) => selection.gone);
  const editing = useActionPanels((panels) => panels.editing);
  const lastStep = useHistory((steps) => steps.at(-1));
  const { value, stale } = useReading(handle, () => api.standing(handle));
  const standing = gone ? null : value;
  const [menuAt, setMenuAt] = useState<Point | null>(null);

  return (
    <>
      <div className="pane-bar action-bar" role="group" aria-label="Actions">
        {WINDOW_ACTIONS.filter((action) => action.icon && isOffered(action)).map((action) => (
          <Button
            key={action.id}
            icon={action.icon}
            title={action.shortcut ? `${action.label} (${action.shortcut})` : action.label}
            aria-label={action.label}
            aria-pressed={action.isOn && standing !== null && action.isOn(standing)}
            disabled={!standing || !appliesTo(action, standing)}
            onClick={() => runCommand(`window.${action.id}`)}
          />
        ))}
        <span className="last-step muted">{lastStep && `Changed ${lastStep.what}`}</span>
        <CommandButton id="window.undo" />
        <Button
          icon={Ellipsis}
          title="More actions"
          aria-haspopup="menu"
          onClick={({ currentTarget }) => {
            const { left, bottom } = currentTarget.getBoundingClientRect();
            setMenuAt({ x: left, y: bottom });
          }}
        />
      </div>
      {editing && standing && <EditPanel standing={standing} stale={stale} />}
      <ActionMenu standing={standing} at={menuAt} onMove={setMenuAt} />
    </>
  );
}

interface MenuProps {
  standing: WindowStanding | null;
  /** Null while it is closed. */
  at: Point | null;
  onMove(at: Point | null): void;
}

/** It is the tree's context menu too. */
function ActionMenu({ standing, at, onMove }: MenuProps): ReactNode {
  const anchor = useRef<HTMLDivElement>(null);
  useEffect(() => {
    function onContextMenu(event: MouseEvent): void {
      if (!(event.target instanceof Element) || !event.target.closest(`#${TREE_ID}`)) return;
      event.preventDefault();
      onMove({ x: event.clientX, y: event.clientY });
    }
    window.addEventListener('contextmenu', onContextMenu);
    return () => window.removeEventListener('contextmenu', onContextMenu);
  }, [onMove]);

  const actions = standing
    ? WINDOW_ACTIONS.filter((each) => isOffered(each) && appliesTo(each, standing))
    : [];
  return (
    <>
      <div ref={anchor} className="menu-anchor" style={{ left: at?.x, top: at?.y }} />
      <Popover
        className="action-menu"
        triggerRef={anchor}
        placement="bottom start"
        offset={0}
        isOpen={at !== null}
        onOpenChange={() => onMove(null)}
      >
        <Menu
          aria-label="Actions"
          autoFocus
          onAction={(id) => runCommand(String(id))}
          onClose={() => onMove(null)}
        >
          {standing && (
            <MenuSection aria-label="Window">
              {actions.map(({ id, label, shortcut, isOn }) => (
                <MenuItem key={id} id={`window.${id}`} textValue={label}>
                  <span className="tick">{isOn?.(standing) && <span aria-label="on">✓</span>}</span>
                  {label}
                  {shortcut && <span className="muted">{shortcut}</span>}
                </MenuItem>
              ))}
            </MenuSection>
          )}
          {standing && <Separator />}
          <MenuSection aria-label="Subtree">
            {SUBTREE_ACTIONS.map(({ id, label }) => (
              <MenuItem key={id} id={`subtree.${id}`} textValue={label}>
                <span className="tick" />
                {label}
              </MenuItem>
            ))}
          </MenuSection>
        </Menu>
      </Popover>
    </>
  );
}
