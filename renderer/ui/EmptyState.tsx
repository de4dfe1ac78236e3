import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon?: LucideIcon;
  title: string;
  /** What to do next. */
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children }: Props): ReactNode {
  return (
    <div className="empty-state">
      {Icon && <Icon size={22} strokeWidth={1.5} aria-hidden />}
      <strong>{title}</strong>
      {children}
    </div>
  );
}
