// The class `Steps`, which PowerShell and LibreAutomate share. Its flow and matching are the same for both;
// each brings its own way to reach windows, keys and the mouse. It is C# 5, which is all that PowerShell 5.1 compiles.
import { defineConstants } from '../program/constants';
import { helperLibrary, type HelperLibrary } from '../program/helpers';
import { indent, quoteWithBackslashes } from '../program/text';
import attributes from './helpers/Attributes.cs?raw';
import controls from './helpers/Controls.cs?raw';
import flow from './helpers/Flow.cs?raw';
import input from './helpers/Input.cs?raw';
import items from './helpers/Items.cs?raw';
import menus from './helpers/Menus.cs?raw';
import programs from './helpers/Programs.cs?raw';
import windows from './helpers/Windows.cs?raw';

/** Each file holds one part of the class. */
function membersOf(file: string): string {
  return file.slice(file.search(/^\{/m) + 1, file.lastIndexOf('}')).replace(/^ {4}/gm, '');
}

/** Returns what gives the class with the members that some code needs. */
export function stepsClass(desktopFiles: string[]): HelperLibrary {
  const membersFor = helperLibrary(
    {
      noise: /@"(?:""|[^"])*"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\/\/.*/g,
      definition:
        /^(?:public|static|const|sealed|struct|delegate) [^(=;\n]*?\b(\w+)(?: : \w+)? ?(?:[(=;]|$)/gm,
      separator: '\n\n',
    },
    [
      defineConstants((name, value) =>
        typeof value === 'string'
          ? `public const string ${name} = ${quoteWithBackslashes(value)};`
          : `const int ${name} = ${value};`,
      ),
      ...[flow, programs, windows, controls, input, items, menus, attributes, ...desktopFiles].map(membersOf),
    ],
  );
  return (code) =>
    ['public static class Steps', '{', ...indent(membersFor(code).split('\n')), '}'].join('\n');
}
