/** Numbers distinct keys in the order in which they are first seen. */
export class Numbering {
  readonly keys: string[] = [];
  private readonly numbers: Map<string, number> = new Map();

  of(key: string): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.keys.push(key) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }
}
