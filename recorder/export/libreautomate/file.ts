// A whole script for LibreAutomate.
import type { Modifier } from '../../../native-bridge/desktop/keys';
import { Unsupported } from '../generator';
import { CLASS_CONSTANTS } from '../plan/queries';
import type { Code, Control, Place, ProgramName, Query, WindowTest } from '../plan/steps';
import type { Whole, Writer, WriterMaker } from '../plan/writer';
import { helperLibrary } from '../program/helpers';
import {
  capitalize,
  indent,
  literalOf,
  quoteWithBackslashes as quote,
  seconds,
  sections,
  wrapAlternatives,
} from '../program/text';
import controls from './helpers/controls.cs?raw';
import flow from './helpers/flow.cs?raw';
import input from './helpers/input.cs?raw';
import { also, call, classWildex, elementIn, idAndSkip, keyString, named, textWith, wildex } from './syntax';

const SYNTAX = {
  noise: /@"[^"]*"|"(?:\\.|[^"\\\n])*"|'.'|\/\/.*|\.\w+/g,
  definition: /^(?:const |unsafe |\[.*extern )?(?:\w+<.*?>+|[\w?]+) (\w+)(?:<T>)?(?:\(| =)/gm,
  separator: '\n',
};
const helpersFor = helperLibrary(SYNTAX, [flow, controls, input]);
const CONSTANTS = CLASS_CONSTANTS.map(
  ([name, regex]) => `const string ${name} = @"**r ^(${wrapAlternatives(regex, 42).join('"\n    + @"')})$";`,
);
const globalsFor = helperLibrary(SYNTAX, [
  [...CONSTANTS, 'int pid = 0, workedIn = 0;', 'Dictionary<Delegate, Func<bool>> blocks = [];'].join('\n\n'),
]);
const TYPES: Record<string, string> = {
  window: 'wnd',
  element: 'elm',
  part: 'elm',
  picture: 'uiimage',
  flag: 'bool',
};
const CHOOSERS: Record<string, string> = { combo: 'Choose', list: 'ChooseLine', other: 'ChooseAny' };

const text = textWith(({ name }) => name);
const exeName = (name: ProgramName): Code =>
  typeof name === 'string' ? quote(name) : `FileName(${text(name)})`;
const braced = (head: string, body: string[]): string[] => [`${head} {`, ...indent(body), '}'];
const setting = (variable: string | undefined, isDeclared: boolean): string =>
  variable ? `${isDeclared ? '' : 'var '}${variable} = ` : '';
const isWindow = ({ query }: Control): boolean => query.reach === 'window';
const until = (control: Control, test: Code): string => `${usable(control)}.WaitFor(5, o => ${test});`;

/** Looks once in the window `w`. */
function search(query: Query): Code {
  const { reach, kind, classes, name, text: test, inside, picture = '', index } = query;
  const isGroup = inside?.kind === 'button' && inside.reach === 'window';
  if (query.beside !== undefined || inside?.reach === 'picture' || (reach !== 'window' && isGroup))
    throw new Unsupported('LibreAutomate has no counterpart for this Beside or Inside.');
  const scope = inside && !isGroup ? search(inside) : 'w';
  if (reach === 'picture') return call('Picture', scope, quote(picture), index?.toString());
  if (reach !== 'window')
    return elementIn(inside && inside.reach !== 'window' ? `${scope}?` : scope, query, text);
  if (inside && inside.reach !== 'window')
    throw new Unsupported('LibreAutomate finds no window inside an element.');
  // The library compares a caption as it is shown, and does not read the text of a box.
  const isShown =
    test && /button|label/.test(kind) && test.mode !== 'Regex' && !/&/.test(literalOf(test.text) ?? '&');
  const tests = also(
    test && !isShown && `HasText(o, ${text(wildex(test))})`,
    name !== undefined && call('HasName', 'o', quote(name)),
    name !== undefined && !classes && '!IsLabel(o)',
    isGroup && `InGroup(o, ${search(inside)})`,
  );
  return call(
    `${scope}.Child`,
    isShown && text(wildex(test)),
    named('cn', classes?.constant ?? classWildex(query)),
    ...idAndSkip(query),
    tests,
  );
}

function windowTest({ title, having, program }: WindowTest): (Code | false | undefined)[] {
  const test = having ? `also: w => IsReady(w) && ${search(having)} != default` : 'also: IsReady';
  return [text(wildex(title)), program && !having && 'of: WOwner.Process(pid)', test];
}

function usable({ query, code }: Control, needsWindow = false): Code {
  if (query.reach === 'picture') throw new Unsupported('A picture has no text and no state.');
  if (needsWindow && query.reach !== 'window')
    throw new Unsupported('LibreAutomate does this only in a window.');
  return code;
}

function element(control: Control): Code {
  if (isWindow(control)) throw new Unsupported('LibreAutomate does this only for an element or a part.');
  return usable(control);
}

function checkable(control: Control): Code {
  if (control.query.part === 'ControlTool')
    throw new Unsupported('LibreAutomate cannot tell whether a toolbar button has a state.');
  return usable(control);
}

function spot({ control, x, y, fromWindow }: Place): Code {
  return call(
    'Spot',
    control?.code ?? 'Ready()',
    x !== null && `x: ${x}`,
    y !== null && `y: ${y}`,
    fromWindow && 'fromWindow: true',
  );
}

function held(keys: Modifier[], action: Code): string {
  const down = keys.map((key) => `${keyString({ modifiers: [], key })}+`).join('');
  return down ? `keys.send("${down}", new Action(() => ${action}));` : `${action};`;
}

const steps: Writer['steps'] = {
  start({ exe, args, folder, unlessRunning, successor, timeout, launched }) {
    const run = call('run.it', text(exe), args && text(args), named('dirEtc', folder && text(folder)));
    const tracked = successor
      ? `Follow(${exeName(successor)}, ${seconds(timeout)}, () => ${run});`
      : `Track(${run}.ProcessId);`;
    const started = launched ? `{ ${tracked} ${launched} = true; }` : tracked;
    if (!unlessRunning) return started;
    return [
      `if (process.exists(${exeName(unlessRunning)}, ofThisSession: true)) Attach(${exeName(unlessRunning)});`,
      `else ${started}`,
    ];
  },
  attach: ({ program, timeout }) =>
    `${call('Attach', exeName(program), timeout !== 10_000 && seconds(timeout))};`,
  browse: ({ url }) => `run.it(${text(url)});`,
  raise: ({ timeout }) =>
    `Await("The program did not come to the front.", Raised, ${seconds(Math.max(timeout, 1000))});`,
  window(step) {
    const found = step.serves
      ? `wait.until(${seconds(step.timeout)}, () => { Serve(); return ${call('wnd.find', ...windowTest(step))}; })`
      : call('wnd.find', seconds(step.timeout), ...windowTest(step));
    const activated = `${setting(step.variable, step.isDeclared)}${found}.Activate();`;
    return step.program ? activated : [activated, 'if (pid == 0) Track(wnd.active.ProcessId);'];
  },
  closed: ({ variable, timeout }) => `${variable}.WaitForClosed(${seconds(timeout)});`,
  select({ control, variable, isDeclared }) {
    const isPressed = isWindow(control) && control.query.kind === 'button' && !control.query.isOnlyRead;
    return `${setting(variable, isDeclared)}${isPressed ? `AsDefault(${control.code})` : control.code};`;
  },
  type: (step) => `TypeText(${text(step.text)});`,
  press: ({ chords }) => `${call('Press', ...chords.map((chord) => quote(keyString(chord))))};`,
  setText: ({ control, text: value }) =>
    `${isWindow(control) ? 'SetText' : 'SetValue'}(${usable(control)}, ${text(value)});`,
  click({ place, button, count, holding }) {
    const isPlain = button === 'left' && count === 1 && holding.length === 0 && (place.x ?? place.y) === null;
    if (isPlain && place.control?.query.kind === 'button' && isWindow(place.control))
      return `mouse.postClick(${place.control.code});`;
    return held(
      holding,
      `mouse.clickEx(MButton.${count === 2 ? 'DoubleClick' : capitalize(button)}, ${spot(place)})`,
    );
  },
  drag: ({ from, to, holding }) => held(holding, `Drag(${spot(from)}, ${spot(to)})`),
  scroll: ({ place, notches }) => `Scroll(${spot(place)}, ${notches});`,
  choose({ control, item }) {
    if (!isWindow(control) && control.query.kind === 'combo')
      return `ChooseInElement(${control.code}, ${text(item)});`;
    return `${(isWindow(control) && CHOOSERS[control.query.kind]) || 'ChooseItem'}(${usable(control)}${isWindow(control) && CHOOSERS[control.query.kind] ? '' : '.Elm'}, ${text(item)});`;
  },
  setChecked: ({ control, checked }) => `SetChecked(${checkable(control)}, ${checked});`,
  expectChecked: ({ control, checked }) =>
    until({ ...control, code: checkable(control) }, `IsChecked(o) == ${checked}`),
  setExpanded: ({ control, expanded }) => `${element(control)}.Expand(${expanded}, waitS: 5);`,
  setValue: ({ control, value }) =>
    /IPAddress/i.test(control.query.className ?? '')
      ? `SetAddress(${control.code}, ${text(value)});`
      : `SetValue(${element(control)}, ${text(value)});`,
  expectValue: ({ control, value }) => `${element(control)}.WaitFor(5, o => o.Value == ${text(value)});`,
  expect({ control, text: test }) {
    const [pattern, kind = ''] = [text(wildex(test)), control?.query.kind];
    if (!control) return `Await("The title is another.", () => new wildex(${pattern}).Match(Front().Name));`;
    const isField = /edit|combo/.test(kind);
    const chosen = /list|tree|tab/.test(kind) && 'o.Elm[prop: "state=SELECTED"].Find()?.Name';
    const ofWindow =
      kind === 'list' ? 'LineAt(o, 0x189, (int)o.Send(0x188))' : chosen || (isField && 'o.ControlText');
    const shown = isWindow(control) ? ofWindow : chosen || (isField ? 'o.Value' : 'o.Name');
    return until(control, shown ? `new wildex(${pattern}).Match(${shown})` : `HasText(o, ${pattern})`);
  },
  menu: ({ path }) => `${call('ChooseMenu', 'Ready()', ...path.map(text))};`,
  popup({ path }) {
    const names = path.filter((each) => typeof each !== 'number');
    if (names.length < path.length) throw new Unsupported('LibreAutomate chooses in a menu only by text.');
    return `${call('ChooseMenu', 'default', ...names.map(text))};`;
  },
  pause: ({ milliseconds }) => `wait.ms(${milliseconds});`,
  log: (step) => `${step.isError ? 'PrintError' : 'print.it'}(${text(step.text)});`,
  alert({ text: message, caption, isError }) {
    const whole = text([...(caption ? [...caption, ': '] : []), ...message]);
    return [`osdText.showText(${whole});`, `${isError ? 'PrintError' : 'print.it'}(${whole});`];
  },
  fail: (step) => `throw new Exception(${text(step.text)});`,
  assign: ({ input: { name }, value }) => `${name} = ${text(value)};`,
  watch: ({ name, everyTime, timeout, isTolerant, body, ...test }) => [
    `${call('Watch', name, call('new', ...windowTest({ ...test, program: undefined })), everyTime && 'everyTime: true', named('seconds', timeout !== undefined && seconds(timeout)), isTolerant && timeout !== undefined && 'mayBeLate: true')};`,
    ...braced(`void ${name}(wnd win)`, body),
  ],
  serve: ({ milliseconds }) => `Serve(${milliseconds || ''});`,
  end: ({ isLast, hasTarget, waitsForBlocks, needsBlock }) => [
    ...(waitsForBlocks ? ['while (Serve() && !HasExited()) { }', 'Serve();'] : []),
    ...(needsBlock ? ['RequireBlock();'] : []),
    ...(hasTarget ? ['Finish();'] : isLast ? [] : ['Environment.Exit(0);']),
  ],
  attempt: ({ body }) => ['try {', ...indent(body), '} catch (Exception problem) { Report(problem); }'],
  declare: ({ variable, holds }) =>
    `${TYPES[typeof holds === 'string' ? holds : holds.reach]} ${variable} = default;`,
  when: ({ variable, holds, body, otherwise }) =>
    otherwise
      ? [`if (${variable} == default) ${otherwise.join('')}`, ...body]
      : braced(`if (${variable}${holds === 'flag' ? '' : ' != default'})`, body),
};

function whole({ notes, inputs, hidden, steps: lines }: Whole): string {
  const start = [
    'script.setup(exception: 0);',
    'AppDomain.CurrentDomain.UnhandledException += (_, e) => Quit((Exception)e.ExceptionObject);',
    ...inputs.map(({ name, variable, isSecret, isPath, isRead }) => {
      const read = isRead ? call('Setting', quote(variable), isSecret && 'DEdit.Password') : '""';
      return `string ${name} = ${isPath ? `Environment.ExpandEnvironmentVariables(${read})` : read};`;
    }),
    ...(hidden.length > 0
      ? [
          `foreach (string secret in new[] { ${hidden.map(quote).join(', ')} })`,
          '    Environment.SetEnvironmentVariable(secret, null); // no program started here inherits it',
        ]
      : []),
  ];
  const main = [...start, ...lines].join('\n');
  const helpers = helpersFor(main);
  const use =
    '// For LibreAutomate. Import this file into the editor, or paste it into a new script, and press Run.';
  return sections(
    [use, ...notes, globalsFor(`${main}\n${helpers}`), ...start].filter(Boolean),
    lines,
    `// ---- Helpers ----\n${helpers}`,
  );
}

export const fileWriter: WriterMaker = (warn) => ({
  regex: 'pcre',
  commentMark: '//',
  variable: (name) => name,
  find(query) {
    const { reach, picture, inside, isOnlyRead } = query;
    if (picture !== undefined)
      warn(
        'LibreAutomate finds a picture only at its own size and colours.',
        `Keep ${picture} beside the export.`,
      );
    const finder = reach === 'window' ? 'Find' : reach === 'picture' ? 'Look' : 'FindElm';
    const found = call(finder, `w => ${search(query)}`, isOnlyRead && finder !== 'Look' && 'toRead: true');
    return reach === 'window' && inside && inside.kind !== 'button' ? `OnTop(${found})` : found;
  },
  steps,
  whole,
});
