import { X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useState } from 'react';
import { createPortal } from 'react-dom';

interface DialogProps {
  title: string;
  className?: string;
  onClosed(): void;
  children(close: () => void): ReactNode;
}

/** Open for as long as it is mounted. Closing it gives the focus back to the button that opened it. */
export function Dialog({ title, className, onClosed, children }: DialogProps): ReactNode {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const headingId = useId();
  useEffect(() => dialog?.showModal(), [dialog]);
  const close = (): void => dialog?.close();
  return createPortal(
    <dialog ref={setDialog} className={className} aria-labelledby={headingId} onClose={onClosed}>
      <div className="section">
        <div className="section-head">
          <h2 id={headingId}>{title}</h2>
          <button type="button" className="icon-button" aria-label="Close" onClick={close}>
            <X />
          </button>
        </div>
        {children(close)}
      </div>
    </dialog>,
    document.body,
  );
}
