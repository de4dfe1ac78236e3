import { relativeTo } from '../../../native-bridge/geometry';
import type { Handle } from '../../../native-bridge/model';
import type { Details } from '../../contract/inspect';
import { classWordOf } from '../../selectors/class-words';
import { accessibleName } from '../../selectors/names';
import type { Survey } from './survey';

export function readDetails(survey: Survey, handle: Handle): Details | null {
  const { windows, processes } = survey.context.desktop;
  const info = windows.info(handle);
  // Read before the window, so that a time-out here shows there as hung.
  const contents = windows.contents(handle);
  const window = windows.topLevel(windows.rootOf(handle));
  if (!info || !window) return null;
  const isControl = handle !== window.handle;
  return {
    info,
    window,
    contents,
    classWord: classWordOf(info.kind),
    name: isControl
      ? (windows.designerName(handle) ?? accessibleName(survey.controls(window.handle), info))
      : null,
    clientRect: windows.clientRect(handle),
    rectInWindow: { ...info.rect, ...relativeTo(window.rect, info.rect) },
    focused: windows.focus() === handle,
    parent: isControl ? windows.info(info.parent) : null,
    owner: window.owner ? windows.info(window.owner) : null,
    process: { pid: info.pid, name: processes.name(info.pid), path: processes.path(info.pid) },
  };
}
