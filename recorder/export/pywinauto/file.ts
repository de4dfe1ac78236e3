// A whole script for Python with pywinauto.
import type { Chord, Modifier } from '../../../native-bridge/desktop/keys';
import { Unsupported } from '../generator';
import { CLASS_CONSTANTS } from '../plan/queries';
import type { Code, Control, Place, ProgramName, Query, WindowTest } from '../plan/steps';
import type { Whole, Writer } from '../plan/writer';
import { helperLibrary } from '../program/helpers';
import { indent, seconds, sections, snakeCase, wrapAlternatives } from '../program/text';
import controls from './helpers/controls.py?raw';
import items from './helpers/items.py?raw';
import program from './helpers/program.py?raw';
import { find, reachOf, selector } from './selectors';
import { call, importsFor, keyString, NOISE, quote, text } from './syntax';

const CONSTANTS = CLASS_CONSTANTS.map(
  ([name, regex]) => `${name} = ${wrapAlternatives(regex, name.length + 6).map(quote).join(' \\\n    ')}`,
);
const SYNTAX = { noise: NOISE, definition: /^(?:def (\w+)|(\w+) =)/gm, separator: '\n' };
const helpersFor = helperLibrary(SYNTAX, [...CONSTANTS, program, controls, items]);

const exe = (name: ProgramName): Code => text(typeof name === 'string' ? [name] : name);
const wait = (timeout: number): Code | false => timeout !== 10_000 && seconds(timeout);
const set = (variable: string | undefined, code: Code): Code => (variable ? `${variable} = ${code}` : code);
const having = (test: WindowTest): Code | undefined =>
  test.having && `having=lambda win: ${call('search', 'win', ...selector(test.having))}`;
