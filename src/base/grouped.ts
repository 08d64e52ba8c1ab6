/** With thousands separators. `toLocaleString` would start Intl, which takes longer than a small load. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
