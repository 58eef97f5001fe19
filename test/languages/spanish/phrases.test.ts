import { spanish, spanishInterval } from '../../../src/languages/spanish/index.js'
import { reads } from '../english/table.js'

describe('spanish, on Wednesday 5 June 2024 at 10:20', () => {
  reads(
    'days with times',
    spanish,
    `
    mañana a las 9 => 2024-06-06 09:00 (Ambiguous 2024-06-06 21:00)
    mañana por la mañana => 2024-06-06 09:00
    mañana a las 8 de la mañana => 2024-06-06 08:00
    pasado mañana a las 5 de la tarde => 2024-06-07 17:00
    esta noche a las 10 => 2024-06-05 22:00
    anoche => 2024-06-04 21:00
    ayer por la tarde => 2024-06-04 15:00
    el lunes que viene a las 14:30 => 2024-06-10 14:30
    el próximo viernes => 2024-06-14 (Ambiguous 2024-06-07)
    el martes pasado => 2024-05-28 (Ambiguous 2024-06-04)
    martes 11 de junio a las 10:15 => 2024-06-11 10:15 (Ambiguous 2024-06-11 22:15)
    el 1 de mayo => 2025-05-01
    el primero de enero del 2025 => 2025-01-01
    vie 7/6 al mediodía => 2024-06-07 12:00
    14/07/2025 18:00 hs => 2025-07-14 18:00
`,
  )

  reads(
    'amounts from now',
    spanish,
    `
    en un cuarto de hora => 2024-06-05 10:35
    dentro de media hora => 2024-06-05 10:50
    en hora y media => 2024-06-05 11:50
    hace dos años y medio => 2021-12-05 10:20
    dentro de quince días => 2024-06-20 10:20 (Ambiguous 2024-06-19 10:20)
    en un par de días => 2024-06-07 10:20
    hace unos días => 2024-06-02 10:20 (Vague)
    hace unos 10 minutos => 2024-06-05 10:10
    3 días atrás => 2024-06-02 10:20
    de hoy en ocho => 2024-06-12
    en 2 días hábiles => 2024-06-07 10:20
    para el viernes => 2024-06-07
    a más tardar el viernes => 2024-06-07
    dos días después => 2024-06-07 10:20
`,
  )

  reads(
    'spoken times',
    spanish,
    `
    a la una => 2024-06-05 13:00 (Ambiguous 2024-06-06 01:00)
    a la una y media => 2024-06-05 13:30 (Ambiguous 2024-06-06 01:30)
    a las tres y cuarto de la tarde => 2024-06-05 15:15
    a las ocho menos diez => 2024-06-06 07:50 (Ambiguous 2024-06-05 19:50)
    cuarto para las tres => 2024-06-05 14:45 (Ambiguous 2024-06-06 02:45)
    diez para las 9 => 2024-06-06 08:50 (Ambiguous 2024-06-05 20:50)
    a las 3 y 20 => 2024-06-05 15:20 (Ambiguous 2024-06-06 03:20)
    a las 2 de la madrugada => 2024-06-06 02:00
    a las 12 del mediodía => 2024-06-05 12:00
    a las 9 en punto => 2024-06-06 09:00 (Ambiguous 2024-06-05 21:00)
    sobre las 7 de la tarde => 2024-06-05 19:00
    5 p. m. => 2024-06-05 17:00
    a las 15 horas => 2024-06-05 15:00
    a medianoche => 2024-06-06
    mañana al mediodía => 2024-06-06 12:00
    mañana temprano => 2024-06-06 09:00
    mañana a primera hora => 2024-06-06 09:00
    mañana a primera hora de la tarde => 2024-06-06 12:00 (Vague)
    a las 12 de la noche => 2024-06-06
`,
  )

  reads(
    'periods, their parts, and what it refuses',
    spanish,
    `
    a finales de junio => 2024-06-21 (Vague)
    a mediados de agosto => 2024-08-15
    a principios de la semana que viene => 2024-06-10 (Vague)
    a fin de mes => 2024-06-30 23:59:59
    el 15 del mes que viene => 2024-07-15
    el último viernes de junio => 2024-06-28
    el segundo martes del próximo mes => 2024-07-09
    el último día hábil del mes => 2024-06-28
    la víspera del 14 de julio => 2024-07-13
    dos días antes del 1 de julio => 2024-06-29
    en el mes de octubre => 2024-10-01
    el año que viene => 2025-01-01
    este finde => 2024-06-08
    el próximo fin de semana => 2024-06-15 (Ambiguous 2024-06-08)
    semana 32 => 2024-08-05
    tercer trimestre de 2025 => 2025-07-01
    el lunes 10 => 2024-06-10
    el día 20 => 2024-06-20
    el día de hoy => 2024-06-05
    el miércoles de la semana que viene => 2024-06-12
    veintiuno de marzo de dos mil veinticinco => 2025-03-21
    MANANA A LAS 16 => 2024-06-06 16:00
    mañana a esta hora => 2024-06-06 10:20
    mar 11 jun => 2024-06-11
    5 mar => 2025-03-05
    mar 2025 => 2025-03-01
    mar => UnexpectedInput
    el próximo mar => UnexpectedInput
    el pasado 3 de junio | el 3 de junio pasado => 2024-06-03
    el próximo 20 de junio => 2024-06-20
    todos los lunes => UnexpectedInput
    2 horas => UnexpectedInput
    31 de junio => FieldOutOfRange
    la tercera semana del 2027 => 2027-01-18
    a las seis cero dos pm => 2024-06-05 18:02
    5 de mayo del 99 => 1999-05-05
    mayo 5 de 2025 => 2025-05-05
`,
  )

  reads(
    'words with two meanings',
    spanish,
    `
    mañana => 2024-06-06
    la mañana => 2024-06-06 09:00
    esta mañana => 2024-06-05 09:00
    a las 9 de mañana => 2024-06-06 09:00 (Ambiguous 2024-06-06 21:00)
    a las 9 de la mañana => 2024-06-06 09:00
    en ocho días => 2024-06-13 10:20 (Ambiguous 2024-06-12 10:20)
    en 8 días => 2024-06-13 10:20
    12 horas => UnexpectedInput
    13 horas => 2024-06-05 13:00
    23 horas => 2024-06-05 23:00
    24 horas => UnexpectedInput
    a las 9 horas => 2024-06-06 09:00
    el 10 para las 3 => 2024-06-10 15:00 (Ambiguous 2024-06-10 03:00)
    el lunes 10 para las 3 => 2024-06-10 15:00 (Ambiguous 2024-06-10 03:00)
    lunes 5 de la tarde => 2024-06-10 17:00
    mañana de madrugada a las 3 => 2024-06-06 03:00
    el lunes de madrugada => UnexpectedInput
    25-12 => 2024-12-25
    el vigésimo segundo de junio => 2024-06-22
    las tres y media de la madrugada => 2024-06-06 03:30
    las 3 y 20 pm => 2024-06-05 15:20
    9 y cuarto pm => 2024-06-05 21:15
`,
  )

  reads(
    'ranges',
    spanishInterval,
    `
    del 3 al 7 de julio => 2024-07-03 / 2024-07-08
    del 5 al 10 => 2024-06-05 / 2024-06-11
    de lunes a viernes => 2024-06-10 / 2024-06-15
    de 9 a 17 => UnexpectedInput
    de las 9 a las 11 => 2024-06-05 09:00 / 2024-06-05 11:00 (Ambiguous 2024-06-05 21:00 / 2024-06-05 23:00)
    mañana de 2 a 4 de la tarde => 2024-06-06 14:00 / 2024-06-06 16:00
    entre las 10 y las 12 => 2024-06-05 10:00 / 2024-06-05 12:00 (Ambiguous 2024-06-05 22:00 / 2024-06-06)
    entre las 3 y 5 de la tarde => 2024-06-05 15:00 / 2024-06-05 17:00
    el jueves de 9:30 a 11 => 2024-06-06 09:30 / 2024-06-06 11:00 (Ambiguous 2024-06-06 21:30 / 2024-06-06 23:00)
    los últimos 30 días => 2024-05-06 10:20 / 2024-06-05 10:20
    las próximas dos semanas => 2024-06-05 10:20 / 2024-06-19 10:20
    en las 3 últimas semanas => 2024-05-15 10:20 / 2024-06-05 10:20
    desde ayer => 2024-06-04 / ..
    desde hace 3 días => 2024-06-02 10:20 / 2024-06-05 10:20
    a partir de mañana a las 9 => 2024-06-06 09:00 / .. (Ambiguous 2024-06-06 21:00 / ..)
    hasta el 15 de julio => .. / 2024-07-16
    antes de julio => .. / 2024-07-01
    a partir del 1 de julio durante dos semanas => 2024-07-01 / 2024-07-15
    el primer semestre de 2025 => 2025-01-01 / 2025-07-01
    los años 90 => 1990-01-01 / 2000-01-01
    de enero a marzo de 2025 => 2025-01-01 / 2025-04-01
    el resto de la semana => 2024-06-05 10:20 / 2024-06-10
    hoy después de las 6 de la tarde => 2024-06-05 18:00 / 2024-06-06
    los tres primeros días de mayo => 2025-05-01 / 2025-05-04
    la primera quincena de agosto => 2024-08-01 / 2024-08-16
    el siglo XIX => 1800-01-01 / 1900-01-01
    en lo que va del año => 2024-01-01 / 2024-06-05 10:20
    desde el lunes hasta el jueves => 2024-06-10 / 2024-06-14
    entre el 5 y el 10 de julio => 2024-07-05 / 2024-07-11
    de 2019 a 2021 => 2019-01-01 / 2022-01-01
    de julio en adelante => 2024-07-01 / ..
`,
  )

  reads(
    'ranges whose words have two meanings',
    spanishInterval,
    `
    los 30 últimos días => 2024-05-06 10:20 / 2024-06-05 10:20
    los 90 => 1990-01-01 / 2000-01-01
    entre dos y cuatro de la tarde => 2024-06-05 14:00 / 2024-06-05 16:00
    entre las 9 y 30 y las 11 => 2024-06-05 09:30 / 2024-06-05 11:00 (Ambiguous 2024-06-05 21:30 / 2024-06-05 23:00)
    fin de semana => 2024-06-08 / 2024-06-10
    fin de la semana => 2024-06-09 / 2024-06-10
`,
  )

  reads(
    'named days',
    spanish,
    `
    en Nochebuena => 2024-12-24
    el día de Reyes => 2025-01-06
    la noche de Reyes => 2025-01-05
    la Navidad pasada => 2023-12-25
    Viernes Santo de 2026 => 2026-04-03
`,
  )

  reads(
    'stays, whole periods and periods to date',
    spanishInterval,
    `
    3 noches a partir del 1 de julio => 2024-07-01 / 2024-07-04
    mañana todo el día => 2024-06-06 / 2024-06-07
    del 1 al 5 de julio, ambos inclusive => 2024-07-01 / 2024-07-06
    el último mes completo => 2024-05-01 / 2024-06-01
    año hasta la fecha => 2024-01-01 / 2024-06-05 10:20
    últimos 7 días sin contar hoy => 2024-05-29 / 2024-06-05
    últimos 7 días, hoy incluido => 2024-05-30 / 2024-06-06
`,
  )
})
