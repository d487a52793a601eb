/**
 * The same number. A whole one that has passed through a field of fractions is still a fraction to V8, and would make
 * every packet keep its size in an object apart.
 */
export function unboxed(value: number): number {
  return (value | 0) === value ? value | 0 : value;
}
