// The places that features fill, from their set-up functions. Lower orders come first.
import type { ComponentType } from 'react';
import { create } from 'zustand';
import { changeSettings, currentSettings } from '../../state/shell';

export interface Part {
  id: string;
  order: number;
  Component: ComponentType;
}

export interface TitledPart extends Part {
  title: string;
  /** Drawn after the title, such as a count. */
  Badge?: ComponentType;
  /** A hook. False leaves a tab out, as for a desktop that has nothing to show in it. */
  useShown?(): boolean;
}

export interface DetailsTab extends TitledPart {
  /** It stays while a snapshot is shown. The others ask the desktop. */
  forSnapshots?: boolean;
}

export interface ToolbarGroup extends Part {
  /** It stays in compact mode. */
  compact?: boolean;
  /** It stands at the far end. */
  atEnd?: boolean;
}

export interface SidePane extends Part {
  /** A hook. */
  useOpen(): boolean;
}

interface Places {
  toolbar: ToolbarGroup[];
  /** Bars across the window under the toolbar; one with nothing to say renders nothing. */
  banners: Part[];
  /** The columns left of the script; in compact mode they are the whole window. */
  spy: Part[];
  /** Mounted only while chosen. They read `useSelection`. */
  detailsTabs: DetailsTab[];
  /** Bars above the details' tabs. */
  detailsBars: Part[];
  /** Beside the title of the selectors. */
  selectorsBar: Part[];
  /** They scroll with the selectors. */
  underSelectors: Part[];
  /** Stacked in the script's column. */
  script: Part[];
  besideScript: SidePane[];
  bottomTabs: TitledPart[];
  settingsSections: TitledPart[];
  /** Always mounted: dialogs that open themselves. */
  overlays: Part[];
}

export const places: Places = {
  toolbar: [],
  banners: [],
  spy: [],
  detailsTabs: [],
  detailsBars: [],
  selectorsBar: [],
  underSelectors: [],
  script: [],
  besideScript: [],
  bottomTabs: [],
  settingsSections: [],
  overlays: [],
};

export function addTo<Place extends keyof Places>(place: Place, part: Places[Place][number]): void {
  const parts: Part[] = places[place];
  parts.push(part);
  parts.sort((a, b) => a.order - b.order);
}

/** The chosen tabs; null means the first. `bottomShown` counts the requests to bring the bottom one into view. */
export const useTabs = create<{ details: string | null; bottom: string | null; bottomShown: number }>(() => ({
  details: null,
  bottom: null,
  bottomShown: 0,
}));

/** Leaves compact mode, in which the script is out of sight. */
export function showScript(): void {
  if (currentSettings().compact) changeSettings({ compact: false });
}

export function showBottomTab(id: string | null): void {
  useTabs.setState(({ bottomShown }) => ({ bottom: id, bottomShown: bottomShown + 1 }));
}
