import type { TextError } from '../../combinators/errors.js'

/** Adds to an error that is about a count of seconds, milliseconds or finer since 1970. */
export const withEpochHint = <Error extends TextError>(error: Error): Error => ({
  ...error,
  message: `${error.message} This number looks like epoch time, which PostgreSQL reads only with to_timestamp().`,
})

export const looksLikeEpoch = (text: string): boolean => /^[1-9]\d{8,9}(?:\d{3}){0,3}(?:\.\d+)?$/.test(text)
