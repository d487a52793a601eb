import { printable } from './plain.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text for an element or a quoted attribute, in HTML or SVG. Line breaks and tabs are kept. */
export function escape(text: string): string {
  return text
    .replace(/\r(?=\n)/g, '')
    .replace(/[^\n\t]+/g, printable)
    .replace(/[&<>"']/g, (character) => ENTITIES[character]);
}
