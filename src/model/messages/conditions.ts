// 3100 to 3199: named conditions.
import { error, warning } from "../message.ts";

export const noLines = error(
  3101,
  "A condition needs a list of lines, such as If ULCTR EQ 'AR'.",
  "There is nothing to test.",
  "Enter at least one line.",
);
export const tooManyLines = error(
  3102,
  "A condition has at most {limit} lines.",
  "The limit was passed.",
  "Use VALUE lists, or split the condition.",
);
export const unknownOperation = error(
  3103,
  "'{operation}' is not an operation: use If, And or Or.",
  "A line starts with one of those, or with nothing to continue a value list.",
  "Retype the operation.",
);
export const mustStartWithIf = error(
  3104,
  "The first line's operation must be If.",
  "And and Or join a line to the one above.",
  "Type If.",
);
export const secondIf = error(
  3105,
  "Only the first line can be If: use And or Or.",
  "A condition has one If.",
  "Use Or to start another group.",
);
export const operationMissing = error(
  3106,
  "This line needs And or Or.",
  "A line with no operation only continues the value list above it.",
  "Type the operation.",
);
export const keywordMissing = error(
  3107,
  "The expression needs a keyword, a relationship and a value.",
  "The expression is blank.",
  "Press F1 in it to build it word by word.",
);
export const unknownKeyword = error(
  3108,
  "{keyword} is not a condition keyword.",
  "An expression starts with one of the 12 keywords.",
  "Press F1 on the word to choose one.",
);
export const relationshipMissing = error(
  3109,
  "A relationship, such as EQ, must follow {keyword}.",
  "The expression ends after its keyword.",
  "Press F1 after the keyword to choose one.",
);
export const unknownRelationship = error(
  3110,
  "{relationship} is not a relationship.",
  "The second word must be one of the 13 relationships.",
  "Press F1 on the word to choose one.",
);
export const quoteNotClosed = error(
  3111,
  "This value has no closing quote.",
  "A quote inside a value is written twice.",
  "Close the value on the same line.",
);
export const takesOne = error(
  3112,
  "{relationship} takes one value.",
  "There is none, or more than one.",
  "Use VALUE for a list, and quotes around a value with blanks.",
);
export const takesTwo = error(
  3113,
  "{relationship} takes two values, the low end and the high end.",
  "There are fewer or more.",
  "Give exactly two.",
);
export const takesList = error(
  3114,
  "{relationship} takes at least one value.",
  "The list is empty.",
  "Type the values, with blanks between them.",
);
export const rangeReversed = error(
  3115,
  "The low end of the range is above the high end.",
  "No value could lie between them.",
  "Swap the two values.",
);
export const notDate = error(
  3116,
  "'{value}' is not a date such as 2011/04/25.",
  "A date is year, month and day, with slashes or hyphens.",
  "Retype it.",
);
export const notWholeNumber = error(
  3117,
  "'{value}' is not an address number.",
  "ULAN8 compares as a whole number.",
  "Type digits only.",
);
export const wrongQuotes = error(
  3118,
  "{value} is not a value: use plain single quotes, and no brackets.",
  "Double quotes, curly quotes and brackets mean nothing in an expression.",
  "Write the values one after another, as in ULCTR VALUES 'AR' 'IT'.",
);
export const oneComparison = error(
  3119,
  "A line holds one comparison. Start a new line with this And or Or.",
  "And and Or are operations, and belong in a line's Operation field.",
  "Move the second comparison to a line of its own.",
);
export const severalValues = warning(
  3120,
  "{value} is taken as several values.",
  "A comma separates values, even between digits.",
  "Write a number without commas, or put a blank after each comma of a list.",
);
export const onlyText = warning(
  3121,
  "{value} is compared as it is written, and stands for nothing else.",
  "There are no patterns. The only special words are *BLANKS and *ZEROS, without quotes.",
  "Use RANGE or VALUES for several values, and take the quotes off *BLANKS or *ZEROS.",
);
