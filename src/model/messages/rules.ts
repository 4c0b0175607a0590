// 3200 to 3499: the rule language and decision tables.
import { error, warning } from "../message.ts";

// Reading a rule.
export const noLines = error(
  3201,
  "A rule needs at least one line.",
  "There is nothing but blanks and comments.",
  "Enter a line, such as If VDAG GT 10000.",
);
export const tooManyLines = error(
  3202,
  "A rule has at most {limit} lines.",
  "The limit was passed.",
  "Move lists and rates to a decision table, or split the rule.",
);
export const tooDeep = error(
  3203,
  "Blocks and brackets nest at most {limit} levels deep.",
  "The limit was passed.",
  "Close a block with End, or name part of the expression with Let.",
);
export const unknownOperation = error(
  3204,
  "{word} is not an operation.{hint}",
  "A line starts with an operation, or with none to continue the line above.",
  "Retype it. If it is a value that continues a list, put it in quotes.",
);
export const missing = error(
  3205,
  "The line ends too soon: it needs {wanted}.",
  "Part of the expression is missing.",
  "Complete it. F1 offers what fits.",
);
export const unexpected = error(
  3206,
  "Expected {wanted}, not {found}.",
  "The expression cannot be read from here on.",
  "Retype it. Text goes in single quotes.",
);
export const wrongQuote = error(
  3207,
  "Text goes in plain single quotes, not {found}.",
  "Double quotes and curly quotes mean nothing in a rule.",
  "Retype the quotes.",
);
export const bracketNotClosed = error(
  3208,
  "This name has no closing square bracket.",
  "[NET-DUE] names a variable, whatever characters it has.",
  "Close it on the same line.",
);
export const braceNotClosed = error(
  3209,
  "This brace is not closed.",
  "In a message, a name in braces stands for its value.",
  "Close it, or type two braces to show one.",
);
export const blankMessage = error(
  3210,
  "The message is blank.",
  "A user must be told why.",
  "Type some words between the quotes.",
);
export const badNumber = error(
  3211,
  "{found} is not a number or a name.",
  "A number has digits and at most one point.",
  "Retype it. Text goes in quotes, and an unusual name in square brackets.",
);
export const thousands = error(
  3212,
  "Write {found} without commas.{hint}",
  "A comma separates values, so this could be one number or several.",
  "Leave the commas out. For several values, put a blank after each comma.",
);
export const badDate = error(
  3213,
  "{found} is not a date such as 2011/04/25.",
  "A date is a year, a month and a day that the calendar has.",
  "Retype it. For a sum, put blanks around the signs.",
);
export const badTime = error(
  3214,
  "{found} is not a time such as 9:00 or 17:30.",
  "A time is hours and minutes, on the 24-hour clock.",
  "Retype it.",
);
export const unknownRelationship = error(
  3215,
  "{word} is not a relationship.{hint}",
  "A comparison takes one of the 13 relationships, or =, <>, <, <=, > or >=.",
  "Press F1 on the word to choose one.",
);
export const listNeedsBrackets = error(
  3216,
  "In a list or a range, a sum goes in brackets.",
  "Blanks separate the values, so 5 -1 is two of them.",
  "Put brackets around the sum, or a blank between the values.",
);
export const elseIf = error(
  3217,
  "Write ElseIf as one word.",
  "Else takes nothing after it.",
  "Use ElseIf, or put the If on a line of its own.",
);
export const noIf = error(
  3218,
  "{operation} has no If above it.",
  "Every block above this line has ended.",
  "Remove this line, or an End above it.",
);
export const afterElse = error(
  3219,
  "{operation} cannot follow Else.",
  "Else is the last branch of its block.",
  "Move this branch above Else, or close the inner block with End.",
);
export const nothingToJoin = error(
  3220,
  "{operation} must come straight after If, ElseIf, And or Or.",
  "It adds a comparison to the one above.",
  "Move it up, or start a new block with If.",
);
export const neverReached = warning(
  3221,
  "This line is never reached: the Reject above ends the rule.",
  "Indentation does not count, so only End closes a block.",
  "Add the missing End, or remove the line.",
);
export const decimalComma = error(
  3222,
  "Write {found} with a decimal point, as {plain}.",
  "In a rule a comma separates values, whatever your country's custom.",
  "Retype the number.",
);

