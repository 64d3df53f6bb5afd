d: first-dev
