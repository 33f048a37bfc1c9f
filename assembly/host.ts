// The functions that the wrapper lends to the core.

/** Milliseconds on the terminal's clock. */
export declare function now(): f64;

/** Milliseconds that a character takes on its way to the printer, or to the host. */
export declare function characterTime(toPrinter: boolean): f64;

/** Takes the address and the length of a UTF-16 tag. */
export declare function beginSection(tag: usize, length: i32): void;

/** How many more values the section holds: infinitely many, when saving. */
export declare function remaining(): f64;

/**
 * Saving: records `value` and returns it. Restoring: returns the next recorded value, or
 * `value` if there is none, and abandons the restore if the recorded one is above `limit`.
 */
export declare function exchange(value: i32, limit: i32): i32;
