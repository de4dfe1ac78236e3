// Compiles an export against the real library, and runs it on Microsoft's .NET.
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { toWindowsPath } from '../../../native-bridge/install';
import { condaPackages } from '../../support/conda';
import { compile } from '../libreautomate/compile';
import { unlessSet, type Runner } from './runner';

const FRAMEWORK = { name: 'Microsoft.WindowsDesktop.App', version: '10.0.0' };
const NEEDS_MSAA = /SelectMenu|ComboSelect|Sys(?:ListView|TreeView|TabControl)[^]*SelectItem/i;
const OWN_MSAA = /WhenWindow "Invoices"/;

export const libreautomate: Runner = {
  target: 'libreautomate',
  title: 'LibreAutomate',
  absence: unlessSet('LIBREAUTOMATE_LIBRARY'),
  cannotRun: (script) =>
    NEEDS_MSAA.test(script) && !OWN_MSAA.test(script)
      ? 'Wine has no MSAA for the items of its own menus, combo boxes, list views, trees and tabs.'
      : undefined,
  async command(file) {
    const [library, folder] = [process.env.LIBREAUTOMATE_LIBRARY!, path.dirname(file)];
    for (const name of ['Au.dll', '64/AuCpp.dll']) cpSync(path.join(library, name), path.join(folder, name));
    const program = path.join(folder, 'script.dll');
    const runtime = await condaPackages('win-64', ['dotnet-runtime=10', 'dotnet-desktop=10']);
    if (!runtime) throw new Error('It needs micromamba, which brings .NET.');
    await compile(`-out:${program}`, `-r:${path.join(folder, 'Au.dll')}`, file);
    const config = JSON.stringify({ runtimeOptions: { framework: FRAMEWORK } });
    writeFileSync(path.join(folder, 'script.runtimeconfig.json'), config);
    return {
      args: [path.join(runtime, 'dotnet/dotnet.exe'), program].map(toWindowsPath),
      // Wine loads a .NET library only with its mscoree, which the tests otherwise turn off.
      env: { WINEDLLOVERRIDES: 'mshtml=;winedbg.exe=d', DOTNET_SYSTEM_GLOBALIZATION_USENLS: '1' },
    };
  },
};
