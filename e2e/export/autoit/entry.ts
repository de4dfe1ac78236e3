// Runs an exported script in Windows Node, for machines that have AutoIt's function library but not its interpreter.
import { readFileSync, writeSync } from 'node:fs';
import { INCLUDES, WINDOWS_FUNCTIONS } from './includes';
import { run } from './interpreter';
import { AUTOITX_FUNCTIONS, DLL_FUNCTIONS } from './native';
import { DEFAULT, failed, num, str, type Func, type Variant } from './values';

function regex(pattern: Variant, flags = '') {
  const source = str(pattern).replace(/\\x\{(\w{4})\}|\\z|\\./g, (all, code) =>
    code ? `\\u${code}` : all === '\\z' ? '$' : all,
  );
  return new RegExp(source.replace(/^\(\?i\)/, ''), flags + (source.startsWith('(?i)') ? 'i' : ''));
}

/** Latin-1 stands for the system's code page. */
const writer = (stream: number) => (text: Variant) => writeSync(stream, Buffer.from(str(text), 'latin1'));
const folded = (text: Variant, isExact: Variant) =>
  num(isExact) === 1 ? str(text) : str(text).toLowerCase();

const PLAIN_FUNCTIONS: Record<string, Func> = {
  StringRegExp: (text, pattern) => +regex(pattern).test(str(text)),
  StringRegExpReplace: (text, pattern, to) =>
    str(text).replace(regex(pattern, 'g'), (...groups) =>
      str(to).replace(/\\\\|\$(\d)/g, (_, at) => (at ? (groups[at] ?? '') : '\\')),
    ),
  StringReplace: (text, from, to) => str(text).replaceAll(str(from), str(to)),
  StringInStr: (text, part, isExact = 0) => folded(text, isExact).indexOf(folded(part, isExact)) + 1,
  StringLen: (text) => str(text).length,
  // Only into characters, and without the count.
  StringSplit: (text) => str(text).split(''),
  StringTrimLeft: (text, count) => str(text).slice(num(count)),
  StringToBinary: (text) => Buffer.from(str(text)),
  BinaryToString: (bytes) => (bytes as Buffer).toString('latin1'),
  ChrW: (code) => String.fromCharCode(num(code)),
  AscW: (text) => str(text).charCodeAt(0),
  Hex: (value) => (num(value) >>> 0).toString(16).toUpperCase().padStart(8, '0'),
  Number: num,
  Abs: (value) => Math.abs(num(value)),
  Int: (value) => Math.trunc(num(value)),
  Mod: (a, b) => num(a) % num(b),
  BitAND: (...values) => values.map(num).reduce((a, b) => a & b),
  UBound: (array) => (Array.isArray(array) ? array.length : failed()),
  IsArray: (value) => +Array.isArray(value),
  IsInt: (value) => +Number.isInteger(value),
  IsString: (value) => +(typeof value === 'string'),
  IsFunc: (value) => +(typeof value === 'function'),
  IsKeyword: (value) => +(value === DEFAULT),
  Call: (callee, ...args) => (callee as Func)(...args),
  FuncName: (callee) => (callee as Func).name.toUpperCase(),
  TimerInit: () => performance.now(),
  TimerDiff: (start) => performance.now() - num(start),
  EnvGet: (name) => process.env[str(name)] ?? '',
  EnvSet: (name, value) =>
    +(value === undefined ? delete process.env[str(name)] : !!(process.env[str(name)] = str(value))),
  ConsoleWrite: writer(1),
  ConsoleWriteError: writer(2),
  // Nobody is there to see or to answer.
  InputBox: () => failed(''),
  TrayTip() {},
};

const OWN = { ...PLAIN_FUNCTIONS, ...DLL_FUNCTIONS, ...WINDOWS_FUNCTIONS, ...AUTOITX_FUNCTIONS };
try {
  const source = readFileSync(process.argv[2], 'utf8').replace(/^\ufeff/, '');
  run(source, (includes) => Object.assign({}, OWN, ...includes.map((file) => INCLUDES[file])));
} catch (error) {
  // Neither its words nor its exit code may pass for a script's own failure.
  writeSync(2, `The test host stopped: ${(error as Error).stack}\n`);
  process.exit(70);
}