// Names and types.
export const unknownName = error(
  3250,
  "{name} is not a known name.{hint}",
  "A rule can name exported variables, the keywords, and Let names from the lines above.",
  "Press F1 to choose one. Text goes in quotes. Export a variable in P98X02 and compile.",
);
export const ambiguous = error(
  3251,
  "{name} could mean two things. Write [{name}] for the variable, or *{name} for the keyword.",
  "The program exports a variable that has a keyword's name.",
  "Say which one you mean.",
);
export const needsBrackets = error(
  3252,
  "Write [{name}] for the variable, or put blanks around the minus sign.",
  "A name with a hyphen reads as a subtraction.",
  "Say which one you mean.",
);
export const notVariable = error(
  3253,
  "{name} is not an exported variable.",
  "Only a variable can be set, marked, or asked for its value before.",
  "Name a variable. Use Let to give a Let name another value.",
);
export const readOnly = error(
  3254,
  "{name} cannot be changed: it is exported for input only.",
  "Its I/O type in P98X02 is I.",
  "Export it as B and compile, or use Let.",
);
export const nameTaken = error(
  3255,
  "{name} is already a variable or a keyword.",
  "A Let name cannot hide another name.",
  "Choose another name, or use Set to change the variable.",
);
export const badLetName = error(
  3256,
  "{name} cannot be a Let name.",
  "It starts with a letter, and has only letters, digits and underscores.",
  "Choose another name.",
);
export const mayHaveNoValue = error(
  3257,
  "{name} may have no value here.",
  "Its Let is in a block that does not always run.",
  "Give it a value above the block, or in every branch.",
);
export const takenAsText = warning(
  3258,
  "{word} is taken as text.{hint}",
  "After a keyword, a word that is no name is a value.",
  "Retype the name, or put the word in quotes.",
);
export const oneValue = warning(
  3259,
  "{value} is taken as one value.",
  "Blanks separate the values of a list.",
  "Put blanks between the values, or put the one value in quotes.",
);
export const unknownFunction = error(
  3260,
  "{name} is not a function.{hint}",
  "A name before a bracket is a function, or a table and its column.",
  "Press F1 to choose one.",
);
export const wrongCount = error(
  3261,
  "Write it as {name}({usage}).",
  "It was given other values than it takes.",
  "Give each of those, with commas between.",
);
export const wrongType = error(
  3262,
  "{name} takes {wanted}, not {found}.{hint}",
  "Text, numbers, dates and times do not stand in for one another.",
  "Convert the value, or change the column's type in P98X14.",
);
export const cannotCompare = error(
  3263,
  "This compares {left} with {right}.",
  "Both sides must be of one type.",
  "Put text in quotes, write numbers without them, or convert with NUMBER or TEXT.",
);
export const unknownTable = error(
  3264,
  "There is no decision table {name}.{hint}",
  "It has not been created, or it was deleted.",
  "Press F1 to choose one, or create it in P98X14.",
);
export const unknownColumn = error(
  3265,
  "Table {table} has no output {name}.{hint}",
  "A rule reads a column whose heading starts with >.",
  "Press F1 to choose one.",
);
export const unknownMapping = error(
  3266,
  "There is no mapping to {name}.{hint}",
  "Call passes values through a mapping from the rule's program.",
  "Press F1 to choose one, or add it in P98X11.",
);
export const variableGone = error(
  3267,
  "The rule uses {name}, which is no longer exported.",
  "A compile dropped the variable after the rule was saved.",
  "Export it and compile again, or change the rule in P98X13.",
);
export const typeChanged = error(
  3268,
  "{name} was {type} when the rule was saved, and no longer is.",
  "The rule would no longer mean the same.",
  "Put the type back, or check the rule and save it again in P98X13.",
);
export const inputsChanged = error(
  3269,
  "The inputs of table {table} are no longer {inputs}.",
  "Columns were added, removed or moved after the rule was saved.",
  "Put the columns back, or change the rule in P98X13.",
);

