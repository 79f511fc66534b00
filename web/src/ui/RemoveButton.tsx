import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { send } from '../api/send.ts';
import { Dialog } from './Dialog.tsx';
import { toastProblem } from './Toast.tsx';

interface RemoveButtonProps<Data, Variables> {
  /** An order, such as "Delete this comment". The question is made from it. */
  label: string;
  /** Shown in place of the label. */
  icon?: LucideIcon;
  /** What will be lost. */
  consequence: string;
  confirmLabel?: string;
  mutation: TypedDocumentNode<Data, Variables>;
  variables: NoInfer<Variables>;
  onRemoved?(): void;
}

/** The one way in which the app removes anything. It asks first. */
export function RemoveButton<Data extends object, Variables extends OperationVariables>(
  props: RemoveButtonProps<Data, Variables>,
): ReactNode {
  const { label, icon: Icon, consequence, confirmLabel = 'Delete for good', mutation, variables, onRemoved } = props;
  const [isAsking, setAsking] = useState(false);
  const remove = async (): Promise<void> => {
    const outcome = await send(mutation, variables);
    // It may have gone in another tab, or by a request whose response was lost.
    const isGone = 'value' in outcome || outcome.kind === 'not-found';
    toastProblem('It was not removed', isGone ? undefined : outcome);
    if (isGone) onRemoved?.();
  };
  return (
    <>
      <button
        type="button"
        className={Icon ? 'icon-button' : 'button danger'}
        aria-label={Icon && label}
        aria-haspopup="dialog"
        onClick={() => setAsking(true)}
      >
        {Icon ? <Icon /> : label}
      </button>
      {isAsking && (
        <Dialog title={`${label}?`} onClosed={() => setAsking(false)}>
          {() => (
            <form method="dialog" className="form">
              <p className="consequence">{consequence}</p>
              <div className="cluster">
                <button type="submit" className="button">
                  Cancel
                </button>
                <button type="submit" className="button primary" onClick={remove}>
                  {confirmLabel}
                </button>
              </div>
            </form>
          )}
        </Dialog>
      )}
    </>
  );
}
