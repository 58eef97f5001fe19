/** The same text for the same data, whatever the order of its keys. The keys in `ignored` are left out. */
export const sortedJson = (data: unknown, ignored: readonly string[]): string =>
  JSON.stringify(data, (key, field: unknown) => {
    if (ignored.includes(key)) return undefined
    if (typeof field !== 'object' || field === null || Array.isArray(field)) return field
    return Object.fromEntries(Object.entries(field).sort(([one], [other]) => (one < other ? -1 : 1)))
  })