const suite = (head: string, body: string[]): string[] => [
  `${head}:`,
  ...indent(body.some((line) => /^\s*[^#\s]/.test(line)) ? body : [...body, 'pass']),
];
const print = (said: Code, isError: boolean): Code => call('print', said, isError && 'file=sys.stderr');

function by(
  { query }: Control,
  window: Code | false,
  element: Code | false,
  part: Code | false = false,
): Code {
  const way = { window, element, part, picture: false as const }[reachOf(query)];
  if (way === false)
    throw new Unsupported(`pywinauto cannot do this with such a ${query.part ?? 'control'}.`);
  return way;
}

function place({ control, x, y, fromWindow }: Place): Code {
  const target = control ? by(control, control.code, control.code) : 'ready()';
  return (x ?? y) === null
    ? target
    : `${target}, ${x ?? 'None'}, ${y ?? 'None'}${fromWindow ? ', ready()' : ''}`;
}

function click(at: Place, ...how: (Code | false)[]): Code {
  const isOnPart = at.control && reachOf(at.control.query) === 'part' && (at.x ?? at.y) === null;
  return isOnPart ? call('click_part', at.control?.code, ...how) : call('click', place(at), ...how);
}

function pressed(holding: Modifier[]): Code | false {
  if (holding.includes('WIN')) throw new Unsupported('pywinauto cannot hold WIN for the mouse.');
  return holding.length > 0 && `pressed="${holding.join(' ').toLowerCase().replace('ctrl', 'control')}"`;
}

function chord({ modifiers, key }: Chord): Code {
  if (!/^[^a-z\d ]$/i.test(key)) return quote(keyString({ modifiers, key }));
  const [before = '', after] = keyString({ modifiers, key: 'x' }).split('x');
  return [quote(before), `symbol(${quote(key)})`, after && quote(after)].filter(Boolean).join(' + ');
}

const hasItems = ({ kind }: Query): boolean => ['list', 'listview', 'tree', 'tab'].includes(kind);

const steps: Writer['steps'] = {
  start({ args, folder, unlessRunning, successor, timeout, launched, ...step }) {
    const more = [args && `lpParameters=${text(args)}`, folder && `lpDirectory=${text(folder)}`];
    const run = [call('start', text(step.exe), ...more), ...(launched ? [`${launched} = True`] : [])];
    const name = exe(unlessRunning ?? successor ?? '');
    if (unlessRunning)
      return [...suite(`if not instances(${name})`, run), call('attach', name, successor && wait(timeout))];
    return successor
      ? [`earlier = instances(${name})`, ...run, `attach_new(${name}, earlier, ${seconds(timeout)})`]
      : run;
  },
  attach: (step) => call('attach', exe(step.program), wait(step.timeout)),
  browse: ({ url }) => `webbrowser.open(${text(url)})`,
  raise: ({ timeout }) => `front() or ${call('activate', '"."', wait(Math.max(timeout, 1000)))}`,
  window(step) {
    const given = [text(step.title.regex), wait(step.timeout), having(step)];
    return [
      ...(step.serves ? [call('serve_until', ...given)] : []),
      ...(step.program ? [] : [`app.process or ${call('adopt', ...given)}`]),
      set(step.variable, call('activate', ...given)),
    ];
  },
  closed: ({ variable, timeout }) =>
    `until(lambda: not ${variable}.is_visible(), "The window did not close.", ${seconds(timeout)})`,
  select: ({ control, variable }) => set(variable, control.code),
  type: (step) => `type_text(${text(step.text)})`,
  press: ({ chords }) => call('press', ...chords.map(chord)),
  setText({ control, text: value, hasLines }) {
    const whole = hasLines ? `re.sub(r"\\r?\\n", "\\r\\n", ${text(value)})` : text(value);
    const helper = ['edit', 'combo'].includes(control.query.kind) ? 'set_text' : 'set_any_text';
    return by(control, call(helper, control.code, whole), `${control.code}.iface_value.SetValue(${whole})`);
  },
  click({ place: at, button, count, holding }) {
    const how = [button !== 'left' && `button="${button}"`, count > 1 && 'double=True', pressed(holding)];
    const isButton = at.control?.query.kind === 'button' && at.control.query.reach === 'window';
    return isButton && !how.some(Boolean) && (at.x ?? at.y) === null
      ? `${place(at)}.click()`
      : click(at, ...how);
  },
  drag: ({ from, to, holding }) =>
    call('ready().drag_mouse_input', `src=spot(${place(from)})`, `dst=spot(${place(to)})`, pressed(holding)),
  scroll: ({ place: at, notches }) => suite(`for _ in range(${Math.abs(notches)})`, [click(at, `button="wheel", wheel_dist=${-Math.sign(notches)}`)]),
  choose({ control, item }) {
    const [{ code, query }, name] = [control, text(item)];
    if (query.kind === 'combo') return by(control, `choose(${code}, ${name})`, `${code}.select(${name})`);
    return by(control, `choose_items(${code}, ${name})`, `${code}.descendants(title=${name})[0].select()`);
  },
  chooseSeveral: ({ control, items: all }) =>
    by(control, call('choose_items', control.code, ...all.map((each) => text(each))), false),
  setChecked({ control, checked }) {
    const toggle = control.query.part === 'ControlTool' ? 'click_part' : 'tick';
    const how = by(control, '', 'element_state, click', `part_state, ${toggle}`);
    return call('set_checked', control.code, checked ? 'True' : 'False', how);
  },
  expectChecked: ({ control, checked }) =>
    call(
      'expect',
      control.code,
      checked ? '"1|True"' : '"0|False"',
      by(control, 'check_state', 'element_state', 'part_state'),
    ),
  setExpanded: ({ control, expanded }) =>
    `${by(control, false, control.code, `${control.code}.item`)}.${expanded ? 'expand' : 'collapse'}()`,
  setValue({ control, value }) {
    const { className = '' } = control.query;
    const helper = /IPAddress/i.test(className) ? 'set_address' : /Trackbar/i.test(className) && 'slide';
    const ranged = `${control.code}.iface_range_value.SetValue(float(${text(value)}))`;
    return by(control, helper && call(helper, control.code, text(value)), ranged);
  },
  expect({ control, text: { regex } }) {
    if (!control) return `expect(None, ${text(regex)}, lambda _: front().window_text())`;
    if (reachOf(control.query) === 'part')
      return `expect(None, ${text(regex)}, lambda _: ${control.code}.text)`;
    return call(
      'expect',
      control.code,
      text(regex),
      by(control, hasItems(control.query) ? 'chosen_text' : 'caption', 'element_text'),
    );
  },
  menu: ({ path }) => call('choose_menu', ...path.map((each) => text(each))),
  pause: ({ milliseconds }) => `time.sleep(${milliseconds / 1000})`,
  log: (step) => print(text(step.text), step.isError),
  alert: ({ caption, ...step }) =>
    print(text(caption ? [...caption, ': ', ...step.text] : step.text), step.isError),
  fail: (step) => `fail(${text(step.text)})`,
  assign: ({ input, value }) => set(snakeCase(input.name), text(value)),
  watch({ timeout, isTolerant, assigns, ...step }) {
    const limit =
      timeout !== undefined && `seconds=${seconds(timeout)}${isTolerant ? ', is_optional=True' : ''}`;
    const body = [...assigns.map(({ name }) => `global ${snakeCase(name)}`), ...step.body];
    const head = call(
      '@watch',
      text(step.title.regex),
      having(step),
      step.everyTime && 'every_time=True',
      limit,
    );
    return [head, ...suite(`def ${snakeCase(step.name)}(win)`, body)];
  },
  serve: ({ milliseconds }) => call('serve', milliseconds > 0 && seconds(milliseconds)),
  end: ({ isLast, hasTarget, waitsForBlocks, needsBlock }) => [
    ...(waitsForBlocks ? ['serve_to_end()'] : []),
    ...(needsBlock ? ['require_block()'] : []),
    ...(hasTarget ? ['finish()'] : isLast ? [] : ['sys.exit()']),
  ],
  attempt: ({ body }) => [...suite('try', body), ...suite('except Exception', ['report(*sys.exc_info())'])],
  declare: ({ variable }) => `${variable} = None`,
  when: ({ variable, body, otherwise }) =>
    otherwise ? [`${variable} or ${otherwise.join('')}`, ...body] : suite(`if ${variable}`, body),
};

function whole({ fileName, notes, inputs, hidden, steps: lines }: Whole): string {
  const values = inputs.map(({ name, variable, isSecret, isPath, isRead }) => {
    const read = isRead ? call('setting', quote(variable), isSecret && 'getpass.getpass') : '""';
    return set(snakeCase(name), isPath ? `win32api.ExpandEnvironmentStrings(${read})` : read);
  });
  const setUp = [
    'app, sys.excepthook = Application(), report',
    lines.some((line) => /^ *print\(/.test(line)) &&
      'sys.stdout.reconfigure(encoding="utf-8", line_buffering=True)',
    ...values,
    hidden.length > 0 &&
      `for secret in ${hidden.map(quote).join(', ')}:\n    os.environ.pop(secret, None)  # no program started here inherits it`,
  ].filter((line) => line !== false);
  const main = [...setUp, ...lines].join('\n');
  const helpers = helpersFor(main);
  // On the first lines, Python would take "coding:" for the file's encoding.
  const run = `# For Python 3.8 or later, with pywinauto 0.6.9. Run: python "${fileName.replace(/(?<=coding)[:=]/g, '_')}"`;
  return sections([run, ...notes, ...importsFor(`${helpers}\n${main}`), helpers], main);
}

export const fileWriter = (): Writer => ({
  regex: 'python',
  commentMark: '#',
  variable: (name) => name,
  find,
  steps,
  whole,
});
