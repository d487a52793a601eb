import type { YAMLMap } from 'yaml';

/** The part of JSON Schema that a scenario's uses. */
export interface EditorSchema {
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly string[];
  readonly default?: unknown;
  readonly anyOf?: readonly EditorSchema[];
  /** Stands for a queue inside a queue, whose form is in the root's `definitions`. */
  readonly allOf?: readonly unknown[];
  readonly definitions?: { readonly queue: EditorSchema };
  readonly items?: EditorSchema;
  readonly properties?: Readonly<Record<string, EditorSchema>>;
  readonly additionalProperties?: EditorSchema | boolean;
}

/** The alternatives for one value. */
export type Forms = readonly EditorSchema[];

/** Into a mapping's key, or into a list's entry. */
export interface Descent {
  readonly map?: YAMLMap;
  readonly key?: string;
  readonly index?: number;
}

function formsOf(schema: EditorSchema | boolean | undefined): EditorSchema[] {
  return typeof schema === 'object' ? [schema, ...(schema.anyOf?.flatMap(formsOf) ?? [])] : [];
}

/** The forms that a mapping may still take, given its `type` or `tc`. */
export function narrowed(forms: Forms, map: YAMLMap): Forms {
  const type = map.get('type');
  const fitting = forms.filter(({ properties }) =>
    map.has('tc') ? properties?.tc : properties?.type?.enum?.includes(type as string),
  );
  return fitting.length > 0 ? fitting : forms;
}

export function descend(schema: EditorSchema, forms: Forms, { map, key = '' }: Descent): Forms {
  const inner = map
    ? narrowed(forms, map).map((form) => form.properties?.[key] ?? form.additionalProperties)
    : forms.map(({ items }) => items);
  return inner.flatMap(formsOf).flatMap((form) => (form.allOf ? formsOf(schema.definitions?.queue) : [form]));
}
