import {
  AppWindow, ChevronsUpDown, CircleDot, Folders, Group, KeyRound, Layers, List, ListTree, MoveVertical, PanelBottom, PanelTop,
  RectangleHorizontal, SquareCheck, SquareDashed, Table, TextCursorInput, Type, type LucideIcon,
} from 'lucide-react';
import type { ControlKind } from '../../native-bridge/model';

export const KIND_ICONS: Record<ControlKind, LucideIcon> = {
  window: AppWindow,
  button: RectangleHorizontal,
  checkbox: SquareCheck,
  radio: CircleDot,
  group: Group,
  edit: TextCursorInput,
  password: KeyRound,
  combo: ChevronsUpDown,
  list: List,
  label: Type,
  scrollbar: MoveVertical,
  mdiclient: Layers,
  listview: Table,
  tree: ListTree,
  tab: Folders,
  toolbar: PanelTop,
  statusbar: PanelBottom,
  other: SquareDashed,
};
