// What p98x/copy/NAME is outside a compile, so that a host can import its own member for the
// declaration. Only compile needs to know which event a copy member places.
export {};
