u:
  a: 500
  b: 2
  c: PT1M
  d: 1y2w
  e: 3
  f: 1KB
  g: 2
  power: off
  charset: utf-8
  locale: en_GB
  price: 1.50
  type: java.lang.String
  file: classpath:application.yml
  text: 1.10
  blank:
  wrapped: abc
