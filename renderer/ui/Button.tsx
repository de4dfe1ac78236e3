import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { showError } from '../state/toast';

interface Props extends ComponentProps<'button'> {
  /** A quiet button has no frame, as in a toolbar. One that is only an icon is quiet by default. */
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  /** With no children, the button is named by its `title`. */
  icon?: LucideIcon;
  /** A promise that it gives is watched, and its failure shown to the user. */
  onClick?(event: MouseEvent<HTMLButtonElement>): unknown;
}

export function Button({
  children,
  variant = children ? 'plain' : 'quiet',
  icon: Icon,
  className = '',
  onClick,
  ...rest
}: Props): ReactNode {
  return (
    <button
      type="button"
      className={`button ${variant} ${children ? '' : 'icon-only'} ${className}`}
      aria-label={children ? undefined : rest.title}
      onClick={(event) => void Promise.resolve(onClick?.(event)).catch(showError)}
      {...rest}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}
