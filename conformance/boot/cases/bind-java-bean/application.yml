shop:
  NAME: Corner ${shop.pool.size} ${nowhere}
  open_now: yes
  base-url: http://localhost
  pool.size: 4
  owner: {first-name: Ada}
  tags: [a, b]
  limits: {b: 2, c.d: 3}
  unknown: 1
