spring:
  profiles:
    active: ${STAGE:prod}
    include: [common, metrics]
    group:
      prod: db, mq
      db:
        - pool
a: base
b: base
---
spring.config.activate.on-profile: "prod & !eu"
a: prod
---
spring.config.activate.on-profile: dev
b: dev
---
spring:
  config:
    activate:
      on-profile: [dev, pool]
c: pool
