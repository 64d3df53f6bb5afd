app:
  pool:
  map:
  list:
