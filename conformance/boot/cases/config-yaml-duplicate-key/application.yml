app:
  name: x
other: 1
app:
  size: 2
