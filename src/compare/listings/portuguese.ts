import type { LanguageListing } from './listing.js'

export const portuguese: LanguageListing = {
  name: 'portuguese',
  nativeName: 'Português',
  tag: 'pt',
  load: () => import('../../languages/portuguese/index.js'),
  samples: {
    Date: ['próxima sexta às 15h30', 'há 3 dias'],
    Interval: ['de 3 a 7 de julho', 'semana passada'],
    Duration: ['2 semanas e 3 dias', 'uma hora e meia'],
    Recurrence: ['toda segunda às 18h', 'de 2 em 2 semanas'],
    Task: ['dentista quinta às 15h', 'enviar relatório até sexta'],
  },
  prose:
    'O rascunho foi enviado ontem às 16h. Respondam até 12 de junho. A reunião será na próxima sexta às 15h30 e a entrega em 31 de junho.',
}
