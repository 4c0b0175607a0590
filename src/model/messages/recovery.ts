// 1400 to 1499: recovering from killed runs.
export {};
