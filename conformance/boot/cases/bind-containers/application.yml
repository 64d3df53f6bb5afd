spring.profiles.active: dev
app:
  names: [a, b, c]
  ports: 1, 2
  none: []
  parts: a,b;c
  tree: {a: {b: 1, list: [x, y]}, c: true}
  groups: {one: [a, b], two: "c,d"}
  users:
    Ada: {name: A, age: 1}
    bob: {name: B}
  paths: {"[/a/b]": kept, /c/d: stripped, Mixed_Case: x}
  by-mode: {read-only: 1}
  raw: {a.b: 1}
