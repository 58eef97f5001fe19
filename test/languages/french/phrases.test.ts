import { french, frenchInterval } from '../../../src/languages/french/index.js'
import { reads } from '../english/table.js'

describe('french, on Wednesday 5 June 2024 at 10:20', () => {
  reads(
    'days with times',
    french,
    `
    demain à 9h => 2024-06-06 09:00
    demain matin 8h30 => 2024-06-06 08:30
    après-demain vers 15h => 2024-06-07 15:00
    ce soir à 8h => 2024-06-05 20:00
    ce soir vers huit heures et demie => 2024-06-05 20:30
    hier soir => 2024-06-04 19:00
    lundi prochain à 14h => 2024-06-10 14:00
    mardi 11 juin à 10 h 15 => 2024-06-11 10:15
    le 1er mai => 2025-05-01
    le premier janvier 2025 => 2025-01-01
    ven. 7/6 à midi => 2024-06-07 12:00
    le 14/07/2025 => 2025-07-14
`,
  )

  reads(
    'amounts from now',
    french,
    `
    dans un quart d'heure => 2024-06-05 10:35
    dans trois quarts d'heure => 2024-06-05 11:05
    dans une demi-heure => 2024-06-05 10:50
    dans 1h30 => 2024-06-05 11:50
    dans une heure et demie => 2024-06-05 11:50
    il y a deux ans et demi => 2021-12-05 10:20
    dans quinze jours => 2024-06-19 10:20 (Ambiguous 2024-06-20 10:20)
    dans 15 jours => 2024-06-20 10:20
    d'ici vendredi => 2024-06-07
    d'ici 3 jours => 2024-06-08 10:20
    vendredi au plus tard => 2024-06-07
    il y a qq jours => 2024-06-02 10:20 (Vague)
    jeudi en huit => 2024-06-13
    3 jours plus tard => 2024-06-08 10:20
`,
  )

  reads(
    'spoken times',
    french,
    `
    midi et quart => 2024-06-05 12:15
    minuit moins dix => 2024-06-05 23:50
    cinq heures moins le quart => 2024-06-05 16:45 (Ambiguous 2024-06-06 04:45)
    3h de l'après-midi => 2024-06-05 15:00
    onze heures du soir => 2024-06-05 23:00
    1h du matin => 2024-06-06 01:00
    18h pile => 2024-06-05 18:00
    à 17:45 => 2024-06-05 17:45
    à 15h heure de Paris => 2024-06-05 15:00+02:00
    cet aprem => 2024-06-05 15:00
    cette nuit à 2h => 2024-06-06 02:00
    demain en fin de matinée => 2024-06-06 10:00 (Vague)
    en début d'après-midi => 2024-06-05 12:00 (Vague)
    vendredi en fin de journée => 2024-06-07 16:00 (Vague)
`,
  )

  reads(
    'periods, their parts, and what it refuses',
    french,
    `
    fin juin => 2024-06-30 23:59:59
    mi-août => 2024-08-15
    début de la semaine prochaine => 2024-06-10
    à la fin du mois => 2024-06-30 23:59:59
    le 15 du mois prochain => 2024-07-15
    le dernier vendredi de juin => 2024-06-28
    le 2e mardi du mois prochain => 2024-07-09
    le dernier jour ouvré du mois => 2024-06-28
    la veille du 14 juillet => 2024-07-13
    deux jours avant le 1er juillet => 2024-06-29
    au mois d'octobre => 2024-10-01
    l'année prochaine => 2025-01-01
    l'an dernier => 2023-01-01
    ce week-end => 2024-06-08
    le week-end prochain => 2024-06-15 (Ambiguous 2024-06-08)
    semaine 32 => 2024-08-05
    au 3e trimestre 2025 => 2025-07-01
    lundi 10 => 2024-06-10
    vendredi 13 => 2024-09-13 (Ambiguous 2024-06-13)
    mercredi de la semaine prochaine => 2024-06-12
    le vingt-et-un mars deux mille vingt-cinq => 2025-03-21
    aujourd’hui 16h => 2024-06-05 16:00
    AUJOURDHUI A 16H => 2024-06-05 16:00
    lundi - 14h => 2024-06-10 14:00
    demain à la même heure => 2024-06-06 10:20
    le 15 mars dernier => 2024-03-15
    le 20 juin prochain => 2024-06-20
    tous les lundis => UnexpectedInput
    3 jours => UnexpectedInput
    le 31 juin => FieldOutOfRange
    5 sept => 2024-09-05
    le 5 au soir => 2024-06-05 19:00
    à une heure => 2024-06-05 13:00 (Ambiguous 2024-06-06 01:00)
    la semaine prochaine mardi => 2024-06-11
    le 25-12 => 2024-12-25
`,
  )

  reads(
    'words with two meanings',
    french,
    `
    dans huit jours => 2024-06-12 10:20 (Ambiguous 2024-06-13 10:20)
    dans 8 jours => 2024-06-13 10:20
    mercredi en huit => 2024-06-12
    mercredi en quinze => 2024-06-19
    d'ici 6h => 2024-06-05 16:20
    d'ici 7h => 2024-06-06 07:00
    d'ici 23h => 2024-06-05 23:00
    d'ici 24h => 2024-06-06 10:20
    à 3h => 2024-06-06 03:00
    à trois heures => 2024-06-05 15:00 (Ambiguous 2024-06-06 03:00)
    le sept mai => 2025-05-07
    sept 2025 => 2025-09-01
    à sept heures => 2024-06-06 07:00 (Ambiguous 2024-06-05 19:00)
    lundi après-midi => 2024-06-10 15:00
    3h après-demain => 2024-06-07 03:00
    3h après midi moins dix => UnexpectedInput
    15h est => UnexpectedInput
    15h EST => 2024-06-05 15:00-05:00 (Ambiguous 2024-06-05 15:00-04:00)
    15h ET => 2024-06-05 15:00-04:00
    le 15.02 => 2025-02-15
    15.02 => 2024-06-05 15:02
    S2 => UnexpectedInput
    S3 => 2024-01-15 (Ambiguous 2025-01-13)
    14h30min => 2024-06-05 14:30
    25-12 => 2024-12-25
    le surlendemain du 5 juillet => 2024-07-07
    l'avant-veille du 5 juillet => 2024-07-03
    l'avant-dernier vendredi de juin => 2024-06-21
    la première quinzaine de mai => 2025-05-01
    en milieu de matinée => 2024-06-06 09:00
`,
  )

  reads(
    'ranges',
    frenchInterval,
    `
    du 3 au 7 juillet => 2024-07-03 / 2024-07-08
    du 5 au 10 => 2024-06-05 / 2024-06-11
    du lundi au vendredi => 2024-06-10 / 2024-06-15
    de 9h à 17h => 2024-06-05 09:00 / 2024-06-05 17:00
    de 9h à 5h => 2024-06-05 09:00 / 2024-06-05 17:00
    demain de 14 à 16h => 2024-06-06 14:00 / 2024-06-06 16:00
    entre 10h et midi => 2024-06-05 10:00 / 2024-06-05 12:00
    jeudi 9h-11h => 2024-06-06 09:00 / 2024-06-06 11:00
    les 30 derniers jours => 2024-05-06 10:20 / 2024-06-05 10:20
    les deux prochaines semaines => 2024-06-05 10:20 / 2024-06-19 10:20
    depuis lundi => 2024-06-03 / 2024-06-05 10:20
    depuis 3 jours => 2024-06-02 10:20 / 2024-06-05 10:20
    depuis 9h => 2024-06-05 09:00 / 2024-06-05 10:20
    à partir de demain à 9h => 2024-06-06 09:00 / ..
    jusqu'au 15 juillet => .. / 2024-07-16
    avant juillet => .. / 2024-07-01
    à partir du 1er juillet pendant deux semaines => 2024-07-01 / 2024-07-15
    le premier semestre 2025 => 2025-01-01 / 2025-07-01
    les années 90 => 1990-01-01 / 2000-01-01
    de janvier à mars 2025 => 2025-01-01 / 2025-04-01
    le reste de la semaine => 2024-06-05 10:20 / 2024-06-10
    ce soir après 20h => 2024-06-05 20:00 / 2024-06-06
    les trois premiers jours de mai => 2025-05-01 / 2025-05-04
    fin de semaine => 2024-06-07 / 2024-06-10 (Vague)
    la deuxième quinzaine d'août => 2024-08-16 / 2024-09-01
    au XIXe siècle => 1800-01-01 / 1900-01-01
    depuis le début de l'année => 2024-01-01 / 2024-06-05 10:20
    de 22h à 2h => 2024-06-05 22:00 / 2024-06-06 02:00
    du 28 juin au 2 juillet 2025 => 2025-06-28 / 2025-07-03
    demain de 2h à 4h de l'après-midi => 2024-06-06 14:00 / 2024-06-06 16:00
`,
  )

  reads(
    'ranges whose words have two meanings',
    frenchInterval,
    `
    de 9h à 6h => 2024-06-05 09:00 / 2024-06-05 18:00
    de 9h à 7h => 2024-06-05 09:00 / 2024-06-06 07:00
    avant le 10 juin inclus => .. / 2024-06-11
    16h-17h => 2024-06-05 16:00 / 2024-06-05 17:00
    de 13h à 5h => 2024-06-05 13:00 / 2024-06-06 05:00
    demain après 14h => 2024-06-06 14:00 / 2024-06-07
    depuis 2h => 2024-06-05 08:20 / 2024-06-05 10:20
    ENTRE 9H ET 11H => 2024-06-05 09:00 / 2024-06-05 11:00
    -2h => 2024-06-05 08:20 / 2024-06-05 08:21 (Ambiguous 2024-06-05 08:20 / 2024-06-05 10:20)
`,
  )

  reads(
    'named days',
    french,
    `
    à Noël => 2024-12-25
    la veille de Noël => 2024-12-24
    le lundi de Pâques => 2025-04-21
    l'Ascension 2026 => 2026-05-14
    mardi gras => 2025-03-04
`,
  )

  reads(
    'stays, whole periods and periods to date',
    frenchInterval,
    `
    3 nuits à partir du 1er juillet => 2024-07-01 / 2024-07-04
    toute la journée du 5 juillet => 2024-07-05 / 2024-07-06
    du 1er au 5 juillet inclus => 2024-07-01 / 2024-07-06
    le dernier mois complet => 2024-05-01 / 2024-06-01
    cette année à ce jour => 2024-01-01 / 2024-06-05 10:20
    les 7 derniers jours hors aujourd'hui => 2024-05-29 / 2024-06-05
    les 7 derniers jours, aujourd'hui inclus => 2024-05-30 / 2024-06-06
`,
  )
})
