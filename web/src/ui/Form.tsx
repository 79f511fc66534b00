import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { getOperationAST } from 'graphql';
import { type ComponentProps, createContext, type ReactNode, type SubmitEvent, use, useId, useState } from 'react';
import type { Problem } from '../api/outcome.ts';
import { type RootValue, type SendOptions, send } from '../api/send.ts';
import { useViewer, useWhenAllowedAgain } from '../viewer/Viewer.tsx';
import { ProblemNote } from './ProblemNote.tsx';
import { toastNews } from './Toast.tsx';
import { type FormValues, useDraft } from './use-draft.ts';

interface FormState {
  values: FormValues;
  isBusy: boolean;
  edit(name: string, value: string | boolean): void;
}

const FormContext = createContext<FormState | undefined>(undefined);

interface FormProps<Data, Variables extends OperationVariables, Values> {
  submitLabel: string;
  mutation: TypedDocumentNode<Data, Variables>;
  /** What each field shows, by its `name`, until it is changed. The fields follow these as they change. */
  values: Values;
  variables(values: Values, changes: Partial<Values>): NoInfer<Variables>;
  options?(values: Values): SendOptions<NoInfer<Data>, NoInfer<Variables>>;
  onDone?(result: RootValue<NoInfer<Data>>, values: Values): void;
  className?: string;
  children: ReactNode;
}

/** Holds only what was changed, and lets go of that only when the server has it. */
export function Form<Data extends object, Variables extends OperationVariables, Values extends FormValues>(
  props: FormProps<Data, Variables, Values>,
): ReactNode {
  const { submitLabel, mutation, variables, options, onDone, className = 'form', children } = props;
  const { viewer } = useViewer();
  const [edits, setEdits] = useDraft(`${viewer?.id} ${location.pathname} ${getOperationAST(mutation)?.name?.value}`);
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Problem>();
  useWhenAllowedAgain(() => setProblem(undefined));

  const values = { ...props.values, ...edits };
  const changesIn = (all: FormValues): FormValues =>
    Object.fromEntries(Object.entries(all).filter(([name, value]) => value !== props.values[name]));
  const edit: FormState['edit'] = (name, value) => {
    if (isBusy) return;
    setEdits(changesIn({ ...edits, [name]: value }));
    setProblem(undefined);
  };
  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    if (isBusy) return;
    setBusy(true);
    setProblem(undefined);
    const outcome = await send(mutation, variables(values, changesIn(edits) as Partial<Values>), options?.(values));
    setBusy(false);
    if (!('value' in outcome)) return setProblem(outcome);
    setEdits({});
    onDone?.(outcome.value, values);
  };
  return (
    <form className={className} onSubmit={submit}>
      <FormContext value={{ values, isBusy, edit }}>{children}</FormContext>
      {/* A disabled button would drop the keyboard's focus. */}
      <button type="submit" className="button primary" aria-disabled={isBusy}>
        {submitLabel}
      </button>
      <ProblemNote problem={problem} />
    </form>
  );
}

interface EditFormProps<Data, Variables, Values> {
  mutation: TypedDocumentNode<Data, Variables>;
  saved: Values;
  variables(changes: Partial<Values>): NoInfer<Variables>;
  children: ReactNode;
}

/** For something that exists. It can send only what was changed here, so it never undoes a change made elsewhere. */
export function EditForm<Data extends object, Variables extends OperationVariables, Values extends FormValues>({
  saved,
  variables,
  ...form
}: EditFormProps<Data, Variables, Values>): ReactNode {
  return (
    <Form
      submitLabel="Save"
      values={saved}
      variables={(_values, changes) => variables(changes)}
      onDone={() => toastNews('Saved.')}
      {...form}
    />
  );
}

/** In a `Form`, that holds the value under `name`. Anywhere else it is an ordinary input with a label. */
export function Field({
  label,
  hint,
  ...input
}: { label: string; hint?: string } & ComponentProps<'input'>): ReactNode {
  const id = useId();
  const form = use(FormContext);
  const { name = '', type } = input;
  const isCheckbox = type === 'checkbox';
  const bound: ComponentProps<'input'> | undefined = form && {
    ...(isCheckbox ? { checked: Boolean(form.values[name]) } : { value: String(form.values[name]) }),
    readOnly: form.isBusy,
    onChange: ({ target }) => form.edit(name, isCheckbox ? target.checked : target.value),
  };
  return (
    <div className={isCheckbox ? 'field checkbox' : 'field'}>
      <label htmlFor={id}>{label}</label>
      <input id={id} aria-describedby={hint ? `${id}-hint` : undefined} {...bound} {...input} />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function TextArea({ name, ...rest }: { name: string } & ComponentProps<'textarea'>): ReactNode {
  const form = use(FormContext);
  return (
    <textarea
      name={name}
      value={String(form?.values[name])}
      readOnly={form?.isBusy}
      onChange={({ target }) => form?.edit(name, target.value)}
      {...rest}
    />
  );
}
