// Parsers, a compiler and an interpreter that we did not write.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Language, Parser, type Node } from 'web-tree-sitter';
import { temporaryFolder } from '../../../native-bridge/testing/temporary-folder';

interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

const GRAMMARS = {
  powershell: 'tree-sitter-powershell/tree-sitter-powershell.wasm',
  csharp: 'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
};

const folder = temporaryFolder();
let filesWritten = 0;

export function temporaryFile(extension: string, text: string): string {
  const file = path.join(folder, `file${++filesWritten}.${extension}`);
  writeFileSync(file, text);
  return file;
}

function run(program: string, args: string[]): Promise<Outcome> {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', PYTHONDONTWRITEBYTECODE: '1' };
  return new Promise((resolve, reject) => {
    execFile(program, args, { env, timeout: 50_000, maxBuffer: 1e8 }, (error, stdout, stderr) => {
      if (error && typeof error.code !== 'number') reject(error);
      else resolve({ code: Number(error?.code ?? 0), stdout, stderr });
    }).stdin?.end();
  });
}

export async function output(program: string, args: string[]): Promise<string> {
  const { code, stdout, stderr } = await run(program, args);
  if (code !== 0) throw new Error(`${program} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Runs Python code that finds the input in `data`, and gives the JSON that it prints. */
export async function python(code: string, data: unknown): Promise<unknown> {
  const preamble = 'import ast, json, re, sys\ndata = json.load(open(sys.argv[1], encoding="utf-8"))\n';
  return JSON.parse(
    await output('python3', ['-c', preamble + code, temporaryFile('json', JSON.stringify(data))]),
  );
}

export async function compileCSharp(files: string[], ...options: string[]): Promise<string> {
  const exe = temporaryFile('exe', '');
  await output('mcs', ['-codepage:utf8', '-warn:0', `-out:${exe}`, ...options, ...files]);
  return exe;
}

export async function treeSitter(language: keyof typeof GRAMMARS): Promise<(text: string) => Node> {
  await Parser.init();
  const parser = new Parser().setLanguage(
    await Language.load(createRequire(import.meta.url).resolve(GRAMMARS[language])),
  );
  return (text) => {
    const tree = parser.parse(text);
    if (!tree) throw new Error(`The ${language} parser gave no tree.`);
    return tree.rootNode;
  };
}
