/** French numbers in words. */
import { choice, filter, type Parser } from '../../combinators/index.js'
import { ahead, numberWords, part, valued, word } from '../../phrases/index.js'

const SMALL =
  'zéro un|une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf'

/** From 0 to 99. */
export function cardinals(): string[] {
  const small = SMALL.split(' ')
  const from = (ten: string, count: number, and = '-et-') =>
    small
      .slice(0, count)
      .map((ones, value) =>
        value === 0 ? `${ten}|${ten}s` : ones.replace(/[^|]+/g, `${ten}${value % 10 === 1 ? and : '-'}$&`),
      )
  const tens = ['vingt', 'trente', 'quarante', 'cinquante'].flatMap((ten) => from(ten, 10))
  return [...small, ...tens, ...from('soixante', 20), ...from('quatre-vingt', 20, '-')]
}

export function spelledNumber(): Parser<number> {
  const small = cardinals()
  const hundreds = small.slice(2, 20).map((number) => `${number}-cent|${number}-cents`)
  const all = numberWords(small, ['', 'cent', ...hundreds], ['', 'mille', 'deux-mille'])
  // Anywhere else, "une" is the article.
  return choice([
    filter(all, (number) => number !== 1),
    part`${valued(['; une', 1])} ${ahead(word('heure|h'))}`,
  ])
}

export function spelledOrdinal(): Parser<number> {
  const regular = cardinals()
    .slice(3, 32)
    .map(
      (number) =>
        `${number
          .replace(/e?(?:\|.*)?$/, '')
          .replace(/q$/, 'qu')
          .replace(/f$/, 'v')}ième`,
    )
  return numberWords(['', 'premier|première|premiers|premières', 'deuxième|second|seconde', ...regular])
}
