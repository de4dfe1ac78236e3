// Compiles an export against the real library, and runs it on Microsoft's .NET.
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../../native-bridge/install';
import { condaPackages } from '../../support/conda';
import { compile } from '../libreautomate/compile';
import { unlessSet, type Runner } from './runner';

const NEEDS_MSAA = /SelectMenu|ComboSelect|Sys(?:ListView|TreeView|TabControl)[^]*SelectItem/i;

/** What starts a compiled program. Wine loads one only with its mscoree, which the tests otherwise turn off. */
export async function onDotnet(dll: string) {
  const runtime = await condaPackages('win-64', ['dotnet-runtime=10', 'dotnet-desktop=10']);
  if (!runtime) throw new Error('It needs micromamba, which brings .NET.');
  const framework = { name: 'Microsoft.WindowsDesktop.App', version: '10.0.0' };
  writeFileSync(dll.replace(/dll$/, 'runtimeconfig.json'), JSON.stringify({ runtimeOptions: { framework } }));
  return {
    args: [path.join(runtime, 'dotnet/dotnet.exe'), dll].map(toWindowsPath),
    env: { WINEDLLOVERRIDES: 'mshtml=;winedbg.exe=d', DOTNET_SYSTEM_GLOBALIZATION_USENLS: '1' },
  };
}

export const libreautomate: Runner = {
  target: 'libreautomate',
  title: 'LibreAutomate',
  absence: unlessSet('LIBREAUTOMATE_LIBRARY'),
  cannotRun: (script) =>
    NEEDS_MSAA.test(script)
      ? 'Wine has no MSAA for the items of its own menus, combo boxes, list views, trees and tabs.'
      : undefined,
  async command(file) {
    const [library, folder] = [process.env.LIBREAUTOMATE_LIBRARY!, path.dirname(file)];
    for (const name of ['Au.dll', '64/AuCpp.dll']) cpSync(path.join(library, name), path.join(folder, name));
    const program = path.join(folder, 'script.dll');
    // A script finds its pictures by the path of its source.
    const paths = `-pathmap:${folder}=${toWindowsPath(folder)}`;
    await compile(`-out:${program}`, `-r:${path.join(folder, 'Au.dll')}`, paths, file);
    return onDotnet(program);
  },
};
