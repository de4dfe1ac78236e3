import { useMemo, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { containsPoint, intersection, middleOf } from '../../../native-bridge/geometry';
import type { Point, Rect, WindowInfo } from '../../../native-bridge/desktop/model';
import { seenAt } from '../../../recorder/snapshot/control-at';
import { stateOf } from '../../../recorder/snapshot/snapshot';
import { urlOf } from '../../ui/png';
import type { Still } from './stills';

/** A point of a still, on the screen as it was, and what is there. */
export interface Cursor {
  point: Point;
  target: WindowInfo;
}

interface Props {
  still: Still;
  /** The part to show. */
  area: Rect;
  outlined: boolean;
  actualSize: boolean;
  selected: WindowInfo | undefined;
  cursor: Cursor | null;
  onMove(cursor: Cursor | null): void;
  onChoose(cursor: Cursor): void;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAGES: Record<string, number> = { PageDown: 1, PageUp: -1 };
const LONG_STEP = 10;
const LABEL =
  'Picture of the window. Page Down and Page Up go through its controls, the arrow keys move by a pixel, and Enter selects.';

function cursorAt(still: Still, point: Point): Cursor {
  return { point, target: seenAt(still, point) };
}

/** One path for all, as there may be thousands. */
function outlinesOf(still: Still): string {
  const clientRect = stateOf(still, still.window).clientRect ?? still.window.rect;
  return still.controls
    .filter(({ visible }) => visible)
    .flatMap(({ rect }) => intersection(rect, clientRect) ?? [])
    .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`)
    .join('');
}

export function StillView(props: Props): ReactNode {
  const { still, area, outlined, actualSize, selected, cursor, onMove, onChoose } = props;
  const outlines = useMemo(() => outlinesOf(still), [still]);
  const url = useMemo(() => urlOf(still.picture), [still]);

  function under({ currentTarget, clientX, clientY }: MouseEvent<SVGSVGElement>): Cursor | null {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    const point = { x: Math.floor(x), y: Math.floor(y) };
    return containsPoint(area, point) ? cursorAt(still, point) : null;
  }

  function onClick(event: MouseEvent<SVGSVGElement>): void {
    const clicked = under(event);
    if (clicked) onChoose(clicked);
  }

  function turnPage(step: number): void {
    const shown = still.controls.filter(
      ({ rect, visible }) => visible && containsPoint(area, middleOf(rect)),
    );
    const at = shown.findIndex(({ handle }) => handle === (cursor?.target ?? selected)?.handle);
    const target = shown.at(at < 0 ? Math.min(step, 0) : (at + step) % shown.length);
    if (target) onMove({ point: middleOf(target.rect), target });
  }

  function nudge({ x, y }: Point, distance: number): void {
    const from = cursor?.point ?? middleOf((selected && intersection(selected.rect, area)) ?? area);
    const point = { x: from.x + x * distance, y: from.y + y * distance };
    if (containsPoint(area, point)) onMove(cursorAt(still, point));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [arrow, page] = [ARROWS[event.key], PAGES[event.key]];
    if (arrow) nudge(arrow, event.shiftKey ? LONG_STEP : 1);
    else if (page) turnPage(page);
    else if (event.key === 'Enter' && cursor) onChoose(cursor);
    else return;
    event.preventDefault();
  }

  const [width, height] = [area.width / devicePixelRatio, area.height / devicePixelRatio];
  return (
    <div className={`still ${actualSize ? 'actual-size' : ''}`}>
      <svg
        role="application"
        aria-label={LABEL}
        tabIndex={0}
        viewBox={`${area.x} ${area.y} ${area.width} ${area.height}`}
        style={actualSize ? { width, height } : { maxWidth: width, maxHeight: height }}
        onMouseMove={(event) => onMove(under(event))}
        onMouseLeave={() => onMove(null)}
        onBlur={() => onMove(null)}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        {/* The inner one cuts off what the outer one would show beside the area. */}
        <svg {...area} viewBox={`${area.x} ${area.y} ${area.width} ${area.height}`}>
          <image href={url} {...still.picture.rect} />
          {outlined && <path className="outlines" d={outlines} />}
          {outlined && selected && <rect className="selected" {...selected.rect} />}
          {cursor && cursor.target !== still.window && <rect className="hovered" {...cursor.target.rect} />}
          {cursor && <path className="cursor" d={`M${cursor.point.x + 0.5} ${cursor.point.y + 0.5}h0`} />}
        </svg>
      </svg>
    </div>
  );
}
