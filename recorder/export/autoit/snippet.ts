// A few lines for AutoIt 3, in its own functions alone.
import { Unsupported } from '../generator';
import type { Code, Control, Query, Value } from '../plan/steps';
import type { WriterMaker } from '../plan/writer';
import { literalOf } from '../program/text';
import { BUTTONS, call, joined, keyString, quote, wholeSeconds } from './syntax';

const text = (value: Value): Code => joined(value, ({ variable }) => `EnvGet("${variable}")`);
const doubled = (value: string): string => value.replaceAll(';', ';;');
const on = (name: string, { code }: Control, ...args: (Code | false)[]): Code =>
  call(name, '$hWin', '""', code, ...args);
const checked = (code: Code): string => `If Not ${code} Then Exit 1`;

function needsHelper(what: string): never {
  throw new Unsupported(`${what} needs a helper.`, 'Export the whole script.');
}

export const snippetWriter: WriterMaker = (warn) => {
  function find({ reach, seen, classes, id, name, text: test, index, inside, beside }: Query): Code {
    if (reach !== 'window') throw new Unsupported(`AutoIt has no way to reach this ${reach}.`);
    if (seen?.className.startsWith('WindowsForms'))
      warn('This class name changes when the program does.', 'A whole export does not use it.');
    if (seen) return quote(`[CLASS:${doubled(seen.className)}; INSTANCE:${seen.instance}]`);
    const caption = test && test.mode !== 'Regex' ? literalOf(test.text) : undefined;
    if (inside || (beside ?? name) !== undefined || (test && caption === undefined))
      needsHelper('This selector');
    if (id !== undefined) return `"[ID:${id | 0}]"`;
    if (caption === undefined)
      warn('INSTANCE counts hidden controls too.', 'Check it against the details of the control.');
    else warn('AutoIt takes only the whole text, in this case.', 'Complete it, with the & of an access key.');
    // Of a family, the system's class and its kin in Windows Forms.
    const plain = classes?.constant
      ? `(^|\\.)${classes.regex.split('|')[0]}($|\\.)`
      : classes && `^${classes.regex}$`;
    const keys = [
      plain && `REGEXPCLASS:(?i)${plain}`,
      caption && `TEXT:${caption}`,
      `INSTANCE:${index ?? 1}`,
    ];
    return quote(`[${keys.flatMap((key) => (key ? [doubled(key)] : [])).join('; ')}]`);
  }
  return {
    regex: 'pcre',
    commentMark: ';',
    variable: (name) => `$${name}`,
    find,
    whole: ({ steps }) =>
      [
        ...(/^(?!\$hWin =).*\$hWin/.test(steps.find((line) => line.includes('$hWin')) ?? '')
          ? ['$hWin = WinGetHandle("[ACTIVE]")']
          : []),
        ...steps,
        '',
      ].join('\n'),
    steps: {
      start: ({ exe, args, folder, unlessRunning }) =>
        (typeof unlessRunning === 'string' ? `If Not ProcessExists(${quote(unlessRunning)}) Then ` : '') +
        call('ShellExecute', text(exe), args && text(args), folder && text(folder)),
      attach: () => [],
      browse: ({ url }) => `ShellExecute(${text(url)})`,
      window({ title, having, timeout, variable }) {
        if (having)
          warn(
            'The window is found by its title alone.',
            'Export the whole script to wait for its control too.',
          );
        const pattern = title.regex.map((piece) => (typeof piece === 'string' ? doubled(piece) : piece));
        const wait = `$hWin = WinWait(${text(['[REGEXPTITLE:(?i)', ...pattern, ']'])}, "", ${wholeSeconds(timeout)})`;
        return [
          wait,
          'If Not $hWin Or Not WinActivate($hWin) Then Exit 1',
          ...(variable ? [`$${variable} = $hWin`] : []),
        ];
      },
      closed: ({ variable, timeout }) => checked(`WinWaitClose($${variable}, "", ${wholeSeconds(timeout)})`),
      select: ({ control, variable }) => [
        checked(on('ControlFocus', control)),
        ...(variable ? [`$${variable} = ${on('ControlGetHandle', control)}`] : []),
      ],
      type: (step) => `Send(${text(step.text)}, 1)`,
      press: ({ chords }) => `Send(${quote(chords.map(keyString).join(''))})`,
      setText: ({ control, text: value }) => checked(on('ControlSetText', control, text(value))),
      click({ place: { control, x, y, fromWindow }, button, count, holding }) {
        if (!control || fromWindow || holding.length > 0) return needsHelper('This click');
        const at = (x ?? y) === null ? [] : [`${x ?? 'Default'}`, `${y ?? 'Default'}`];
        const isPlain = button === 'left' && count === 1 && at.length === 0;
        return checked(on('ControlClick', control, ...(isPlain ? [] : [BUTTONS[button], `${count}`, ...at])));
      },
      choose({ control, item }) {
        const path = text(
          item.map((piece) => (typeof piece === 'string' ? piece.replaceAll('\\', '|') : piece)),
        );
        if (control.query.kind === 'tree')
          return [on('ControlTreeView', control, '"Select"', path), 'If @error Then Exit 1'];
        if (control.query.kind !== 'combo') needsHelper('This kind of item');
        return [
          `$iItem = ${on('ControlCommand', control, '"FindString"', text(item))}`,
          'If @error Then Exit 1',
          on('ControlCommand', control, '"SetCurrentSelection"', '$iItem'),
        ];
      },
      setChecked: (step) => [
        on('ControlCommand', step.control, step.checked ? '"Check"' : '"UnCheck"'),
        'If @error Then Exit 1',
      ],
      expect: ({ control, text: { regex } }) =>
        checked(
          `StringRegExp(${control ? on('ControlGetText', control) : 'WinGetTitle($hWin)'}, ${text(['(?i)', ...regex])})`,
        ),
      menu({ path }) {
        if (path.length > 7) needsHelper('So deep a menu');
        warn('AutoIt takes each text as it is stored.', 'Add the & of its access key.');
        return checked(call('WinMenuSelectItem', '$hWin', '""', ...path.map(text)));
      },
      pause: ({ milliseconds }) => `Sleep(${milliseconds})`,
      log: (step) => `ConsoleWrite${step.isError ? 'Error' : ''}(${text(step.text)} & @LF)`,
      alert: (step) => `TrayTip(${text(step.caption ?? [])}, ${text(step.text)}, 10)`,
      fail: (step) => [`ConsoleWriteError(${text(['error: ', ...step.text])} & @LF)`, 'Exit 1'],
      assign: ({ input, value }) => `EnvSet("${input.variable}", ${text(value)})`,
      end: () => 'Exit',
    },
  };
};
