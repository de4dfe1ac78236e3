// A few lines for LibreAutomate, in its library's calls alone.
import { Unsupported } from '../generator';
import type { Code, ProgramName, Query, TextTest } from '../plan/steps';
import type { WriterMaker } from '../plan/writer';
import { capitalize, quoteWithBackslashes as quote, seconds } from '../program/text';
import { also, call, classWildex, elementIn, idAndSkip, keyString, named, textWith, wildex } from './syntax';

const text = textWith(({ variable }) => `Environment.GetEnvironmentVariable("${variable}")`);

function activated(title: TextTest | undefined, program: ProgramName | undefined, timeout: number): Code {
  const owner = typeof program === 'string' && `of: ${quote(program)}`;
  return `w = ${call('wnd.find', seconds(timeout), title ? text(wildex(title)) : '"?*"', owner)}.Activate();`;
}

export const snippetWriter: WriterMaker = (warn) => {
  function find(query: Query): Code {
    const { reach, kind, classes, seen, name, text: test, inside, index, picture } = query;
    if (
      query.beside !== undefined ||
      (inside && (inside.kind === 'button' || inside.reach !== 'window')) ||
      (picture && index)
    )
      throw new Unsupported('This selector needs a helper.', 'Export the whole script.');
    const scope = inside ? find(inside) : 'w';
    if (picture !== undefined) return `uiimage.find(5, ${scope}, ${quote(picture)}, diff: 8)`;
    if (reach !== 'window') return `wait.until(5, () => ${elementIn(scope, query, text)})`;
    const own =
      seen && index === undefined && seen.className.replace(/^(WindowsForms)\d+(\.\w+\.).*/, '$1*$2*');
    const family = classes?.constant && `*${classes.regex.split('|')[0]}*`;
    if (!own && family && query.id === undefined)
      warn(`Only classes that match "${family}" are searched.`, 'Export the whole script if it has another.');
    const caption = test && text([...(/edit|combo/.test(kind) ? ['***text '] : []), ...wildex(test)]);
    const isNamed =
      name !== undefined &&
      `${quote(name.replace(/:$/, ''))}.Eq(true, o.NameWinforms, o.NameElm?.TrimEnd(':')) > 0`;
    return call(
      `${scope}.Child`,
      '5',
      caption,
      named('cn', own || family ? quote(own || `${family}`) : classWildex(query)),
      ...idAndSkip(query),
      also(isNamed),
    );
  }
  const asElement = (code: Code, { reach }: Query): Code => {
    if (reach === 'picture') throw new Unsupported('A picture has no text and no state.');
    return reach === 'window' ? `elm.fromWindow(${code}, EObjid.CLIENT)` : code;
  };
  return {
    regex: 'pcre',
    commentMark: '//',
    variable: (name) => name,
    find,
    whole({ steps }) {
      const first = steps.findIndex((line) => /^w = |[ (]w[.,)]|^w\./.test(line) && !line.startsWith('//'));
      const declared = (line: string): string =>
        line.startsWith('w = ') ? `var ${line}` : `var w = wnd.active;\n${line}`;
      return steps.map((line, at) => `${at === first ? declared(line) : line}\n`).join('');
    },
    steps: {
      start: ({ exe, args, folder, unlessRunning }) =>
        (typeof unlessRunning === 'string' ? `if (!process.exists(${quote(unlessRunning)})) ` : '') +
        `${call('run.it', text(exe), args && text(args), named('dirEtc', folder && text(folder)))};`,
      attach: () => [],
      browse: ({ url }) => `run.it(${text(url)});`,
      raise: ({ program, timeout }) => activated(undefined, program, timeout),
      window({ title, having, program, timeout, variable }) {
        if (having)
          warn(
            'The window is found by its title alone.',
            'Export the whole script to wait for its control too.',
          );
        return [activated(title, program, timeout), ...(variable ? [`var ${variable} = w;`] : [])];
      },
      closed: ({ variable, timeout }) => `${variable}.WaitForClosed(${seconds(timeout)});`,
      select: ({ control: { code, query }, variable }) => [
        ...(variable ? [`var ${variable} = ${code};`] : []),
        ...(query.reach !== 'picture' ? [`${variable ?? code}.Focus();`] : variable ? [] : [`${code};`]),
      ],
      type: (step) => `keys.sendt(${text(step.text)});`,
      press: ({ chords }) => `keys.send(${quote(chords.map(keyString).join(' '))});`,
      setText: ({ control: { code, query }, text: value }) =>
        query.reach === 'window'
          ? `${code}.SetText(${text(value)});`
          : `${asElement(code, query)}.Value = ${text(value)};`,
      click({ place: { control, x, y, fromWindow }, button, count, holding }) {
        if (!control || fromWindow || holding.length > 0)
          throw new Unsupported('This click needs a helper.', 'Export the whole script.');
        const how = `MButton.${count === 2 ? 'DoubleClick' : capitalize(button)}`;
        const isOuter = control.query.reach === 'window' && (x ?? y) !== null;
        return `${call('mouse.clickEx', how, control.code, x !== null && `x: ${x}`, y !== null && `y: ${y}`, isOuter && 'nonClient: true')};`;
      },
      choose: ({ control: { code, query }, item }) =>
        query.kind === 'combo'
          ? `${asElement(code, query)}.ComboSelect(${text(['**tc ', ...item])});`
          : `${code}.Elm[null, ${text(['**tc ', ...item])}].Find(5).MouseClick(scroll: 100);`,
      setChecked: ({ control: { code, query }, checked }) =>
        `${asElement(code, query)}.Check(${checked}${query.part === 'ControlItem' ? ', "Space"' : ''});`,
      expect: ({ control, text: test }) =>
        `${control?.code ?? 'w'}.WaitFor(5, o => new wildex(${text(wildex(test))}).Match(o.Name));`,
      pause: ({ milliseconds }) => `wait.ms(${milliseconds});`,
      log: (step) => `print.it(${text(step.text)});`,
      alert: (step) => `osdText.showText(${text(step.text)});`,
      fail: (step) => `throw new Exception(${text(step.text)});`,
      assign: ({ input, value }) =>
        `Environment.SetEnvironmentVariable("${input.variable}", ${text(value)});`,
      end: () => 'return;',
    },
  };
};
