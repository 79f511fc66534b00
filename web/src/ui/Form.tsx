import { type ComponentProps, type ReactNode, type SubmitEvent, useId } from 'react';
import type { Problem } from '../api/outcome.ts';
import { ProblemNote } from './ProblemNote.tsx';

interface FormProps {
  submitLabel: string;
  action: { isBusy: boolean; problem: Problem | undefined };
  /** Resolving to true empties the form. After a failure it keeps what was typed. */
  onSubmit(field: (name: string) => string): Promise<unknown>;
  className?: string;
  children: ReactNode;
}

export function Form({ submitLabel, action, onSubmit, className = 'form', children }: FormProps): ReactNode {
  const submit = async (event: SubmitEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    if (action.isBusy) return;
    const form = event.currentTarget;
    const fields = new FormData(form);
    if ((await onSubmit((name) => String(fields.get(name) ?? ''))) === true) form.reset();
  };
  return (
    <form className={className} onSubmit={submit}>
      {children}
      {/* A disabled button would drop the keyboard's focus. */}
      <button type="submit" className="button primary" aria-disabled={action.isBusy}>
        {submitLabel}
      </button>
      <ProblemNote problem={action.problem} />
    </form>
  );
}

export function Field({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & ComponentProps<'input'>): ReactNode {
  const id = useId();
  return (
    <div className={input.type === 'checkbox' ? 'field checkbox' : 'field'}>
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-describedby={hint ? `${id}-hint` : undefined} {...input} />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}
