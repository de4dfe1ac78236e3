import type { ReactNode } from 'react';
import { SettingCheck } from '../../shell/settings/SettingCheck';

export function EditorSettings(): ReactNode {
  return (
    <SettingCheck setting="my1loginOnly">
      My1Login only: mark the words that only Casement knows, and do not suggest them
    </SettingCheck>
  );
}
