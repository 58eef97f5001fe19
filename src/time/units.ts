/** What a unit comes to. Exactly one of the three is not zero. */
export interface Size {
  readonly months: number
  readonly days: number
  readonly seconds: number
}

const size = (months: number, days: number, seconds: number): Size => ({ months, days, seconds })

const SIZES = {
  year: size(12, 0, 0),
  month: size(1, 0, 0),
  fortnight: size(0, 14, 0),
  week: size(0, 7, 0),
  day: size(0, 1, 0),
  hour: size(0, 0, 3600),
  minute: size(0, 0, 60),
  second: size(0, 0, 1),
}

export const sizeOf = (unit: keyof typeof SIZES): Size => SIZES[unit]

/** A sum too large to be exact becomes NaN, so that no later step can bring it back as a wrong date. */
export const exactSum = (first: number, second: number): number =>
  Math.abs(first + second) < 2 ** 52 ? first + second : NaN
