// 3200 to 3499: the rule language and decision tables.
export {};
