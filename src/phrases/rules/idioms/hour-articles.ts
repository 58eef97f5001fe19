/** Times in the languages that put an article before an hour: "a las 5", "dalle 9 alle 11", "das 9 às 11". */
import { before, choice, digits, notBefore, skip, type Span } from '../../../combinators/index.js'
import { ahead, form, maybe, part, rule, unless, type Rules } from '../../grammar/pattern.js'
import { byNumber, numberIn } from '../../grammar/tokens.js'
import { named, valued, word } from '../../grammar/words.js'
import { bareNumber, link, type LinkRole, type Reading } from '../../pieces.js'
import { clock, fromHour, recurring } from '../../terms.js'
import { minutesOf, timeOf } from './clocks.js'
import { atOrTo, lead } from './little-words.js'
import type { IdiomTokens } from './tokens.js'

/**
 * What one of `hourArticles` gives before a time: "dalle" is "from" and "at".
 *
 * @category Writing a language
 */
export const hourLead = (role: LinkRole | 'at', span: Span): Reading =>
  role === 'to' ? atOrTo(span) : role === 'at' ? lead('at', span) : [link(role, span), lead('at', span)]

export function hourArticleRules(tokens: IdiomTokens): Rules {
  const { vocabulary, idioms, wholeHour, counted, count, small, spelled, meridian, oclock } = tokens
  const { hourArticles, runs } = idioms
  if (!hourArticles) return {}
  const minutes = minutesOf(tokens)
  const article = form`${named(hourArticles)}`(hourLead)
  // "las 3 últimas semanas", "las 3 semanas" and "la 1.ª semana" are no times.
  const counts = choice([
    word(vocabulary.ordinalEndings),
    part` ${skip(choice([word(runs.last), word(runs.next), numberIn(vocabulary.spelledOrdinal?.() ?? valued<number>(), 1, 1)]))}`,
    part` ${notBefore(oclock)}${skip(counted)}`,
  ])
  const time = choice([
    skip(choice([digits(1, 4), spelled]), notBefore(counts)),
    word(vocabulary.hours?.[24]),
  ])
  const linkOf = (role: 'between' | 'and') =>
    form`${word(vocabulary.links?.[role])}`((span) => link(role, span))
  const [between, and] = [linkOf('between'), linkOf('and')]
  return {
    'the article of a time': rule`${article} ${ahead(time)}`(
      (article) => article,
      'a las 5 | de las 9 a las 11',
    ),
    'an hour, "and" and its minutes':
      rule`${choice([article, form`${before(choice([spelled, byNumber(vocabulary.hours)]))}`(() => [])])} ${wholeHour} ${word(idioms.minutes.and)} ${minutes} ${maybe(oclock)} ${maybe(meridian)}`(
        (article, ...time) => [article, timeOf(...time)],
        'a las 3 y 20 | las nueve y diez de la noche',
      ),
    // In "el 10 para las 3" the number is a day.
    'minutes to an hour with its article':
      rule`${unless(part`${small} ${word(idioms.minutes.toThe)}`)}${minutes} ${word(idioms.minutes.toThe)} ${wholeHour}`(
        (minutes, hour, span) => fromHour(-minutes, hour, span),
        'diez para las 9 | 10 minutos para la una',
      ),
    'between two numbers in words':
      rule`${between} ${form`${spelled}`((value, span) => bareNumber(value, false, span))} ${and} ${ahead(numberIn(spelled, 1, 31))}`(
        (between, number, and) => [between, number, and],
        'entre dos y cuatro de la tarde',
      ),
    'between two hours':
      rule`${between} ${skip(article)} ${wholeHour} ${and} ${ahead(count)} ${unless(part`${minutes} ${and}`)}`(
        (between, hour, and) => [between, hour, and],
        'entre las 3 y 5 de la tarde',
      ),
    // After its own article, "una" is the hour whatever follows.
    "one o'clock before another word":
      rule`${article} ${unless(spelled)} ${word(idioms.oneOclock)} ${unless(counted)}`(
        (article, span) => [article, clock(1, null, true, span)],
        'a la una este sábado',
      ),
    // No period stands for the small hours, so they are read only with a time.
    'the small hours before a time': rule`${word(idioms.smallHours)} ${ahead(article)}`(
      (span) => recurring('morning', span),
      'mañana de madrugada a las 3',
    ),
  }
}
