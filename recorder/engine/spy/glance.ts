import { sameRect } from '../../../native-bridge/geometry';
import type { Handle, Rect, WindowInfo } from '../../../native-bridge/desktop/model';
import { Survey } from '../../reading/keeping-reader';

/** A survey that answers from its last walk until `renew`, so that a move of the pointer waits for no walk. */
export class Glance extends Survey {
  private last: { window: Handle; rect: Rect; controls: WindowInfo[] } | null = null;

  constructor(private readonly fresh: Survey) {
    super(fresh.context);
  }

  override controls(window: Handle): WindowInfo[] {
    const rect = this.windows.rect(window);
    if (rect && this.last?.window === window && sameRect(rect, this.last.rect)) return this.last.controls;
    const controls = this.fresh.controls(window);
    this.last = rect && { window, rect, controls };
    return controls;
  }

  renew(): void {
    this.last = null;
  }
}
