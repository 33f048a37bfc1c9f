// A few parts come in two forms. NAME.ts imports them outright, and NAME.lazy.ts, which takes its
// place in dist/cdn/, fetches each at first use.

/** Gives a part at once if it is there, and otherwise a promise of it. */
export type OnDemand<Part> = () => Part | Promise<Part>;

export function fetchOnce<Part>(fetchPart: () => Promise<Part>): OnDemand<Part> {
  let part: Part | undefined;
  return () => part ?? fetchPart().then((fetched) => (part = fetched));
}

/** Like `then`, but waits only if it has to. */
export function whenReady<Value, Result>(
  value: Value | PromiseLike<Value>,
  use: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return 'then' in Object(value) ? Promise.resolve(value).then(use) : use(value as Value);
}
