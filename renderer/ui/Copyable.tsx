import { Check, Copy } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { api } from '../state/api';
import { showError } from '../state/toast';

const CONFIRM_TIME = 1200;

interface Props {
  value: string;
  /** What is shown, when that is not the value itself. */
  children?: ReactNode;
  className?: string;
}

/** A value that one click copies. */
export function Copyable({ value, children, className = '' }: Props): ReactNode {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRM_TIME);
    return () => clearTimeout(timer);
  }, [copied]);

  const Icon = copied ? Check : Copy;
  return (
    <button
      type="button"
      className={`copyable ${copied ? 'copied' : ''} ${className}`}
      title={copied ? 'Copied' : `Copy ${value.slice(0, 300)}`}
      onClick={() => void api.copyText(value).then(() => setCopied(true), showError)}
    >
      <span>{children ?? value}</span>
      <Icon size={11} aria-hidden />
    </button>
  );
}
