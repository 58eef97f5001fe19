/** The Portuguese words that `find` looks for beside a date, besides those of the vocabulary. */
import type { Neighbours } from '../../core/index.js'
import { neighboursOf } from '../../phrases/index.js'
import { ordinals } from './numbers.js'
import { VOCABULARY } from './vocabulary.js'

/** "sexta" is mostly Friday, so the feminine ordinals do not count as numbers. */
const WORDS = { ...VOCABULARY, spelledOrdinal: () => ordinals('o') }

export const NEIGHBOURS: Neighbours = /* @__PURE__ */ neighboursOf(WORDS, {
  before: `todos os, todas as, exceto, salvo, menos, nunca, antes, depois, mais de, menos de, pelo menos, início, começo,
    meados, fim, final, resto, metade, véspera, quinzena, madrugada`,
  after: 'cada, excluído, atrás, passado, passada, anterior, seguinte, a.C., antes de Cristo, de madrugada',
  holidays: 'feriado, semana santa, quaresma, ramadão, ramadã, black friday',
  joiners: 'ao, para, pra, pela, pelas',
  ranges: 'ao',
  conjunctions: 'ou',
  cues: 'às, ao, das, até, para, pra, durante, cada, dia, nesta, neste',
  numberCues: 'às, das, pelas, dia',
  followers: `mas, se, que, porque, com, sem, é, era, será, está, tem, temos, vai, vou, vamos, quando, eu, tu, você, ele, ela,
    nós, me, te, não, ok, então, obrigado, obrigada`,
  midSentence: 'agora, imediatamente, atualmente, tarde, cedo, segunda, quarta, quinta, sexta',
  ordinary: `mar, set, out, dez, ago, dom, ter, sex, seg, segundo, véspera, exercício, este, esta, esse, essa, faz, meio, meia,
    hora, horas, fim, final, t#, 2ª, 3ª, 4ª, 5ª, 6ª, primeira, terceira, maior, mais, mato, marca, marido, junto, julgo, abrir, abriu, gosto, quarto, quinto,
    sexto, cesta, festa, sesta, quanta, terra, perca, cerca, manha, minha, manga, hotel, homem, tarefa, leite, norte,
    carta, quadra, outro, dinheiro, nata, natas, nadal, dica, mesa, anos`,
  firstNames: 'marco, domingos, natal',
  labels: `versão, sala, quarto, página, páginas, pág., linha, capítulo, artigo, porta, portão, número, nº, n.º, telefone, voo,
    apto, fatura, nota, mesa para, dura, durou, demora, leva`,
  counted: 'reais, euros, por cento, pessoas, convidados, vezes, pontos, quilos, metros, graus, via, série',
  idioms: `bom dia, boa tarde, boa noite, bom fim de semana, feliz natal, pai natal, feliz páscoa, uma manhã, uma tarde,
    uma noite, mais tarde, mais cedo, hoje em dia, por agora, dia a dia, última hora, último minuto, segunda via,
    segunda mão, segunda vez, segunda parte, café da manhã`,
})
