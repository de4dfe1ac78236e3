// What other programs' common controls hold, read with their documented messages and none of Casement's code.
import type { Point, Rect } from '../../../native-bridge/geometry';
import { waitFor } from '../../support/wait';
import { startAnswering } from '../../support/windows-program';

// prettier-ignore
const MESSAGE = {
  EM_LINESCROLL: 0xb6, EM_GETFIRSTVISIBLELINE: 0xce, EM_GETCHARFORMAT: 0x43a, EM_GETPARAFORMAT: 0x43d,
  CB_GETCURSEL: 0x147, CB_SETCURSEL: 0x14e, CB_GETLBTEXT: 0x148, CBEM_DELETEITEM: 0x144,
  LB_GETCURSEL: 0x188, LB_GETTEXT: 0x189, LB_GETCOUNT: 0x18b, LB_GETITEMRECT: 0x198,
  LVM_GETITEMCOUNT: 0x1004, LVM_DELETEITEM: 0x1008, LVM_GETNEXTITEM: 0x100c, LVM_GETITEMRECT: 0x100e,
  LVM_SETCOLUMNWIDTH: 0x101e, LVM_GETITEMSTATE: 0x102c, LVM_SETEXTENDEDLISTVIEWSTYLE: 0x1036,
  LVM_GETITEMTEXTW: 0x1073, LVM_ARRANGE: 0x1016, LVM_SETVIEW: 0x108e,
  TVM_DELETEITEM: 0x1101, TVM_EXPAND: 0x1102, TVM_GETITEMRECT: 0x1104, TVM_GETNEXTITEM: 0x110a,
  TVM_GETITEMW: 0x113e,
  HDM_GETITEMCOUNT: 0x1200, HDM_GETITEMRECT: 0x1207, HDM_GETITEMW: 0x120b, HDM_SETITEMW: 0x120c, HDM_GETORDERARRAY: 0x1211,
  TCM_GETITEMCOUNT: 0x1304, TCM_GETITEMRECT: 0x130a, TCM_GETITEMW: 0x133c,
  TB_ISBUTTONCHECKED: 0x40a, TB_DELETEBUTTON: 0x416, TB_GETBUTTON: 0x417, TB_BUTTONCOUNT: 0x418,
  TB_GETITEMRECT: 0x41d, TB_SETBUTTONINFOW: 0x440,
  SB_GETRECT: 0x40a,
  TBM_GETPOS: 0x400, TBM_SETPOS: 0x405, TBM_GETTHUMBRECT: 0x419, TBM_SETPOSNOTIFY: 0x422,
  UDM_SETPOS32: 0x471, UDM_GETPOS32: 0x472,
  DTM_GETSYSTEMTIME: 0x1001, DTM_SETSYSTEMTIME: 0x1002, MCM_GETSELRANGE: 0x1005, MCM_SETSELRANGE: 0x1006,
  IPM_SETADDRESS: 0x465, IPM_GETADDRESS: 0x466, HKM_SETHOTKEY: 0x401, HKM_GETHOTKEY: 0x402,
  SCI_GETEOLMODE: 2030, SCI_GETOVERTYPE: 2187, SCI_GETWRAPMODE: 2269, SCI_GETZOOM: 2374,
};

type Message = keyof typeof MESSAGE;
type Word = number | '@';

/** There are 64, of which a message's answer uses the first few. */
export type Words = [number, number, number, number, number, number, number, ...number[]];

interface Control {
  handle: number;
}

interface Passed {
  result: number;
  words: Words;
  /** The words read as a text, for a message whose LPARAM is a buffer. */
  wordsAsText: string;
  /** What `@` points at. */
  text: string;
}

const TEXT_ROOM = 500;
const TREE = { root: 0, parent: 3, nextVisible: 6, caret: 9 };
const LVNI_SELECTED = 2;
const LVIR_LABEL = 2;

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
const each = <T>(count: number, read: (index: number) => Promise<T>) => Promise.all(upTo(count).map(read));
const halves = (handle: number) => [handle % 2 ** 32, Math.floor(handle / 2 ** 32)];

