/** The top-level windows that hold notification icons, on Windows and under Wine. They belong to the shell. */
export function isTrayClass(className: string): boolean {
  return /^(?:Shell_TrayWnd|NotifyIconOverflowWindow|__wine\w+_(?:standalone_tray|tray_icon))$/.test(
    className,
  );
}
