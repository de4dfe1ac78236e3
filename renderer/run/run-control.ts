import { messageOf } from '../../recorder/message-of';
import type { LogEntry, RunOptions, RunResult, RunState } from '../../recorder/contract/run';
import { parseStopKey } from '../../recorder/contract/stop-key';
import { analyse } from '../../recorder/language/checker';
import { isError } from '../../recorder/language/problem';
import { api, listen } from '../state/api';
import { scriptEditor } from '../shell/editor/script-editor';
import { showBottomTab, showScript, useTabs } from '../shell/layout/registry';
import { currentSettings, onEngineLost } from '../state/shell';
import { showError, toast } from '../state/toast';
import { useBreakpoints } from './breakpoints';
import { addToLog, clearLog, flushLog, useLog } from './log-store';
import { IDLE, isRunning, useRun } from '../state/activity';
import { followLines } from './tracked-lines';

export const RUN_LOG_TAB = 'run-log';

/** An engine that has not stopped by then is replaced. */
const STOP_PATIENCE = 10_000;
const REDRAW_TIME = 50;

/** The run in progress. Whatever still arrives for an earlier one is ignored. */
let current: { number: number; started: number; unshown?: RunState } | null = null;
let runsStarted = 0;

function options(startPaused: boolean): RunOptions {
  const { runAttach, runWatch, typingDelay, passwordPolicy, stopHotkey } = currentSettings();
  return {
    attach: runAttach,
    watch: runWatch,
    typingDelay,
    passwordPolicy,
    startPaused,
    stopKey: parseStopKey(stopHotkey) ?? undefined,
    breakpoints: useBreakpoints.getState().lines,
  };
}

function summary({ outcome, errors }: RunResult): string {
  if (outcome !== 'passed') return outcome === 'failed' ? 'The run failed.' : 'The run was stopped.';
  if (errors.length === 0) return 'The run finished.';
  return `The run finished, passing over ${errors.length} ${errors.length === 1 ? 'error' : 'errors'}.`;
}

function finish(result: RunResult, text = summary(result)): void {
  current = null;
  addToLog({ elapsed: result.elapsed, line: null, level: result.outcome, text, picture: result.picture });
  flushLog();
  followLines(useLog.getState().rows.flatMap(({ line }) => line ?? []));
  useRun.setState(IDLE);
  if (result.outcome !== 'failed') return;
  showScript();
  showBottomTab(RUN_LOG_TAB);
  const line = result.errors.at(-1)?.line;
  if (line) scriptEditor.revealLine(line);
}

/** Ends a run that the engine will never report on. */
function abandon(text: string): void {
  if (!current) return;
  const elapsed = performance.now() - current.started;
  const error: LogEntry = { elapsed, level: 'error', line: useRun.getState().line, text };
  addToLog(error);
  finish({ outcome: 'failed', errors: [error], elapsed });
}

export async function startRun(startPaused: boolean): Promise<void> {
  const text = scriptEditor.getText();
  const { script, problems } = analyse(text, {});
  const errors = problems.filter(isError).map(({ span, message, remedy }): LogEntry => {
    return { elapsed: 0, level: 'error', line: span.line, text: `${message} ${remedy}` };
  });
  if (errors.length === 0 && script.statements.every(({ kind }) => kind === 'Comment')) {
    return toast('There is nothing to run: the script has no commands yet.');
  }

  clearLog();
  followLines([]);
  showBottomTab(RUN_LOG_TAB);
  if (errors.length > 0) {
    errors.forEach(addToLog);
    const result: RunResult = { outcome: 'failed', errors: errors.slice(0, 1), elapsed: 0 };
    return finish(result, 'Nothing was run, because the script has errors.');
  }

  const run = { number: ++runsStarted, started: performance.now() };
  current = run;
  useRun.setState({ phase: 'running' });
  try {
    await api.startRun(run.number, text, options(startPaused));
  } catch (error) {
    if (current === run) abandon(messageOf(error));
  }
}

export async function stopRun(): Promise<void> {
  const run = current;
  if (!run) return;
  useRun.setState({ phase: 'stopping' });
  setTimeout(() => {
    if (current !== run) return;
    abandon('The run did not stop when asked, so the engine was restarted.');
    api.restartEngine().catch(showError);
  }, STOP_PATIENCE);
  await api.stopRun();
}

/** Whether an alert only repeats an error in the visible log, which its toast would cover. */
function isOnShow(alert: string): boolean {
  flushLog();
  const last = useLog.getState().rows.at(-1);
  const logShown = useTabs.getState().bottom === RUN_LOG_TAB && !currentSettings().compact;
  return logShown && last?.level === 'error' && alert.endsWith(last.text);
}

function showState(): void {
  const state = current?.unshown;
  if (!current || !state || useRun.getState().phase === 'stopping') return;
  current.unshown = undefined;
  useRun.setState(state);
  if (state.phase === 'paused') showScript();
}

/** A new phase shows at once. Lines may pass faster than they can be drawn, so only the latest is. */
function receiveState(state: RunState): void {
  if (!current) return;
  const due = current.unshown !== undefined;
  current.unshown = state;
  if (state.phase !== useRun.getState().phase) showState();
  else if (!due) setTimeout(showState, REDRAW_TIME);
}

export function connectRuns(): void {
  listen('runState', receiveState);
  listen('runEnded', ({ run, result }) => {
    if (run === current?.number) finish(result);
  });
  listen('runLog', (entry) => {
    if (current) addToLog(entry);
  });
  listen('runAlert', ({ level, text, caption }) => {
    if (level === 'info' || !isOnShow(text)) toast(caption ? `${caption}\n${text}` : text, level);
  });
  listen('hotkeyPressed', (name) => {
    if (name === 'stopHotkey') stopRun().catch(showError);
  });
  onEngineLost(() => abandon('The engine ended in the middle of the run. The script is unchanged.'));
  useBreakpoints.subscribe(({ lines }) => {
    if (isRunning()) api.setBreakpoints(lines).catch(showError);
  });
  scriptEditor.onLoad(() => {
    stopRun().catch(showError);
    clearLog();
    followLines([]);
  });
}
