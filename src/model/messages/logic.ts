// 3500 to 3799: maintaining rules, tables, examples and trials.
import { error, notice, warning } from "../message.ts";

const none = "None needed.";

export const callOnTrial = error(
  3501,
  "A rule with a Call cannot be on trial.",
  "A trial must change nothing, and p98x cannot know what a called program would do.",
  "Take the Call out, or try the rule with F5 in P98X13 and then enable it.",
);
export const notRule = error(
  3502,
  "Extension {extension} calls a program, so it cannot be put on trial.",
  "A trial must change nothing, and p98x cannot know what a called program would do.",
  "Enable it for a few users first, with a named condition.",
);
export const liveAlready = error(
  3503,
  "{extension} is live. To try a new version beside it, press F13 in P98X13.",
  "A trial stops nothing, so putting a live rule on trial would lift its guard.",
  "Put a new version on trial in P98X13, or with p98x extend --trial. Or disable the rule first.",
);
export const onTrial = notice(
  3504,
  "Extension {extension} is on trial. It changes nothing and stops nothing.",
  "The rule runs on real firings, and the workbench counts what it would have done.",
  "Option 20 makes it live, and 21 ends the trial.",
);
export const besideLive = notice(
  3505,
  "A new version of {extension} is on trial, beside the live one.",
  "The live logic goes on as it was. The workbench counts what the new version would have done.",
  "Option 20 makes the new version live. Deleting version TRIAL in P98X13 ends the trial.",
);
export const madeLive = notice(
  3506,
  "The new version of {extension} is live.",
  "The version that was on trial has replaced the extension's logic, on each of its events.",
  "To go back, revert the change in P98X08.",
);
export const notTied = warning(
  3507,
  "Rule {extension} is saved, but on no event yet. F14 ties it to one.",
  "An extension runs only where an event extension names it.",
  "Add the event extension in P98X01, then put it on trial or enable it.",
);
export const ruleStranded = warning(
  3508,
  "Rule {key} is stranded: {reason}",
  "A variable, table or mapping that the rule was saved with has gone, or has changed its type.",
  "Put that back, or correct the rule in P98X13. Until then it fails wherever it is enabled.",
);
export const strandsRule = error(
  3509,
  "This would strand live rule {key}: {reason}",
  "The rule reads the table with the columns that it has now.",
  "Change the rule first, or disable it. Or import the table and the rule as one bundle.",
);
export const inLiveRule = error(
  3510,
  "--trial cannot change the live event extension {key}.",
  "A trial leaves what is live exactly as it is.",
  "Leave out the flags that differ, or try the rule under another extension name.",
);
export const replacesCall = warning(
  3512,
  "This rule replaces {extension}'s call of {calls}. Enter accepts that.",
  "An extension's logic is either one call or a rule.",
  "Press Enter again, or give the rule another extension name.",
);
export const noTrialVersion = notice(
  3513,
  "{extension} has no other version. F13 puts what is typed on trial.",
  "A live rule can have one new version, which is tried beside it.",
  none,
);
export const versionFirst = error(
  3514,
  "{program} has no extension {extension} for a new version to be tried beside.",
  "Version TRIAL is a second version of an extension that exists.",
  "Blank the version to add the rule itself, then put it on trial.",
);

export const exampleChanged = warning(
  3530,
  "Example {name} of {key} has changed: {now} Before: {was}",
  "The rule, or a table that it reads, gives another outcome than the one that was kept.",
  "If the new outcome is right, accept it: F6 in P98X13, then option 2.",
);
export const badExample = error(
  3531,
  "The values of example {name} cannot be read.",
  "They are JSON that Try wrote, and have been altered since.",
  "Keep the example again in P98X13.",
);
export const tryFirst = error(
  3532,
  "There is no try to keep. F5 tries the rule.",
  "An example is a try with its outcome, and the rule has not been tried as it stands.",
  "Press F5, then keep the try.",
);
export const exampleKept = notice(
  3533,
  "Example {name} kept.",
  "It is run again whenever the rule or one of its tables is saved, and by check and import.",
  none,
);
export const tried = notice(
  3534,
  "Try: {outcome}",
  "The rule ran as it is typed, on the values of the Try window. Nothing was called or saved.",
  none,
);
export const noLoggedValues = error(
  3535,
  "The call log has no values for {program}.",
  "It keeps those of a rule that rejects, fails or is on trial, and of any call that is traced.",
  "Type the values, or set Trace to Y in P98X01.",
);
export const badTime = error(
  3536,
  "{value} is not a time of day.",
  "A time is hours and minutes, with or without seconds.",
  "Type it as 9:00 or 17:30:15.",
);
export const misfit = error(
  3538,
  "{value} does not fit {name}, which is {type}.",
  "A try takes only values that the variable could hold.",
  "Shorten it.",
);
export const triedNoNumber = error(
  3539,
  "{value} is not a number such as 1234.50.",
  "A number has a point before its decimals, and nothing between its thousands.",
  "Retype it.",
);
export const exampleRemoved = notice(3537, "Example {name} deleted.", "Option 4 was taken.", none);

