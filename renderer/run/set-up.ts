import './run.css';
import { Pause, Play, RedoDot, Square, StepForward } from 'lucide-react';
import { api } from '../state/api';
import { registerCommands } from '../shell/commands/registry';
import { addTo } from '../shell/layout/registry';
import { isRecording, isRunning, useRecord, useRun } from '../state/activity';
import { isEngineReady, useShell } from '../state/shell';
import { clearBreakpoints, connectBreakpoints, toggleBreakpoint, useBreakpoints } from './breakpoints';
import { connectEditorMarks } from './editor-marks';
import { connectRuns, RUN_LOG_TAB, startRun, stopRun } from './run-control';
import { RunBanner } from './RunBanner';
import { RunButtons } from './RunButtons';
import { RunLog, RunLogBadge } from './RunLog';
import { PasswordSettings, RunSettings } from './RunSettings';

const canStart = (): boolean => !isRunning() && !isRecording() && isEngineReady();
const isPaused = (): boolean => useRun.getState().phase === 'paused';

function registerRunCommands(): void {
  const menu = { name: 'Script', group: 20 } as const;
  const breakpointMenu = { name: 'Script', group: 25 } as const;
  registerCommands(
    [
      {
        id: 'run.start',
        label: 'Run',
        icon: Play,
        shortcut: 'F5',
        menu,
        enabled: canStart,
        run: () => startRun(false),
      },
      {
        id: 'run.continue',
        label: 'Continue',
        icon: StepForward,
        shortcut: 'F5',
        menu,
        enabled: isPaused,
        run: () => api.resumeRun(),
      },
      {
        id: 'run.pause',
        label: 'Pause',
        icon: Pause,
        shortcut: 'F6',
        menu,
        enabled: () => useRun.getState().phase === 'running',
        run: () => api.pauseRun(),
      },
      {
        id: 'run.step',
        label: 'Step',
        icon: RedoDot,
        shortcut: 'F10',
        menu,
        enabled: () => canStart() || isPaused(),
        run: () => (isPaused() ? api.stepRun() : startRun(true)),
      },
      {
        id: 'run.stop',
        label: 'Stop',
        icon: Square,
        shortcut: 'Shift+F5',
        menu,
        enabled: () => isRunning() || isRecording(),
        run: () => (isRunning() ? stopRun() : api.stopRecording()),
      },
      {
        id: 'run.toggleBreakpoint',
        label: 'Toggle Breakpoint',
        shortcut: 'F9',
        menu: breakpointMenu,
        run: () => toggleBreakpoint(),
      },
      {
        id: 'run.clearBreakpoints',
        label: 'Remove All Breakpoints',
        shortcut: 'Shift+F9',
        menu: breakpointMenu,
        enabled: () => useBreakpoints.getState().lines.length > 0,
        run: clearBreakpoints,
      },
    ],
    [useRun, useRecord, useShell, useBreakpoints],
  );
}

export function setUpRunning(): void {
  connectRuns();
  connectBreakpoints();
  connectEditorMarks();
  registerRunCommands();
  addTo('toolbar', { id: 'run', order: 30, Component: RunButtons });
  addTo('banners', { id: 'run', order: 30, Component: RunBanner });
  addTo('bottomTabs', {
    id: RUN_LOG_TAB,
    order: 20,
    title: 'Run log',
    Component: RunLog,
    Badge: RunLogBadge,
  });
  addTo('settingsSections', { id: 'run', order: 40, title: 'Running', Component: RunSettings });
  addTo('settingsSections', {
    id: 'passwords',
    order: 45,
    title: 'New passwords',
    Component: PasswordSettings,
  });
}
