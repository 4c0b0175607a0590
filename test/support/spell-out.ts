// Whole numbers in words by CLDR's spell-out rules, which owe nothing to the library that p98x uses.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

function ruleSets(locale) {
  const file = createRequire(import.meta.url).resolve(`cldr-rbnf/rbnf/${locale}.json`);
  const sets = JSON.parse(readFileSync(file, "utf8")).rbnf.rbnf.SpelloutRules;
  const parse = ([name, body]) => {
    const [base, radix = 10n] = name.split("/").map(BigInt);
    let divisor = 1n;
    while (divisor * radix <= base) divisor *= radix;
    return { base, divisor, body: body.replace(/^'|;$/g, "") };
  };
  const whole = (rules) => rules.filter(([name]) => /^[\d/]+$/.test(name)).map(parse);
  const named = Object.entries(sets).filter(([name]) => name.startsWith("%"));
  return Object.fromEntries(named.map(([name, rules]) => [name, whole(rules)]));
}

/** See "Rule-Based Number Formatting" in Unicode Technical Standard 35. */
export function spellOut(locale, ruleSet) {
  const sets = ruleSets(locale);
  const plurals = new Intl.PluralRules(locale);
  const spell = (number, set) => {
    const at = sets[set].findLastIndex(({ base }) => base <= number);
    let rule = sets[set][at];
    const rollsBack = /←.*→|→.*←/.test(rule.body) && rule.base % rule.divisor !== 0n;
    if (rollsBack && number % rule.divisor === 0n) rule = sets[set][at - 1];
    const [quotient, remainder] = [number / rule.divisor, number % rule.divisor];
    const values = { "←": quotient, "→": remainder, "=": number };
    return rule.body
      .replace(/\[(.*?)(?:\|(.*?))?\]/, (_, some, none = "") => (remainder ? some : none))
      .replace(/\$\(cardinal,(.*?)\)\$/, (_, forms) => {
        const form = (name) => new RegExp(`${name}\\{(.*?)\\}`).exec(forms)?.[1];
        return form(plurals.select(Number(quotient))) ?? form("other");
      })
      .replace(/([←→=])(%[%\w-]+)?\1/g, (_, mark, other = set) => spell(values[mark], other));
  };
  return (number) => spell(number, `%${ruleSet}`);
}
