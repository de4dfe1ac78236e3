import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './Button';

interface Props {
  title: string;
  /** Esc and the close button call it. */
  onClose(): void;
  /** Buttons. */
  footer?: ReactNode;
  width?: number;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({ title, onClose, footer, width = 460, children }: Props): ReactNode {
  return (
    <ModalOverlay className="modal-overlay" isOpen onOpenChange={onClose}>
      <Modal className="modal" style={{ width }}>
        <AriaDialog className="dialog">
          <div className="dialog-title">
            <Heading slot="title">{title}</Heading>
            <Button icon={X} title="Close" onClick={onClose} />
          </div>
          <div className="dialog-body">{children}</div>
          {footer && <div className="dialog-footer">{footer}</div>}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
