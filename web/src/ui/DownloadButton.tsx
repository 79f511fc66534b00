import { Download } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { Problem } from '../api/outcome.ts';
import type { Reading } from '../api/read-pages.ts';
import { download } from '../browser/download.ts';
import { ProblemNote } from './ProblemNote.tsx';

interface DownloadButtonProps {
  label: string;
  fileName: string;
  type: string;
  /** The file's text, a piece at a time. */
  pieces(reading: Reading): AsyncIterable<string>;
}

/** Makes a file from as many requests as it takes, and saves it only if it is whole. It goes on after the page is left. */
export function DownloadButton({ label, fileName, type, pieces }: DownloadButtonProps): ReactNode {
  const running = useRef<AbortController>(undefined);
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Problem>();

  const start = async (): Promise<void> => {
    running.current = new AbortController();
    const { signal } = running.current;
    setBusy(true);
    try {
      const text: string[] = [];
      for await (const piece of pieces({ signal, onProblem: setProblem })) text.push(piece);
      download(fileName, type, text);
    } catch {
      // `onProblem` has been told why.
    }
    if (!signal.aborted) setBusy(false);
  };
  const cancel = (): void => {
    running.current?.abort();
    setBusy(false);
    setProblem(undefined);
  };
  return (
    <>
      <button type="button" className="button" aria-disabled={isBusy} onClick={isBusy ? undefined : start}>
        <Download />
        {isBusy ? 'Making the file…' : label}
      </button>
      <ProblemNote
        heading={isBusy ? 'The file is held up, and will follow' : 'The file was not made'}
        problem={problem}
      />
      {isBusy && problem && (
        <button type="button" className="button small" onClick={cancel}>
          Cancel the download
        </button>
      )}
    </>
  );
}
