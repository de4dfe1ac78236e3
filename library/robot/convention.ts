/** robot-js's constructors work without `new`. */
export function callable<Args extends unknown[], Instance extends object, Statics>(
  type: Statics & (new (...args: Args) => Instance),
): Statics & ((...args: Args) => Instance) {
  const proxy = new Proxy(type, { apply: (target, _this, args: Args): Instance => new target(...args) });
  Object.defineProperty(type.prototype, 'constructor', { value: proxy });
  return proxy as typeof type & ((...args: Args) => Instance);
}

export function invalidArguments(expected: string): TypeError {
  return new TypeError(`Invalid arguments: expected ${expected}.`);
}

export function requireType(type: 'number' | 'boolean' | 'string', ...values: unknown[]): void {
  if (values.every((value) => typeof value === type)) return;
  throw invalidArguments(values.length === 1 ? `a ${type}` : `${values.length} ${type}s`);
}

export function hasNumbers<Key extends string>(value: unknown, ...keys: Key[]): value is Record<Key, number> {
  return (
    typeof value === 'object' &&
    value !== null &&
    keys.every((key) => typeof Reflect.get(value, key) === 'number')
  );
}

/** Reads nothing (zeros), one number (for both), two numbers, or an object with the two keys. */
export function readPair<Key extends string>(
  [first, second]: readonly unknown[],
  keys: [Key, Key],
): [number, number] {
  if (first === undefined) return [0, 0];
  if (typeof first === 'number') return [first, typeof second === 'number' ? second : first];
  if (hasNumbers(first, ...keys)) return [first[keys[0]], first[keys[1]]];
  throw invalidArguments(`numbers or { ${keys.join(', ')} }`);
}

/** A list filter: it ignores case and must match the whole name. A broken one matches nothing. */
export function wholeNameFilter(source: string | undefined): RegExp | undefined {
  if (source === undefined) return undefined;
  requireType('string', source);
  try {
    // Alone first, or `a)(b` would pass inside the brackets.
    return new RegExp(`^(?:${new RegExp(source).source})$`, 'i');
  } catch {
    return /(?!)/;
  }
}

export function withForwardSlashes(path: string): string {
  // Elsewhere a backslash is part of a file's name.
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}
