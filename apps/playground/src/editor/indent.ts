/** The column for a new line, after a break between these two parts of a line. */
export function indentAfter(before: string, after: string): number {
  const code = before.replace(/(^|\s)#.*/, '').trimEnd();
  const indent = (before + after).search(/\S|$/);
  if (code === '') return indent;
  const keyColumn = code.search(/[^\s-]|$/);
  const isOpen = code.split(/[[{]/).length > code.split(/[\]}]/).length;
  if (isOpen || /:( +&\S+)?( +[|>][+-]?)?$/.test(code)) return keyColumn + 2;
  // An entry of a list goes on with more keys, unless it is whole on its line.
  return /^[\s-]*[^\s[{-][^[{]*: /.test(code) ? keyColumn : indent;
}
