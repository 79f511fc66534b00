/** Pairs parted by "|", each a text and its replacement parted by a space. The package has no types for these. */
declare module 'opencc-js/dict/*' {
  const dictionary: string;
  export default dictionary;
}
