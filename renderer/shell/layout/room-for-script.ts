import { useEffect, useRef, type FocusEvent, type RefObject } from 'react';
import { useGroupRef, type GroupImperativeHandle, type Layout } from 'react-resizable-panels';
import { places } from './registry';

export const SCRIPT_COLUMN = 'script';
/** In pixels: two columns of code, each some 60 characters wide. */
const ROOM_FOR_TWO = 900;

interface Room {
  groupRef: RefObject<GroupImperativeHandle | null>;
  onFocus(event: FocusEvent): void;
}

/** Folds the spy away while a pane beside the script needs its room, until that closes or the spy gets the focus. */
export function useRoomForScript(): Room {
  const groupRef = useGroupRef();
  const unfolded = useRef<Layout | null>(null);
  // The list is complete before the first render, so the hooks run in the same order each time.
  const isShared = places.besideScript.map((pane) => pane.useOpen()).includes(true);

  useEffect(() => {
    const group = groupRef.current;
    if (!isShared || !group) return;
    const layout = group.getLayout();
    if ((innerWidth * (layout[SCRIPT_COLUMN] ?? 100)) / 100 >= ROOM_FOR_TWO) return;
    unfolded.current = layout;
    group.setLayout(
      Object.fromEntries(Object.keys(layout).map((id) => [id, id === SCRIPT_COLUMN ? 100 : 0])),
    );
    return () => unfold(group, unfolded);
  }, [isShared, groupRef]);

  return {
    groupRef,
    onFocus({ target }: FocusEvent): void {
      const isInSpy = places.spy.some(({ id }) => document.getElementById(id)?.contains(target));
      if (isInSpy) unfold(groupRef.current, unfolded);
    },
  };
}

function unfold(group: GroupImperativeHandle | null, unfolded: RefObject<Layout | null>): void {
  if (unfolded.current) group?.setLayout(unfolded.current);
  unfolded.current = null;
}
