const WIDE: RegExp =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u30fc\uff01-\uff60]/gu;
const UNSPACED: RegExp = /[\p{Mn}\p{Cf}]/gu;

/** How many terminal columns the text takes. */
export function widthOf(text: string): number {
  return [...text.replace(UNSPACED, '').replace(WIDE, '..')].length;
}

export function pad(text: string, width: number, flushRight: boolean): string {
  const space = ' '.repeat(Math.max(0, width - widthOf(text)));
  return flushRight ? space + text : text + space;
}

/** Breaks at spaces, and inside a word only when it is longer than a line. */
export function wrap(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const lines = [''];
  for (const word of text.split(/(?<= )/)) {
    for (const piece of widthOf(word.trimEnd()) > width ? word : [word]) {
      const line = lines[lines.length - 1];
      if (line !== '' && widthOf(line + piece.trimEnd()) > width) lines.push(piece);
      else lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.trimEnd());
}

export function bold(text: string, color: boolean): string {
  return color ? `\u001b[1m${text}\u001b[22m` : text;
}
