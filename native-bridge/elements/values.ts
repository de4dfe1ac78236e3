import { AutomationError, orNull } from '../desktop/automation';
import { isElementHandle } from '../desktop/model';
import type { Values } from '../desktop/values';
import type { ElementRegistry } from './registry';
import type { ElementSource } from './source';

/** Values that also take the handles of elements. */
export function valuesWithElements<Ref>(
  native: Values | undefined,
  source: ElementSource<Ref>,
  registry: ElementRegistry<Ref>,
): Values {
  return {
    read(control) {
      if (!isElementHandle(control)) return native?.read(control) ?? null;
      return orNull(() => source.readValue?.(registry.require(control).ref) ?? null);
    },
    write(control, text): void {
      if (native && !isElementHandle(control)) return native.write(control, text);
      if (!isElementHandle(control) || !source.writeValue)
        throw new AutomationError('The selected control holds no value that can be set.');
      source.writeValue(registry.require(control).ref, text);
    },
  };
}
