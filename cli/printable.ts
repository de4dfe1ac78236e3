export { printable } from '../recorder/contract/printable';
