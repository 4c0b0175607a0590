// 2900 to 2999: application screens.
export {};
