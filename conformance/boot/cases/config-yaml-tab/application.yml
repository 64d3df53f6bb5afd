app:
	name: x
