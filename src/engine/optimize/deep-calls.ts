/** Recursion over plans that may be thousands of operators deep, so it must stay off the stack. */

/** A function that calls itself by `yield`: it yields the call, and gets the result back. */
export type Recursive<Result> = Generator<Recursive<Result>, Result, Result>;

export function resultOf<Result>(root: Recursive<Result>): Result {
  const calls = [root];
  let result: Result | undefined;
  while (calls.length > 0) {
    const next = calls[calls.length - 1].next(result as Result);
    if (next.done) {
      calls.pop();
      result = next.value;
    } else calls.push(next.value);
  }
  return result as Result;
}
