import { beforeEach, expect, test, vi } from 'vitest';
import { FakeDesktop } from './testing/fake-desktop';
import { play, installFakeClock } from './testing/fake-run';

const BOOKMARKS = [
  { title: 'Live', username: 'ann', password: 'first secret' },
  { title: 'Test', username: 'bob' },
  { title: 'Test copy', username: 'cy' },
  { username: 'untitled' },
];
let desktop, window;
installFakeClock();
beforeEach(() => {
  desktop = new FakeDesktop();
  window = desktop.open('Ledger - Live');
});

const run = (script, setting) => play(desktop, `WaitProcess "ledger.exe" ${script}`, setting);

test('the first attribute has the user choose, once', async () => {
  const chooseBookmark = vi.fn(async () => 1);
  await run('SendKeys bmUsername bmTitle', { bookmarks: BOOKMARKS, host: { chooseBookmark } });
  expect([chooseBookmark.mock.calls, desktop.got()]).toEqual([[[[0, 1, 2, 3]]], 'bobTest']);
});

test('SelectBookmark compares the title, or the selected control, with each bookmark', async () => {
  const chooseBookmark = vi.fn(async () => 2);
  desktop.add(window, 'Static', 'Server: test copy');
  const { said } = await run(
    `SelectBookmark Caption bmTitle LogInfo bmUsername
     SelectControl ControlStatic SelectBookmark Caption bmTitle LogInfo bmUsername`,
    { bookmarks: BOOKMARKS, host: { chooseBookmark } },
  );
  expect([said, chooseBookmark.mock.calls]).toEqual([['ann', 'cy'], [[[1, 2]]]]);
});

test('when no bookmark fits, the one chosen before is not used', async () => {
  const script = `OnError Continue SelectBookmark Caption bmTitle
    SelectBookmark Caption StartsWith bmTitle AlertUser SendKeys bmPassword`;
  const { result, alerts } = await run(script, { bookmarks: BOOKMARKS });
  expect([result.errors.length, alerts.length, desktop.got()]).toEqual([2, 1, '']);
});

test('a missing value is asked for once, and else fails before any key', async () => {
  const askForField = vi.fn(async () => 'given');
  expect((await run('LogInfo bmNotes LogInfo bmNotes', { host: { askForField } })).said).toEqual([
    'given',
    'given',
  ]);
  expect(askForField).toHaveBeenCalledOnce();
  const { result } = await run('SendKeys "ann" TAB bmPassword');
  expect([result.errors[0].text, desktop.got()]).toEqual([expect.stringContaining('BM_PASSWORD'), '']);
});

test('each bmNewPassword makes another, and SaveChanges stores the last', async () => {
  const script =
    'SendKeys bmNewPassword "|" bmOldPassword "|" bmNewPassword "|" bmPassword "|" bmOldPassword SaveChanges';
  const { saved } = await run(script, { bookmarks: [BOOKMARKS[0]] });
  const [one, old, two, current, previous] = desktop.got().split('|');
  expect([old, current, previous]).toEqual(['first secret', two, one]);
  expect(two).not.toBe(one);
  expect(saved).toEqual([[0, { password: two, oldPassword: one }]]);
});

test('with nowhere to store a new password the run ends, even under OnError Continue', async () => {
  const loadBookmarks = async () => ({ bookmarks: [BOOKMARKS[0]], cannotSave: 'No file.' });
  const { result } = await run('OnError Continue SendKeys bmNewPassword SendKeys ENTER SaveChanges', {
    host: { loadBookmarks },
  });
  expect([result.outcome, desktop.got()]).toEqual(['failed', '']);
});

test('a new password that was not stored is reported', async () => {
  const { log } = await run('SendKeys bmNewPassword');
  expect(log.at(-1)).toMatchObject({ level: 'error', text: expect.stringContaining('not stored') });
});

test('%NAME% is expanded in the path and arguments only, and never to a secret', async () => {
  vi.stubEnv('LEDGER_HOME', 'D:\\Ledger');
  vi.stubEnv('BM_PASSWORD', 'hunter2');
  const bookmark = {
    appPath: '%ledger_home%\\a.exe',
    appArgument: '50% %UNSET% %BM_PASSWORD%',
    notes: '%LEDGER_HOME%',
  };
  const { said } = await play(desktop, 'StartProcess bmAppPath bmAppArgument LogInfo bmNotes', {
    bookmarks: [bookmark],
  });
  vi.unstubAllEnvs();
  expect([desktop.got(), said]).toEqual([
    '<start D:\\Ledger\\a.exe 50% %UNSET% %BM_PASSWORD%>',
    ['%LEDGER_HOME%'],
  ]);
});

test('no secret shows in a log, alert, state or explanation, however it is spelt', async () => {
  const secret = 'Zebra"9.(x)&yak 2024';
  window.text = `Welcome ${secret}`;
  desktop.add(window, 'Button', secret.toUpperCase());
  const { log, alerts, states, result } = await run(
    `OnError Continue AlertUser LogInfo bmPassword LogError bmEnc1 AlertInfo bmPassword, bmPassword
     SelectControl ControlButton "none" UnSelect Expect "none" WaitProcess bmPassword 1 LaunchUrl bmPassword
     WhenWindow "none" 1 { } WhenWindow bmEnc1 1 { }`,
    { bookmarks: [{ password: secret, enc1: `${secret} Zebra tail` }] },
  );
  expect(result.errors).toHaveLength(6);
  expect(JSON.stringify([log, alerts, states, result])).not.toMatch(/zebra|yak|tail/i);
});
