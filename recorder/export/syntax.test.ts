import autoit from 'autoit3-pegjs';
import { describe, expect, it } from 'vitest';
import { COMMANDS, EVERYTHING, EXAMPLES, exported } from './testing/scripts';
import {
  addedType,
  asNamespace,
  compileCSharp,
  fixture,
  python,
  temporaryFile,
  treeSitter,
} from './testing/tools';

const WHOLE = [EVERYTHING, ...EXAMPLES, '', '// only a comment'];
// Alone, each command shows whether it brings all the helpers that it needs.
const ALL = [...WHOLE, ...COMMANDS];

describe('parsers that we did not write take every export', () => {
  it('AutoIt', () => {
    for (const script of [EVERYTHING, ''])
      expect(autoit.parse(exported(script, 'autoit')).body.length).toBeGreaterThan(9);
    expect(() => autoit.parse('If A() Then\n')).toThrow();
  });

  it('PowerShell, where every command and constant is defined', async () => {
    const parse = await treeSitter('powershell');
    expect(parse('if (A) {').hasError).toBe(true);
    for (const script of ALL) {
      const text = exported(script, 'powershell');
      // The grammar lacks two things that PowerShell has: the plus sign of a nested type, and an empty script block.
      const root = parse(text.replaceAll('[Steps+', '[Steps.').replace(/(?:-Body|\$steps =) \{$/gm, '$& 0'));
      const named = (type: string) => root.descendantsOfType(type).map((node) => node.text);
      expect(named('ERROR'), script).toEqual([]);
      expect(root.hasError, script).toBe(false);
      expect([...named('function_name'), 'Add-Type', 'powershell']).toEqual(
        expect.arrayContaining(named('command_name')),
      );
      for (const constant of named('variable').filter((name) => /^\$(?!LASTEXITCODE)[A-Z_]{2,}$/.test(name)))
        expect(text).toContain(`\n${constant} = `);
    }
  });

  it('the C# inside PowerShell, as C# 5', async () => {
    const sources = ALL.map(
      (script, index) => `namespace n${index} {\n${addedType(exported(script, 'powershell'))}\n}`,
    );
    await expect(
      compileCSharp([temporaryFile('cs', sources.join('\n'))], '-langversion:5', '-t:library'),
    ).resolves.toBeTruthy();
  });

  it('each PowerShell command gives its method every argument', () => {
    const text = exported(EVERYTHING, 'powershell');
    const count = (list: string) => (list === '' ? 0 : list.split(',').length);
    const calls = [...text.matchAll(/\[Steps\]::(\w+)\((.*)\)/g)];
    expect(calls.length).toBeGreaterThan(35);
    for (const [, name, args] of calls) {
      expect(count(new RegExp(`public static \\w+ ${name}\\((.*?)\\)`).exec(text)![1]), name).toBe(
        count(args),
      );
    }
  });

  it('LibreAutomate, compiled against the declarations of its library', async () => {
    const parse = await treeSitter('csharp');
    for (const script of WHOLE) expect(parse(exported(script, 'libreautomate')).hasError, script).toBe(false);
    const sources = ALL.map((script, index) => asNamespace(exported(script, 'libreautomate'), `n${index}`));
    const files = [fixture('FakeWindows.cs'), fixture('FakeAu.cs'), temporaryFile('cs', sources.join('\n'))];
    await expect(compileCSharp(files)).resolves.toBeTruthy();
  });

  it('Python 3.7, with no name left undefined', async () => {
    const undefinedNames = `
import builtins, symtable
def used(table):
    return {s.get_name() for s in table.get_symbols() if s.is_global()}.union(*map(used, table.get_children()))
def missing(text):
    ast.parse(text, feature_version=(3, 7))
    table = symtable.symtable(text, "export", "exec")
    defined = {s.get_name() for s in table.get_symbols() if s.is_assigned() or s.is_imported()}
    return sorted(used(table) - defined - set(dir(builtins)))
print(json.dumps([name for text in data for name in missing(text)]))`;
    const texts = ALL.map((script) => exported(script, 'pywinauto'));
    expect(await python(undefinedNames, [...texts, 'def f(): return absent'])).toEqual(['absent']);
  });
});
