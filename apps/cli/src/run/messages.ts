export const CLEAR_LINE: string = '\r\x1b[K';

/** Tells the user something on standard error, in place of any progress bar. */
export function say(message: string): void {
  const clear = process.stderr.isTTY && process.env.TERM !== 'dumb' ? CLEAR_LINE : '';
  process.stderr.write(`${clear}aqm: ${message.replace(/(?!\n)\p{Cc}/gu, ' ')}\n`);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** Keeps what a plug-in prints out of the result on standard output. */
export function logToStandardError(): void {
  console.log = console.info = console.debug = console.error;
}

/** A failure of the system, which is reported with no stack. */
export function systemError(message: string, syscall: string): Error {
  return Object.assign(new Error(message), { syscall });
}
