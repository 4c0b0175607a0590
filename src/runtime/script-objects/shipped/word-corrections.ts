// Where n2words is wrong by CLDR's spell-out rules. It mostly fails to inflect the large names.

type Correction = readonly [wrong: RegExp, right: string | ((found: string) => string)];

const feminine: Record<string, string> = { ένα: "μία", τρία: "τρεις", τέσσερα: "τέσσερις" };

/** Thousands are feminine in Greek, and so is their count. */
const greekThousands = (count: string) =>
  count.replace(/ένα|τρία|τέσσερα/g, (word) => feminine[word] ?? word).replace("όσια", "όσιες");

/** By code of list 01/LP, in the order in which they are made. */
export const corrections: Readonly<Record<string, readonly Correction[]>> = {
  AR: [
    [/ و(\S+) \1(?= |$)/g, " وواحد $1"],
    [/(?<=(?:مائة|مئتان) \S+)اً/g, ""],
  ],
  DN: [
    [/ {2}/g, " "],
    [/(?<!halv)treds/g, "tres"],
    [/llarder/g, "lliarder"],
    [/\bet(?= \w+lli)/g, "en"],
    [/(?<=(?:^|lli\w+ )en \w+lli(?:on|ard))er/g, ""],
  ],
  FN: [
    [/(kaksi|kolme|neljä|viisi|kuusi|seitsemän|kahdeksan|yhdeksän) sata/g, "$1sataa"],
    [/(?<!^|ilj\S+) tuhat/g, "tuhatta"],
    [/(?<=sataa?) (?!\Silj)/g, ""],
    [/(?<!^|(?:^|ilj\S+ )yksi |ilj\S+ )\Silj(?:oona|ardi)/g, "$&a"],
  ],
  G: [
    [/einstausend/g, "eintausend"],
    [/eins (?=\p{Lu})/gu, "eine "],
  ],
  GR: [
    [/(?<=^|εκατομμύριο )(?=\S*εκατομμύριο)/g, "ένα "],
    [
      /(?<=^|εκατομμύριο )(?!χίλια)(?:(?!\S*εκατομμύριο)\S+ )+?χίλια/g,
      (found) => `${greekThousands(found.slice(0, -5))}χιλιάδες`,
    ],
    [/(?<!(?:^|εκατομμύριο )ένα \S*)εκατομμύριο/g, "εκατομμύρια"],
    [/εκατό (?!χιλιάδες|\S*εκατομμύρια)/g, "εκατόν "],
  ],
  I: [[/trémila/g, "tremila"]],
  KO: [
    [/(?<=[조경해자양])(?=[억조경해자])/g, " "],
    [/(?<=^| )(?=[억조경해자양])/g, "일"],
  ],
  NO: [
    [/[-,]/g, ""],
    [/\ben (?=hundre|tusen)/g, "ett "],
    [/(?<!(?:^|lli\w+ )en )\b\w+lli(?:on|ard)/g, "$&er"],
  ],
  P: [[/(?<=\bmil )(?=\w+entos(?:$| \w+ões))/g, "e "]],
  S: [
    [/dieciseis/g, "dieciséis"],
    [/veintiuno(?= )/g, "veintiún"],
    [/\buno(?= )/g, "un"],
    [/mil (\w+ll)ones ((?:(?!\S+ll[oó]n)\S+ )+)\1[oó]n(?:es)?/g, "mil $2$1ones"],
  ],
  W: [
    [/-/g, ""],
    [/ett(?= \w+ilj)/g, "en"],
    [/(?<!(?:^|ilj\w+ (?:och )?)en )\b\w+ilj(?:on|ard)/g, "$&er"],
  ],
};
