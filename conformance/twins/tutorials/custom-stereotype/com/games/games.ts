import { Lazy, Service } from 'beanscope/spring';
import { Game } from './game';

@Game
export class Chess {}

@Game({ players: 4 })
export class Ludo {}

@Game({ players: 1 })
@Lazy
export class Patience {
  constructor() {
    console.log('shuffling');
  }
}

@Service
export class Scoreboard {}
