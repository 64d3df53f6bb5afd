import { annotation, Component } from 'beanscope/spring';

export const Game = annotation({ players: 2 }, Component);
