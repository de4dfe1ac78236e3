import { ask, inControlMemory, tell } from '../automation/ask';
import type { Message } from '../input/receipt';
import { feed, type ValueControl } from './value-control';

const IPM_CLEARADDRESS = 0x464;
const IPM_SETADDRESS = 0x465;
const IPM_GETADDRESS = 0x466;
const IPM_SETFOCUS = 0x468;
/** Each field is checked and reported as the focus leaves it. */
const THROUGH_THE_FIELDS = [0, 1, 2, 3, 0].map((field): Message => [IPM_SETFOCUS, field, 0]);

export const addressBox: ValueControl = {
  read: (control) =>
    inControlMemory(control, 4, (memory) => {
      const filled = ask(control, IPM_GETADDRESS, 0, memory.address);
      return { type: 'address', text: filled === 0 ? '' : [...memory.read(4)].reverse().join('.') };
    }),
  write(control, text, receipt) {
    if (text === '') tell(control, IPM_CLEARADDRESS, 0, 0);
    else tell(control, IPM_SETADDRESS, 0, Buffer.from(text.split('.').map(Number)).readUInt32BE());
    feed(receipt, control, control, ...THROUGH_THE_FIELDS);
  },
};
