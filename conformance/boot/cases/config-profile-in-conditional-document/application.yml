a: 1
---
spring.config.activate.on-profile: dev
spring.profiles.include: other
