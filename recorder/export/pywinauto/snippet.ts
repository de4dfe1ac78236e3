// A few lines for pywinauto, in its own calls alone.
import { Unsupported } from '../generator';
import type { Code, Query, TextTest, Value } from '../plan/steps';
import type { WriterMaker } from '../plan/writer';
import { seconds } from '../program/text';
import { call, hexId, importsFor, keyString, quote, text as textOf } from './syntax';

const text = (value: Value): Code => textOf(value, ({ variable }) => `os.environ["${variable}"]`);
const titleRe = ({ regex }: TextTest): Code => `title_re=${text(['(?i).*?(?:', ...regex, ')'])}`;
const unless = (isHard: unknown, code: Code): Code => {
  if (isHard) throw new Unsupported('This needs a helper.', 'Export the whole script.');
  return code;
};

export const snippetWriter: WriterMaker = (warn) => {
  function find({ reach, seen, id, name, inside, index = 1, automationId, classes, ...query }: Query): Code {
    if (query.text || name)
      warn('pywinauto compares texts as they are stored.', 'Add the & of an access key.');
    const isField =
      name !== undefined && reach === 'window' && !['button', 'label', 'other'].includes(query.kind);
    const family = classes?.constant ? `.*${classes.regex.split('|')[0]}` : `${classes?.regex}$`;
    const isSteady = seen && !/^(?:WindowsForms|Afx)/.test(seen.className);
    const parent = inside
      ? find(inside)
      : reach === 'window'
        ? 'dlg'
        : 'Desktop("uia").window(handle=dlg.handle)';
    const isHard =
      query.part ??
      query.picture ??
      query.beside ??
      (inside?.kind === 'button' || (reach === 'element' && !(automationId ?? name ?? query.text)));
    return unless(
      isHard,
      call(
        `${parent}.child_window`,
        reach === 'window' &&
          (isSteady
            ? `class_name=${quote(seen.className)}`
            : classes && `class_name_re=${quote(`(?i)${family}`)}`),
        id !== undefined && `control_id=${hexId(id)}`,
        automationId !== undefined && `auto_id=${quote(automationId)}`,
        name !== undefined && `${isField ? 'best_match' : 'title'}=${quote(name)}`,
        query.text && titleRe(query.text),
        id === undefined && `found_index=${index - 1}`,
      ),
    );
  }
  return {
    regex: 'python',
    commentMark: '#',
    variable: (name) => name,
    find,
    whole: ({ steps }) => [...importsFor(steps.join('\n')), ...steps].map((line) => `${line}\n`).join(''),
    // prettier-ignore
    steps: {
      start: ({ exe, args = [], folder }) =>
        call('app = Application().start', text(['"', ...exe, '" ', ...args]), folder && `work_dir=${text(folder)}`),
      attach: ({ program }) => `app = Application().connect(path=${text([program].flat())})`,
      browse: ({ url }) => `webbrowser.open(${text(url)})`,
      raise: ({ program }) => [`dlg = ${program ? 'app.top_window()' : 'Desktop().window(active_only=True)'}`, 'dlg.set_focus()'],
      window: ({ title, having, program, timeout, variable }) => [
        `dlg = ${variable ? `${variable} = ` : ''}${program ? 'app' : 'Desktop()'}.window(${titleRe(title)})`,
        `${having ? `${find(having)}.wait("visible", ${seconds(timeout)}), ` : ''}dlg.wait("ready", ${seconds(timeout)}).set_focus()`,
      ],
      closed: ({ variable, timeout }) => `${variable}.wait_not("visible", ${seconds(timeout)})`,
      select: ({ control: { code, query }, variable }) =>
        `${variable ? `(${variable} := ${code})` : code}.set_${query.reach === 'window' ? 'keyboard_' : ''}focus()`,
      type: (step) => `dlg.type_keys(re.sub("(.)", r"{\\1}", ${text(step.text)}))`,
      press: ({ chords }) => `dlg.type_keys(${quote(chords.map(keyString).join(''))})`,
      setText: ({ control: { code, query }, text: value }) =>
        `${code}${query.kind === 'combo' ? '.child_window(class_name="Edit")' : ''}.set_edit_text(${text(value)})`,
      click: ({ place: { control, x, y, fromWindow }, button, count, holding }) =>
        unless(fromWindow || holding.length > 0, call(`${control?.code ?? 'dlg'}.click_input`,
          button !== 'left' && `"${button}"`, (x ?? y) !== null && `coords=(${x ?? 'None'}, ${y ?? 'None'})`, count > 1 && 'double=True')),
      choose: ({ control: { code, query }, item }) => unless(!/^(combo|list)$/.test(query.kind), `${code}.select(${text(item)})`),
      setChecked: ({ control: { code, query }, checked }) => unless(query.reach !== 'window', `${code}.${checked ? '' : 'un'}check_by_click()`),
      expect: ({ control, text: { regex } }) => `assert re.search(${text(regex)}, ${control?.code ?? 'dlg'}.window_text(), re.I)`,
      menu: ({ path }) => `dlg.menu_select(${text(path.flatMap((name) => ['->', ...name]).slice(1))})`,
      pause: ({ milliseconds }) => `time.sleep(${milliseconds / 1000})`,
      log: (step) => `print(${text(step.text)})`,
      fail: (step) => `raise RuntimeError(${text(step.text)})`,
      assign: ({ input, value }) => `os.environ["${input.variable}"] = ${text(value)}`,
      end: () => 'sys.exit()',
    },
  };
};
