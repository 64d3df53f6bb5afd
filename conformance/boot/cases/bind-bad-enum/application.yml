app:
  mode: sideways
