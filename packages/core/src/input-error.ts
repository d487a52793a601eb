/** A fault in a user's file or arguments. Its message names the place and the cause, and needs no stack trace. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}
