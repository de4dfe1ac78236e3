import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  /** A quiet button has no frame, as in a toolbar. */
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  /** With no children, the button is named by its `title`. */
  icon?: LucideIcon;
}

export function Button({
  variant = 'plain',
  icon: Icon,
  className = '',
  children,
  ...rest
}: Props): ReactNode {
  return (
    <button
      type="button"
      className={`button ${variant} ${children ? '' : 'icon-only'} ${className}`}
      aria-label={children ? undefined : rest.title}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}
