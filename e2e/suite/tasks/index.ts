import type { SuiteTask } from '../rig/task';
import { CONTROL_SPY_TASKS } from './control-spy';
import { CONTROL_SPY_VALUE_TASKS } from './control-spy-values';
import { EDITOR_TASKS } from './editors';
import { GTK_DIALOG_TASKS } from './gtk-dialogs';
import { LATER_LINUX_TASKS } from './later-linux';
import { LATER_WINDOWS_TASKS } from './later-windows';
import { LINUX_PROGRAM_TASKS } from './linux-programs';
import { NOTEPAD2_TASKS } from './notepad2';
import { REGEDIT_TASKS } from './regedit';
import { TK_TASKS } from './tk';
import { WINE_TOOL_TASKS } from './wine-tools';

export const TASKS: SuiteTask[] = [
  ...REGEDIT_TASKS,
  ...EDITOR_TASKS,
  ...WINE_TOOL_TASKS,
  ...NOTEPAD2_TASKS,
  ...CONTROL_SPY_TASKS,
  ...CONTROL_SPY_VALUE_TASKS,
  ...GTK_DIALOG_TASKS,
  ...LINUX_PROGRAM_TASKS,
  ...TK_TASKS,
  ...LATER_LINUX_TASKS,
  ...LATER_WINDOWS_TASKS,
];
