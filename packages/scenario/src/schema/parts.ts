import { bareName, likelyWord, suggest } from '@aqm/core';
import * as z from 'zod';
import { isRecord, Problems, refuse, shown, UNKNOWN_KEY, type Path, type Problem } from '../problem.js';
import { descriptionOf, factsOf, fixedDefault, withFacts, writtenValue, type Default, type Facts } from './facts.js';

export type Schema<T = unknown> = z.ZodType<T>;
export type Shape = Readonly<Record<string, Schema>>;
export type Parsed<S extends Shape> = z.output<z.ZodObject<S>>;
export type JsonSchema = Record<string, unknown>;

const editorForms = new WeakMap<object, () => JsonSchema>();

/** A value checked by a function, which throws `Problems` with paths from that value. `form` describes it to editors. */
export function custom<T>(read: (value: unknown) => T, form: () => JsonSchema): Schema<T> {
  const input = z.unknown();
  editorForms.set(input, form);
  return input.transform((value, context) => {
    try {
      if (value === undefined) fail(MISSING);
      return read(value);
    } catch (error) {
      if (!(error instanceof Problems)) throw error;
      for (const { path, message, meant } of error.problems) {
        context.issues.push({ code: 'custom', input: value, path: [...path], message, params: { meant } });
      }
      return z.NEVER;
    }
  });
}

export const MISSING = 'is required';

export function fail(message: string, path: Path = []): never {
  refuse(path, message);
}

export function parse<T>(schema: Schema<T>, value: unknown): T {
  const result = schema.safeParse(value, { error: wording, jitless: true });
  if (result.success) return result.data;
  throw new Problems(
    result.error.issues.flatMap((issue): Problem[] => {
      if (issue.code === 'custom') return [{ ...issue, meant: issue.params?.meant as string | undefined }];
      if (issue.code !== 'unrecognized_keys') return [issue];
      const known = issue.message.split(' ');
      const keys = issue.keys.slice(0, 10);
      return keys.map((key) => ({
        path: [...issue.path, key],
        message: `${UNKNOWN_KEY} ${suggest(key, known)}`,
        meant: likelyWord(key, known),
      }));
    }),
  );
}

const KINDS: Readonly<Record<string, string>> = { object: 'a mapping', array: 'a list', boolean: 'true or false' };

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined) return MISSING;
  return `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}, got ${shown(issue.input)}`;
}

/** Unknown keys are refused. The issue's message carries the known ones to `parse`. */
export function mapping<S extends Shape>(shape: S): Schema<Parsed<S>> {
  return z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined),
  });
}

export function list<T>(
  item: Schema<T>,
  { min = 1, max = Infinity }: { min?: number; max?: number } = {},
): Schema<T[]> {
  const items = z.array(item);
  return custom(
    (value) => {
      const length = Array.isArray(value) ? value.length : min;
      if (length < min) fail(`needs at least ${min} ${min === 1 ? 'entry' : 'entries'}`);
      if (length > max) fail(`has ${length} entries, more than the limit of ${max}`);
      return parse(items, value);
    },
    () => ({ type: 'array', items: editorForm(item), minItems: min }),
  );
}

/** A mapping from the user's own names. */
export function named<T>(item: Schema<T>): Schema<Record<string, T>> {
  return custom(
    (value) => {
      if (!isRecord(value)) fail(`must be a mapping from names, got ${shown(value)}`);
      if (Object.keys(value).length === 0) fail('needs at least 1 entry');
      if (Object.hasOwn(value, '__proto__')) fail('cannot be used as a name', ['__proto__']);
      return parse(z.record(z.string(), item), value);
    },
    () => ({ type: 'object', additionalProperties: editorForm(item) }),
  );
}

/** One of two forms, told apart by `isFirst`, so that an error speaks of the form that was meant. */
export function either<A, B>(isFirst: (value: unknown) => boolean, first: Schema<A>, second: Schema<B>): Schema<A | B> {
  return custom(
    (value) => parse<A | B>(isFirst(value) ? first : second, value),
    () => ({ anyOf: [editorForm(first), editorForm(second)] }),
  );
}

/** Ends the message about a word that a plug-in could have added. */
export const PLUGIN_HINT = ' One of your own needs --plugin FILE.';

