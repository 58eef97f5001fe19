import { defineTask, type TaskDialect, type TaskWords } from '../../phrases/index.js'
import { portugueseDuration } from './duration.js'
import { dialects, PORTUGUESE } from './language.js'
import { portugueseRecurrence } from './repeats.js'

const WORDS: TaskWords = {
  deadlines:
    'até, no máximo até, o mais tardar, prazo, prazo até, data limite, vence, vencimento, entrega até',
  afterDeadlines: 'no máximo, o mais tardar, sem falta',
  lengths: 'durante, por, duração',
  settings: 'alarme para, despertador para, timer de',
  openers: `lembrar de, lembre-me de, lembra-me de, me lembre de, me lembra de, me lembrar de, lembrete, não esquecer de,
    não esquecer`,
  leads: 'para, pra, pro, no, na',
  determiners: 'um, uma, meu, minha, meus, minhas, nosso, nossa',
  followers: 'sobre, pro, pelo, pela, num, numa',
  shortDays: 'ter., dom., sex., segunda, quarta, quinta, sexta, 2ª, 3ª, 4ª, 5ª, 6ª',
  nouns: 'manhã, tarde, noite, cedo, fim de semana, véspera, mar, set, dez',
  adjectives: `diário, diária, semanal, quinzenal, mensal, bimestral, trimestral, semestral, anual`,
  honorifics: 'sr., sra., São, Santo, Santa, rua, av., avenida, praça',
  beforePeople: 'com, com o, para o, pro, ao, do',
  labels:
    'episódio, temporada, parte, exercício, exercícios, lição, turma, tamanho, mesa, ônibus, autocarro, cap.',
  counted: 'g, gramas, litros, l, ml, garrafas, ovos, andar, aniversário',
  idioms: `ou, café da manhã, segunda via, segunda mão, segunda dose, segunda fase, segunda parte, segunda parcela,
    segunda vez, segunda opinião`,
  doubt: '{0} pode fazer parte da data ou do título.',
}

/**
 * A line of a to-do list in Portuguese: its title, when it is, and its deadline.
 *
 * @category Languages
 * @example
 * ```ts
 * import { portugueseTask } from 'datelect'
 *
 * const result = portugueseTask.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('pagar a conta até sexta')
 *
 * result._tag === 'Right' && result.right.title // => 'pagar a conta'
 * ```
 */
export const portugueseTask: TaskDialect = /* @__PURE__ */ (() =>
  defineTask(
    PORTUGUESE,
    {
      instant: dialects.instant,
      interval: dialects.interval,
      duration: portugueseDuration,
      recurrence: portugueseRecurrence,
    },
    WORDS,
  ))()
