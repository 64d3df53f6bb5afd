app:
  port:
