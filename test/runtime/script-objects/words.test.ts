import { expect, test } from "vitest";
import { languages, toWords } from "../../../src/runtime/script-objects/shipped/words.ts";
import { spellOut } from "../../support/spell-out.ts";

const [cardinal, numbering] = ["spellout-cardinal", "spellout-numbering"];
const [masculine, neuter] = [`${cardinal}-masculine`, `${cardinal}-neuter`];
const chinese = [
  [/(?<=[万萬亿億兆])零|壹(?=拾)/g, ""],
  [/兆(.*[亿億])?/, (_, rest) => (rest ? `万${rest}` : "万亿")],
  [/萬/g, "万"],
  [/億/g, "亿"],
];

/** Each language's rules in CLDR, then what may be written in two ways. Both sides are brought to one. */
const sources = {
  // CLDR does not inflect the large names, and differs in its hamzas.
  AR: [
    "ar",
    masculine,
    [
      [/إ/g, "ا"],
      [/مئتان/g, "مائتان"],
      [/احدى/g, "أحد"],
      [/ة مائة/g, "مائة"],
      [/(?<=ثمان)ي(?=مائة)/g, ""],
      [/ريليون/g, "رليون"],
      [/اً/g, ""],
      [/ألفي/g, "ألفان"],
      [/آلاف/g, "ألف"],
      [/ملايين/g, "مليون"],
      [/(?<=ليار|ليون)ات/g, ""],
      [/([^\sو]\S*(?:ليار|ليون))ان/g, "اثنان $1"],
    ],
  ],
  // A compound number may agree with its last digit or not. CLDR takes miliarda for masculine.
  C: [
    "cs",
    masculine,
    [
      [/jedna/g, "jeden"],
      [/dvě/g, "dva"],
      [/(?<=^|(?:ili\S+) )jeden (?=tisíc|.ili)/g, ""],
      [/tisíce/g, "tisíc"],
      [/ión/g, "ion"],
      [/(?<=ili(?:on|ard))[ayů]/g, ""],
    ],
  ],
  CS: ["zh", `${cardinal}-financial`, chinese],
  CT: ["zh-Hant", `${cardinal}-financial`, chinese],
  DN: [
    "da",
    neuter,
    [
      [/tusinde/g, "tusind"],
      [/(?<!og )\bet(?=tusind)|et(?=hundrede)/g, ""],
      [/(?<=tusind|lli\w+) og/g, ""],
    ],
  ],
  DU: ["nl", cardinal, [[/één/g, "een"]]],
  E: ["en", cardinal],
  // Before millions, which is a noun, cent and vingt take their s.
  F: ["fr", masculine, [[/(?<=cent|vingt)s(?= .illi)/g, ""]]],
  FN: ["fi", cardinal, [[/(?<=^|ilj\S+ )yksi (?=.ilj)/g, ""]]],
  G: ["de", numbering],
  GR: [
    "el",
    neuter,
    [
      [/εννενήντα/g, "ενενήντα"],
      [/χίλιάδες/g, "χιλιάδες"],
    ],
  ],
  HU: ["hu", cardinal, [[/kettő/g, "két"]]],
  I: [
    "it",
    numbering,
    [
      [/ e /g, " "],
      [/uno(?=mila| .ili)/g, "un"],
    ],
  ],
  J: ["ja", cardinal, [[/〇/, "零"]]],
  KO: ["ko", `${cardinal}-sinokorean`],
  NO: [
    "no",
    masculine,
    [
      [/syv/g, "sju"],
      [/én|ett/g, "en"],
      [/(?<!og )\ben (?=tusen)|\ben (?=hundre)/g, ""],
      [/(?<=lli\w+) og/g, ""],
    ],
  ],
  P: ["pt-PT", masculine, [[/(?<=ões|ão) e /g, " "]]],
  PO: ["pl", masculine],
  RU: ["ru", masculine],
  S: ["es", numbering],
  TR: ["tr", cardinal],
  W: [
    "sv",
    numbering,
    [
      [/ och/g, ""],
      [/ett tusen/g, "ettusen"],
      [/(?<=^|ilj\w+ )et(?=tusen)|ett(?=hundra)/g, ""],
    ],
  ],
};

const groups = [
  0, 1, 2, 3, 4, 5, 10, 11, 13, 16, 21, 22, 24, 31, 80, 88, 100, 101, 102, 111, 200, 221, 304, 999,
];

/** Every number to 1,100, each of the groups in every place, and then mixtures of them. */
function amounts(digits) {
  const places = Math.floor(Math.min(digits, 18) / 3);
  let seed = 1;
  const group = () => BigInt(groups[(seed = (seed * 48_271) % 2_147_483_647) % groups.length]);
  const mixed = (count) => (count === 0 ? 0n : mixed(count - 1) * 1000n + group());
  return [
    ...Array.from({ length: 1101 }, (_, number) => BigInt(number)),
    ...groups.flatMap((each) =>
      Array.from({ length: places }, (_, place) => BigInt(each) * 1000n ** BigInt(place)),
    ),
    ...Array.from({ length: 1500 }, (_, index) => mixed(2 + (index % (places - 1)))),
  ];
}

test.each(Object.keys(languages))("language %s writes amounts as CLDR does", async (language) => {
  const [locale, ruleSet, variants = []] = sources[language];
  const byRule = spellOut(locale, ruleSet);
  // The Dutch also count to 9,999 in hundreds.
  const inHundreds = (number) =>
    language === "DU" && number < 10_000n && number > 1000n && number % 1000n >= 100n;
  const expected = (number) =>
    inHundreds(number)
      ? `${byRule(number / 100n)}honderd${number % 100n ? byRule(number % 100n) : ""}`
      : byRule(number);
  const plain = (words) =>
    variants
      .reduce((text, [one, other]) => text.replace(one, other), words.replaceAll("\u00ad", ""))
      .replace(/[\s-]/g, "")
      .toLowerCase();
  const wrong = [];
  for (const number of amounts(languages[language][0])) {
    const words = await toWords({ negative: false, whole: String(number), fraction: "" }, language);
    if (plain(words) !== plain(expected(number)))
      wrong.push([number, words, expected(number)].join(" | "));
  }
  expect(wrong.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
});

test.each([
  ["S", "21000", "menos veintiún mil"],
  ["DN", "1000000000", "minus en milliard"],
  ["FN", "1200000", "miinus yksi miljoona kaksisataatuhatta"],
])("language %s corrects a negative amount too", async (language, whole, words) => {
  expect(await toWords({ negative: true, whole, fraction: "" }, language)).toBe(words);
});