export async function startControls(env: NodeJS.ProcessEnv) {
  const askOrNull = await startAnswering('messenger', env);
  // Until it answers it may still be starting, and would be taken for one of a task's programs and ended.
  await askOrNull('bits 0');
  async function ask<T>(...question: (string | number)[]): Promise<T> {
    const answer = await askOrNull<T | null>(question.join(' '));
    if (answer === null) throw new Error(`A control did not answer "${question.join(' ')}"`);
    return answer;
  }
  const send = ({ handle }: Control, message: Message, wparam = 0, lparam = 0) =>
    ask<number>('send', handle, MESSAGE[message], wparam, lparam);
  const pass = ({ handle }: Control, message: Message, wparam = 0, ...words: Word[]) =>
    ask<Passed>('pass', handle, MESSAGE[message], wparam, ...words);
  const bitsOf = ({ handle }: Control) => ask<32 | 64>('bits', handle);
  const addStyle = ({ handle }: Control, style: number) => ask<number>('style', handle, style);

  /** A message whose structure holds pointers, and so has two layouts. */
  async function textBy(control: Control, message: Message, wparam: number, as: Record<32 | 64, Word[]>) {
    return (await pass(control, message, wparam, ...as[await bitsOf(control)])).text;
  }

  /** On the screen. */
  async function rectBy(control: Control, message: Message, wparam: number, ...words: Word[]): Promise<Rect> {
    const [left, top, right, bottom] = (await pass(control, message, wparam, ...words)).words;
    const { x, y } = await ask<Point>('origin', control.handle);
    return { x: x + left, y: y + top, width: right - left, height: bottom - top };
  }

  /** Waits until there is such a text, as a program may still be filling its control. */
  async function indexOf(text: string, read: () => Promise<string[]>) {
    let seen: string[] = [];
    await waitFor(
      () => `"${text}" among ${seen.join(', ')}`,
      async () => (seen = await read()).includes(text),
    );
    return seen.indexOf(text);
  }

  function listView(list: Control) {
    const cell = (row: number, column = 0) =>
      textBy(list, 'LVM_GETITEMTEXTW', row, {
        32: [0, 0, column, 0, 0, '@', TEXT_ROOM],
        64: [0, 0, column, 0, 0, 0, '@', 0, TEXT_ROOM],
      });
    const count = () => send(list, 'LVM_GETITEMCOUNT');
    const texts = async () => each(await count(), (row) => cell(row));
    const rowAt = (row: number) => rectBy(list, 'LVM_GETITEMRECT', row, LVIR_LABEL);
    return {
      count,
      texts,
      rowAt,
      row: async (text: string) => rowAt(await indexOf(text, texts)),
      async selected() {
        const chosen: string[] = [];
        for (let row = -1; (row = (await send(list, 'LVM_GETNEXTITEM', row, LVNI_SELECTED)) | 0) >= 0;)
          chosen.push(await cell(row));
        return chosen;
      },
      async ticked() {
        const images = await each(await count(), (row) => send(list, 'LVM_GETITEMSTATE', row, 0xf000));
        return (await texts()).filter((_, row) => images[row] === 0x2000);
      },
    };
  }

  function treeView(tree: Control) {
    const related = (relation: keyof typeof TREE, item = 0) =>
      send(tree, 'TVM_GETNEXTITEM', TREE[relation], item);
    const textOf = (item: number) =>
      textBy(tree, 'TVM_GETITEMW', 0, {
        32: [1, item, 0, 0, '@', TEXT_ROOM],
        64: [1, 0, ...halves(item), 0, 0, '@', 0, TEXT_ROOM],
      });
    /** The items that no collapsed one hides, from the top. */
    async function shown() {
      const items: { item: number; text: string }[] = [];
      for (let item = await related('root'); item; item = await related('nextVisible', item))
        items.push({ item, text: await textOf(item) });
      return items;
    }
    const handleOf = async (text: string) =>
      (await waitFor(`the item ${text}`, async () => (await shown()).find((one) => one.text === text))).item;
    const item = async (text: string) => rectBy(tree, 'TVM_GETITEMRECT', 1, ...halves(await handleOf(text)));
    return {
      handleOf,
      item,
      shown: async () => (await shown()).map(({ text }) => text),
      /** `distance` is from the label, past the icon. */
      async expander(text: string, distance: number): Promise<Point> {
        const { x, y, height } = await item(text);
        return { x: x - distance, y: y + height / 2 };
      },
      async selectedPath() {
        const path: string[] = [];
        for (let at = await related('caret'); at; at = await related('parent', at))
          path.unshift(await textOf(at));
        return path;
      },
    };
  }

  function listBox(list: Control) {
    const textOf = async (index: number) => (await pass(list, 'LB_GETTEXT', index)).wordsAsText;
    const texts = async () => each(await send(list, 'LB_GETCOUNT'), textOf);
    const rowAt = (index: number) => rectBy(list, 'LB_GETITEMRECT', index);
    return { texts, rowAt, row: async (text: string) => rowAt(await indexOf(text, texts)) };
  }

  function toolbar(bar: Control) {
    const ids = async () =>
      each(await send(bar, 'TB_BUTTONCOUNT'), async (at) => (await pass(bar, 'TB_GETBUTTON', at)).words[1]);
    return { ids, button: async (id: number) => rectBy(bar, 'TB_GETITEMRECT', (await ids()).indexOf(id)) };
  }

  async function header(control: Control, text: string) {
    const textOf = (index: number) =>
      textBy(control, 'HDM_GETITEMW', index, {
        32: [2, 0, '@', 0, TEXT_ROOM],
        64: [2, 0, '@', 0, 0, 0, TEXT_ROOM],
      });
    const index = await indexOf(text, async () => each(await send(control, 'HDM_GETITEMCOUNT'), textOf));
    return rectBy(control, 'HDM_GETITEMRECT', index);
  }

  async function tab(control: Control, text: string) {
    const textOf = (index: number) =>
      textBy(control, 'TCM_GETITEMW', index, {
        32: [1, 0, 0, '@', TEXT_ROOM],
        64: [1, 0, 0, 0, '@', 0, TEXT_ROOM],
      });
    const index = await indexOf(text, async () => each(await send(control, 'TCM_GETITEMCOUNT'), textOf));
    return rectBy(control, 'TCM_GETITEMRECT', index);
  }

  return { send, pass, bitsOf, addStyle, rectBy, listView, treeView, listBox, toolbar, header, tab };
}
