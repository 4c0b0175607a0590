// 5700 to 5799: programs that misbehave, and overload.
export {};
