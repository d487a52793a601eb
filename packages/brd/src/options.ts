import { checkNumber, OptionError, type NumberRange } from '@aqm/core';

export function checkList(option: string, value: unknown, range: NumberRange, length?: number): Float64Array {
  if (!Array.isArray(value) || value.length !== (length ?? value.length)) {
    const count = length === undefined ? 'numbers' : `${length} number${length === 1 ? '' : 's'}`;
    throw new OptionError(option, `a list of ${count}`, value);
  }
  return Float64Array.from(value, (item, index) => checkNumber(`${option}[${index}]`, item, range));
}

/** One bound for every class: the last class's is 1, which is no bound. */
export function checkLossBounds(lossBounds: unknown): Float64Array {
  const bounds = checkList('lossBounds', lossBounds, { min: 0, max: 1 });
  if (bounds.some((bound, index) => index > 0 && bound < bounds[index - 1])) {
    throw new OptionError('lossBounds', 'in rising order, since class 0 is the best protected', lossBounds);
  }
  return Float64Array.of(...bounds, 1);
}