/** A word from a list, in any letter case. */
export function word<const T extends string>(words: readonly T[], hint: string = ''): Schema<T> {
  const schema = custom(
    (value) =>
      words.find((known) => typeof value === 'string' && bareName(known) === bareName(value)) ??
      fail(`${shown(value)} is unknown. ${suggest(typeof value === 'string' ? value : '', words)}${hint}`),
    () => ({ enum: words }),
  );
  return withFacts(schema, { kind: words });
}

/** A mapping whose `type` chooses its other keys. Only the shapes in use are ever built. */
export function typed(
  shapes: Readonly<Record<string, () => Shape>>,
  hint?: string,
): Schema<{ type: string } & Record<string, unknown>> {
  const type = word(Object.keys(shapes), hint);
  const head = z.object({ type });
  const built = new Map<string, Schema<{ type: string }>>();
  const schemaOf = (name: string): Schema<{ type: string }> => {
    if (!built.has(name)) built.set(name, mapping({ type: word([name]), ...shapes[name]() }));
    return built.get(name) as Schema<{ type: string }>;
  };
  return custom(
    (value) => {
      const misspelt =
        isRecord(value) && !('type' in value) && Object.keys(value).find((key) => likelyWord(key, ['type']));
      if (misspelt) fail(`${UNKNOWN_KEY} Did you mean "type"?`, [misspelt]);
      return parse(schemaOf(parse(head, value).type), value);
    },
    () => ({ anyOf: Object.keys(shapes).map((name) => editorForm(schemaOf(name))) }),
  );
}

function described<S extends Schema>(schema: S, facts: Facts): S {
  return withFacts(schema.describe(descriptionOf(facts)), facts);
}

/** The help is shown by `aqm list`, by editors and in the manual. */
export function required<T>(schema: Schema<T>, help: string): Schema<T> {
  return described(schema, { kind: factsOf(schema).kind, help });
}

/** Its default is only stated: whoever takes the option applies it. */
export function optional<T>(
  schema: Schema<T>,
  help: string,
  usual?: Default,
  linuxDefault?: Default,
): z.ZodOptional<Schema<T>> {
  return described(schema.optional(), { kind: factsOf(schema).kind, help, default: usual, linuxDefault });
}

/** An option that has its default filled in as the scenario is read. */
export function defaulted<T>(schema: Schema<T>, help: string, usual: T & Default): Schema<T> {
  const filled = schema.optional().transform((value) => value ?? usual);
  return described(filled, { kind: factsOf(schema).kind, help, default: usual });
}

const statedDefaults = new WeakMap<() => Shape, Readonly<Record<string, unknown>>>();

/** The options, and for the others of the shape their stated defaults, where those depend on nothing. */
export function withDefaults(shape: () => Shape, options: Readonly<Record<string, unknown>>): Record<string, unknown> {
  if (!statedDefaults.has(shape)) {
    const fixed = Object.entries(shape()).flatMap(([name, schema]) => {
      const usual = fixedDefault(factsOf(schema));
      return usual === undefined ? [] : [[name, usual] as const];
    });
    statedDefaults.set(shape, Object.fromEntries(fixed));
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...statedDefaults.get(shape), ...Object.fromEntries(given) };
}

export const flag: Schema<boolean> = withFacts(z.boolean(), { kind: 'boolean' });

export const text: Schema<string> = withFacts(
  custom(
    (value) =>
      (typeof value === 'string' && value.trim() !== '') || typeof value === 'number'
        ? String(value)
        : fail(`must be text, got ${shown(value)}`),
    () => ({ type: ['string', 'number'] }),
  ),
  { kind: 'text' },
);

export function editorForm(schema: Schema): JsonSchema {
  const form: JsonSchema = z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    override: ({ zodSchema, jsonSchema }) => {
      const facts = factsOf(zodSchema);
      const usual = fixedDefault(facts);
      if (usual !== undefined) jsonSchema.default = writtenValue(usual, facts.kind);
      Object.assign(jsonSchema, editorForms.get(zodSchema)?.());
    },
  });
  delete form.$schema;
  return form;
}

/** For `either`: a word, where a number with a unit could stand too. */
export function isWord(value: unknown): boolean {
  return typeof value === 'string' && /^\s*[a-z]/i.test(value);
}
