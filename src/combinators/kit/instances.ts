import type { Alt1 } from 'fp-ts/lib/Alt.js'
import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type {} from 'fp-ts/HKT.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import type { Parser } from '../engine/rule.js'
import { alt, combined, flatMap, map, of } from './pipeable.js'

export const URI = 'datelect/Parser'
export type URI = typeof URI

declare module 'fp-ts/HKT.js' {
  interface URItoKind<A> {
    readonly 'datelect/Parser': Parser<A>
  }
}

const mapOver: Functor1<URI>['map'] = (parser, convert) => map(convert)(parser)

const ap: Applicative1<URI>['ap'] = (functions, values) =>
  combined(functions, values, (apply, value) => apply(value))

export const Functor: Functor1<URI> = { URI, map: mapOver }

export const Applicative: Applicative1<URI> = { URI, map: mapOver, ap, of }

export const Monad: Monad1<URI> = { URI, map: mapOver, ap, of, chain: flatMap }

export const Alt: Alt1<URI> = { URI, map: mapOver, alt: (parser, other) => alt(other)(parser) }
