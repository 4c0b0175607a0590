// A few names are too little for statistics, but a wrong code page gives words that no language has.

/** The letters that languages add to A to Z. */
const alphabets = [
  "àâæçéèêëîïôœùûüÿ", // French
  "äöüßéèµ", // German, and units
  "áéíñóúüªº", // Spanish
  "áâãàçéêíóôõúüªº", // Portuguese
  "àèéìíîòóùú", // Italian
  "àçèéíïòóúü", // Catalan
  "áäéèëïóöü", // Dutch
  "æøåéóòô", // Danish and Norwegian
  "åäöéüšž", // Swedish and Finnish
  "áðéíóúýþæö", // Icelandic
  "äöõüšž", // Estonian
  "ąćęłńóśźż", // Polish
  "áčďéěíňóřšťúůýž", // Czech
  "áäčďéíĺľňóôŕšťúýž", // Slovak
  "áéíóöőúüű", // Hungarian
  "čćđšž", // Croatian and Slovene
  "ăâîşţ", // Romanian
  "âçğıîöşûü", // Turkish
  "āčēģīķļņšūž", // Latvian
  "ąčęėįšųūž", // Lithuanian
].map((letters) => new RegExp(`^[a-z${letters}]+$`, "u"));

const scripts = ["Cyrillic", "Greek", "Hebrew", "Arabic", "Thai"].map(
  (script) => new RegExp(`^[\\p{scx=${script}}\\p{M}]{2,}$`, "u"),
);

/** These are written without blanks, so Latin letters may stand among them. */
const eastAsian = /^[a-z]*[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}]{2}/iu;

/** Capitals and small letters out of turn, where one of them is accented. */
const oddCase = [
  /\p{Ll}[^\P{Lu}A-Z]|\p{Lu}[^\P{Lu}A-Z]\p{Ll}|^[^\P{Lu}A-Z]\p{Lu}\p{Ll}{2}/u,
  /^[^\P{Ll}a-z]\p{Lu}|[^\P{Ll}a-zß]\p{Lu}{2}|\p{Lu}{2}[^\P{Ll}a-zß]/u,
];

/** Letters that share a byte, such as è and č, in places where only the other could stand. */
const oddPlaces = [
  /è[aiouí]|è[kt]i|[aeiou]èk|[ìù].|iæ$|^[ńąęÿß]|[^aeo]ÿ|œ[^uidlns]|ñ(?![aeiouáéíóú])/,
  /ń[aeiouy]|[ąę][aeiouy]|[gjlnrs]ř|[bdfhkmptv]ř[^aeiíáéouůý]|[bdfgjkmnptv]ć[^w]/,
  /[bcdfgjlmptv]č[bcdgjlmnrstv]|[b-df-hj-np-tvz]š[bdfghlmnrs]|^šb|[^aeiouáéíyrlns]ŕ$/,
  // Half-width katakana are single bytes, which any accented letter can be taken for.
  /[\uff61-\uff9f][^\uff61-\uff9f]|[^\uff61-\uff9f][\uff61-\uff9f]/,
];

/** Signs where they are not put: inside a word, or against the wrong end of one. */
const misplacedSigns = new RegExp(
  [
    /\p{L}[^\p{L}\p{M}\p{ASCII}\s’´–—·…\u00ad\u3000-\u303f\u30fb\uff01-\uff65]+\p{L}/u,
    /\p{Ll}[–—]\p{Ll}{1,3}\b|\p{L}{3}’(?![std]\b|ll|re|ve|hui|il|un)\p{Ll}/u,
    /\p{L}[‚„ƒ†‡ˆ‰‹¢¤¥¦§¨¬¯±¶¸¼½¾×÷¡¿£˜˘˙˚˝˛ˇ∂∑∏∫√≈≠≤≥∞∆◊]/u,
    /[†‡ˆ‰›¢¤¦¨¬¯¶¸¹³¼½¾×÷®™˜˘˙˚˝˛ˇ∂∑∏∫√≈≠∞∆◊]\p{L}/u,
    /[\u2500-\u259f\p{Co}]/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

export function accentedWords(text: string): Set<string> {
  return new Set(text.match(/[\p{L}\p{M}]+/gu)?.filter((word) => /\P{ASCII}/u.test(word)));
}

/** The share of the accented words and special signs in a text that look wrong, from 0 to 1. */
export function strangeness(text: string): number {
  const words = [...accentedWords(text)];
  // In other alphabets a letter may be a word, but a text has longer ones too.
  const hasLonger = words.some((word) => word.length > 1 && !/[a-z]/i.test(word));
  const strange = words.filter((word) => !isSpelt(word) && !(hasLonger && word.length === 1));
  const signs = new Set(text.match(misplacedSigns)).size;
  return (strange.length + signs) / Math.max(1, words.length + signs);
}

function isSpelt(word: string): boolean {
  const lower = word.replaceAll("İ", "i").toLowerCase();
  if (oddCase.some((odd) => odd.test(word)) || oddPlaces.some((odd) => odd.test(lower)))
    return false;
  if (eastAsian.test(word) || scripts.some((script) => script.test(word))) return true;
  // Latin words have plain letters too.
  return !/^[^a-z]{4}/.test(lower) && alphabets.some((alphabet) => alphabet.test(lower));
}
