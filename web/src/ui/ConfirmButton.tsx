import { type ReactNode, useId, useRef } from 'react';

interface ConfirmButtonProps {
  label: string;
  question: string;
  consequence: string;
  onConfirm(): void;
}

/** A button for something that cannot be undone, which asks first. */
export function ConfirmButton({ label, question, consequence, onConfirm }: ConfirmButtonProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const headingId = useId();
  return (
    <>
      <button type="button" className="button danger" onClick={() => dialog.current?.showModal()}>
        {label}
      </button>
      <dialog ref={dialog} aria-labelledby={headingId}>
        <form method="dialog" className="form">
          <h2 id={headingId}>{question}</h2>
          <p>{consequence}</p>
          <div className="cluster">
            <button type="submit" className="button">
              Cancel
            </button>
            <button type="submit" className="button primary" onClick={onConfirm}>
              Delete for good
            </button>
          </div>
        </form>
      </dialog>
    </>
  );
}
