import { existsSync } from 'node:fs';
import { win32 as windowsPath } from 'node:path';
import { AutomationError, type Launch, type Launcher } from '../../desktop/automation';
import { wideString } from '../bindings/buffers';
import { practiceCommand } from '../practice/command';
import { PRACTICE_EXE } from '../practice/name';
import { CloseHandle, GetLastError } from '../bindings/kernel32';
import { CreateProcessW, SetEnvironmentVariableW, ShellExecuteW } from '../bindings/launching';
import { processes } from '../processes';
import { endingOf, watch } from './endings';
import { findProgram, isSameFile, nativePath } from './program-paths';

/** With a console of its own, a program is safe from our terminal's Ctrl+C and its closing. */
const CREATE_NEW_CONSOLE = 0x10;
const DETACHED_PROCESS = 0x8;
const CREATE_UNICODE_ENVIRONMENT = 0x400;
const STARTUPINFO_SIZE = 104;
const PROCESS_INFORMATION_SIZE = 24;
const SW_SHOWNORMAL = 1;

const SECRET_VARIABLE = /^BM_/i;

const CAUSES: Record<number, string> = {
  2: 'there is no such file',
  3: 'there is no such file',
  5: 'access is denied',
  193: 'it is not a Windows program',
  216: 'it is for another kind of processor',
  740: 'it needs administrator rights. Run Casement as administrator',
};

function environmentBlock(): Buffer {
  const lines = Object.entries(process.env)
    .filter(([name]) => !SECRET_VARIABLE.test(name) && name !== 'ELECTRON_RUN_AS_NODE')
    .map(([name, value]) => `${name}=${value}\0`);
  return Buffer.from(`${lines.join('')}\0\0`, 'utf16le');
}

function start(launch: Launch): number {
  const { program, folder } = launch;
  const refusal = (cause: string): Error => new AutomationError(`Could not start "${program}": ${cause}.`);
  const isPractice = program.toLowerCase() === PRACTICE_EXE;
  const { path, args } = isPractice ? practiceCommand() : { ...launch, path: findProgram(program) };
  if (path === null) throw refusal('there is no such program');
  // Windows hands these to cmd.exe unasked, which would read the arguments as commands.
  if (/\.(bat|cmd)[. ]*$/i.test(path))
    throw refusal('a batch file needs a shell. Start "cmd.exe" with "/c" and its name');

  const commandLine = wideString(`"${path}"${args ? ` ${args}` : ''}`);
  const startup = Buffer.alloc(STARTUPINFO_SIZE);
  startup.writeUInt32LE(STARTUPINFO_SIZE);
  const created = Buffer.alloc(PROCESS_INFORMATION_SIZE);
  const flags = (isPractice ? DETACHED_PROCESS : CREATE_NEW_CONSOLE) | CREATE_UNICODE_ENVIRONMENT;
  const where = folder ? windowsPath.resolve(nativePath(folder)) : null;
  if (where !== null && !existsSync(where)) throw refusal(`its starting folder "${folder}" does not exist`);
  if (!CreateProcessW(path, commandLine, null, null, 0, flags, environmentBlock(), where, startup, created)) {
    const code = GetLastError();
    throw refusal(CAUSES[code] ?? `Windows error ${code}`);
  }
  const pid = created.readUInt32LE(16);
  watch(pid, Number(created.readBigInt64LE(0)));
  CloseHandle(Number(created.readBigInt64LE(8)));
  return pid;
}

function runsProgram(pid: number, program: string): boolean {
  const stem = (name: string): string =>
    windowsPath
      .basename(name)
      .toLowerCase()
      .replace(/\.exe$/, '');
  const wanted = nativePath(program);
  if (stem(processes.name(pid)) !== stem(wanted)) return false;
  if (wanted === windowsPath.basename(wanted)) return true;
  const running = processes.path(pid);
  return running !== null && isSameFile(running, findProgram(wanted) ?? wanted);
}

/** The shell gives the browser our own environment, so the secrets are out of it meanwhile. */
function openUrl({ href, protocol }: URL): void {
  if (protocol !== 'http:' && protocol !== 'https:')
    throw new AutomationError('Only web addresses are opened.');
  const secrets = Object.entries(process.env).filter(([name]) => SECRET_VARIABLE.test(name));
  for (const [name] of secrets) SetEnvironmentVariableW(name, null);
  const result = Number(ShellExecuteW(0, 'open', href, null, null, SW_SHOWNORMAL));
  for (const [name, value = ''] of secrets) SetEnvironmentVariableW(name, value);
  if (result <= 32) throw new AutomationError(`No browser opened the address (Windows error ${result}).`);
}

export const launcher: Launcher = { start, runsProgram, watch, endingOf, openUrl };
