/** One promise, shared by all who wait for the work to run out. */
export class Idle {
  private promise: Promise<void> | undefined;
  private resolve: (() => void) | undefined;

  wait(): Promise<void> {
    return (this.promise ??= new Promise((resolve) => (this.resolve = resolve)));
  }

  reached(): void {
    this.resolve?.();
    this.promise = this.resolve = undefined;
  }
}
