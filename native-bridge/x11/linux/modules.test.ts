import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { LoadedBinaries } from '../../binary/loaded-binaries';
import { describeLocation } from '../../binary/report';
import { buildPe, LIBRARY_SOURCE, workshop } from '../../binary/testing/toolchain';
import { listLinuxModules } from './modules';

const shop = workshop();
shop.write('library.c', LIBRARY_SOURCE);
// Answers each command with an address, as the loader itself knows it.
shop.write(
  'host.c',
  String.raw`
#define _GNU_SOURCE
#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <sys/auxv.h>
#include <sys/mman.h>
int main(void) {
  char command, text[500];
  void *library = 0;
  while (scanf(" %c %499[^\n]", &command, text) == 2) {
    unsigned long answer = 0;
    if (command == 'o') answer = ((struct link_map *)(library = dlopen(text, RTLD_NOW)))->l_addr;
    if (command == 'c') dlclose(library);
    if (command == 's') answer = (unsigned long)dlsym(library, text);
    if (command == 'd') answer = (unsigned long)mmap(0, 4096, PROT_READ, MAP_PRIVATE, open(text, O_RDONLY), 0);
    if (command == 'a') answer = getauxval(*text == 'e' ? AT_ENTRY : *text == 'b' ? AT_BASE : AT_SYSINFO_EHDR);
    printf("%lu\n", answer);
    fflush(stdout);
  }
}`,
);
const host = shop.build('host', 'gcc host.c -ldl');
const plugin = shop.build('plug in é.so', 'gcc -shared -fPIC library.c');

async function start(program = host) {
  const child = spawn(program, { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const ask = async (line) => {
    child.stdin.write(`${line}\n`);
    return BigInt((await lines.next()).value);
  };
  const entry = await ask('a entry');
  return { child, ask, entry, modules: new LoadedBinaries(child.pid, listLinuxModules) };
}

test('the program, its interpreter and the vDSO are where the kernel says', async () => {
  const { ask, entry, modules } = await start();
  const [main, loader] = modules;
  expect(main).toMatchObject({ path: host, isMainExecutable: true, isInterpreter: false, entry });
  expect(loader).toMatchObject({
    isInterpreter: true,
    isMainExecutable: false,
    loadOffset: await ask('a base'),
  });
  expect(modules.all.map(({ name }) => name)).toContain('libc.so.6');
  const vdso = modules.all.find(({ isVdso }) => isVdso);
  expect(vdso?.base ?? 0n).toBe(await ask('a vdso'));
  if (vdso) expect(vdso.binary.exports.map(({ name }) => name)).toContain('__vdso_clock_gettime');
});

test.each(['-no-pie', '-static'])('a program linked %s has no load offset', async (flag) => {
  const { entry, modules } = await start(shop.build(`host${flag}`, `gcc ${flag} host.c -ldl`));
  expect(modules.mainExecutable).toMatchObject({ loadOffset: 0n, entry });
  expect(modules.all.some(({ isInterpreter }) => isInterpreter)).toBe(flag !== '-static');
});

test.each([
  '-Wl,-z,separate-code',
  '-Wl,-z,noseparate-code,-z,norelro',
  '-Wl,-Ttext-segment=0x7000000,-z,max-page-size=0x10000',
])('addresses resolve in a library linked with %s', async (flag) => {
  const { ask, modules } = await start();
  const loadOffset = BigInt.asIntN(
    64,
    await ask(`o ${shop.build('other.so', `gcc -shared -fPIC ${flag} library.c`)}`),
  );
  expect(modules.refresh().loaded).toMatchObject([{ name: 'other.so', loadOffset }]);
  const address = await ask('s triple');
  const found = modules.resolve(address + 4n);
  expect(found).toMatchObject({ section: { name: '.text' }, symbol: { address } });
  expect(describeLocation(found.module.name, found)).toBe('other.so!triple+0x4');
  // The zeroed data lies past the last page that is mapped from the file.
  expect(modules.resolve((await ask('s buffer')) + 69_999n).symbol.name).toBe('buffer');
  expect(modules.findByAddress(found.module.highAddress + 1n)).not.toBe(found.module);
  expect(modules.resolve(16n)).toBeNull();
});

test('watching reports loads, unloads and the end, and an ID is never reused', async () => {
  const { child, ask, modules } = await start();
  const [loaded, unloaded, atStart] = [[], [], modules.all];
  const exited = new Promise((onExit, onError) =>
    modules.watch({
      interval: 5,
      onLoad: (m) => loaded.push(m),
      onUnload: (m) => unloaded.push(m),
      onExit,
      onError,
    }),
  );
  for (const round of [1, 2]) {
    await ask(`o ${plugin}`);
    await expect.poll(() => loaded.length, { timeout: 20_000 }).toBe(round);
    expect(modules.findById(loaded.at(-1).id).path).toBe(plugin);
    await ask('c it');
    await expect.poll(() => unloaded.length, { timeout: 20_000 }).toBe(round);
    expect(modules.findById(loaded.at(-1).id)).toBeNull();
  }
  expect(loaded[1].id).toBeGreaterThan(loaded[0].id);
  child.stdin.end();
  await exited;
  expect(unloaded).toEqual([...loaded, ...atStart.reverse()]);
});

test('a stopped watcher hears nothing, and a library mapped as data is no module', async () => {
  const { ask, modules } = await start();
  const heard = [];
  modules.watch({ onLoad: (module) => heard.push(module) })();
  await ask(`d ${plugin}`);
  expect(modules.refresh().loaded).toEqual([]);
  await ask(`o ${plugin}`);
  expect(modules.refresh().loaded).toHaveLength(1);
  expect(heard).toEqual([]);
});

test('a library that was replaced on disk is not read from the new file', async () => {
  const { ask, modules } = await start();
  const path = shop.path('replaced.so');
  copyFileSync(plugin, path);
  await ask(`o ${path}`);
  const [module] = modules.refresh().loaded;
  rmSync(path);
  copyFileSync(host, path);
  expect(modules.refresh()).toEqual({ loaded: [], unloaded: [] });
  expect([module.binary, module.problem]).toEqual([null, expect.stringContaining('deleted or replaced')]);
  expect(modules.resolve(await ask('s triple'))).toMatchObject({ module: { path }, symbol: null });
});

test('a process that has ended has no modules', async () => {
  const { child } = await start();
  child.stdin.end();
  await once(child, 'exit');
  expect(listLinuxModules(child.pid)).toEqual([]);
});

test('in a list without roles the first is the program, and a moved DLL has a load offset', () => {
  const files = buildPe(shop, 32);
  const modules = new LoadedBinaries(1, () => [
    { name: 'a.exe', path: files.dynamic, base: 0x400000n, size: 0x6000 },
    { name: 'b.dll', path: files.library, base: 0x800000n, size: 0x20000 },
  ]);
  const [program, library] = modules;
  expect(program).toMatchObject({ isMainExecutable: true, loadOffset: 0n });
  expect(library).toMatchObject({
    isMainExecutable: false,
    loadOffset: 0x800000n - library.binary.lowAddress,
  });
  expect(modules.resolve(library.binary.exports[0].address + library.loadOffset).symbol.name).toBe('triple');
});
