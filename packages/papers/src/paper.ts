import type { Section } from '@aqm/report';
import type { Results } from '@aqm/scenario';
import type { Claim } from './claim.js';
import type { Cause } from './why.js';

/** Which runs to make. With neither, those that the manual's verdicts come from. */
export interface Form {
  /** Fewer seeds, points and seconds. */
  readonly quick?: boolean;
  /** The paper's own grid, run length and topology, where the default is cut down from them. */
  readonly long?: boolean;
}

/** Figures and tables as we measure them, with the ids of the claims that they bear on. */
export interface Topic extends Omit<Section, 'cards' | 'code'> {
  readonly claims?: readonly string[];
}

export interface Findings {
  readonly claims: readonly Claim[];
  /** By id, for every claim that the full run does not reproduce under the chosen reading. */
  readonly causes: Readonly<Record<string, Cause>>;
  readonly topics: readonly Topic[];
}

/** One experiment's share of the findings. */
export type Part = Partial<Findings>;

export function together(...parts: Part[]): Findings {
  return {
    claims: parts.flatMap(({ claims = [] }) => claims),
    causes: Object.fromEntries(parts.flatMap(({ causes = {} }) => Object.entries(causes))),
    topics: parts.flatMap(({ topics = [] }) => topics),
  };
}

/** A value that the paper's text does not give. */
export interface Choice {
  readonly what: string;
  readonly value: string;
  readonly why: string;
  /** It was settled with results in view, so it may favour the claims. */
  readonly foundByLooking?: true;
}

/** One way to take what the text leaves open. */
export interface PaperReading<Values> {
  /** A few words that can follow "with". */
  readonly name: string;
  /** What it takes the paper to have done, and why. */
  readonly what: string;
  readonly values: Values;
}

/** By id. All but the plain one were found by looking at results. Each gives the values that differ from the chosen one's. */
export interface Readings<Values> {
  /** The one that is calibrated on the paper's figures. The figures and causes are under it. */
  readonly chosen: PaperReading<Values>;
  /** The text at its word and, where it is silent, the value that was picked before any claim was judged. */
  readonly plain: PaperReading<Partial<Values>>;
  readonly [id: string]: PaperReading<Partial<Values>>;
}

/** A figure or table that is not drawn. */
export interface LeftOut {
  readonly what: string;
  readonly why: string;
}

export interface Paper<Name extends string = string, Values extends object = object> {
  readonly title: string;
  readonly citation: string;
  /** What the full run finds. */
  readonly holds: string;
  /** What a user should deploy, given that. */
  readonly advice: string;
  /** What a reader must know to follow the criteria. */
  readonly note: string;
  readonly readings: Readings<Values>;
  /** With the value in each form that has another. */
  readonly chosen: readonly (Choice & { readonly [form in keyof Form]?: string })[];
  readonly leftOut: readonly LeftOut[];
  /** Whether `Form.long` changes anything. */
  readonly hasLongForm?: boolean;
  /** The scenarios that no claim rests on, which are run under the chosen reading alone. */
  readonly unjudged: readonly Name[];
  /** Its main experiment under the chosen reading, cut down to seconds and to what one of its figures needs. */
  starter(values: Values): string;
  /** The text of each scenario. */
  scenarios(form: Form, values: Values): Readonly<Record<Name, string>>;
  analyse(results: Readonly<Record<Name, Results>>, values: Values, form: Form): Findings;
}

/** Values that a paper leaves out are fixed on seeds from 1, so claims are judged on seeds from here. */
export const FRESH_SEED: number = 1001;
