# A scenario adds rows to the usual fixtures, and may refer to their labels.
anns_overdue:
  customer: ann
  placed_on: 2025-01-05
