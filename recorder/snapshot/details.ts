import { relativeTo } from '../../native-bridge/geometry';
import type { Handle, WindowInfo } from '../../native-bridge/desktop/model';
import type { Details } from '../contract/spy';
import { classWordOf } from '../selectors/class-words';
import { accessibleName } from './names';
import type { Survey } from '../reading/keeping-reader';

export function readDetails(survey: Survey, handle: Handle): Details | null {
  const { windows, processes, elements } = survey.context.desktop;
  const info = windows.info(handle);
  // Read before the window, so that a time-out here shows there as hung.
  const contents = windows.contents(handle);
  const window = windows.topLevel(windows.rootOf(handle));
  if (!info || !window) return null;
  const isControl = handle !== window.handle;
  const controls = (): WindowInfo[] =>
    info.element ? survey.everything(window.handle) : survey.controls(window.handle);
  return {
    info,
    window,
    contents,
    classWord: classWordOf(info.kind),
    name: isControl ? (windows.designerName(handle) ?? accessibleName(controls(), info)) : null,
    clientRect: windows.clientRect(handle),
    rectInWindow: { ...info.rect, ...relativeTo(window.rect, info.rect) },
    focused: info.element ? info.element.states.includes('focused') : windows.focus() === handle,
    accessible: info.element ?? (info.visible ? (elements?.describe(handle) ?? null) : null),
    parent: isControl ? windows.info(info.parent) : null,
    owner: window.owner ? windows.info(window.owner) : null,
    process: { pid: info.pid, name: processes.name(info.pid), path: processes.path(info.pid) },
  };
}
