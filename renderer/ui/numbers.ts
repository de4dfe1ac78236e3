export function hex(value: number): string {
  return `0x${value.toString(16).toUpperCase()}`;
}

/** Such as `1 match` or `1,200 matches`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
