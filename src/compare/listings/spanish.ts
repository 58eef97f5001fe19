import type { LanguageListing } from './listing.js'

export const spanish: LanguageListing = {
  name: 'spanish',
  nativeName: 'Español',
  tag: 'es',
  load: () => import('../../languages/spanish/index.js'),
  samples: {
    Date: ['mañana a las 9 de la noche', 'hace 3 días'],
    Interval: ['del 3 al 7 de julio', 'la semana pasada'],
    Duration: ['hora y media', '2 semanas y 3 días'],
    Recurrence: ['cada lunes a las 9', 'todos los días a las 18:00'],
    Task: ['dentista el jueves a las 15', 'informe antes del viernes'],
  },
  prose:
    'El borrador salió ayer a las 16:00. Enviad comentarios el 12 de junio. La revisión es el próximo viernes a las 10, y entregamos el 31 de junio.',
}
