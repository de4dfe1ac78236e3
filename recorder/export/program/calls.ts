// Which helper does each command, and with what.
import { DEFAULT_FOREGROUND_METHOD } from '../../language/defaults';
import type { Position, Statement } from '../../language/syntax';
import type { CasementOnlyKind } from '../casement-only';
import { Unsupported, type Call, type Code, type Dialect } from './dialect';
import type { Values } from './values';

/** The statements that become one call, whatever stands around them. */
export type Step = Exclude<
  Statement,
  {
    kind:
      | 'Comment'
      | 'Wait'
      | 'WhenWindow'
      | 'WhenVaultLaunch'
      | 'SelectBookmark'
      | 'InteractiveSelectBookmark'
      | 'SaveChanges'
      | CasementOnlyKind;
  }
>;

export function callFor(step: Step, dialect: Dialect, values: Values): Call {
  const flag = (value: boolean): Code | undefined => (value ? dialect.boolean(true) : undefined);
  const point = ({ x, y }: Position): Code[] =>
    [x, y].map((value) => (typeof value === 'number' ? `${value}` : dialect.constant('MIDDLE')));

  switch (step.kind) {
    case 'OnError':
      return {
        name: step.action === 'Continue' ? 'ContinueOnError' : 'StopOnError',
        options: { alert: flag(step.alertUser) },
      };
    case 'StartProcess':
      return {
        name: 'StartProgram',
        args: [values.part(step.exe)],
        options: {
          arguments: step.args && values.part(step.args),
          folder: step.folder && values.part(step.folder),
          singleInstance: flag(step.singleInstance),
          morphs: step.morphs && values.part(step.morphs),
          timeout: step.timeout?.toString(),
        },
      };
    case 'WaitProcess':
      return {
        name: 'WaitProgram',
        args: [values.text(step.name)],
        options: { timeout: step.timeout?.toString() },
      };
    case 'LaunchUrl':
      return { name: 'OpenUrl', args: [values.text(step.url)] };
    case 'BringToForeground': {
      const method = step.method ?? DEFAULT_FOREGROUND_METHOD;
      const timeout = step.timeout ?? (method === 'BtfAltTab' ? 0 : undefined);
      return { name: 'RaiseProgram', options: { timeout: timeout?.toString() } };
    }
    case 'SelectControl':
      return { name: 'SelectControl', args: [values.selector(step.control)] };
    case 'UnSelect':
      return { name: 'ClearSelection' };
    case 'SendKeys':
      return { name: 'SendKeys', args: values.keys(step.items) };
    case 'SendText':
      return { name: 'SetText', args: [values.text(step.text)] };
    case 'LeftClick':
    case 'RightClick':
    case 'DoubleClick':
    case 'MiddleClick': {
      const isCentre = step.at.x === 'HorizontalMiddle' && step.at.y === 'VerticalMiddle';
      if (isCentre && !step.inControl) return { name: step.kind };
      return { name: step.kind, args: point(step.at), options: { inControl: flag(step.inControl) } };
    }
    case 'Drag':
      return {
        name: 'DragPointer',
        args: [...point(step.from), ...point(step.to)],
        options: { inControl: flag(step.inControl) },
      };
    case 'Scroll':
      return { name: 'ScrollDown', args: [`${step.notches}`] };
    case 'AlertInfo':
    case 'AlertError':
      return {
        name: step.kind,
        args: [values.text(step.text), ...(step.caption ? [values.text(step.caption)] : [])],
      };
    case 'LogInfo':
    case 'LogError':
    case 'Fail':
      return { name: step.kind, args: [values.text(step.text)] };
    case 'SelectItem':
      return { name: 'SelectItem', args: [values.text(step.item)] };
    case 'SetChecked':
      return { name: 'SetChecked', args: [dialect.boolean(step.checked)] };
    case 'SelectMenu':
      if (step.path.length > (dialect.menuDepth ?? Infinity)) {
        throw new Unsupported(`This runner takes a menu path of at most ${dialect.menuDepth} parts.`);
      }
      return { name: 'SelectMenu', args: step.path.map((part) => values.part(part)) };
    case 'Expect':
      return { name: 'ExpectText', args: [values.pattern(step.pattern)] };
    case 'ExpectClosed':
      return { name: 'ExpectClosed', options: { timeout: step.timeout?.toString() } };
    case 'Exit':
      return { name: 'EndRun' };
  }
}