export const badColumnType = error(
  3550,
  "Column {name} cannot have type {type}. Use text, number, date or time.",
  "Those are the types of a rule's values.",
  "Correct it, or leave it blank to have it worked out from the cells.",
);
export const moreFaults = warning(
  3551,
  "There are {count} more like these.",
  "Only the first are listed.",
  "Put those right, and the next are shown.",
);
export const noOutputHeading = error(
  3552,
  "{file} has no heading that starts with >.",
  "A decision table needs an output column, and an output's heading starts with >.",
  "Head the columns as in COUNTRY,AMOUNT,>RATE.",
);
export const tableRead = notice(
  3553,
  "{name} has {count} row(s): {columns}.",
  "A new column is a number if all its values are. One that the table had keeps its type.",
  "P98X14 changes a type.",
);
export const tablePreviewed = notice(
  3554,
  "{count} row(s) read. Check the types, and Enter saves them.",
  "The file's rows have replaced those on the screen. Nothing is saved yet.",
  "Press Enter to save them, or Ctrl+R to go back to what is stored.",
);
export const tableWritten = notice(
  3555,
  "{count} row(s) written to {file}.",
  "The table was written as it was last saved.",
  none,
);
export const noFilesOverSsh = error(
  3556,
  "The server's files cannot be named over SSH. Paste the cells instead.",
  "An operator who came in over SSH never reaches the server's files.",
  "Paste cells from a spreadsheet, or use ssh HOST import - --decision-table NAME < FILE.",
);
export const notOnColumn = notice(
  3557,
  "Put the cursor on a column first.",
  "The key acts on the cursor's column.",
  "Move the cursor to a heading or a cell.",
);
export const tableInDoubt = warning(
  3558,
  "Decision table {name} has {count} doubt(s). The first: {reason}",
  "A row can never match, or a cell may not mean what it seems to.",
  "Correct the table in P98X14. Saving it marks each doubt.",
);
export const replacesFile = warning(
  3559,
  "{file} exists. Enter replaces it.",
  "A file has that name already.",
  "Press Enter again, or type another name.",
);
export const cellUnsaid = warning(
  3560,
  "The row ends before column {name}.",
  "It has fewer cells than there are headings. A blank input matches anything.",
  "Give each column a cell, even a blank one.",
);
export const blankIsZero = warning(
  3562,
  "Column {name} is blank here, which gives zero.",
  "An output of numbers has a cell with no value.",
  "Fill it in, or write 0.",
);
export const madeText = warning(
  3563,
  "Column {name} is text, because {value} is not a number.",
  "A new column is numeric only when all its values are, and most of these look like numbers.",
  "If it is a slip, correct it and change the type in P98X14. Later imports keep the type.",
);
export const datesMadeText = warning(
  3568,
  "Column {name} is text, because {value} is not a date such as 2011/04/25.",
  "Written so, either the day or the month may come first.",
  "Give the cells the format yyyy-mm-dd, or import the workbook itself. Then change the type in P98X14.",
);
export const noRowHas = notice(3561, "No row has {text}.", "F5 looked through every row.", none);

export const extended = notice(
  3600,
  "Extension {extension} of {program} is {state}.",
  "The extension and its event extension were saved as one change, which one revert undoes.",
  "On the workbench, option 20 makes it live and 21 disables it.",
);
export const ruleOrCall = error(
  3601,
  "Give either --rule FILE or --calls PROGRAM.",
  "An extension's logic is either a rule or one call.",
  "p98x help extend lists the flags.",
);
export const badMap = error(
  3602,
  "--map {text} is not PARAMETER=VALUE.",
  "Each --map gives one entry parameter a variable or a literal.",
  "Write it as --map AMOUNT=VDAG or --map RATE=21.",
);
export const takenAsLiteral = warning(
  3603,
  "{value} is passed as a literal.{suggestion}",
  "The program exports no variable of that name, but one that is close to it.",
  "Correct the name, or put the literal in single quotes.",
);
export const mapped = notice(
  3604,
  "{calls} is called with {values}.",
  "The parameters that --map left out were proposed from names, descriptions and types.",
  "P98X11 changes the mapping.",
);
export const logicReplaced = notice(
  3605,
  "This replaced {extension}'s {replaced}. Reverting change {change} brings it back.",
  "The program had an extension of that name.",
  "If a new extension was meant, revert the change in P98X08, and choose another name.",
);
export const alsoAttached = notice(
  3606,
  "{extension} is attached {when} too, and is {state} there.",
  "An extension has one logic, which all its event extensions share. Each has its own state.",
  "Switch that row with p98x enable or disable, or delete it in P98X01.",
);
export const triedForOther = notice(
  3607,
  "{user} does not meet {condition}. For one who does: {outcome}",
  "The rule was tried as it is typed, but it runs only for sign-ons that meet its condition.",
  "Press F5, and name a user who meets the condition.",
);

export const nameClash = warning(
  3700,
  "This site's {own} hides p98x's {hidden}.",
  "The site gave the name a meaning before p98x did, so the site's meaning stands.",
  "To use both, give the site's another name.",
);
export const trialDropped = warning(
  3515,
  "This drops the version of {extension} that was on trial.",
  "Otherwise option 20 would later put that older version in this one's place.",
  "If it is still wanted, revert the change in P98X08.",
);
export const ruleHasNoMapping = error(
  3516,
  "{extension} is a rule, with no call to map. Option 9 opens it.",
  "A mapping passes values to a program that is called.",
  "Take option 9. The mapping of a rule's own Call line is in P98X11.",
);
export const totalRow = warning(
  3569,
  "The last row starts with {word}, and is taken as a row of the table.",
  "A spreadsheet's total is no case to decide, and can make a column of numbers text.",
  "If it is a total, delete it and import again. Check the columns' types in P98X14.",
);
