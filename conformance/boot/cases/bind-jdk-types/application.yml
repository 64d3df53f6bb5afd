app:
  day: 2020-01-02
  time: "10:30"
  zone: UTC
  uri: http://localhost/a
  path: /var/data
  folder: data
  id: 123e4567-e89b-12d3-a456-426614174000
  letter: x
  secret: abc
  one: 5
  flag: true
  modes: up, down
  files: classpath:a.txt,classpath:b.txt
  names: [a, 1]
  ratio: 1
  codes: {404: missing}
  any: 3
  nested: [[1, 2], [3]]
