export { printable } from '../recorder/language/printable';
