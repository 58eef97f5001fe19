/** `String` would keep its results in V8's cache of numbers, which makes work for the collector in a stream. */
export const wholeNumberText = (value: number): string => JSON.stringify(value)
