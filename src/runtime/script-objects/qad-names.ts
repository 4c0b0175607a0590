// QAD's manual has other names for the shipped objects. A site's own use of one comes first.

export const qadAssembly = "QAD.Plugin.Reports.ReportFramework";

const classes: Readonly<Record<string, string>> = {
  Map: "IntegerMap",
  Map2D: "IntegerMap2D",
  NumberUtil: "NumberUtil",
};

/** The shipped class that a class of QAD's assembly stands for. */
export function shippedClass(className: string): string {
  const last = className.slice(className.lastIndexOf(".") + 1);
  return Object.hasOwn(classes, last) ? (classes[last] ?? className) : className;
}

/** `P98X_MAP` for `QAD_Map`. Undefined for a name that is not one of QAD's. */
export function shippedName(name: string): string | undefined {
  const own = /^QAD_(MAP|MAP2D|NUMBERUTIL)$/.exec(name.toUpperCase())?.[1];
  return own && `P98X_${own}`;
}
