import type { RaiseMethod } from '../../../native-bridge/desktop/automation';
import { DEFAULT_FOREGROUND_METHOD, defaultForegroundTimeout } from '../../language/defaults';
import type { ForegroundMethod, StatementOf } from '../../language/syntax';
import type { RunContext } from '../context';
import { TIMINGS } from '../timings';

const RAISE_METHODS: Record<ForegroundMethod, RaiseMethod> = {
  BtfSwitch: 'switch',
  BtfThreadLink: 'threadLink',
  BtfAltTab: 'altTab',
  BtfMinReset: 'minimizeRestore',
  BtfRestore: 'restore',
};

export async function bringToForeground(
  { desktop, pace, report, target }: RunContext,
  statement: StatementOf<'BringToForeground'>,
): Promise<void> {
  const method = statement.method ?? DEFAULT_FOREGROUND_METHOD;
  const raised = await pace.retry(statement.timeout ?? defaultForegroundTimeout(method), async () => {
    target.require();
    const window = target.mainWindow();
    if (!window) return false;
    desktop.activation.raise(window.handle, RAISE_METHODS[method]);
    const arrived = await pace.retry(TIMINGS.raiseMethod, () => target.front()?.handle === window.handle);
    return (arrived ?? target.raise(window.handle)) && window;
  });
  if (raised) target.notePlace(raised.handle);
  else report.log('info', statement, `${target.notInFront().message} The script goes on.`);
}
