octal: 010
hex: 0x1F
version: 1.10
"yes": yes
"off": Off
time: 12:30
date: 2020-01-02
big: 12345678901
under: 1_000
exp: 1e3
nothing: ~
empty:
quoted: "010"#comment
literal: |
  one
  two
folded: >-
  one
  two
list:
- a
flow: [a, 'b c']
base: &base
  x: 1
  y: 2
copy:
  <<: *base
  y: 3
codes:
  404: missing
map: {}
none: []
loose: [
a,
b
]
tagged: !!str 1.10
long: "one
two"
