a:
  b: 1
  list: [x, y]
---
a:
  b: 2
  c: on
