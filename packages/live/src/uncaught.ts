/** Raises an error from a user's callback that no caller can receive, as one in an event listener would be raised. */
export function raiseUncaught(error: unknown): void {
  queueMicrotask(() => {
    throw error;
  });
}
