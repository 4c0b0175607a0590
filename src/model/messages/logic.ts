// 3500 to 3799: maintaining rules, tables, examples and trials.
export {};
