app:
  map:
  other: {}
