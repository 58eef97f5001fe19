import type { Alt1 } from 'fp-ts/lib/Alt.js'
import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type {} from 'fp-ts/HKT.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import type { Parser } from '../engine/rule.js'
import { alt, combined, flatMap, map, of } from './pipeable.js'

/** The name of `Parser` among fp-ts's higher-kinded types. */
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

/** fp-ts's `Functor` for parsers. */
export const Functor: Functor1<URI> = { URI, map: mapOver }

/** fp-ts's `Applicative` for parsers, which run in order. */
export const Applicative: Applicative1<URI> = { URI, map: mapOver, ap, of }

/** fp-ts's `Monad` for parsers. */
export const Monad: Monad1<URI> = { URI, map: mapOver, ap, of, chain: flatMap }

/** fp-ts's `Alt` for parsers: the first that matches. */
export const Alt: Alt1<URI> = { URI, map: mapOver, alt: (parser, other) => alt(other)(parser) }
