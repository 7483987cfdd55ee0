// The types of <empty-circle> that JSDoc cannot say. They make it known to createElement, querySelector and JSX.
// @ts-ignore A project may not have these.
import type { ClassAttributes, HTMLAttributes } from 'react';
import type { Camera, Picture, Rows, Space, SpaceOptions } from '../module/types.js';
import type { Attribute, EmptyCircleElement, Flag } from './figure.js';
import type { Edit } from './history.js';

/** The property takes rows, and gives the attribute's text. */
export interface Points {
  get points(): string | null;
  set points(rows: string | Rows | null);
}

type Text = string | number | readonly (string | number)[];

interface Particular {
  space?: Space;
  points?: string | Rows;
  pairs?: string | readonly (readonly number[])[];
  camera?: string | Camera;
  palette?: Picture['palette'];
  legend?: Picture['legend'];
  theme?: 'light' | 'dark' | 'auto';
  onchange?: (event: CustomEvent<{ edits: Edit[]; counts: number[]; options: SpaceOptions }>) => void;
  onopen?: (event: CustomEvent<NonNullable<EmptyCircleElement['opened']>>) => void;
  ondraw?: (event: CustomEvent) => void;
  onsweep?: (event: CustomEvent) => void;
}

/** The element's own attributes and events, as a framework sets them. */
export type Props = Particular & Partial<Record<Exclude<Attribute, keyof Particular>, Text> & Record<Flag, boolean>>;

/** Without React's types, these are `any`, which would take any props at all. */
type Common =
  unknown extends HTMLAttributes<EmptyCircleElement>
    ? Record<string, unknown>
    : Omit<HTMLAttributes<EmptyCircleElement>, keyof Props> & ClassAttributes<EmptyCircleElement>;

declare global {
  interface HTMLElementTagNameMap {
    'empty-circle': EmptyCircleElement;
  }

  namespace JSX {
    interface IntrinsicElements {
      'empty-circle': Props & Common;
    }
  }
}

// @ts-ignore Nor can React be augmented without them.
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'empty-circle': Props & Common;
    }
  }
}
