app:
  names: [z]
  users:
    Ada: {age: 2}
    eve: {name: E}
