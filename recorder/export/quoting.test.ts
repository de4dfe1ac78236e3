// Hostile text goes into a string and a comment of a script, and is read back from each export by another's parser.
// AutoHotkey has no parser but itself: see e2e/export/quoting.spec.ts.
import autoit from 'autoit3-pegjs';
import { describe, expect, it } from 'vitest';
import type { Node } from 'web-tree-sitter';
import { parse } from '../language/parser';
import { hostileScript, hostileTexts } from './testing/hostile';
import { exported } from './testing/scripts';
import { asNamespace, compileCSharp, output, python, temporaryFile, treeSitter } from './testing/tools';

const TEXTS = hostileTexts(300);
const SCRIPT = hostileScript(TEXTS);

describe('any text stays text', () => {
  it('Python', async () => {
    const read = `print(json.dumps([step.value.args[0].value for node in ast.parse(data).body if getattr(node, "name", "") == "steps" for step in node.body]))`;
    expect(await python(read, exported(SCRIPT, 'pywinauto'))).toEqual(TEXTS);
  });

  it('C#', async () => {
    const printer = `static class Steps {
      public static int RunSteps(Action main) { main(); return 0; }
      public static void LogInfo(string text) { Console.WriteLine(string.Join(",", text.Select(unit => (int)unit))); } }`;
    const source = `${asNamespace(exported(SCRIPT, 'libreautomate'), 'n', printer)}
      namespace Au.Types { class FakeWindows { } } static class FakeWindows { static int Main() { return n.Program.Run(); } }`;
    const lines = await output('mono', [await compileCSharp([temporaryFile('cs', source)])]);
    expect(
      lines
        .trim()
        .split('\n')
        .map((line) => String.fromCharCode(...line.split(',').map(Number))),
    ).toEqual(TEXTS);
  });

  it('PowerShell', async () => {
    const root = (await treeSitter('powershell'))(exported(SCRIPT, 'powershell'));
    // PowerShell takes any two of the five single quotes for the second, and a lone one for the string's end.
    const valueOf = (node: Node) => {
      if (node.type !== 'verbatim_string_characters') return String.fromCharCode(Number(node.text));
      const inside = node.text.slice(1, -1);
      expect(inside.replace(/['‘-‛]{2}/g, '')).not.toMatch(/['‘-‛]/);
      return inside.replace(/['‘-‛](['‘-‛])/g, '$1');
    };
    const commands = root.descendantsOfType('script_block_expression')[0].descendantsOfType('command');
    const read = commands.map((command) =>
      command
        .descendantsOfType(['verbatim_string_characters', 'hexadecimal_integer_literal'])
        .map(valueOf)
        .join(''),
    );
    expect(root.hasError).toBe(false);
    expect(read).toEqual(TEXTS);
  });

  it('AutoIt', () => {
    type Expression = {
      type: string;
      value: string;
      left: Expression;
      right: Expression;
      arguments: Expression[];
      expression: Expression;
    };
    const valueOf = (node: Expression): string => {
      if (node.type === 'BinaryExpression') return valueOf(node.left) + valueOf(node.right);
      if (node.type === 'CallExpression') return String.fromCharCode(Number(node.arguments[0].value));
      return node.type === 'Macro' ? '\t' : node.value;
    };
    const text = exported(SCRIPT, 'autoit');
    const { body } = autoit.parse(text.slice(text.indexOf('Func Steps'), text.indexOf('; ---- Helpers')))
      .body[0] as unknown as { body: Expression[] };
    const steps = body.filter(({ type }) => type === 'ExpressionStatement');
    expect(steps.map(({ expression }) => valueOf(expression.arguments[0]))).toEqual(TEXTS);
    expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThan(4096);
  });

  it('My1Login and JSON', () => {
    for (const { statements } of [
      parse(exported(SCRIPT, 'my1login')).script,
      JSON.parse(exported(SCRIPT, 'json')),
    ]) {
      const logged = statements.filter(({ kind }: { kind: string }) => kind === 'LogInfo');
      expect(logged.map(({ text }: { text: { value: string }[] }) => text[0].value)).toEqual(TEXTS);
    }
  });
});
