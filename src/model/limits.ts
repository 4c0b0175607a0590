const megabyte = 1024 * 1024;

/** Past one of these, work is refused at once with a message that names the limit. */
export const limits = {
  /** A source member, a tape or an XML file. */
  fileBytes: 10 * megabyte,
  importBytes: 200 * megabyte,
  replyBytes: megabyte,
  parameters: 255,
  digits: 63,
  conditionLines: 500,
  ruleLines: 2000,
  /** Of blocks, and of brackets. */
  ruleDepth: 32,
  /** Of any value inside a rule, so that no rule can stall a host. */
  valueDigits: 1000,
  valueCharacters: 65_536,
  tableRows: 100_000,
  tableColumns: 32,
  callDepth: 16,
  callSeconds: 30,
  /** After this many, an extension is reported, and a program that timed out is given a rest. */
  failuresInRow: 3,
  copyNesting: 32,
} as const;