// Running a rule.
export const failedAt = error(
  3300,
  "Line {line}: {reason}",
  "The rule met values that it cannot work with. It changed nothing.",
  "Try the rule on the logged call in P98X13.",
);
export const dividedByZero = error(
  3301,
  "It divides by zero.",
  "The divisor was zero.",
  "Test the divisor with If first.",
);
export const tooManyDigits = error(
  3302,
  "A number in a rule has at most {limit} digits.",
  "The limit was passed.",
  "Use ROUND or TRUNC on the way.",
);
export const tooManyCharacters = error(
  3303,
  "Text in a rule has at most {limit} characters.",
  "The limit was passed.",
  "Use SUBSTR on the way.",
);
export const doesNotFit = error(
  3304,
  "{value} does not fit {name} ({type}).",
  "A leading digit or a character would be lost.",
  "Use MIN or SUBSTR, or reject the value first.",
);
export const holdsOther = error(
  3305,
  "{name} is {value}, which is not {type}.",
  "The text cannot be read as the type that the rule needs.",
  "Correct the value, or test it with If first.",
);
export const notWhole = error(
  3306,
  "{name} must be {wanted}, not {value}.",
  "Places, days and positions are counted.",
  "Use ROUND or MAX on it.",
);
export const blankDate = error(
  3307,
  "A blank date cannot be counted from.",
  "DAYS, ADDDAYS or WEEKDAY was given a blank.",
  "Test the date against '' first.",
);
export const dateOutOfRange = error(
  3308,
  "The date would be outside the years 1 to 9999.",
  "Too many days were added or taken away.",
  "Check the number of days.",
);
export const noBefore = error(
  3309,
  "The host gave no value for BEFORE({name}).",
  "A screen gives them for a record that it has read. Any other host passes them with the event.",
  "Test ACTION first, or have the host pass the value.",
);
export const required = error(
  3310,
  "{name} is required.",
  "A rule requires a value here.",
  "Enter one.",
);
export const unknownTimeZone = error(
  3311,
  "{zone} is not a time zone, such as America/Chicago or UTC.",
  "The setting TIME_ZONE takes a name from the IANA time zone database.",
  "Correct the setting in P98XST.",
);
export const stranded = error(
  3312,
  "Its rule is stranded. {reason}",
  "Something that the rule names has changed since it was saved.",
  "Put it back, or correct the rule in P98X13.",
);
export const warned = warning(
  3313,
  "{text}",
  "A rule has a warning about these values.",
  "Correct them, or press the same key again to go on.",
);
export const unexplained = error(
  3314,
  "A rule objects to these values.",
  "Its message is only a value, and that is blank.",
  "Add some words to the message in P98X13.",
);

// Decision tables.
export const noRow = error(
  3350,
  "No row of {table} matches {inputs}.",
  "The table does not cover these values.",
  "Add a row. One with blank inputs, at the end, matches anything.",
);
export const tableUnusable = error(
  3351,
  "Table {table} cannot be read as this rule asks. {reason}",
  "A keyword compares in its own way, and a cell does not suit it.",
  "Correct the cell in P98X14.",
);
export const tooManyRows = error(
  3352,
  "A decision table has at most {limit} rows.",
  "The limit was passed.",
  "Use ranges and lists, or split the table.",
);
export const tooManyColumns = error(
  3353,
  "A decision table has at most {limit} columns.",
  "The limit was passed.",
  "Split the table.",
);
export const badTableName = error(
  3354,
  "{name} cannot be a table's name.",
  "A rule must be able to write it: a letter, then letters, digits and underscores.",
  "Choose another name.",
);
export const badHeading = error(
  3355,
  "Column {column} needs a name, with no quote, brace or square bracket.",
  "Its heading is blank, or a rule could not write it.",
  "Retype the heading.",
);
export const headingTwice = error(
  3356,
  "Two columns are named {name}.",
  "A rule could not tell them apart.",
  "Rename one.",
);
export const noOutput = error(
  3357,
  "A decision table needs an output column.",
  "No heading starts with >.",
  "Put > before the heading of each column that the table gives, as in >RATE.",
);
export const surplusCells = error(
  3358,
  "This row has more cells than the table has columns.",
  "A heading is missing, or a value holds the separator.",
  "Add the heading, or remove the cell.",
);
export const cellMisfit = error(
  3359,
  "{value} is not {type}, as its column is.",
  "A column keeps its type.",
  "Correct the cell, or change the column's type in P98X14.",
);
export const cellNeedsRelationship = error(
  3360,
  "A cell with several values starts with a relationship, such as VALUES.",
  "More follows the closing quote.",
  "Add the relationship, or double the quotes inside the value.",
);
export const relationshipInText = warning(
  3361,
  "{cell} is read as the relationship {relationship}. For the text itself, write {quoted}.",
  "The column is text, and the cell starts with a relationship.",
  "Quote the whole cell, or only its values to keep the relationship. For amounts, make the column numeric.",
);
export const unreachableRow = warning(
  3362,
  "Row {row} is never reached: all that it matches goes to {earlier}.",
  "The first row that matches wins.",
  "Move it up, or remove it.",
);
export const reachUndecided = warning(
  3363,
  "The table is too intricate to tell whether {rows} can be reached.",
  "The search for rows that others hide gives up after a fixed amount of work. Look-ups are not affected.",
  "Try a rule on values that should match there: it shows the row that does.",
);
export const noThen = error(
  3223,
  "Leave out Then. What is to be done goes on the next line.",
  "An If holds the lines below it, as far as its Else or End.",
  "Remove the word, and give each operation a line of its own.",
);
export const endIf = error(
  3224,
  "Write End alone, without If.",
  "End takes nothing after it.",
  "Remove the word If.",
);
