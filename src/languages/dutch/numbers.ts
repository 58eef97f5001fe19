/** Dutch numbers in words. */
import { chars, choice, filter, LETTERS, skip, type Parser } from '../../combinators/index.js'
import { ahead, form, numberIn, numberWords, part, unless, valued, word } from '../../phrases/index.js'

const SMALL = `nul een twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien zestien zeventien
  achttien negentien`
const TENS = 'twintig dertig veertig vijftig zestig zeventig tachtig negentig'

/** From 0 to 99. */
export function cardinals(): string[] {
  const small = SMALL.split(/\s+/)
  const ones = ['', ...small.slice(1, 10).map((one) => `${one}en`)]
  return [...small, ...TENS.split(' ').flatMap((ten) => ones.map((one) => one + ten))]
}

export function spelledNumber(): Parser<number> {
  const small = cardinals()
  const times = (name: string, last: number) => [
    '',
    name,
    ...small.slice(2, last + 1).map((number) => `${number}${name}|${number} ${name}`),
  ]
  const all = numberWords(small, times('honderd', 19), times('duizend', 2))
  // Before most words, "een" is the article.
  const isNumber = choice([
    ahead(word("uur|en|tot|'s|vanmiddag|vannacht|januari|mei")),
    unless(chars(LETTERS)),
  ])
  return choice([filter(all, (number) => number !== 1), part`${valued(['; een', 1])}${skip(isNumber)}`])
}

export function spelledOrdinal(): Parser<number> {
  const irregular: Record<number, string> = { 0: '', 1: 'eerste', 3: 'derde', 8: 'achtste' }
  const first = cardinals().slice(0, 32)
  return numberWords(
    first.map((number, value) => irregular[value] ?? `${number}${value < 20 ? 'de' : 'ste'}`),
  )
}

/** "negentien zevenentachtig" */
export function spelledYear(): Parser<number> {
  const small = numberWords(cardinals())
  return form`${numberIn(small, 17, 20)} ${numberIn(small, 10, 99)}`((century, rest) => century * 100 + rest)
}
