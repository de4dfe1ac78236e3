// What became of input in a window whose controls are accessible elements.
import { orNull } from '../desktop/automation';
import { containsPoint, intersection, sameRect } from '../geometry';
import { focusedElement } from '../desktop/element-roles';
import { valueBox, type Box, type Feedback, type Hindrance } from '../desktop/feedback';
import type { WindowReader } from '../desktop/inspection';
import {
  BUTTON_KINDS,
  FIELD_KINDS,
  isElementHandle,
  type Handle,
  type Point,
  type WindowInfo,
} from '../desktop/model';
import { floats } from '../desktop/popup-roles';
import { hindranceAt } from './hit-test';
import type { ElementRegistry, Known } from './registry';
import { reveal } from './scrolling';
import { ITSELF, type ElementSource } from './source';

/** How far a popover's window may reach beyond it. */
const SHADOW = 50;

const hasFocus = (info: WindowInfo | null): boolean =>
  info?.element?.states.includes('focused') === true && info.element.states.includes('focusable');

export function feedbackWithElements<Ref>(
  native: Feedback,
  windows: WindowReader,
  source: ElementSource<Ref>,
  registry: ElementRegistry<Ref>,
): Feedback {
  let last = { window: 0, element: 0 };

  /** Reading a whole window is slow, so the element that had the focus is asked first. */
  function focusIn(window: Handle): Handle {
    if (last.window === window && hasFocus(orNull(() => registry.refresh(last.element)))) return last.element;
    const element = focusedElement(registry.read(window).elements)?.handle ?? 0;
    last = { window, element };
    return element;
  }

  function boxOf(element: Handle): Box | null {
    const known = registry.get(orNull(() => registry.boxOf(element))?.handle ?? 0);
    const text = known?.info.kind === 'edit' ? orNull(() => source.value(known.ref)) : null;
    if (!known || text === null) return null;
    const readOnly = known.info.element?.states.includes('readOnly') ?? false;
    return { ...valueBox('text', text), readOnly };
  }

  /** No element tells of a real control that its host has put over it. */
  function controlOver({ host, info }: Known<Ref>, point: Point): WindowInfo | undefined {
    return windows.controls(host).find(({ handle, kind, rect, visible }) => {
      const isField = FIELD_KINDS.includes(kind);
      if (!visible || !containsPoint(rect, point) || !(isField || BUTTON_KINDS.includes(kind))) return false;
      // A cell's editor, or a box on a toolbar, is the element itself.
      const shared = intersection(rect, info.rect);
      const isItself = shared && sameRect(shared, rect) && (isField || sameRect(rect, info.rect));
      return !isItself && native.hindranceAt(handle, point) === null;
    });
  }

  function hindranceOf(element: Handle, point: Point): Hindrance | null {
    const known = registry.get(element);
    if (!known) return null;
    const ofHost = native.hindranceAt(known.host, point) ?? controlOver(known, point);
    if (ofHost) return ofHost;
    const answer = orNull(() => ({ hindrance: hindranceAt(source, known, point) }));
    return answer ? answer.hindrance : 'unanswered';
  }

  function revealElement(element: Handle, point: Point): boolean {
    const known = registry.get(element);
    if (!known) return false;
    return orNull(() => reveal(source, known, point)) || native.reveal(known.host, point);
  }

  function isDrawnIn(element: Handle, window: Handle): boolean {
    const known = registry.get(element);
    const popover = known?.holders.find(floats);
    const own = popover && orNull(() => source.tree(popover.ref, ITSELF).root)?.rect;
    const seen = windows.info(window);
    if (!own || !seen || seen.pid !== known?.info.pid) return false;
    return Math.abs(seen.rect.x - own.x) <= SHADOW && Math.abs(seen.rect.y - own.y) <= SHADOW;
  }

  return {
    typingPlace(window): Handle {
      const place = native.typingPlace(window);
      const drawsElements = place !== 0 && (orNull(() => source.hostsIn(window)) ?? []).includes(place);
      return (drawsElements && native.box(place) === null && focusIn(window)) || place;
    },
    box: (control) => (isElementHandle(control) ? boxOf(control) : native.box(control)),
    isDrawnIn,
    looksLikeSplash: (window) => native.looksLikeSplash(window),
    hindranceAt: (control, point) =>
      isElementHandle(control) ? hindranceOf(control, point) : native.hindranceAt(control, point),
    reveal: (control, point) =>
      isElementHandle(control) ? revealElement(control, point) : native.reveal(control, point),
  };
}
