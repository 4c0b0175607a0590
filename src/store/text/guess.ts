import { encodingNamed, likelihoods, type Encoding } from "./code-pages.ts";
import { accentedWords, strangeness } from "./spelling.ts";

/** What is guessed at, the most used first. Any other code page must be named. */
const candidates = [
  ...["Windows-1252", "Windows-1250", "Windows-1251", "CP850", "MacRoman", "Shift_JIS"],
  ...["Windows-1253", "Windows-1254", "Windows-1255", "Windows-1256", "Windows-1257"],
  ...["ISO-8859-2", "CP852", "CP866", "KOI8-R", "GB18030", "Big5", "EUC-KR", "EUC-JP"],
];

/** How many times likelier than every other reading one must be. */
const margin = 1.5;

export interface Reading {
  readonly encoding: Encoding;
  readonly text: string;
}

/** The readings of a sample that could be right, the best first. More than one means doubt. */
export function guess(sample: Buffer): Reading[] {
  const possible = candidates.flatMap((name) => {
    const encoding = encodingNamed(name);
    const piece = encoding?.decoder()(sample);
    if (!encoding || !piece?.sound || piece.text.includes("\x85")) return [];
    return { encoding, text: piece.text, odd: strangeness(piece.text) };
  });
  const least = Math.min(0.2, ...possible.map(({ odd }) => odd));
  const spelt = possible.filter(({ odd }) => odd <= least + 0.02);
  // Code pages overlap, so several may give the same text.
  const distinct = spelt.filter(({ text }, at) => spelt.findIndex((o) => o.text === text) === at);
  if (distinct.length < 2) return distinct;

  const named = (name: string) => distinct.find(({ encoding }) => encoding.name === name);
  const [usual, japanese] = [named("Windows-1252"), named("Shift_JIS")];
  // Statistics know letters, not signs. And only in Shift-JIS are these bytes a run of kana.
  if (usual && !accentedWords(usual.text).size && !/[a-z]\xa0[a-z]/.test(usual.text))
    return [usual];
  if (japanese && /[\u3041-\u30fc]{2}/.test(japanese.text)) return [japanese];

  const scores = likelihoods(sample, candidates);
  const scoreOf = ({ text }: Reading) =>
    Math.max(...spelt.map((each) => (each.text === text && scores.get(each.encoding.name)) || 0));
  const best = Math.max(...distinct.map(scoreOf));
  const close = distinct.filter((reading) => scoreOf(reading) * margin >= best);
  if (!usual) return close;
  // Most files are in Windows-1252. It wins a tie, and loses only to many words.
  if (close.includes(usual)) return [usual];
  return accentedWords(usual.text).size < 8 ? [...close, usual] : close;
}
