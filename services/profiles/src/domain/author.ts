/** The sentences that Commons's templates and upload tools put around a name. */
const STOCK_SENTENCES = [
  /^No machine-readable author provided\. (.+?) assumed \(based on copyright claims\)/i,
  /^(?:Transferred from .+?\. )?(?:The )?original uploader was (.+?)\.?(?: Later version.*)?$/i,
  /^This (?:photo(?:graph)?|picture|image|file|work) (?:was|has been|is) (?:taken|made|created|produced) by (.+?)(?:(?<!\b\p{L})\.(?: .*)?)?$/iu,
  /^(?:(?:photo(?:graph)?|picture|image|own work)(?: taken)?|taken|created) by:? (.+)$/i,
  /^(?:author|photo(?:graph(?:er)?)?|foto) ?: (.+)$/i,
  /^I, (.+)$/,
];
const SIGNATURE_LINKS = / ?\((?:talk|contribs|discussion|diskussion)\b[^()]*\)/gi;
/** A crop or a retouch lists the files that it came from, each with its author, and then its own. */
const DERIVATIVE = /^.+?\.(?:jpe?g|png|tiff?|gif|svg|webp) ?: (.+?) derivative work ?: (.+)$/i;

/** The name in a file's author field, which is plain text by now. */
export function authorIn(field: string): string {
  const [, original, editor] = DERIVATIVE.exec(field) ?? [];
  if (original && editor) return [...new Set([authorIn(original), authorIn(editor)])].join(', ');
  const name = STOCK_SENTENCES.map((sentence) => sentence.exec(field)?.[1]).find(Boolean) ?? field;
  return (
    name
      .replace(SIGNATURE_LINKS, '')
      .replace(/^(?:\w+:)?User:/, '')
      .replace(/~commonswiki$/, '') || field
  );
}
