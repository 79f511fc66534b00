import './Artwork.css';
import { type ReactNode, useState } from 'react';
import { mayLoad } from '../browser/site.ts';

interface ArtworkProps {
  /** Of several, the first that loads is shown. */
  src: string | null | undefined | readonly (string | null | undefined)[];
  /** Gives the letter and the colour that stand in for a missing picture. */
  name: string;
  isRound?: boolean;
}

function hueOf(name: string): number {
  return [...name].reduce((hue, letter) => (hue * 31 + (letter.codePointAt(0) ?? 0)) % 360, 0);
}

/** Decoration: the name that it illustrates always stands beside it as text. */
export function Artwork({ src, name, isRound }: ArtworkProps): ReactNode {
  const [broken, setBroken] = useState<string[]>([]);
  const url = [src].flat().find((each) => each && mayLoad(each) && !broken.includes(each));
  const className = isRound ? 'artwork round' : 'artwork';
  if (url) {
    return <img className={className} src={url} alt="" loading="lazy" onError={() => setBroken([...broken, url])} />;
  }
  const hue = hueOf(name);
  return (
    <span
      className={className}
      aria-hidden
      data-initial={name.match(/[\p{L}\p{N}]/u)?.[0] ?? '♪'}
      style={{ background: `linear-gradient(140deg, oklch(62% 0.15 ${hue}), oklch(38% 0.12 ${hue + 50}))` }}
    />
  );
}
