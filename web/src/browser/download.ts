/** Saves text that the page made as a file. */
export function download(name: string, type: string, pieces: string[]): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob(pieces, { type }));
  link.download = name;
  link.click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The first words of a title, with nothing that a file system could refuse. */
export function fileNameFor(title: string, fallback: string): string {
  const words = title.match(/[\p{L}\p{M}\p{N}]{1,20}/gu) ?? [fallback];
  return words.slice(0, 6).join('-');
}
