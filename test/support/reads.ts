/** Work as a count of characters read, which unlike time is the same on every run. */
export function readsOf(work) {
  const { charCodeAt } = String.prototype
  let reads = 0
  String.prototype.charCodeAt = function (index) {
    reads++
    return charCodeAt.call(this, index)
  }
  try {
    work()
  } finally {
    String.prototype.charCodeAt = charCodeAt
  }
  return reads
}
