/** The workbench's own programs and their titles. Each is a file of that name in screens/. */
export const workbenchPrograms = {
  P0005: "User Defined Codes",
  P0013: "Currencies",
  P00031: "Authority",
  P0092: "User Information",
  P0092K: "SSH Keys",
  P0092R: "Roles",
  P01051: "Address Book",
  P9801: "Software Versions Repository",
  P9801L: "Libraries",
  P98016: "Entry Parameter Definitions",
  P98016B: "Build Entry Parameters",
  P98X00: "Event Master",
  P98X01: "Program Event Extensions",
  P98X02: "Program Exports",
  P98X03: "Program Extension Master",
  P98X04: "Named Conditions",
  P98X06: "Browse Link Maintenance",
  P98X06B: "Browse Link Browse",
  P98X08: "Change History",
  P98X09: "Call Log",
  P98X11: "Define Mapping Values",
  P98X12: "Program Exported Items",
  P98X13: "Extension Logic",
  P98X14: "Decision Tables",
  P98XCK: "Check Set-up",
  P98XEX: "Explain Event",
  P98XHO: "Hosts",
  P98XLB: "Labels",
  P98XMS: "Messages",
  P98XNE: "New Extension",
  P98XPV: "Process Viewer",
  P98XRL: "Programs by Role",
  P98XSB: "Submitted Calls",
  P98XSO: "Script Objects",
  P98XST: "Settings",
  P98XWB: "Extensions Workbench",
} as const;

export type WorkbenchProgram = keyof typeof workbenchPrograms;

export function isWorkbenchProgram(name: string): name is WorkbenchProgram {
  return Object.hasOwn(workbenchPrograms, name);
}

/** The program that a menu or a link names. An ending such as `.p` is dropped. */
export function programNamed(text: string): string {
  return text
    .trim()
    .replace(/\.\w+$/, "")
    .toUpperCase();
}
