app:
  item: {size: 2}
  title: x
  fluent: y
  URL: z
  fixed: [b]
  limits: {b: 2}
  tree: {name: a, children: [{name: b, children: [{name: c}]}]}
